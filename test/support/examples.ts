import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import { expect } from 'vitest';

/**
 * Turns each `expression; // => value` into an assertion on the value as JSON, and each `expression; // throws code` into
 * one on its error. A value may go on over comment lines.
 */
export function withAssertions(code) {
  const { statements } = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest);
  let count = 0;
  const lines = statements.map((statement) => {
    const source = code.slice(statement.pos, statement.end);
    const expression = `(${source.replace(/;$/, '')}\n)`;
    const after = code.slice(statement.end);
    const thrown = /^\s*\/\/ throws (\S+)/.exec(after)?.[1];
    const expected = /^\s*\/\/ => (.*(?:\n\/\/ {2,}.*)*)/.exec(after)?.[1].replaceAll('\n//', '\n');
    if (thrown === undefined && expected === undefined) return source;
    count++;
    if (thrown) return `assert.throws(() => ${expression}, { name: 'RepeatFlagError', code: '${thrown}' });`;
    return `assert.deepEqual(JSON.parse(JSON.stringify(${expression}) ?? 'null'), (${expected}) ?? null);`;
  });
  expect(count).toBe(code.split(/\/\/ (?:=>|throws)/).length - 1);
  return lines.join('\n');
}

/** Runs a module on the built package, and throws what it printed if it fails. */
export function runProgram(code) {
  const input = `import assert from 'node:assert/strict';\n${code}`;
  execFileSync(process.execPath, ['--input-type=module'], { input, stdio: 'pipe' });
}
