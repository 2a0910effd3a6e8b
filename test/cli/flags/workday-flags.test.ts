import { expect, test } from 'vitest';
import { repeatflag } from '../../support/command.js';

/** January 31, 2026, which is a Saturday. */
const MONTH_END = ['FREQ=MONTHLY;COUNT=1', '--start', '2026-01-31'];

test.each([
  [['--roll', 'following'], '2026-02-02'],
  [['--roll', 'modified-following'], '2026-01-30'],
  [['--roll', 'modifiedFollowing'], '2026-01-30'],
  [['--workday-offset', '-2'], '2026-01-29'],
  [['--roll', 'preceding', '--workday-offset=+2'], '2026-02-03'],
])('expand with %j moves a Saturday to %s', (flags, date) => {
  const result = repeatflag(['expand', ...MONTH_END, ...flags, '--calendar', 'none']);
  expect(result).toEqual({ status: 0, stdout: `${date}\n`, stderr: '' });
});

test.each([
  ['rfc5545', '20260129'],
  ['ticktick', 'startDate: 2026-01-29'],
])('convert to %s writes the moved date', (format, date) => {
  expect(repeatflag(['convert', ...MONTH_END, '--to', format, '--workday-offset', '-2']).stdout).toContain(date);
});

test('a move that knows of no holidays says so', () => {
  const args = ['expand', 'FREQ=YEARLY;COUNT=1', '--start', '2026-10-01', '--roll', 'following'];
  expect(repeatflag(args)).toMatchObject({ stdout: '2026-10-01\n', stderr: expect.stringContaining('no holidays') });
  expect(repeatflag([...args, '--zone', 'Asia/Shanghai'])).toMatchObject({ stdout: '2026-10-08\n', stderr: '' });
});

test.each([
  [['--roll', 'next'], 2, 'following, preceding, modified-following or modified-preceding'],
  [['--workday-offset', '1.5'], 2, 'a whole number'],
  [['--workday-offset', '20000'], 1, 'error: --workday-offset must be'],
])('%j is refused', (flags, status, reason) => {
  expect(repeatflag(['expand', ...MONTH_END, ...flags])).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});

test('--calendar takes a region, such as Augsburg with its own holiday', () => {
  const args = ['expand', 'FREQ=DAILY', '--start', '2028-08-08', '--roll', 'following', '--limit', '1', '--calendar'];
  expect(['DE-BY', 'DE-BY-A'].map((name) => repeatflag([...args, name]).stdout)).toEqual([
    '2028-08-08\n',
    '2028-08-09\n',
  ]);
});
