import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromGraph, toGraph } from '../../../src/adapters/microsoft/index.js';
import { china, expand, format } from '../../../src/index.js';
import { asGiven, daysAfter, readings, sets } from '../../support/arbitraries.js';
import { expectSame, instants, unlessSearchLimit } from '../../support/helpers.js';
import { clockOf, naiveInstants } from '../../support/naive-model.js';

const DAY = 86_400_000;
const NAMES = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const INDEXES = ['first', 'second', 'third', 'fourth'];
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** The days of one period of a pattern, by a number that is 0 for the period that holds `from`. */
function daysOfPeriod(
  { type, daysOfWeek, firstDayOfWeek = 'sunday', dayOfMonth, month, index = 'first' },
  from: Date,
  period,
) {
  const run = (first, length) => Array.from({ length }, (_, each) => first + each * DAY);
  const isNamed = (day) => daysOfWeek.includes(NAMES[new Date(day).getUTCDay()]);
  if (type === 'daily') return [+from + period * DAY];
  const intoWeek = (from.getUTCDay() + 7 - NAMES.indexOf(firstDayOfWeek)) % 7;
  if (type === 'weekly') return run(+from + (period * 7 - intoWeek) * DAY, 7).filter(isNamed);
  const monthIndex = type.endsWith('Yearly') ? period * 12 + month - 1 : from.getUTCMonth() + period;
  const [first, next] = [0, 1].map((more) => Date.UTC(from.getUTCFullYear(), monthIndex + more));
  const days = run(first, (next - first) / DAY);
  return [
    type.startsWith('absolute')
      ? (days[dayOfMonth - 1] ?? days.at(-1))
      : days.filter(isNamed).at(INDEXES.indexOf(index)),
  ];
}

/** The starts that Graph would give an event before a date, found one period at a time. */
function graphInstants({ start, recurrence: { pattern, range } }, endDate, zone) {
  const from = new Date(range.startDate);
  const end = Math.min(Date.parse(endDate), range.type === 'endDate' ? Date.parse(range.endDate) + DAY : Infinity);
  const days = [];
  let period = daysOfPeriod(pattern, from, 0).some((day) => day >= +from) ? 0 : 1;
  for (; daysOfPeriod(pattern, from, period)[0] < end; period += pattern.interval)
    days.push(...daysOfPeriod(pattern, from, period).filter((day) => day >= +from && day < end));
  const time = Date.parse(`1970-01-01${start.dateTime.slice(10)}Z`);
  return days
    .slice(0, range.type === 'numbered' ? range.numberOfOccurrences : Infinity)
    .map((day) => clockOf(zone).toInstant(day + time));
}

const events = fc
  .record({
    pattern: fc.record(
      {
        type: fc.constantFrom(
          'daily',
          'weekly',
          'absoluteMonthly',
          'relativeMonthly',
          'absoluteYearly',
          'relativeYearly',
        ),
        interval: between(1, 5),
        daysOfWeek: fc.shuffledSubarray(NAMES, { minLength: 1 }),
        firstDayOfWeek: fc.constantFrom(...NAMES),
        dayOfMonth: fc.oneof(between(1, 31), between(28, 31)),
        month: fc.oneof(between(1, 12), fc.constant(2)),
        index: fc.constantFrom(...INDEXES, 'last'),
      },
      { requiredKeys: ['type', 'interval', 'daysOfWeek', 'dayOfMonth', 'month'], noNullPrototype: true },
    ),
    type: fc.constantFrom('noEnd', 'numbered', 'endDate'),
    numberOfOccurrences: between(1, 40),
    startDate: between(0, 1500).map((days) => daysAfter('2026-01-01', days)),
    lasts: between(366, 4000),
    zone: fc.constantFrom('UTC', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kolkata'),
    time: fc.constantFrom(undefined, '00:00', '02:15', '23:30'),
  })
  .map(({ pattern, startDate, lasts, zone, time, ...range }) => ({
    isAllDay: !time,
    start: { dateTime: `${startDate}T${time ?? '00:00'}:00`, timeZone: zone },
    end: { dateTime: `${daysAfter(startDate, 1)}T${time ?? '00:00'}:00`, timeZone: zone },
    recurrence: { pattern, range: { ...range, startDate, endDate: daysAfter(startDate, lasts) } },
  }));

test("Graph's patterns are read to their dates, and written back as patterns with the same", () => {
  fc.assert(
    fc.property(events, (event) => {
      const zone = event.isAllDay ? undefined : event.start.timeZone;
      const expected = graphInstants(event, '2045-01-01', zone);
      const text = format(fromGraph(event));
      expectSame(instants(expand(text, { profile: 'rfc5545' }).between('2000-01-01', '2045-01-01')), expected);

      const written = toGraph(text);
      expectSame(graphInstants(written, '2045-01-01', zone), expected);
      expect(written).toMatchObject({ isAllDay: event.isAllDay, cancelled: [], diagnostics: [] });
      expect(written.recurrence.range.type).toBe(event.recurrence.range.type);
    }),
  );
});

test('any series is refused, or has the dates of its pattern without the cancelled ones', () => {
  let converted = 0;
  fc.assert(
    fc.property(fc.oneof(sets({ subDaily: false }), sets({ single: true })), readings, ({ set, end }, reading) => {
      const written = unlessSearchLimit(() => {
        try {
          return toGraph(asGiven(set), { ...reading, zone: set.zone, calendar: china });
        } catch (error) {
          if (error.code !== 'cannot-convert') throw error;
        }
      });
      if (!written) return;
      converted++;
      const { toInstant } = clockOf(set.zone);
      const instantOf = (text) =>
        /Z|[+-]\d\d:\d\d$/.test(text) ? Date.parse(text) : toInstant(Date.parse(`${text.padEnd(19, 'T00:00:00')}Z`));
      const cancelled = new Set(written.cancelled.map(instantOf));
      const limit = toInstant(Date.parse(end));
      const kept = [...new Set(graphInstants(written, daysAfter(end, 2), set.zone))].filter(
        (instant) => !cancelled.has(instant) && instant < limit,
      );
      expectSame(kept, naiveInstants(set, end, reading));
    }),
  );
  expect(converted).toBeGreaterThanOrEqual(fc.readConfigureGlobal().numRuns / 10);
});
