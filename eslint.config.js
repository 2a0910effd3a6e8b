import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const nodeOnly = { group: ['node:*'], message: 'Only src/cli may use Node modules: the rest runs in browsers.' };

/** Each stage may import only those before it. */
const stages = [
  'diagnostics',
  'files',
  'time',
  'calendars',
  'syntax',
  'engine',
  'validate',
  'compose',
  'expand',
  'ics',
];
const features = ['convert', 'ticktick', 'text', 'adapters', 'cli'];
const oneWayImports = stages.map((stage, index) => {
  const later = `^(\\.\\./)+(${[...stages.slice(index + 1), ...features].join('|')})/`;
  const patterns = [nodeOnly, { regex: later, message: 'Imports run one way: see docs/design.md.' }];
  return { files: [`src/${stage}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['**/dist/', '.stryker-tmp/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**', 'grammar/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['src/**', 'grammar/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [nodeOnly] }] },
  },
  oneWayImports,
  {
    files: ['grammar/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [nodeOnly, { group: ['../*'], message: 'The grammar comes first.' }] },
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
