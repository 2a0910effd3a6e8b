import { expect, test } from 'vitest';
import { agenda, china, defineCalendar, expand, split } from '../../../src/index.js';
import { dates, refusal } from '../../support/helpers.js';

const PAYDAY = 'RRULE:FREQ=MONTHLY;BYMONTHDAY=15';
const NO_WORKDAYS = defineCalendar({ weekend: ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'] });

test.each([
  ['following', ['2026-02-02', '2026-02-02', '2026-03-02', '2026-03-02']],
  ['preceding', ['2026-01-30', '2026-01-30', '2026-02-27', '2026-02-27']],
  ['modifiedFollowing', ['2026-01-30', '2026-02-02', '2026-02-27', '2026-03-02']],
  ['modifiedPreceding', ['2026-01-30', '2026-02-02', '2026-02-27', '2026-03-02']],
])('%s moves a weekend that spans two months', (roll, expected) => {
  const starts = ['2026-01-31', '2026-02-01', '2026-02-28', '2026-03-01'];
  expect(starts.flatMap((start) => dates('RRULE:FREQ=DAILY;COUNT=1', { start, roll }))).toEqual(expected);
});

test('an offset counts from the date itself, or from where the roll put it', () => {
  const saturday = (options) => dates('DTSTART;VALUE=DATE:20260307', options)[0];
  expect([1, -1, 0].map((workdayOffset) => saturday({ workdayOffset }))).toEqual([
    '2026-03-09',
    '2026-03-06',
    '2026-03-07',
  ]);
  expect(saturday({ roll: 'following', workdayOffset: 1 })).toBe('2026-03-10');
  expect(saturday({ workdayOffset: 2600 })).toBe('2036-02-22');
});

test('the calendar is China’s in a mainland zone, with its make-up workdays', () => {
  expect(dates(PAYDAY, { start: '2026-02-01', roll: 'preceding', zone: 'Asia/Shanghai' }, 1)).toEqual(['2026-02-14']);
  expect(dates(PAYDAY, { start: '2026-02-01', roll: 'preceding', zone: 'Europe/Paris' }, 1)).toEqual(['2026-02-13']);
});

test('a date can move before the start and after UNTIL', () => {
  const rule = 'RRULE:FREQ=WEEKLY;UNTIL=20260315';
  expect(dates(rule, { start: '2026-03-08', roll: 'preceding' })).toEqual(['2026-03-06', '2026-03-13']);
  expect(dates(rule, { start: '2026-03-08', roll: 'following' })).toEqual(['2026-03-09', '2026-03-16']);
});

test('listed dates are final, and an excluded one uses up COUNT in both dialects', () => {
  const text = 'RRULE:FREQ=WEEKLY;COUNT=3\nEXDATE;VALUE=DATE:20260307,20260316\nRDATE;VALUE=DATE:20260329';
  for (const dialect of ['rfc5545', 'ticktick']) {
    expect(dates(text, { start: '2026-03-07', roll: 'following', dialect })).toEqual([
      '2026-03-09',
      '2026-03-23',
      '2026-03-29',
    ]);
  }
});

test('a time that a DST gap moved is itself again on the day that it lands on', () => {
  const options = { zone: 'America/New_York', roll: 'following' };
  expect(dates('RRULE:FREQ=WEEKLY', { ...options, start: '2026-03-01T02:30' }, 2)[1]).toBe('2026-03-09T02:30:00-04:00');
  expect(dates('RRULE:FREQ=WEEKLY', { ...options, start: '2026-03-01T03:30' }, 2)[1]).toBe('2026-03-09T03:30:00-04:00');
  const oneHasEnded = 'RRULE:FREQ=WEEKLY;BYHOUR=2;COUNT=1\nRRULE:FREQ=WEEKLY;BYHOUR=3';
  expect(dates(oneHasEnded, { ...options, start: '2026-03-01T02:30' }, 3)[2]).toBe('2026-03-09T03:30:00-04:00');
});

test('a date that its zone skipped moves from where the rule put it', () => {
  const options = { start: '2011-12-28', zone: 'Pacific/Apia', workdayOffset: -1 };
  expect(dates('RRULE:FREQ=DAILY;INTERVAL=2;COUNT=2', options)).toEqual(['2011-12-27', '2011-12-29']);
});

test('two times that a DST gap joined have counted once, and move as one', () => {
  const options = { zone: 'America/New_York', roll: 'following' };
  const hours = (rule, start) => dates(rule, { ...options, start }).map((each) => each.slice(8, 16));
  expect(hours('FREQ=DAILY;BYHOUR=2,3;COUNT=1', '2026-03-08T02:30')).toEqual(['09T02:30']);
  expect(hours('FREQ=HOURLY;COUNT=3', '2026-03-08T01:00')).toEqual(['09T01:00', '09T03:00', '09T04:00']);
});

test('a start in the second pass of a repeated hour keeps its instant if it does not move', () => {
  const options = { start: '2026-11-01T01:30-05:00', zone: 'America/New_York', roll: 'following' };
  const calendar = defineCalendar({ weekend: ['FR', 'SA'] });
  expect(dates('RRULE:FREQ=WEEKLY', { ...options, calendar }, 1)).toEqual(['2026-11-01T01:30:00-05:00']);
  expect(dates('RRULE:FREQ=WEEKLY', options, 1)).toEqual(['2026-11-02T01:30:00-05:00']);
});

test('a date is provisional if its rule, or any day that its move looked at, rests on a forecast', () => {
  const moved = (start, options, rule = 'RRULE:FREQ=YEARLY;COUNT=1') => {
    const occurrence = expand(rule, { start, calendar: china, ...options }).at(0);
    return `${occurrence} ${occurrence.provisional}`;
  };
  expect(moved('2027-12-31', { roll: 'following' })).toBe('2027-12-31 false');
  expect(moved('2028-01-01', { roll: 'preceding' })).toBe('2027-12-31 true');
  expect(moved('2027-12-31', { workdayOffset: 1 })).toBe('2028-01-03 true');
  const calendar = defineCalendar({ base: china, officialYears: [2028] });
  expect(moved('2028-12-31', { roll: 'modifiedFollowing', calendar })).toBe('2028-12-29 false');
  const lunar = 'LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1';
  expect(moved('2150-01-01', { roll: 'following', calendar: undefined }, lunar)).toMatch(/true$/);
});

test('two readers of one series each see their own provisional dates', () => {
  const series = expand(PAYDAY, { start: '2027-11-01', roll: 'preceding', calendar: china });
  const [early, late] = [series.iterate(), series.iterate({ from: '2030-01-01' })];
  const marks = [1, 2, 3].map(() => [early.next().value.provisional, late.next().value.provisional]);
  expect(marks).toEqual([
    [false, true],
    [false, true],
    [true, true],
  ]);
});

test('the calendar is asked only about the years near the dates', () => {
  const asked = new Set();
  const calendar = { weekend: ['SA', 'SU'], year: (year) => (asked.add(year), { holidays: [] }) };
  const options = { start: '2026-03-01', roll: 'preceding', calendar };
  expect(String(expand(PAYDAY, options).after('2500-06-01'))).toBe('2500-06-15');
  expect(String(expand(`${PAYDAY};COUNT=2`, options).iterate({ reverse: true }).next().value)).toBe('2026-04-15');
  expect([...asked]).toEqual([2026, 2500]);
});

test('a rule that never occurs is empty under any calendar', () => {
  const calendar = { weekend: ['SA', 'SU'], year: () => ({ holidays: [] }) };
  expect(
    dates('RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', { start: '2026-01-01', roll: 'following', calendar }),
  ).toEqual([]);
});

test('a set is seen to end although one of its rules is wholly excluded', () => {
  const set = ['LUNAR:FREQ=MONTHLY;COUNT=3', 'RRULE:FREQ=WEEKLY;COUNT=3', 'EXRULE:FREQ=WEEKLY;BYDAY=SU'];
  const series = expand(set, { start: '2026-12-20', zone: 'Asia/Shanghai', roll: 'following' });
  expect([series.all().length, series.count(), [...series.iterate({ reverse: true })].length]).toEqual([3, 3, 3]);
});

test('dates that move out of the years 1 to 9999 are gone', () => {
  expect(dates('RRULE:FREQ=DAILY', { start: '9999-12-29', workdayOffset: 1 })).toEqual(['9999-12-30', '9999-12-31']);
  expect(dates('RRULE:FREQ=DAILY;COUNT=3', { start: '0001-01-01', workdayOffset: -1 })).toEqual([
    '0001-01-01',
    '0001-01-02',
  ]);
});

test.each([{ roll: 'following' }, { roll: 'modifiedPreceding' }, { workdayOffset: 5 }, { workdayOffset: -5 }])(
  'every query of a calendar with no workdays is refused under %j',
  (shift) => {
    const series = expand(PAYDAY, { start: '2026-01-01', calendar: NO_WORKDAYS, ...shift });
    const queries = [
      () => series.take(1),
      () => series.at(3),
      () => series.between('2026-03-01', '2026-04-01'),
      () => series.before('2027-01-01'),
      () => series.count('2026-01-01', '2027-01-01'),
    ];
    for (const query of queries) expect(refusal(query).code).toBe('invalid-calendar');
  },
);

test('a roster that lists its only workdays serves the dates that it covers', () => {
  const calendar = defineCalendar({ base: NO_WORKDAYS, workdays: ['2026-01-20', '2026-02-17'] });
  expect(dates(`${PAYDAY};COUNT=2`, { start: '2026-01-01', roll: 'following', calendar })).toEqual([
    '2026-01-20',
    '2026-02-17',
  ]);
});

test('a start that is on the pattern is not said to be off it because it moves', () => {
  const codes = (day) =>
    expand(`DTSTART:202603${day}T090000\n${PAYDAY}`, { roll: 'preceding' }).diagnostics.map(({ code }) => code);
  expect([codes(15), codes(13)]).toEqual([[], ['start-off-pattern']]);
});

test('an agenda shows the moved dates', () => {
  const series = expand(PAYDAY, { start: '2026-01-01', roll: 'preceding' });
  const entries = [...agenda([['pay', series]], { from: '2026-03-13', to: '2026-03-14' })];
  expect(entries.map(({ occurrence }) => String(occurrence))).toEqual(['2026-03-13']);
});

test.each([
  { roll: 'next' },
  { roll: null },
  { workdayOffset: 1.5 },
  { workdayOffset: '2' },
  { workdayOffset: 10_001 },
])('%j is refused by name', (options) => {
  expect(refusal(() => expand(PAYDAY, { start: '2026-01-01', ...options })).message).toContain(Object.keys(options)[0]);
});

test('split refuses to move dates, and says what to do', () => {
  const { message } = refusal(() => split(PAYDAY, '2026-06-01', { start: '2026-01-01', roll: 'preceding' }));
  expect(message).toContain('pass them when you expand the result');
});
