import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { PROFILES, SEVERITIES } from '../../src/validate/profiles.js';

const rows = [...readFileSync('docs/codes.md', 'utf8').matchAll(/^\| `([a-z-]+)` +\|(.*)\|$/gm)].map(
  ([, code, rest]) => [code, ...rest.split('|').map((cell) => cell.trim())],
);

test('the page lists every code once, with an example', () => {
  const codes = readFileSync('src/diagnostics/codes.ts', 'utf8').match(/(?<=')[a-z-]+(?=')/g);
  expect(rows.map(([code]) => code).sort()).toEqual(codes.sort());
  expect(rows.filter((row) => !row[2])).toEqual([]);
});

// Node gives `unsupported-runtime` for no text. test/package/runtimes.test.ts has its cases.
test.each(rows.filter(([code]) => code in SEVERITIES && code !== 'unsupported-runtime'))(
  'the example of %s gives it, with the severities listed',
  (code, _, example, severities) => {
    const text = code === 'too-long' ? 'x'.repeat(2 ** 20 + 1) : example.slice(1, -1).replaceAll('\\n', '\n');
    const severityUnder = (profile) =>
      validate(text, { profile }).diagnostics.find((each) => each.code === code)?.severity;
    expect(PROFILES.map((profile) => severityUnder(profile)?.[0].toUpperCase() ?? '–').join(' ')).toBe(severities);
  },
);
