import { expect, test } from 'vitest';
import { repeatflag, scratchFiles } from '../../support/command.js';

const WORKDAYS = 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND';
const file = scratchFiles();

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
