import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const nodeOnly = { group: ['node:*'], message: 'Only src/cli may use Node modules: the rest runs in browsers.' };
const askSeriesFacts = 'Only expand/ looks inside a plan. Ask its SeriesFacts.';
const insideOfPlans = [
  "MemberExpression[property.name='findPlan']",
  "MemberExpression[object.name='plan']",
  "MemberExpression[object.property.name='plan']",
  "VariableDeclarator[id.type='ObjectPattern'][init.name='plan']",
].map((selector) => ({ selector, message: askSeriesFacts }));

const hostsTime = [
  'MemberExpression[property.name=/^(?:[gs]et(?:FullYear|Month|Date|Day|Hours|Minutes|Seconds|TimezoneOffset)|to(?:Locale.*|DateString|TimeString))$/]',
  "MemberExpression[object.name='Date'][property.name=/^(?:now|parse)$/]",
  "NewExpression[callee.name='Date'][arguments.length!=1]",
  "NewExpression[callee.property.name='DateTimeFormat']:not(:has(Property[key.name='timeZone']))",
].map((selector) => ({ selector, message: "Results must not depend on the host's zone or clock." }));

/** Each folder of src/ may import only those before it. */
const stages = [
  'collections',
  'diagnostics',
  'files',
  'time',
  'calendars',
  'syntax',
  'engine',
  'validate',
  'compose',
  'expand',
  'lite',
  'ics',
  'convert',
  'ticktick',
  'text',
  'adapters',
  'cli',
];
const unordered = readdirSync(new URL('src', import.meta.url)).filter(
  (name) => ![...stages, 'index.ts'].includes(name),
);
if (unordered.length > 0) throw new Error(`Give src/${unordered[0]} its place among the stages in eslint.config.js.`);

const oneWayImports = stages.map((stage, index) => {
  const later = `^(\\.\\./)+(${[...stages.slice(index + 1).map((name) => `${name}/`), 'index.js'].join('|')})`;
  const patterns = [{ regex: later, message: 'Imports run one way: see CONTRIBUTING.md.' }];
  if (stage !== 'cli') patterns.push(nodeOnly);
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
  oneWayImports,
  {
    files: ['src/**'],
    ignores: ['src/cli/flags/time-flags.ts'],
    rules: { 'no-restricted-syntax': ['error', ...hostsTime, ...insideOfPlans] },
  },
  { files: ['src/{expand,lite}/**'], rules: { 'no-restricted-syntax': ['error', ...hostsTime] } },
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
