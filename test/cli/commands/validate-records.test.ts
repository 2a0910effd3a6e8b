import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { vcalendar, vevent } from '../../support/calendars.js';
import { repeatflag } from '../../support/command.js';

const DUE = '2026-01-05T01:00:00+0000';
const START = 'DTSTART:20260105T090000Z';
const BACKUP = [
  'Title,Start Date,Due Date,Repeat,Status,Timezone,Is All Day',
  `Fine,,${DUE},FREQ=MONTHLY;BYMONTHDAY=31,0,,`,
  `Done,,${DUE},FREQ=DAILY;INTERVALL=2,2,,`,
  'Undated,,never,,0,,',
  `Once,,${DUE},,0,,`,
].join('\n');

function check(input: string | Uint8Array, ...flags: string[]): ReturnType<typeof repeatflag> {
  return repeatflag(['validate', '--file', '-', ...flags], { input });
}

test.each([
  ['backup.csv', '10 tasks checked: 10 valid, 0 invalid\n'],
  ['project-data.json', '3 tasks checked: 3 valid, 0 invalid\n'],
  ['sync-v2.json', '3 tasks checked: 3 valid, 0 invalid\n'],
  ['team.ics', '4 events checked: 4 valid, 0 invalid\n'],
])('the sample %s is valid, in UTF-16 too', (name, stdout) => {
  const text = readFileSync(`fixtures/${name}`, 'utf8');
  for (const input of [text, Buffer.from(text, 'utf16le')])
    expect(check(input)).toEqual({ status: 0, stdout, stderr: '' });
});

test("a backup's faults are named once each by their rows, in completed tasks too, with a caret in the rule", () => {
  const { status, stdout, stderr } = check(BACKUP);
  expect([status, stdout]).toEqual([1, '4 tasks checked: 2 valid, 2 invalid\n']);
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^error: Row 3 \("Done"\): .*INTERVALL.*\[unknown-part\]$/),
    '  RRULE:FREQ=DAILY;INTERVALL=2',
    '                   ^^^^^^^^^',
    expect.stringMatching(/^error: Row 4 \("Undated"\): .*never/),
  ]);
});

test('--json gives the counts, and each finding with its row and the rule that its span is in', () => {
  expect(JSON.parse(check(BACKUP, '--json', '--profile', 'lenient').stdout)).toMatchObject({
    ...{ valid: false, checked: 4, invalid: 1, warned: 1, records: 'tasks' },
    diagnostics: [
      { severity: 'warning', row: 3, title: 'Done', rule: 'RRULE:FREQ=DAILY;INTERVALL=2', start: 17, end: 26 },
      { severity: 'error', row: 4, title: 'Undated' },
    ],
  });
});

test('a rule that skips holidays is valid without a calendar, unless the profile forbids it', () => {
  const rule = 'RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY';
  const habit = JSON.stringify({ name: 'Run', repeatRule: rule, targetStartDate: 20260105 });
  for (const input of [habit, vcalendar(vevent(START, rule))])
    expect([check(input).status, check(input, '--profile', 'rfc5545').status]).toEqual([0, 1]);
});

test("a calendar's faults are named by their lines, in folded rules and cancelled events too", () => {
  const calendar = vcalendar(
    vevent('SUMMARY:Gone\u001b', 'STATUS:CANCELLED', START, 'RRULE:FREQ=', ' DAYLY'),
    vevent('SUMMARY:Twice', START, 'RRULE:FREQ=DAILY;COUNT=2;UNTIL=20270101T000000Z'),
    vevent('DTSTART;TZID=Nowhere:20260105T090000', 'RRULE:FREQ=DAILY'),
    vevent(START),
  );
  const { status, stdout, stderr } = check(calendar);
  expect([status, stdout]).toEqual([1, '4 events checked: 2 valid (1 with warnings), 2 invalid\n']);
  expect(stderr).toMatch(/^error: Line 7 \("Gone\\u001b"\): .*\n {2}RRULE:FREQ=DAYLY\n {13}\^{5}\n/);
  expect(JSON.parse(check(calendar, '--json').stdout).diagnostics).toMatchObject([
    { code: 'unknown-value', line: 7, rule: 'RRULE:FREQ=DAYLY', start: 11, fix: { start: 11, end: 16, text: 'DAILY' } },
    { code: 'count-with-until', line: 13, summary: 'Twice' },
    { code: 'unknown-zone', line: 16 },
  ]);
});

