import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, china, expand, format, move, validate } from '../../../src/index.js';
import { asGiven, daysAfter, readings, sets } from '../../support/arbitraries.js';
import { expectSame, instants, unlessSearchLimit } from '../../support/helpers.js';
import { clockOf, naiveInstants } from '../../support/naive-model.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const text = (wall, allDay) => new Date(wall).toISOString().slice(0, allDay ? 10 : 19);
const unique = (times) => [...new Set<number>(times)].sort((a, b) => a - b);
const sizes = ({ rules, exRules, dates }) => [rules.length, exRules.length, dates.length];

/** A drag that is refused becomes a smaller one, so that most rules are moved somehow. */
function firstThatWorks(shifts, drag) {
  for (const shift of shifts) {
    try {
      return { shift, moved: drag(shift) };
    } catch (error) {
      if (error.code !== 'cannot-convert') throw error;
    }
  }
  throw new Error('Even a drag to the same time was refused.');
}

test('every date moves as far on the wall clock, unless the rule counts in months and gets a new day', () => {
  const lengths = fc.record({ days: between(-40, 40), hours: between(-23, 23), minutes: between(-59, 59) });
  const frequenciesMoved = new Set();
  fc.assert(
    fc.property(sets(), readings, fc.nat(), lengths, ({ set, end }, reading, pick, { days, hours, minutes }) => {
      const [allDay, options] = [set.start.length === 10, { ...reading, zone: set.zone, calendar: china }];
      const { toInstant } = clockOf(set.zone);
      const walls = naiveInstants({ ...set, zone: undefined }, end, reading);
      // Where a gap joins two dates they use up one of COUNT and share their exclusions, which no wall time shows.
      const all = { ...set, zone: undefined, exDates: undefined, exRules: undefined };
      const unexcluded = naiveInstants({ ...all, rules: [...set.rules, ...(set.exRules ?? [])] }, end, reading);
      const isJoined = (shift) => unique(unexcluded.map((wall) => toInstant(wall + shift))).length < unexcluded.length;
      const from = walls[pick % walls.length];
      if (from === undefined || String(walls.map(toInstant)) !== String(naiveInstants(set, end, reading))) return;

      const isByMonths = set.rules.some(({ freq }) => freq === 'MONTHLY' || freq === 'YEARLY');
      const shifts = [days * DAY + hours * HOUR + minutes * MINUTE, days * DAY, hours * HOUR, minutes * MINUTE, 0]
        .filter((shift) => !allDay || shift % DAY === 0)
        .filter((shift) => !isByMonths || Math.floor((from + shift) / DAY) === Math.floor(from / DAY))
        .filter((shift) => shift === 0 || !(isJoined(0) || isJoined(shift)));
      const given = asGiven(set);
      const { shift, moved } = unlessSearchLimit(() =>
        firstThatWorks(shifts, (each) => move(given, text(from, allDay), text(from + each, allDay), options)),
      );
      if (shift !== 0) for (const { freq } of set.rules) frequenciesMoved.add(freq);

      const limit = toInstant(Date.parse(end) + shift - 2 * HOUR);
      const expected = unique(walls.map((wall) => toInstant(wall + shift))).filter((instant) => instant < limit);
      const series = expand(format(moved), { ...options, profile: 'lenient' });
      expectSame(instants(series.between('1900-01-01', limit)), expected);
      expect(sizes(moved)).toEqual(sizes(given));
      // An all-day start takes the zone of the options, if its rule depends on that.
      if (shift === 0 && !(allDay && set.zone)) expect(format(moved)).toBe(format(given));
      for (const profile of ['rfc5545', 'standard'] as const)
        if (validate(format(given), { profile }).valid) expect(validate(format(moved), { profile }).valid).toBe(true);
    }),
  );
  // A short run need not meet every frequency.
  expect(frequenciesMoved.size).toBeGreaterThanOrEqual(fc.readConfigureGlobal().numRuns < 200 ? 1 : 7);
});

/** The day that a style takes from a target, in the month of another day. */
function dayLike(target: Date, style, inMonth: Date) {
  const [year, month] = [inMonth.getUTCFullYear(), inMonth.getUTCMonth()];
  const days = Array.from({ length: 31 }, (_, index) => new Date(Date.UTC(year, month, index + 1))).filter(
    (day) => day.getUTCMonth() === month,
  );
  if (style === 'start' || style === 'day') return days[target.getUTCDate() - 1] ?? days.at(-1);
  const same = days.filter((day) => day.getUTCDay() === target.getUTCDay());
  const isLast = new Date(+target + 7 * DAY).getUTCMonth() !== target.getUTCMonth();
  const ordinal = Math.ceil(target.getUTCDate() / 7);
  return ordinal === 5 || (style === 'last' && isLast) ? same.at(-1) : same[ordinal - 1];
}

