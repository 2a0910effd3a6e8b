import { expect, test } from 'vitest';
import { estimateQingming, qingming } from '../../src/calendars/china.js';
import { china, defineCalendar, expand } from '../../src/index.js';
import { dates, refusal } from '../support/helpers.js';

const WORKDAYS = 'FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND';

test('china has the notices, and the statutory days beyond them', () => {
  expect(china.year(2027)).toMatchObject({
    provisional: false,
    workdays: ['2027-01-31', '2027-02-14', '2027-05-08', '2027-09-26', '2027-10-09'],
  });
  expect(china.year(2006)).toMatchObject({ provisional: true, workdays: ['2006-12-30', '2006-12-31'] });
  expect(
    china
      .year(2029)
      .holidays.map((date) => date.slice(5))
      .join(' '),
  ).toBe('01-01 02-12 02-13 02-14 02-15 04-04 05-01 05-02 06-16 09-22 10-01 10-02 10-03');
});

test('the estimate of Qingming, used beyond the table, agrees with all of the table', () => {
  const years = Array.from({ length: 200 }, (_, index) => 1901 + index);
  expect(years.filter((year) => estimateQingming(year) !== qingming(year))).toEqual([]);
});

test('lunar months run on without a seam where the table meets Intl', () => {
  const starts = expand('LUNAR:FREQ=MONTHLY;BYMONTHDAY=1', { start: '1895-01-01' }).between('1895-01-01', '2105-01-01');
  const lengths = starts
    .slice(1)
    .map((start, index) => (start.epochMilliseconds - starts[index].epochMilliseconds) / 86_400_000);
  expect([...new Set(lengths)].sort()).toEqual([29, 30]);
});

test("a new day wins over the base's, and an official year replaces the forecast", () => {
  const company = defineCalendar({ base: china, holidays: ['2026-10-10'], workdays: ['2026-10-07'] });
  expect(dates(WORKDAYS, { start: '2026-10-06', calendar: company }, 4)).toEqual([
    '2026-10-07',
    '2026-10-08',
    '2026-10-09',
    '2026-10-12',
  ]);
  const notice = defineCalendar({
    base: china,
    officialYears: [2028],
    holidays: ['2028-01-02/2028-01-03'],
    workdays: ['2028-01-08'],
  });
  expect(notice.year(2028)).toEqual({
    holidays: ['2028-01-02', '2028-01-03'],
    workdays: ['2028-01-08'],
    provisional: false,
  });
  expect(dates(`${WORKDAYS};BYDAY=SA`, { start: '2028-01-01', calendar: notice })).toEqual(['2028-01-08']);
});

test('a calendar of your own is asked once for each year that is needed', () => {
  const asked = [];
  const calendar = { weekend: ['FR', 'SA'], year: (year) => (asked.push(year), { holidays: [`${year}-12-31`] }) };
  const series = expand(WORKDAYS, { start: '2026-12-30', calendar });
  expect([series.take(2).map(String), series.count(undefined, '2027-01-05'), asked]).toEqual([
    ['2026-12-30', '2027-01-03'],
    3,
    [2026, 2027],
  ]);
});

test.each([
  () => defineCalendar({ holidays: ['2026-02-30'] }),
  () => defineCalendar({ holidays: ['2026-01-01'], workdays: ['2026-01-01'] }),
  () => defineCalendar({ weekend: ['Sunday'] }),
  () => dates(WORKDAYS, { start: '2026-01-01', calendar: 'china' }),
  () => dates(WORKDAYS, { start: '2026-01-01', calendar: { weekend: [], year: () => undefined } }),
  () => dates(WORKDAYS, { start: '2026-01-01', calendar: { weekend: [], year: () => ({ holidays: ['2025-01-01'] }) } }),
])('a bad calendar is refused: %s', (action) => {
  expect(refusal(action).code).toBe('invalid-calendar');
});
