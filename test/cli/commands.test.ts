import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { vcalendar, vevent } from '../support/calendars.js';
import { repeatflag } from '../support/command.js';

const WORKDAYS = 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND';
const WINDOW = ['--from', '2026-10-02', '--to', '2026-11-03', '--zone', 'Asia/Shanghai'];
const folder = mkdtempSync(join(tmpdir(), 'repeatflag-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('expand prints one date a line, whatever the zone of the host', () => {
  const result = repeatflag(['expand', WORKDAYS, '--start', '2026-09-30', '--zone', 'Asia/Shanghai', '--limit', '4'], {
    env: { TZ: 'Pacific/Kiritimati' },
  });
  expect(result).toEqual({ status: 0, stdout: '2026-09-30\n2026-10-08\n2026-10-09\n2026-10-10\n', stderr: '' });
});

test("it says when it takes today and the host's zone, and when it cuts an endless series", () => {
  const { stdout, stderr } = repeatflag(['expand', '-'], { input: 'FREQ=DAILY\n', env: { TZ: 'Asia/Tokyo' } });
  expect(stdout.trim().split('\n')).toHaveLength(10);
  expect(stderr).toMatch(/starting today, .* in Asia\/Tokyo[^]*never ends/);
});

test('bad input gets a caret under its place, in columns, and exit code 1', () => {
  const { status, stdout, stderr } = repeatflag(['expand', 'RRULE;X-A=好:FREQ=DAYLY']);
  expect([status, stdout, stderr.split('\n').slice(1)]).toEqual([
    1,
    '',
    ['  RRULE;X-A=好:FREQ=DAYLY', `${' '.repeat(20)}^^^^^`, ''],
  ]);
});

test.each([
  [[]],
  [['nonsense']],
  [['expand']],
  [['expand', 'FREQ=DAILY', '--limit', 'x']],
  [['validate']],
  [['convert', 'FREQ=DAILY']],
])('%j is wrong usage', (args) => {
  expect(repeatflag(args)).toMatchObject({ status: 2, stdout: '' });
});

test('--json gives JSON for results and for findings', () => {
  expect(
    JSON.parse(repeatflag(['expand', 'FREQ=DAILY;COUNT=1', '--start', '2026-01-01', '--json']).stdout),
  ).toMatchObject({ occurrences: ['2026-01-01'], dialect: 'rfc5545' });
  expect(JSON.parse(repeatflag(['expand', 'FREQ=X', '--json']).stderr).diagnostics[0].code).toBe('unknown-value');
  expect(JSON.parse(repeatflag(['validate', 'FREQ=DAILY', 'FREQ=X', '--json']).stdout)).toMatchObject({
    valid: false,
    checked: 2,
    diagnostics: [{ line: 2, start: 5 }],
  });
});

test('validate --file reads UTF-16 with CRLF, reports by line and ends with a count', () => {
  const { status, stdout, stderr } = repeatflag([
    'validate',
    '--file',
    file('flags.txt', Buffer.from('\ufeffFREQ=DAILY\r\n\r\nFREQ=X\r\nFREQ=DAILY;\r\n', 'utf16le')),
  ]);
  expect([status, stdout, stderr.match(/^line.*?: \w+/gm)]).toEqual([
    1,
    '3 checked: 2 valid (1 with warnings), 1 invalid\n',
    ['line 3: error', 'line 4: warning'],
  ]);
});

test('a file that cannot be read is named, with no stack trace', () => {
  expect(repeatflag(['agenda', 'no-such.csv'])).toMatchObject({
    status: 1,
    stderr: 'error: "no-such.csv" cannot be read: there is no such file. [invalid-file]\n',
  });
});

test('a closed pipe ends it quietly', () => {
  const script = `set -o pipefail; "${process.execPath}" dist/cli.js expand FREQ=SECONDLY --start 2026-01-01T00:00 --to 9000-01-01 2> >(cat) | head -1`;
  expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('2026-01-01T00:00:00\n');
});

