import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, expand, firstDifference } from '../../src/index.js';
import { sets } from '../support/arbitraries.js';
import { easternAs } from '../support/definitions.js';
import { refusal, unlessSearchLimit } from '../support/helpers.js';

const start = '2027-03-01T09:00';
const daily = (options?) => expand('FREQ=DAILY', { start, ...options });
const differs = (a, b, options?) => {
  const [forth, back] = [firstDifference(a, b, options), firstDifference(b, a, options)];
  expect(back?.toISODate()).toBe(forth?.toISODate());
  return forth?.toString();
};

test('two spellings of one schedule have no difference, up to the year 9999', () => {
  const zone = 'Europe/Berlin';
  expect(differs(daily({ zone }), expand('FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR,SA,SU', { start, zone }))).toBeUndefined();
  expect(differs(daily({ zone }), daily({ zone: 'Europe/Paris' }))).toBeUndefined();
  expect(differs(daily({ duration: 'PT0S' }), daily())).toBeUndefined();
  expect(
    differs(daily({ start: '2027-03-01', zone: 'Asia/Tokyo', duration: 'P1D' }), daily({ start: '2027-03-01' })),
  ).toBeUndefined();
});

test('a difference is found however late it is', () => {
  const leapDays = expand('FREQ=YEARLY', { start: '2028-02-29' });
  const lastDays = expand('FREQ=YEARLY;INTERVAL=4;BYMONTH=2;BYMONTHDAY=-1', { start: '2028-02-29' });
  expect(differs(leapDays, lastDays)).toBe('2100-02-28');
  expect(differs(leapDays, lastDays, { to: '2100-02-28' })).toBeUndefined();
  expect(differs(leapDays, lastDays, { from: '2100-03-01' })).toBe('2200-02-28');
  const paris = daily({ zone: 'Europe/Paris', exDates: ['7000-01-01'] });
  expect(differs(daily({ zone: 'Europe/Berlin' }), paris)).toBe('7000-01-01T09:00:00+01:00');
});

test('zones are compared by their instants, even where a rare year sets them apart', () => {
  expect(differs(daily({ zone: 'Europe/London' }), daily({ zone: 'UTC' }))).toBe('2027-03-28T09:00:00+01:00');
  // In Israel, summer time has begun by March 23 only in some years. Johannesburg has none.
  const rule = 'FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=23';
  const [israel, africa] = ['Asia/Jerusalem', 'Africa/Johannesburg'].map((zone) =>
    expand(rule, { start: '2030-03-23T09:00', zone }),
  );
  expect(differs(israel, africa)).toBe('2035-03-23T09:00:00+03:00');
});

test('an end that differs counts', () => {
  const zone = 'Europe/Berlin';
  expect(differs(daily({ duration: 'PT1H' }), daily({ duration: 'PT2H' }))).toBe('2027-03-01T09:00:00');
  expect(differs(daily({ zone, duration: 'P1D' }), daily({ zone, duration: 'PT24H' }))).toBe(
    '2027-03-27T09:00:00+01:00',
  );
  const [london, utc] = ['Europe/London', 'UTC'].map((each) =>
    expand('', { start: '2027-03-27T09:00', zone: each, duration: 'P1D' }),
  );
  expect(differs(london, utc)).toBe('2027-03-27T09:00:00+00:00');
  const longer = expand('RRULE:FREQ=DAILY\nRDATE;VALUE=PERIOD:20300101T090000/PT2H', { start, duration: 'PT1H' });
  expect(differs(daily({ duration: 'PT1H' }), longer)).toBe('2030-01-01T09:00:00');
});

test.each([
  [{ start: '2027-03-01T09:00+08:00' }, { start: '2027-03-01T09:00+08:00' }],
  [{ start: '2027-03-01T09:00+08:00' }, { start: '2027-03-01T09:00', zone: 'GMT+0800' }],
  [{ start: '2027-03-01T09:00+08:00' }, { start: '2027-03-01T10:00+09:00' }],
  [
    { start, zone: 'America/New_York' },
    { start, zone: 'Eastern Standard Time' },
  ],
])('series that last a day are equal from %j and from %j', (a, b) => {
  const hourly = (options) => expand('FREQ=HOURLY;UNTIL=99990101T000000Z', { ...options, duration: 'P1D' });
  expect(differs(hourly(a), hourly(b))).toBeUndefined();
});

