import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const pages = [
  'README.md',
  'README.zh-CN.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

/** Turns each `expression; // => value` into an assertion on the value as JSON. The value may go on over comment lines. */
function withAssertions(code) {
  const { statements } = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest);
  let count = 0;
  const lines = statements.map((statement) => {
    const source = code.slice(statement.pos, statement.end);
    const expected = /^\s*\/\/ => (.*(?:\n\/\/ {2,}.*)*)/.exec(code.slice(statement.end))?.[1].replaceAll('\n//', '\n');
    if (expected === undefined) return source;
    count++;
    return `assert.deepEqual(JSON.parse(JSON.stringify((${source.replace(/;$/, '')}\n)) ?? 'null'), (${expected}) ?? null);`;
  });
  expect(count).toBe(code.split('// =>').length - 1);
  return `import assert from 'node:assert/strict';\n${lines.join('\n')}`;
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const code = blocks(text, 'js').join('\n');

  // A page's examples are one program, run on the built package.
  test.each(code ? [code] : [])('its examples give what they say', () => {
    execFileSync(process.execPath, ['--input-type=module'], { input: withAssertions(code), stdio: 'pipe' });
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
    const targets = [...text.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target));
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});
