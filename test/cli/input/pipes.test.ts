import { expect, test } from 'vitest';
import { vcalendar, vevent } from '../../support/calendars.js';
import { repeatflag } from '../../support/command.js';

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

test('--encoding names the encoding of a calendar or of tasks', () => {
  const cyrillic = (text) => Buffer.from(text.replace('§', '\xc4\xe0'), 'latin1');
  const calendar = cyrillic(vcalendar(vevent('SUMMARY:§', 'DTSTART:20260106T090000Z', 'RRULE:FREQ=DAILY;X-A=1')));
  const tasks = cyrillic('[{ "title": "§", "dueDate": "2026-01-06T09:00:00+0000" }]');
  const run = (command, input, encoding = 'windows-1251') =>
    repeatflag([...command.split(' '), '--encoding', encoding], { input });
  expect(run('agenda -', calendar).stdout).toContain('09:00    Да');
  expect(run('agenda -', tasks).stdout).toContain('09:00    Да');
  expect(run('ics -', tasks).stdout).toContain('SUMMARY:Да');
  expect(run('validate --file -', calendar).stderr).toContain('("Да")');
  expect(run('ics -', tasks, 'russian')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--encoding must be'),
  });
});
