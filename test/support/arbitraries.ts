import fc from 'fast-check';
import { build, parse } from '../../src/index.js';

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const DAY = 86_400_000;

/** Starts a day or two before changes of offset: whole-hour, half-hour, at midnight, before it, and a whole day. */
const AWKWARD_STARTS = [
  ['America/New_York', '2026-03-07'],
  ['America/New_York', '2026-10-31'],
  ['Europe/London', '2026-03-28'],
  ['Australia/Lord_Howe', '2026-10-03'],
  ['Australia/Lord_Howe', '2026-04-04'],
  ['America/Santiago', '2026-09-05'],
  ['America/Santiago', '2026-04-03'],
  ['America/Havana', '2026-10-31'],
  ['America/Nuuk', '2026-03-27'],
  ['Pacific/Apia', '2011-12-28'],
];

const sometimes = (arbitrary, oneIn = 3) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const few = (arbitrary, maxLength = 3) =>
  fc.uniqueArray(arbitrary, { minLength: 1, maxLength, selector: (value) => JSON.stringify(value) });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const position = (most) => fc.oneof(between(1, most), between(-most, -1), fc.constantFrom(1, -1, most));
const easterOffset = fc.oneof(between(-80, 250), fc.constantFrom(-80, -2, 0, 1, 250));
const defined = (record) => Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
const weekday = fc.constantFrom(...WEEKDAYS);

/** The wall time or date that is some days after another. */
export function daysAfter(text, days) {
  const time = Date.parse(text.length === 10 ? text : `${text}Z`) + days * DAY;
  return new Date(time).toISOString().slice(0, text.length);
}

/** The fields of a frequency rule that is valid under the standard profile. */
export function ruleFields(freq, { timed = true, extensions = false } = {}) {
  const isByMonths = freq === 'MONTHLY' || freq === 'YEARLY';
  const isSubDaily = ['SECONDLY', 'MINUTELY', 'HOURLY'].includes(freq);
  const never = fc.constant(undefined);
  const skips = fc.constantFrom(['WEEKEND'], ['HOLIDAY'], ['HOLIDAY', 'WEEKEND'], ['OFFICIAL_WORKDAY']);
  return fc
    .record({
      interval: sometimes(isSubDaily ? fc.constantFrom(2, 5, 7, 25, 90, 1441) : between(2, 5), 2),
      wkst: sometimes(weekday),
      byMonth: sometimes(few(between(1, 12), 5), isSubDaily ? 10 : 4),
      byWeekNo: freq === 'YEARLY' ? sometimes(few(position(53)), 5) : never,
      byYearDay: freq === 'YEARLY' ? sometimes(few(position(366)), 6) : never,
      byEaster: extensions && !isSubDaily ? sometimes(few(easterOffset), 12) : never,
      byMonthDay: freq === 'WEEKLY' ? never : sometimes(few(position(31)), isByMonths ? 3 : 10),
      byDay: sometimes(
        few(fc.record({ weekday, ordinal: isByMonths ? sometimes(position(5)) : never }).map(defined), 5),
      ),
      byHour: timed ? sometimes(few(fc.constantFrom(0, 1, 2, 3, 9, 23)), 4) : never,
      byMinute: timed ? sometimes(few(fc.constantFrom(0, 15, 30, 59)), 4) : never,
      bySecond: timed ? sometimes(few(fc.constantFrom(0, 30, 59)), 8) : never,
      bySetPos: sometimes(few(position(3)), 5),
      ttSkip: extensions ? sometimes(skips, 2) : never,
      ttWorkday: extensions && freq === 'MONTHLY' ? sometimes(fc.constantFrom(1, -1), 4) : never,
    })
    .map((parts) => {
      const rule = defined({ freq, ...parts });
      if (rule.ttWorkday)
        return defined({ freq, interval: rule.interval, ttWorkday: rule.ttWorkday, ttSkip: rule.ttSkip });
      if (rule.byWeekNo && rule.byDay) rule.byDay = rule.byDay.map(({ weekday: day }) => ({ weekday: day }));
      if (Object.keys(rule).filter((key) => key.startsWith('by')).length === 1) delete rule.bySetPos;
      return rule;
    });
}