test("an event's rule is judged beside its start, but alone as a repeatFlag", () => {
  const calendar = vcalendar(vevent(START, 'RRULE:FREQ=DAILY;UNTIL=20270101'));
  expect(check(calendar).stdout).toBe('1 event checked: 1 valid (1 with warnings), 0 invalid\n');
  expect(check(calendar, '--profile', 'rfc5545').stderr).toContain('[type-mismatch]');
  expect(['rfc5545', 'ticktick'].map((profile) => check(calendar, '--profile', profile).status)).toEqual([1, 0]);
});

test('a file that is cut short is not valid, though all its whole records are', () => {
  const calendar = vcalendar(vevent(START), vevent(START)).replace(/END:VEVENT\r\nEND:VCALENDAR\r\n$/, '');
  expect(check(calendar)).toMatchObject({
    status: 1,
    stdout: '1 event checked: 1 valid, 0 invalid; the file itself is damaged\n',
  });
  expect(JSON.parse(check(calendar, '--json').stdout)).toMatchObject({ valid: false, invalid: 0 });
  const json = check('[\n{"title": "a",\n"repeatFlag": "RRULE:FREQ=DAILY"');
  expect([json.status, json.stderr]).toEqual([1, expect.stringMatching(/^error: The file is not valid JSON.*\n$/)]);
});

test.each([
  '[daily]\nFREQ=DAILY',
  'FREQ=DAILY\nFREQ=DAILY;TITLE',
  'rubbish\nFREQ=DAILY',
  'FREQ=DAILY\nBEGIN:VCALENDAR',
])('%j is still a list of rules', (input) => {
  expect(check(input).stdout).toBe('2 checked: 1 valid, 1 invalid\n');
});

test.each([
  '// saved by hand\n[{\n"title": "a"\n}]',
  'Name,Due Date,Repeat\na,,\nb,,',
  'PK\u0003\u0004\nxl/workbook.xml',
])('%j, a task file that cannot be read, gets one error', (input) => {
  expect(check(input)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*\[invalid-file\]\n$/) });
});

test('--zone stands in for a zone that a calendar does not define', () => {
  const calendar = vcalendar(vevent('DTSTART;TZID=Nowhere:20260105T090000', 'RRULE:FREQ=DAILY'));
  expect(check(calendar)).toMatchObject({ status: 0, stderr: expect.stringContaining('Give --zone') });
  expect(check(calendar, '--zone', 'Asia/Tokyo')).toMatchObject({
    stdout: '1 event checked: 1 valid (1 with warnings), 0 invalid\n',
    stderr: expect.stringContaining('Asia/Tokyo'),
  });
});

test('a calendar may have other lines before it, but not a rule', () => {
  const calendar = vcalendar(vevent(START));
  expect(check(`Subject: plans\n${calendar}`).stdout).toMatch(/^1 event checked/);
  expect(check(`Subject: plans\nFREQ=DAILY\n${calendar}`).stdout).toMatch(/^8 checked/);
});

test('a calendar that is cut between two events is damaged', () => {
  const { status, stdout } = check(['BEGIN:VCALENDAR', 'BEGIN:VEVENT', START, 'END:VEVENT'].join('\n'));
  expect([status, stdout]).toEqual([1, expect.stringContaining('1 valid, 0 invalid; the file itself is damaged')]);
});
