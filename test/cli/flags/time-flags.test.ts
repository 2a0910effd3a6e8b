import { expect, test } from 'vitest';
import { repeatflag } from '../../support/command.js';

// The command's clock shows 20:30 on January 5 in UTC, which is January 6 in Tokyo.
const IN_TOKYO = { env: { TZ: 'Asia/Tokyo' } };
const LUNAR_TASK = JSON.stringify({ dueDate: '2025-12-01T01:00:00+0000', repeatFlag: 'LUNAR:FREQ=MONTHLY' });
const OWN_ZONE = [
  ...['BEGIN:VTIMEZONE', 'TZID:Ours', 'BEGIN:STANDARD', 'DTSTART:19700101T000000'],
  ...['TZOFFSETFROM:+0900', 'TZOFFSETTO:+0900', 'END:STANDARD', 'END:VTIMEZONE'],
  ...['DTSTART;TZID=Ours:20250101T090000', 'RRULE:FREQ=DAILY'],
].join('\n');

test.each([
  ['--zone', ['FREQ=DAILY', '--start', 'today', '--zone', 'America/Denver'], '2026-01-05'],
  ['--zone', ['FREQ=DAILY', '--start', '2025/1/1', '--from', 'tomorrow', '--zone', 'UTC'], '2026-01-06'],
  ['a start in UTC', ['DTSTART:20250101T090000Z\nRRULE:FREQ=DAILY', '--from', 'today'], '2026-01-05T09:00:00Z'],
  [
    'a TZID, which wins over --zone',
    ['DTSTART;TZID=America/Denver:20250101T090000\nRRULE:FREQ=DAILY', '--start', 'today 8:00', '--zone', 'Asia/Tokyo'],
    '2026-01-05T08:00:00-07:00',
  ],
])('today is the day in the zone of the series, from %s', (_, args, first) => {
  const result = repeatflag(['expand', ...args, '--limit', '1'], IN_TOKYO);
  expect(result).toEqual({ status: 0, stdout: `${first}\n`, stderr: '' });
});

test('today can be found in a zone that only the text defines', () => {
  const { stdout } = repeatflag(['expand', OWN_ZONE, '--profile', 'lenient', '--start', 'today', '--limit', '1']);
  expect(stdout).toBe('2026-01-06\n');
});

test("with no zone, today is the host's, a series that starts then is in its zone, and a note says so", () => {
  const started = repeatflag(['expand', 'FREQ=DAILY;COUNT=1', '--start', 'today 9:00'], IN_TOKYO);
  expect(started.stdout).toBe('2026-01-06T09:00:00+09:00\n');
  expect(started.stderr).toContain('--start is 2026-01-06T09:00, by the clock in Asia/Tokyo');
  const floating = repeatflag(['expand', 'FREQ=DAILY', '--start', '2026-01-05 9:00', '--to', 'tomorrow'], IN_TOKYO);
  expect(floating.stdout).toBe('2026-01-05T09:00:00\n2026-01-06T09:00:00\n');
  expect(floating.stderr).toContain('--to is 2026-01-07, by the clock in Asia/Tokyo');
});

test('agenda reads its range in the zone that it shows, and gives it in ISO form', () => {
  const args = ['agenda', '-', '--from', 'today', '--to', '2026/1/9 9:00', '--zone', 'Asia/Shanghai', '--json'];
  const { stdout } = repeatflag(args, { input: LUNAR_TASK });
  expect(JSON.parse(stdout)).toMatchObject({ from: '2026-01-06', to: '2026-01-09T09:00' });
});

test.each([[['ics', '-']], [['convert', 'LUNAR:FREQ=MONTHLY', '--to', 'rfc5545', '--start', '2025/12/1']]])(
  '%j reads --through in the same way',
  (args) => {
    const { stderr } = repeatflag([...args, '--through', 'tomorrow', '--zone', 'Asia/Tokyo'], { input: LUNAR_TASK });
    expect(stderr).toContain('written up to 2026-01-07');
  },
);

test.each([
  ['--start', ['expand', 'FREQ=DAILY']],
  ['--from', ['expand', 'FREQ=DAILY']],
  ['--to', ['expand', 'FREQ=DAILY']],
  ['--through', ['convert', 'FREQ=DAILY', '--to', 'rfc5545']],
  ['--from', ['agenda', '-']],
  ['--to', ['agenda', '-']],
  ['--through', ['ics', '-']],
  ['--today', ['from-text', 'every day']],
])('%s of %j refuses a date that has its year last', (flag, args) => {
  const { status, stdout, stderr } = repeatflag([...args, flag, '5/1/2026'], { input: LUNAR_TASK });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(new RegExp(`^error: ${flag} is "5/1/2026".*2026-01-05 or 2026-05-01`));
});

test('an offset after a word for a day gives both the day and the zone', () => {
  const result = repeatflag(['expand', 'FREQ=WEEKLY;BYDAY=WE', '--start', 'tomorrow 7:00+08:00', '--limit', '1']);
  expect(result).toEqual({ status: 0, stdout: '2026-01-07T07:00:00+08:00\n', stderr: '' });
});

test.each([
  'expand FREQ=DAILY',
  'convert FREQ=DAILY --to rfc5545',
  'agenda fixtures/team.ics',
  'ics fixtures/sync-v2.json',
  'from-text daily',
  'validate --file fixtures/team.ics',
])('%s notes that EST has no summer time', (command) => {
  const run = (zone) => repeatflag([...command.split(' '), '--zone', zone]);
  expect(run('EST')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('no summer time. For that, use --zone America/New_York.'),
  });
  expect(run('EST5EDT').stderr).not.toContain('summer');
});
