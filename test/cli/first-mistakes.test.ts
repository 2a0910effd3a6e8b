import { expect, test } from 'vitest';
import { vcalendar, vevent } from '../support/calendars.js';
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
  [['expand', 'FREQ=HOURLY', '--start', 'today'], 'Give one such as --start "today 9:00".'],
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

test.each([
  ['every day except December 25', 'a line such as EXDATE'],
  ['every Monday from 9am to 11am', 'a line such as DURATION'],
  ['the 15th of every month or the next workday', '--roll following or --roll preceding'],
  ['the 10th workday of every month', '--roll following --workday-offset 9.'],
  ['the last workday of every week', '--roll preceding.'],
  ['every day at 9am EST', 'expand --zone'],
])('from-text %j is advised of %j, and of no option of the library', (sentence, advice) => {
  const { stderr } = repeatflag(['from-text', sentence]);
  expect(stderr).toContain(advice);
  expect(stderr).not.toMatch(/exDates|as duration|roll:|workdayOffset|[Pp]ass /);
});

test('JSON has the advice of the library, and none of the data behind a message', () => {
  const { diagnostics } = JSON.parse(repeatflag(['from-text', 'every day except December 25', '--json']).stderr);
  expect(diagnostics).toEqual([
    { code: 'unknown-words', severity: 'error', message: expect.stringContaining('as exDates'), start: 10, end: 28 },
  ]);
});

test('a title that reads like one of our messages changes nothing', () => {
  const event = (title) =>
    vcalendar(vevent(`SUMMARY:${title}`, 'DTSTART:20270301T090000Z', 'LOCATION:x', 'no colon here'));
  const check = (title) => repeatflag(['validate', '--file', '-'], { input: event(title) });
  expect(check('The file ends before END:')).toMatchObject({ status: 0, stdout: check('Lunch').stdout });
  expect(check('Pass the calendar option: x').stderr).toContain('("Pass the calendar option: x"): "no colon here"');
});
