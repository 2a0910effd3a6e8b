import { expect, test } from 'vitest';
import { Workspace } from '../../src/engine/workspace.js';
import { china, expand } from '../../src/index.js';
import { dates, refusal } from '../support/helpers.js';

const start = '2026-01-06T10:00:00';
const zone = 'America/New_York';

test.each([
  'FREQ=SECONDLY;INTERVAL=2;BYSECOND=1',
  'FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30',
  'FREQ=MINUTELY;BYSECOND=60',
  'FREQ=DAILY;INTERVAL=14;BYDAY=MO',
  'FREQ=MONTHLY;INTERVAL=12;BYMONTH=2',
  'FREQ=WEEKLY;BYDAY=MO;BYSETPOS=2',
  'FREQ=WEEKLY;BYDAY=SA;TT_SKIP=WEEKEND',
  'RRULE:FREQ=DAILY\nEXRULE:FREQ=HOURLY',
  'LUNAR:FREQ=YEARLY\nEXRULE:FREQ=DAILY',
  'RRULE:FREQ=WEEKLY;TT_SKIP=HOLIDAY\nEXRULE:FREQ=DAILY;BYDAY=TU',
  'RSCALE=ISLAMIC;FREQ=DAILY;BYMONTHDAY=31',
  'RRULE:FREQ=SECONDLY\nEXRULE:FREQ=SECONDLY',
  'RRULE:FREQ=MINUTELY;INTERVAL=7;COUNT=999999999\nEXRULE:FREQ=MINUTELY',
])('%j is shown to be empty', (rule) => {
  const series = expand(rule, { start, zone, calendar: china });
  expect([series.all(), series.count(), series.before('9000-01-01'), series.at(-1)]).toEqual([
    [],
    0,
    undefined,
    undefined,
  ]);
});

test('a rare date is still found', () => {
  expect(dates('FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO', { start: '2072-03-01' }, 1)).toEqual(['2112-02-29']);
  expect(dates('RRULE:FREQ=SECONDLY\nEXRULE:FREQ=SECONDLY;UNTIL=90000101T000000', { start }, 1)).toEqual([
    '9000-01-01T00:00:01',
  ]);
});

test('a rule that waits for make-up days ends with the last notice', () => {
  expect(dates('FREQ=WEEKLY;BYDAY=SA;TT_SKIP=HOLIDAY,WEEKEND', { start: '2027-06-01', zone: 'Asia/Shanghai' })).toEqual(
    ['2027-10-09'],
  );
});

test('where emptiness cannot be shown, the search stops with an error and not a short list', () => {
  const series = expand('FREQ=YEARLY;BYMONTH=10;BYMONTHDAY=1;TT_SKIP=HOLIDAY', { start, zone: 'Asia/Shanghai' });
  expect(refusal(() => series.take(1)).code).toBe('search-limit');
  expect(series.between('2026-01-01', '2100-01-01')).toEqual([]);
});

test('far dates and large counts are reached without a scan', () => {
  const series = expand('FREQ=SECONDLY;COUNT=200000000000', { start: '2000-01-01T00:00Z' });
  expect(series.at(-1).epochMilliseconds).toBe(Date.UTC(2000, 0, 1) + 199_999_999_999_000);
  expect(series.count('3000-01-01', '3001-01-01')).toBe(365 * 86_400);
  // Each spring loses an hour to its gap.
  expect(expand('FREQ=MINUTELY', { start, zone }).count('3000-01-01', '9000-01-01')).toBe(
    (Date.UTC(9000, 0) - Date.UTC(3000, 0)) / 60_000 - 6000 * 60,
  );
});

test('an endless series refuses what needs an end', () => {
  const series = expand('FREQ=DAILY', { start });
  for (const ask of [() => series.all(), () => series.at(-1), () => series.iterate({ reverse: true })])
    expect(refusal(ask).code).toBe('endless-series');
  expect([series.count(), series.count('2030-01-01')]).toEqual([Infinity, Infinity]);
});

test('a long array is refused unless the limit allows it', () => {
  const series = expand('FREQ=SECONDLY;COUNT=1000001', { start });
  expect(refusal(() => series.all()).code).toBe('too-many-occurrences');
  expect(series.all({ limit: 2e6 }).length).toBe(1_000_001);
  expect(refusal(() => series.take(3, { limit: 2 })).code).toBe('too-many-occurrences');
  expect(refusal(() => series.take(-1)).code).toBe('invalid-argument');
});

test('iterators of one series do not disturb each other', () => {
  const series = expand('FREQ=DAILY;COUNT=900', { start, zone });
  const [forward, backward] = [series.iterate(), series.iterate({ reverse: true })];
  const pairs = Array.from({ length: 900 }, () => [forward.next().value, backward.next().value]);
  expect(pairs.map(([a]) => String(a))).toEqual(pairs.map(([, b]) => String(b)).reverse());
  expect([forward.next().done, forward.next().done, backward.next().done]).toEqual([true, true, true]);
});

test('each search has the whole allowance, and one inside another shares it', () => {
  const workspace = new Workspace(100);
  const spendMost = () => workspace.search(() => workspace.spend(60));
  spendMost();
  spendMost();
  expect(refusal(() => workspace.search(() => [spendMost(), spendMost()])).code).toBe('search-limit');
  spendMost();
});
