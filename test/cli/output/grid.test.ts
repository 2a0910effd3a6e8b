import { expect, test } from 'vitest';
import { repeatflag } from '../../support/command.js';

const days = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The days that a grid draws in square and in round brackets, and whether its legend explains the round ones. */
function drawn(rule: string, ...flags: string[]): { square: number[]; round: number[]; explainsRound: boolean } {
  const { stdout } = repeatflag(['expand', rule, '--grid', ...flags]);
  const numbers = (pattern: RegExp): number[] => Array.from(stdout.matchAll(pattern), ([, day]) => Number(day));
  return { square: numbers(/\[([ \d]\d)\]/g), round: numbers(/\(([ \d]\d)\)/g), explainsRound: stdout.includes('( )') };
}

test.each([
  ['FREQ=DAILY', '2026-01-05', days(5, 31)],
  ['FREQ=SECONDLY', '2026-01-05T09:00', days(5, 31)],
  ['FREQ=WEEKLY', '2026-01-05', [5, 12, 19, 26, 2, 9, 16, 23, 2, 9, 16, 23, 30]],
  ['FREQ=DAILY', '9999-12-20', days(20, 31)],
])('the month of the tenth date of %s from %s is drawn to its end', (rule, start, square) => {
  expect(drawn(rule, '--start', start)).toEqual({ square, round: [], explainsRound: false });
});

test.each([
  [
    ['--limit', '2'],
    [5, 12],
    [19, 26],
  ],
  [
    ['--to', '2026-01-19'],
    [5, 12],
    [19, 26],
  ],
  [['--from', '2026-01-12 10:00', '--limit', '1'], [19], [5, 12, 26]],
  [
    ['--from', '2026-01-20', '--to', '2026-02-10'],
    [26, 2, 9],
    [5, 12, 19, 16, 23],
  ],
])('the occurrences that %j leaves out are drawn in round brackets', (flags, square, round) => {
  expect(drawn('FREQ=WEEKLY', '--start', '2026-01-05T09:00', ...flags)).toEqual({ square, round, explainsRound: true });
});

test("the days beyond the limit are those of the series' own zone, up to its own end", () => {
  const flags = ['--start', '2026-03-07T23:30', '--zone', 'America/Los_Angeles', '--limit', '1'];
  expect(drawn('FREQ=DAILY;INTERVAL=2;COUNT=3', ...flags)).toMatchObject({ square: [7], round: [9, 11] });
});

test('a range with no occurrence draws nothing, and says so', () => {
  const args = ['expand', 'FREQ=DAILY;COUNT=2', '--start', '2026-01-05', '--from', '2026-01-20', '--grid'];
  expect(repeatflag(args)).toEqual({ status: 0, stdout: '', stderr: 'note: there are no dates to show.\n' });
});
