import { expect, test } from 'vitest';
import { repeatflag } from '../support/command.js';

const DAILY = ['expand', 'FREQ=DAILY'];

test.each([
  [[...DAILY, '--tz', 'UTC'], "'--tz'\n(Did you mean --zone?)\nAdd --help"],
  [[...DAILY, '--count=3'], '(Did you mean --limit?)'],
  [[...DAILY, '--until', 'tomorrow'], '(Did you mean --to?)'],
  [['ics', '-', '--until', 'tomorrow'], '(Did you mean --through?)'],
  [['describe', 'FREQ=DAILY', '--count', '3'], "'--count'\nAdd --help"],
  [['convert', 'FREQ=DAILY'], 'rfc5545|ticktick'],
  [['FREQ=DAILY'], 'Name a command first'],
  [[...DAILY, '--\u001b[2J'], "'--\\u001b[2J'"],
])('%j is wrong usage, and is told %j', (args, advice) => {
  expect(repeatflag(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test.each([
  [['expand', 'FREQ=DAILY;TT_SKIP=HOLIDAY'], 'whose. Give --calendar: cn,'],
  [['expand', 'FREQ=HOURLY', '--start', 'today'], 'time of day, such as --start "today 9:00".'],
  [['convert', 'FREQ=MINUTELY;TT_SKIP=HOLIDAY', '--calendar', 'cn', '--to', 'rfc5545'], 'an earlier --through.'],
  [['convert', 'FREQ=MONTHLY', '--roll', 'following', '--to', 'ticktick'], 'Pass --through, the last'],
  [[...DAILY, '--calendar', 'usa'], 'a two-letter country code'],
  [['agenda', 'FREQ=DAILY'], 'A rule goes to expand'],
  [['agenda', '-', '--to', '2025/12/1'], '--to, 2025-12-01, must be after --from, 2026-01-05.'],
  [['ics', 'fixtures/team.ics'], 'a calendar already'],
  [['format', 'FREQ=DAYLY'], 'note: --fix'],
])('%j is invalid input, and is told %j', (args, advice) => {
  expect(repeatflag(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});

test.each([
  [['--from', 'tomorrow', '--to', 'tomorrow'], '--to is itself left out'],
  [['--from', '2020/1/1', '--to', '2020/2/1'], 'Give an earlier --start'],
])('the empty list that %j gives is explained', (flags, reason) => {
  expect(repeatflag([...DAILY, ...flags])).toEqual({ status: 0, stdout: '', stderr: expect.stringContaining(reason) });
});
