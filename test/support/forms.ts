import { expect } from 'vitest';
import { expand, fix, format, parse, validate } from '../../src/index.js';
import { spans } from './helpers.js';

const lenient = { profile: 'lenient' };

/** Checks all that is promised of a producer's form: `code` is its error under the standard profile, and `tidy` its repair. */
export function expectForm(text, code, tidy) {
  const [error] = validate(text).diagnostics;
  expect(error).toMatchObject({ code, severity: 'error', fix: expect.anything() });
  expect([fix(text), fix(text, lenient), validate(tidy).valid]).toEqual([tidy, tidy, true]);

  const { valid, diagnostics } = validate(text, lenient);
  expect(valid).toBe(true);
  expect(diagnostics).toContainEqual({ ...error, severity: 'warning' });

  const stored = JSON.parse(JSON.stringify(parse(text, lenient)));
  expect([format(text), format(stored)]).toEqual([text, text]);
  expect(format(text, { canonical: true })).toBe(format(tidy, { canonical: true }));
  const options = { ...lenient, start: stored.start ? undefined : '2027-03-01T09:00Z' };
  for (const rule of [text, stored])
    expect(spans(expand(rule, options).take(9))).toEqual(spans(expand(tidy, options).take(9)));
}
