import { expect, test } from 'vitest';
import { repeatflag } from '../support/command.js';

test.each([['expand -'], ['validate -'], ['describe -'], ['validate --file -'], ['agenda -']])(
  '%s fails on standard input that has no bytes',
  (command) => {
    const { stdout } = repeatflag(['from-text', 'biweekly']);
    expect(repeatflag(command.split(' '), { input: stdout })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: Standard input is empty\..*\[invalid-file\]\n$/),
    });
  },
);

test('an empty line or argument is still the empty flag', () => {
  for (const [rule, input] of [
    ['-', '\n'],
    ['', ''],
  ])
    expect(repeatflag(['expand', rule, '--start', '2027-01-04'], { input })).toMatchObject({
      status: 0,
      stdout: '2027-01-04\n',
    });
});

test("a sentence's time of day is kept after a --start that is a date", () => {
  const { stdout: input } = repeatflag(['from-text', 'every monday at 9am']);
  const from = (...flags) => repeatflag(['expand', '-', '--start', '2027-01-04', '--limit', '1', ...flags], { input });
  expect(from()).toEqual({ status: 0, stdout: '2027-01-04T09:00:00\n', stderr: '' });
  expect(from('--zone', 'Asia/Tokyo').stdout).toBe('2027-01-04T09:00:00+09:00\n');
});

test.each([
  ['FREQ=DAILY;BYHOUR=9', '2026-01-06T09:00:00Z'],
  ['FREQ=DAILY;BYHOUR=20;BYMINUTE=15', '2026-01-06T20:15:00Z'],
  ['FREQ=HOURLY', '2026-01-05T20:30:00Z'],
])('at 20:30, %s with no start is first at %s', (rule, first) => {
  expect(repeatflag(['expand', rule, '--limit', '1']).stdout).toBe(`${first}\n`);
});