test.each([
  ['defineCalendar', { base: 'cn', holidays: ['2028-01-03'], officialYears: [2028] }],
  ['holiday-cn', { year: 2028, papers: [], days: [{ name: '元旦', date: '2028-01-03', isOffDay: true }] }],
])("--calendar takes a file in %s's shape", (name, data) => {
  const args = [
    'expand',
    WORKDAYS,
    '--start',
    '2028-01-01',
    '--limit',
    '1',
    '--calendar',
    file(`${name}.json`, JSON.stringify(data)),
  ];
  expect(repeatflag(args)).toEqual({ status: 0, stdout: '2028-01-04\n', stderr: '' });
});

test('--calendar takes a country', () => {
  expect(repeatflag(['expand', WORKDAYS, '--start', '2026-07-03', '--limit', '1', '--calendar', 'US']).stdout).toBe(
    '2026-07-06\n',
  );
});

test("the sample backup's open tasks give 33 agenda entries", () => {
  expect(JSON.parse(repeatflag(['agenda', 'fixtures/backup.csv', ...WINDOW, '--json']).stdout).entries).toHaveLength(
    33,
  );
});

test('agenda refuses a range that runs backwards, and ics reaches the future for an old task', () => {
  expect(repeatflag(['agenda', 'fixtures/backup.csv', '--from', '2026-10-14', '--to', '2026-10-10']).status).toBe(1);
  const input = JSON.stringify({ dueDate: '2001-10-11T01:00:00+0000', repeatFlag: 'LUNAR:FREQ=YEARLY' });
  expect(repeatflag(['ics', '-'], { input }).stdout.replaceAll('\r\n ', '')).toContain(
    `,${new Date().getFullYear() + 5}`,
  );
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

test("every example in each command's help runs", () => {
  const commands = repeatflag(['--help']).stdout.match(/(?<=^ {2})[a-z-]+(?= \[options\])/gm);
  expect(commands).toHaveLength(8);
  for (const command of commands) {
    const examples = repeatflag([command, '--help']).stdout.match(/(?<=^ {2}repeatflag ).*/gm);
    for (const example of examples) {
      const words = example
        .replace(/ > .*/, '')
        .replace('backup.csv', 'fixtures/backup.csv')
        .replace('flags.txt', '-')
        .replace('team.ics', 'fixtures/team.ics')
        .match(/"[^"]*"|\S+/g);
      expect([example, repeatflag(words.map((word) => word.replaceAll('"', ''))).status]).toEqual([example, 0]);
    }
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

test.each(['--json', '2>&1'])('validate --file with %s checks the last line though its reader has gone', (more) => {
  const path = file('long.txt', `${'FREQ=DAILY;\n'.repeat(5000)}FREQ=X\n`);
  const script = `"${process.execPath}" dist/cli.js validate --file "${path}" ${more} | head -c 1 >/dev/null; echo \${PIPESTATUS[0]}`;
  expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('1\n');
  file('long.txt', 'FREQ=DAILY;\n'.repeat(5000));
  expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('0\n');
});

const MARCH = ['--from', '2027-03-01', '--to', '2027-03-03'];

test('agenda knows a calendar by its content, names a bad event, and keeps a summary as text', () => {
  const text = vcalendar(
    vevent('SUMMARY:Lost', 'DTSTART;TZID=Ours:20270301T080000'),
    vevent('UID:u', 'SUMMARY:a\\nb\u001b[2J', 'LOCATION:\u009b', 'DTSTART:20270301T090000'),
  );
  const input = Buffer.from(`\ufeff${text}`, 'utf16le');
  const { status, stdout, stderr } = repeatflag(['agenda', '-', ...MARCH], { input, env: { TZ: 'Asia/Tokyo' } });
  expect([status, stdout]).toEqual([1, '2027-03-01 Mon\n  09:00    a b\\u001b[2J  \\u009b\n']);
  expect(stderr).toMatch(/error: Line 5 \("Lost"\): "Ours" is not a known time zone/);

  const placed = repeatflag(['agenda', file('a.txt', text), ...MARCH, '--zone', 'Asia/Tokyo', '--json']);
  expect([placed.status, JSON.parse(placed.stdout)]).toMatchObject([
    0,
    {
      entries: [
        { start: '2027-03-01T08:00:00+09:00' },
        { start: '2027-03-01T09:00:00+09:00', id: 'u', title: 'a\nb\u001b[2J' },
      ],
      diagnostics: [{ code: 'unknown-zone', severity: 'warning', line: 5, summary: 'Lost' }],
    },
  ]);
});