const SCALES = [
  { days: 2, frequencies: ['SECONDLY', 'MINUTELY'], weight: 1 },
  { days: 6, frequencies: ['MINUTELY', 'HOURLY', 'DAILY'], weight: 4 },
  { days: 900, frequencies: ['HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY'], weight: 5 },
  { days: 5000, frequencies: ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY', 'YEARLY'], weight: 6 },
];

function setsFor({ days, frequencies }, [zone, date], time, { single, extensions }) {
  const start = time ? `${date}T${time}` : date;
  const later = between(0, days).map((count) => daysAfter(start, count));
  const soon = between(0, Math.min(days, 40)).map((count) => daysAfter(start, count));
  const usable = frequencies.filter((freq) => time || !/SECOND|MINUTE|HOUR/.test(freq));
  const end = fc.oneof(
    fc.constant({}),
    fc.record({ count: fc.oneof(between(1, 12), between(1, 900)) }),
    fc.record({
      until: fc.oneof(
        later,
        later.map((text) => text.slice(0, 10)),
      ),
    }),
  );
  const rule = fc
    .constantFrom(...usable)
    .chain((freq) => fc.tuple(ruleFields(freq, { timed: Boolean(time), extensions }), end))
    .map(([parts, limit]) => ({ ...parts, ...limit }));
  const duration = time
    ? fc.constantFrom('PT0S', 'PT45M', 'PT24H', 'P1D', 'P2DT90M')
    : fc.constantFrom('P1D', 'P3D', 'P1W');
  const length = fc.oneof(
    fc.constant({}),
    fc.record({ duration }),
    fc.record({ end: between(1, 3).map((count) => daysAfter(start, count)) }),
  );
  // A period always has a time of day. Some fall on a date of a rule, which then takes their length.
  const periodStart = fc.oneof(soon, later).map((text) => text.padEnd(19, 'T00:00:00'));
  const period = fc.oneof(
    fc.record({ start: periodStart, duration }),
    periodStart.map((text) => ({ start: text, end: daysAfter(text, 2) })),
  );
  const added = fc.uniqueArray(fc.oneof(later, period), {
    minLength: 1,
    maxLength: 3,
    selector: (each) => (each.start ?? each).slice(0, 10),
  });
  const extra = (arbitrary) => (single ? fc.constant(undefined) : sometimes(arbitrary));
  return fc
    .record({
      rules: single ? fc.tuple(rule) : fc.oneof(fc.tuple(rule), fc.array(rule, { minLength: 1, maxLength: 3 })),
      exRules: extra(fc.array(rule, { minLength: 1, maxLength: 2 })),
      length,
      dates: extra(added),
      exDates: extra(
        few(
          fc.oneof(
            soon,
            soon.map((text) => text.slice(0, 10)),
          ),
          6,
        ),
      ),
    })
    .map(({ length: lasting, ...lists }) => ({
      set: defined({ start, zone, ...lasting, ...lists }),
      end: daysAfter(date, days),
      days,
    }));
}

/** A set's fields for `build`, and the date up to which the naive model can afford to follow it. */
export function sets({ single = false, extensions = true, subDaily = true } = {}) {
  const ordinary = fc.tuple(
    fc.constantFrom(undefined, 'UTC', 'Asia/Shanghai', 'Europe/Berlin', 'America/Sao_Paulo'),
    fc.oneof(
      between(0, 9000).map((count) => daysAfter('2008-01-01', count)),
      fc.constantFrom('2024-02-29', '2026-01-31', '2026-12-31'),
    ),
  );
  const scales = subDaily ? SCALES : [{ ...SCALES[3], days: 1500 }];
  return fc
    .tuple(
      fc.oneof(...scales.map((scale) => ({ weight: scale.weight, arbitrary: fc.constant(scale) }))),
      fc.oneof(ordinary, fc.constantFrom(...AWKWARD_STARTS)),
      fc.constantFrom(undefined, '00:00:00', '01:30:00', '02:15:00', '09:00:30', '23:30:00'),
    )
    .chain(([scale, place, time]) =>
      setsFor(scale, place, scale.days < 100 ? (time ?? '02:30:00') : time, { single, extensions }),
    );
}

/** A set as it is given. `build` turns a date in `until` or `exDates` into times, but texts have such dates too. */
export function asGiven(set) {
  const built = build({ ...set, exDates: undefined });
  const withUntil = (list) => (rule, index) =>
    set[list][index].until?.length === 10 ? { ...rule, until: set[list][index].until } : rule;
  const exDates = (set.exDates ?? []).map((value) =>
    value.length === 10 ? { value } : build({ ...set, exDates: [value] }).exDates[0],
  );
  return parse({
    ...built,
    rules: built.rules.map(withUntil('rules')),
    exRules: built.exRules.map(withUntil('exRules')),
    exDates,
  });
}

/** The options that change dates. */
export const readings = fc.record({
  dialect: fc.constantFrom('rfc5545', 'ticktick'),
  includeStart: fc.constantFrom(false, false, true),
});

/** The options that move dates to workdays, at least one of which does so. */
export const shifts = fc
  .record({
    roll: fc.constantFrom(undefined, 'following', 'preceding', 'modifiedFollowing', 'modifiedPreceding'),
    workdayOffset: fc.oneof(fc.constantFrom(undefined, 0, 1, -1), between(-12, 12)),
  })
  .filter(({ roll, workdayOffset }) => Boolean(roll || workdayOffset));
