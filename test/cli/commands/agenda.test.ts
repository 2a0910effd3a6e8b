import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { vcalendar, vevent } from '../../support/calendars.js';
import { repeatflag, scratchFiles } from '../../support/command.js';

const WINDOW = ['--from', '2026-10-02', '--to', '2026-11-03', '--zone', 'Asia/Shanghai'];
const MARCH = ['--from', '2027-03-01', '--to', '2027-03-03'];
const file = scratchFiles();

test("the sample backup's open tasks give 33 agenda entries", () => {
  expect(JSON.parse(repeatflag(['agenda', 'fixtures/backup.csv', ...WINDOW, '--json']).stdout).entries).toHaveLength(
    33,
  );
});

test('agenda refuses a range that runs backwards, and ics reaches the future for an old task', () => {
  expect(repeatflag(['agenda', 'fixtures/backup.csv', '--from', '2026-10-14', '--to', '2026-10-10']).status).toBe(1);
  const input = JSON.stringify({ dueDate: '2001-10-11T01:00:00+0000', repeatFlag: 'LUNAR:FREQ=YEARLY' });
  expect(repeatflag(['ics', '-'], { input }).stdout.replaceAll('\r\n ', '')).toContain(',2031');
});

test('control characters in titles never reach the terminal', () => {
  const input = JSON.stringify([
    { title: 'a\u001b[2J\u009b\nb', dueDate: '2026-10-02T01:00:00+0000' },
    { title: '\u001b]0;x\u0007', dueDate: 'x' },
  ]);
  for (const args of [
    ['agenda', '-', ...WINDOW],
    ['agenda', '-', ...WINDOW, '--json'],
    ['ics', '-'],
  ]) {
    const { status, stdout, stderr } = repeatflag(args, { input });
    expect([status, stdout.includes('[2J'), (stdout + stderr).match(/(?![\r\n])\p{Cc}/gu)]).toEqual([1, true, null]);
  }
});

test('findings name the row of the file, whatever was left out before it', () => {
  const rows = [
    'Title,Start Date,Due Date,Repeat,Status,Timezone,Is All Day',
    'Bad,,never,,0,,',
    'Goal,,2026-10-02T01:00:00+0000,FREQ=WEEKLY;TT_TIMES=3,0,,',
    'Adrift,,2026-10-02T23:00:00+0000,,0,,true',
  ];
  for (const args of [
    ['agenda', '-', ...WINDOW],
    ['ics', '-'],
  ]) {
    const { diagnostics } = JSON.parse(repeatflag([...args, '--json'], { input: rows.join('\n') }).stdout);
    expect(diagnostics.map(({ row, message }) => `${row} ${message.split(':')[0]}`).sort()).toEqual([
      '2 Row 2 ("Bad")',
      '3 Row 3 ("Goal")',
      '4 Row 4 ("Adrift")',
    ]);
  }
});

test('a task that hits the search limit is named, and the agenda goes on', () => {
  const input = JSON.stringify([
    { title: 'Ancient', dueDate: '0001-01-01T01:00:00Z', repeatFlag: 'LUNAR:FREQ=MONTHLY;COUNT=99999' },
    { title: 'Call', dueDate: '2026-10-05T01:00:00Z' },
  ]);
  const { status, stdout, stderr } = repeatflag(['agenda', '-', ...WINDOW], { input });
  expect([status, stdout]).toEqual([1, '2026-10-05 Mon\n  09:00    Call\n']);
  expect(stderr).toMatch(/^error: Task 1 \("Ancient"\): .*search-limit/);
  expect(JSON.parse(repeatflag(['agenda', '-', ...WINDOW, '--json'], { input }).stdout)).toMatchObject({
    entries: [{ title: 'Call' }],
    diagnostics: [{ code: 'search-limit', row: 1 }],
  });
});

test('agenda knows a calendar by its content, names a bad event, and keeps a summary as text', () => {
  const text = vcalendar(
    vevent('SUMMARY:Lost', 'DTSTART:20270231T080000'),
    vevent('SUMMARY:Ours', 'DTSTART;TZID=Ours:20270301T080000'),
    vevent('UID:u', 'SUMMARY:a\\nb\u001b[2J', 'LOCATION:\u009b', 'DTSTART:20270301T090000'),
  );
  const input = Buffer.from(`\ufeff${text}`, 'utf16le');
  const { status, stdout, stderr } = repeatflag(['agenda', '-', ...MARCH], { input, env: { TZ: 'Asia/Tokyo' } });
  expect([status, stdout]).toEqual([1, '2027-03-01 Mon\n  08:00    Ours\n  09:00    a b\\u001b[2J  \\u009b\n']);
  expect(stderr).toMatch(/error: Line 5 \("Lost"\): .*20270231/);

  const placed = repeatflag(['agenda', file('a.txt', text), ...MARCH, '--zone', 'Asia/Tokyo', '--json']);
  expect([placed.status, JSON.parse(placed.stdout)]).toMatchObject([
    1,
    {
      entries: [
        { start: '2027-03-01T08:00:00+09:00' },
        { start: '2027-03-01T09:00:00+09:00', id: 'u', title: 'a\nb\u001b[2J' },
      ],
      diagnostics: [
        { severity: 'error', line: 5, summary: 'Lost' },
        { code: 'unknown-zone', severity: 'warning', line: 9, summary: 'Ours' },
      ],
    },
  ]);
});

test("a calendar behind a mail's headers is one to agenda and ics, as it is to validate", () => {
  const input = `Subject: Invitation\r\n\r\n${readFileSync('fixtures/team.ics', 'utf8')}`;
  expect(repeatflag(['validate', '--file', '-'], { input }).stdout).toContain('events checked');
  expect(repeatflag(['agenda', '-', '--from', '2026-10-13'], { input }).stdout).toContain('Planning, a day late');
  expect(repeatflag(['ics', '-'], { input }).stderr).toContain('a calendar already');
});

test('an all-day event with a far TZID is on its own date, in order and within the range', () => {
  const daily = (zone) => vevent(`SUMMARY:${zone}`, `DTSTART;VALUE=DATE;TZID=${zone}:20270201`, 'RRULE:FREQ=DAILY');
  const late = vevent('SUMMARY:late', 'DTSTART:20270201T220000Z', 'RRULE:FREQ=DAILY');
  const input = vcalendar(daily('Pacific/Kiritimati'), daily('Pacific/Pago_Pago'), late);
  const { stdout } = repeatflag(['agenda', '-', '--from', '2027-03-01', '--to', '2027-05-01', '--json'], { input });
  const days = Array.from({ length: 61 }, (_, index) => new Date(Date.UTC(2027, 2, 1 + index)).toJSON().slice(0, 10));
  expect(JSON.parse(stdout).entries.map(({ start }) => start)).toEqual(
    days.flatMap((day) => [day, day, `${day}T22:00:00Z`]),
  );
});
