import { expect, test } from 'vitest';
import { repeatflag } from '../../support/command.js';

const SENTENCE = ['from-text', 'every day starting tomorrow'];
// The command's clock shows 20:30 on January 5 in UTC, which is January 6 in Tokyo.
const IN_TOKYO = { env: { TZ: 'Asia/Tokyo' } };

test("from-text counts from the host's today, or that of --zone, and says so", () => {
  const { stdout, stderr } = repeatflag(SENTENCE, IN_TOKYO);
  expect(stdout).toContain(':20260107\n');
  expect(stderr).toContain("note: counting from today, 2026-01-06, in Asia/Tokyo (this computer's zone).");
  expect(JSON.parse(repeatflag([...SENTENCE, '--zone', 'America/Denver', '--json'], IN_TOKYO).stdout)).toMatchObject({
    text: expect.stringContaining(':20260106\n'),
    notes: [expect.stringContaining('2026-01-05, in America/Denver.')],
  });
});

test.each([
  [['--today', '2030/2/28'], ':20300301\n'],
  [['--today', '2030-02-28T20:00Z', '--zone', 'Asia/Tokyo'], ':20300302\n'],
])('%j makes the rule the same on any day', (flags, start) => {
  expect(repeatflag([...SENTENCE, ...flags])).toEqual({
    status: 0,
    stdout: expect.stringContaining(start),
    stderr: '',
  });
});

test('a sentence that does not depend on the day gets no note', () => {
  expect(repeatflag(['from-text', 'every day'])).toMatchObject({ status: 0, stderr: '' });
});

test('--locale takes a tag, and another language is wrong usage', () => {
  expect(repeatflag(['describe', 'FREQ=DAILY', '--locale', 'zh-CN']).stdout).toBe('每天\n');
  expect(repeatflag(['from-text', 'every day', '--locale', 'en_GB.UTF-8']).stdout).toContain('FREQ=DAILY');
  const said = (tag) => repeatflag(['describe', 'FREQ=WEEKLY', '--locale', tag]).stdout.trim();
  const tags = ['fr-FR', 'de_DE.UTF-8', 'zh-TW', 'zh-Hant', 'zhHant', 'zh-Hans-HK'];
  expect(tags.map(said)).toEqual(['Toutes les semaines', 'Jede Woche', '每週', '每週', '每週', '每周']);
  expect(repeatflag(['from-text', '每週', '--locale', 'zh-TW']).stdout).toContain('FREQ=WEEKLY');

  const italian = repeatflag(['describe', 'FREQ=DAILY', '--locale', 'it']);
  expect([italian.status, italian.stderr]).toEqual([2, expect.stringContaining('It must be en, zh, de,')]);
  const french = repeatflag(['from-text', 'tous les jours', '--locale', 'fr-FR']);
  expect([french.status, french.stderr]).toEqual([2, expect.stringContaining('It must be en or zh')]);
});

test('an early time with no am or pm is read as it stands, with a note', () => {
  expect(repeatflag(['from-text', 'daily at 4:15'])).toEqual({
    status: 0,
    stdout: 'RRULE:FREQ=DAILY;INTERVAL=1;BYHOUR=4;BYMINUTE=15\n',
    stderr: expect.stringMatching(/^note: .*04:15.*16:15/),
  });
  expect(JSON.parse(repeatflag(['from-text', '每天4点', '--json']).stdout).notes).toEqual([
    expect.stringContaining('16:00'),
  ]);
  expect(repeatflag(['from-text', 'daily at 4:15am']).stderr).toBe('');
});
