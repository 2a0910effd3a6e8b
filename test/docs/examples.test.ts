import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { brokenLinks } from '../../scripts/broken-links.js';
import { runProgram, withAssertions } from '../support/examples.js';
import { typeErrors } from '../support/type-errors.js';

const pages = [
  'README.md',
  'README.zh-CN.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

const programOf = (page) => blocks(readFileSync(page, 'utf8'), 'js').join('\n');

test("every page's examples compile as strict TypeScript", () => {
  const programs = Object.fromEntries(pages.map((page) => [page, `${programOf(page)}\nexport {};`]));
  // The examples are JavaScript, so their own functions have no annotations.
  expect(typeErrors(programs, { types: ['node'], noImplicitAny: false })).toEqual([]);
});

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const code = programOf(page);

  // A page's examples are one program, run on the built package.
  test.each(code ? [code] : [])('its examples give what they say', () => {
    runProgram(withAssertions(code));
  });

  test.each(
    blocks(text, 'console')
      .flatMap((block) => block.split(/^\$ /m).slice(1))
      .map((run) => run.split('\n')),
  )('$ %s', (command, ...output) => {
    const script = `repeatflag() { "${process.execPath}" dist/cli.js "$@"; }; { ${command.replace(/^npx /, '')}; } 2>&1 || true`;
    expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' }).trimEnd()).toBe(output.join('\n').trimEnd());
  });

  test('its links lead somewhere', () => {
    expect(brokenLinks(page)).toEqual([]);
  });
});
