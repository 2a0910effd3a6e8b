import fc from 'fast-check';
import { build, format } from '../../src/index.js';
import { daysAfter, ruleFields } from './arbitraries.js';

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const integer = (min, max) => fc.noBias(fc.integer({ min, max }));
const interval = fc.constantFrom(1, 1, 2, 3);

/** A date from 2020 to 2026, often at a month's end. */
export const someDate = fc.oneof(
  integer(0, 2500).map((days) => daysAfter('2020-01-01', days)),
  fc.constantFrom('2024-01-31', '2024-02-29', '2025-08-30'),
);

const ending = fc.record({
  ttSkip: fc.constantFrom(
    undefined,
    undefined,
    undefined,
    ['WEEKEND'],
    ['HOLIDAY'],
    ['HOLIDAY', 'WEEKEND'],
    ['OFFICIAL_WORKDAY'],
  ),
  end: fc.oneof(
    fc.constant({}),
    fc.record({ count: integer(1, 25) }),
    fc.record({ until: someDate.map((date) => daysAfter(date, 900)) }),
  ),
});

const erules = [
  fc.record({ cycle: integer(0, 7) }),
  fc.record({ byDate: fc.array(someDate, { minLength: 1, maxLength: 6 }) }),
];
const lunarDay = fc.constantFrom(1, 10, 11, 15, 20, 28, 30, -1);

const presets = fc.oneof(
  fc.record({ freq: fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'), interval }),
  fc.record({
    freq: fc.constant('WEEKLY'),
    interval,
    wkst: fc.constantFrom('MO', 'SU'),
    byDay: fc.subarray(WEEKDAYS, { minLength: 1 }),
  }),
  fc.record({
    freq: fc.constant('MONTHLY'),
    interval,
    byMonthDay: fc.subarray([1, 15, 29, 30, 31, -1], { minLength: 1, maxLength: 2 }),
  }),
  fc.record({ freq: fc.constant('MONTHLY'), interval, byDay: fc.constantFrom('1MO', '2TU', '-1SU') }),
  fc.record({ freq: fc.constant('MONTHLY'), interval, ttWorkday: fc.constantFrom(1, -1) }),
  fc.record({ freq: fc.constant('YEARLY'), interval, byMonth: integer(1, 12), byMonthDay: fc.constantFrom(1, 16, 29) }),
  fc.record({
    prefix: fc.constant('LUNAR'),
    freq: fc.constant('MONTHLY'),
    interval,
    byMonthDay: fc.option(lunarDay, { nil: undefined }),
  }),
  fc.record({
    prefix: fc.constant('LUNAR'),
    freq: fc.constant('YEARLY'),
    interval,
    byMonth: integer(1, 12),
    byMonthDay: lunarDay,
  }),
  ...erules,
);

const toFlag = ([fields, { ttSkip, end }]) => format(build({ ttSkip, ...fields, ...end }));

/** A flag such as the apps write. */
export const appFlags = fc.tuple(presets, ending).map(toFlag);

const scales = fc.oneof(
  { weight: 6, arbitrary: fc.constant({}) },
  { weight: 1, arbitrary: fc.record({ prefix: fc.constantFrom('LUNAR', 'KOREAN', 'SAUDI', 'PERSIAN', 'SHAKA') }) },
  {
    weight: 2,
    arbitrary: fc.record({
      rscale: fc.constantFrom('GREGORIAN', 'CHINESE', 'HEBREW', 'ISLAMICC', 'PERSIAN', 'COPTIC'),
      skip: fc.constantFrom(undefined, 'OMIT', 'BACKWARD', 'FORWARD'),
    }),
  },
);

/** A flag with any parts. */
export const anyFlags = fc.oneof(
  appFlags,
  fc
    .tuple(
      fc
        .constantFrom('MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'MONTHLY', 'YEARLY', 'YEARLY')
        .chain((freq) => ruleFields(freq, { extensions: true })),
      scales,
      ending,
    )
    .map(([fields, scale, rest]) => {
      try {
        return toFlag([{ ...fields, ...scale }, rest]);
      } catch {
        return toFlag([fields, rest]);
      }
    }),
);