test('a zone that two texts define is one zone only if they define it alike', () => {
  const event = ['DTSTART;TZID=Ours:20270301T090000', 'DURATION:P1D', 'RRULE:FREQ=HOURLY'];
  const [first, last] = [
    [...easternAs('Ours'), ...event],
    [...event, ...easternAs('Ours')],
  ];
  expect(differs(expand(first), expand(last))).toBeUndefined();
  const laterSummer = first.join('\n').replace('BYDAY=2SU', 'BYDAY=3SU');
  expect(differs(expand(first), expand(laterSummer))).toBe('2027-03-13T03:00:00-05:00');
});

test('of several periods that differ, the first within the range is given', () => {
  const withPeriods = (...days) =>
    expand(['RRULE:FREQ=DAILY', ...days.map((day) => `RDATE;VALUE=PERIOD:202704${day}T090000/PT2H`)], { start });
  const [a, b] = [withPeriods('20', '05'), withPeriods('10')];
  const ranges = [
    {},
    { from: '2027-04-05T09:00' },
    { from: '2027-04-06' },
    { from: '2027-04-11', to: '2027-04-20T09:00' },
  ];
  expect(ranges.map((range) => differs(a, b, range)?.slice(8, 10))).toEqual(['05', '05', '10', undefined]);
});

test('all-day series end by their dates, and last a day if they have no length', () => {
  const days = (options?) => daily({ start: '2027-03-01', ...options });
  expect(differs(days(), days({ duration: 'P2D' }))).toBe('2027-03-01');
  expect(
    differs(days({ duration: 'P0D' }), days({ duration: 'P1D', zone: 'Asia/Tokyo' }), { to: '2028-01-01' }),
  ).toBeUndefined();
  expect(differs(days({ duration: 'P2D' }), days({ duration: 'P2D', zone: 'Europe/Berlin' }))).toBeUndefined();
});

test('where the kinds differ, the earlier of the two first occurrences is given', () => {
  expect(differs(daily(), daily({ start: '2027-02-01' }))).toBe('2027-02-01');
});

test('all-day, floating and zoned series are never the same, unless both are empty', () => {
  const midnight = '2027-03-01T00:00';
  expect(differs(daily({ start: '2027-03-01' }), daily({ start: midnight, duration: 'P1D' }))).toBe('2027-03-01');
  expect(differs(daily(), daily({ zone: 'UTC' }))).toBe('2027-03-01T09:00:00');
  expect(differs(daily(), daily({ zone: 'UTC' }), { to: midnight })).toBeUndefined();
});

test('a comparison that cannot be finished is refused, and a range helps', () => {
  const lunar = () => expand('LUNAR:FREQ=YEARLY', { start });
  expect(refusal(() => firstDifference(lunar(), lunar())).code).toBe('search-limit');
  expect(firstDifference(lunar(), lunar(), { to: '2100-01-01' })).toBeUndefined();
  expect(refusal(() => firstDifference(lunar(), lunar(), { zone: 'UTC' })).code).toBe('invalid-argument');
});

test('it agrees with a comparison of two lists', () => {
  const otherZones = fc.constantFrom('Europe/Paris', 'America/Toronto', 'Asia/Singapore', 'UTC');
  const changes = fc.oneof(
    fc.record({ zone: otherZones }),
    fc.constantFrom({}, { dates: undefined }, { exDates: undefined }, { exRules: undefined }),
    fc.record({ duration: fc.constantFrom('P1D', 'P3D'), end: fc.constant(undefined) }),
  );
  fc.assert(
    fc.property(sets({ extensions: false }), changes, ({ set, end }, change) => {
      fc.pre(Boolean(set.zone || !change.zone));
      const [a, b] = [set, { ...set, ...change }].map((each) => expand(build(each), { zone: each.zone }));
      const isAllDay = set.start.length === 10;
      const to = isAllDay ? end : expand('', { start: `${end}T00:00`, zone: set.zone }).at(0);
      const keyOf = (each) => {
        if (!isAllDay) return [+each, +(each.end ?? each)];
        const day = Date.parse(each.toISODate());
        return [day, each.end ? Date.parse(each.end.toISODate()) : day + 86_400_000];
      };
      const [ofA, ofB] = [a, b].map((series) => unlessSearchLimit(() => Array.from(series.iterate({ to }), keyOf)));
      const index = [...ofA, undefined].findIndex((key, at) => key?.[0] !== ofB[at]?.[0] || key?.[1] !== ofB[at]?.[1]);
      const expected = index < 0 ? undefined : Math.min(ofA[index]?.[0] ?? Infinity, ofB[index]?.[0] ?? Infinity);
      const found = unlessSearchLimit(() => firstDifference(a, b, { to }));
      expect(found && keyOf(found)[0]).toBe(expected);
    }),
  );
});