const monthlySeries = fc.record({
  freq: fc.constantFrom('MONTHLY', 'YEARLY'),
  interval: between(1, 5),
  style: fc.constantFrom('start', 'day', 'weekday', 'position', 'last'),
  zone: fc.constantFrom(undefined, 'UTC', 'America/New_York', 'Australia/Lord_Howe'),
  first: fc.tuple(between(2024, 2030), between(0, 11), between(1, 28)),
  times: fc.oneof(fc.constant([]), fc.array(fc.constantFrom(0, 2.25, 9, 23.5), { minLength: 2, maxLength: 2 })),
  count: between(2, 14),
  ending: fc.constantFrom('count', 'until', 'laterUntil'),
  excluded: fc.uniqueArray(between(0, 13), { maxLength: 3 }),
  added: fc.uniqueArray(between(1, 20), { maxLength: 2 }),
  pick: fc.nat(),
  days: between(-45, 45).filter((days) => days !== 0),
});

test('a monthly or yearly rule takes its day anew from the target, and its nth date stays its nth', () => {
  fc.assert(
    fc.property(monthlySeries, ({ freq, interval, style, zone, first, times, count, ending, ...picks }) => {
      const allDay = times.length === 0;
      const [oldTime, newTime] = [(times[0] ?? 0) * HOUR, (times[1] ?? 0) * HOUR];
      const inMonth = (day: Date, months) => new Date(Date.UTC(day.getUTCFullYear(), day.getUTCMonth() + months));
      const step = interval * (freq === 'YEARLY' ? 12 : 1);
      const model = new Date(Date.UTC(...first));
      const start =
        style === 'last'
          ? [...Array(7).keys()].map((back) => new Date(+inMonth(model, 1) - (back + 1) * DAY))[first[2] % 7]
          : model;
      const [weekday, ordinal] = [WEEKDAYS[start.getUTCDay()], Math.ceil(start.getUTCDate() / 7)];
      const parts = {
        start: {},
        day: { byMonthDay: [start.getUTCDate()] },
        weekday: { byDay: [{ weekday, ordinal }] },
        position: { byDay: [{ weekday }], bySetPos: [ordinal] },
        last: { byDay: [{ weekday, ordinal: -1 }] },
      }[style];
      const byMonth = freq === 'YEARLY' && style !== 'start' ? [start.getUTCMonth() + 1] : undefined;
      const positions = [...Array(count).keys()];
      const old = positions.map((index) => +dayLike(start, style, inMonth(start, index * step)) + oldTime);
      const kept = positions.filter((index) => !picks.excluded.includes(index));
      const added = picks.added.map((days) => old[0] + days * DAY);
      const last = text(old.at(-1), allDay);
      const rule = build({
        start: text(old[0], allDay),
        zone,
        rules: [
          {
            freq,
            interval,
            byMonth,
            ...parts,
            ...{ count: { count }, until: { until: last }, laterUntil: { until: daysAfter(last, 9) } }[ending],
          },
        ],
        dates: added.map((wall) => text(wall, allDay)),
        exDates: old.filter((_, index) => !kept.includes(index)).map((wall) => text(wall, allDay)),
      });
      fc.pre(kept.length > 0);

      const dragged = kept[picks.pick % kept.length];
      const target = new Date(old[dragged] - oldTime + picks.days * DAY);
      const moved = move(rule, text(old[dragged], allDay), text(+target + newTime, allDay), { zone });
      const { toInstant } = clockOf(zone);
      // An added date in a gap is on the clock an hour later than it was written.
      const shown = (wall) => (allDay ? wall : toInstant(wall) + clockOf(zone).offsetAt(toInstant(wall)));
      const expected = [
        ...kept.map((index) => +dayLike(target, style, inMonth(target, (index - dragged) * step)) + newTime),
        ...added.map((wall) => shown(wall) + +target + newTime - old[dragged]),
      ];
      const series = expand(format(moved), { zone, profile: 'rfc5545' });
      expectSame(instants(series.all()), unique(expected.map(toInstant)));
      expect(sizes(moved)).toEqual(sizes(rule));
    }),
  );
});
