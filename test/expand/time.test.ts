import { inspect } from 'node:util';
import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { expand } from '../../src/index.js';
import { dates, refusal } from '../support/helpers.js';

const first = (options) => expand('FREQ=DAILY', options).at(0);

test.each([
  ['20260319', undefined, '2026-03-19'],
  ['2026-03-19 09:00', undefined, '2026-03-19T09:00:00'],
  ['20260319T090000Z', undefined, '2026-03-19T09:00:00Z'],
  ['2026-03-19T09:00:00.000+0800', undefined, '2026-03-19T09:00:00+08:00'],
  ['2026-03-19T09:00+08:00', 'Europe/London', '2026-03-19T01:00:00+00:00'],
  ['2026-07-19T09:00[Europe/London]', undefined, '2026-07-19T09:00:00+01:00'],
  ['2026-03-19T09:00', 'China Standard Time', '2026-03-19T09:00:00+08:00'],
  ['1800-03-19T09:00', 'America/New_York', '1800-03-19T09:00:00-04:56:02'],
  [new Date('2026-03-19T09:00:00.900Z'), undefined, '2026-03-19T09:00:00Z'],
  [0, 'Asia/Kolkata', '1970-01-01T05:30:00+05:30'],
  [DateTime.fromISO('2026-07-19T09:00', { zone: 'Europe/Paris' }), undefined, '2026-07-19T09:00:00+02:00'],
  [DateTime.fromISO('1970-01-01T09:00', { zone: 'Africa/Monrovia' }), undefined, '1970-01-01T09:00:00-00:44:30'],
  [Temporal.ZonedDateTime.from('2026-07-19T09:00[Europe/Paris]'), undefined, '2026-07-19T09:00:00+02:00'],
  [Temporal.PlainDate.from('2026-07-19').withCalendar('gregory'), undefined, '2026-07-19'],
  [Temporal.Instant.from('2026-07-19T09:00Z'), undefined, '2026-07-19T09:00:00Z'],
])('the start %s in %s is %s, and an occurrence serves as a start too', (start, zone, text) => {
  const occurrence = first({ start, zone });
  expect([String(occurrence), first({ start: occurrence })]).toEqual([text, occurrence]);
});

test.each([
  [{}, 'missing-start'],
  [{ start: '03/04/2026' }, 'invalid-date'],
  [{ start: '2026-02-30' }, 'invalid-date'],
  [{ start: new Date(NaN) }, 'invalid-date'],
  [{ start: '2026-07-19T09:00+00:00[Europe/London]' }, 'invalid-date'],
  [{ start: null }, 'invalid-argument'],
  [{ start: '2026-03-19', zone: 'BST' }, 'unknown-zone'],
  [{ start: '2026-03-19', timezone: 'UTC' }, 'invalid-argument'],
  [{ start: '2026-03-19', dialect: 'google' }, 'invalid-argument'],
  [{ start: '2026-03-19', duration: 'P1M' }, 'invalid-duration'],
  [{ start: '2026-03-19', duration: 'PT1H' }, 'invalid-duration'],
])('%j is refused with %s', (options, code) => {
  expect(refusal(() => first(options)).code).toBe(code);
});

test('a time in a gap moves forward that day only, and two that meet count once', () => {
  expect(dates('FREQ=DAILY', { start: '2026-03-08T02:30', zone: 'America/New_York' }, 2)).toEqual([
    '2026-03-08T03:30:00-04:00',
    '2026-03-09T02:30:00-04:00',
  ]);
  expect(
    dates('FREQ=HOURLY;COUNT=3', { start: '2026-03-08T01:00', zone: 'America/New_York' }).map((text) =>
      text.slice(11, 13),
    ),
  ).toEqual(['01', '03', '04']);
});

test('a repeated time is the first, unless the start is an instant in the second', () => {
  const zone = 'America/New_York';
  expect(dates('FREQ=HOURLY', { start: '2026-11-01T01:30', zone }, 2)).toEqual([
    '2026-11-01T01:30:00-04:00',
    '2026-11-01T02:30:00-05:00',
  ]);
  expect(dates('FREQ=MINUTELY;INTERVAL=20', { start: '2026-11-01T06:30Z', zone }, 2)).toEqual([
    '2026-11-01T01:30:00-05:00',
    '2026-11-01T02:10:00-05:00',
  ]);
  expect(
    expand('FREQ=HOURLY\nRDATE:20261101T063000Z', { start: '2026-11-01T01:30', zone }).count(
      undefined,
      '2026-11-01T02:00',
    ),
  ).toBe(2);
});

test('a TZID wins over the zone option, also where the start is overridden', () => {
  expect(dates('DTSTART;TZID=Asia/Tokyo:20260101T090000', { zone: 'UTC', start: '2026-02-02T10:00' })).toEqual([
    '2026-02-02T10:00:00+09:00',
  ]);
});

test('DTEND is elapsed time, the days of a DURATION follow the wall clock, and a period has its own length', () => {
  const ends = (line) =>
    expand(['DTSTART;TZID=Europe/Berlin:20260327T120000', 'RRULE:FREQ=DAILY;COUNT=2', line])
      .all()
      .map(({ end }) => end?.toString());
  expect(ends('DTEND;TZID=Europe/Berlin:20260328T120000')[1]).toBe('2026-03-29T13:00:00+02:00');
  expect(ends('DURATION:P1D')[1]).toBe('2026-03-29T12:00:00+02:00');
  expect(ends('RDATE;VALUE=PERIOD:20260401T100000Z/PT90M')).toEqual([
    undefined,
    undefined,
    '2026-04-01T13:30:00+02:00',
  ]);
  expect(String(first({ start: '2026-03-19', duration: Duration.fromObject({ days: 2 }) }).end)).toBe('2026-03-21');
});

test('an occurrence is an immutable value that reads well', () => {
  const occurrence = first({ start: '2026-03-19T09:08:07', zone: 'asia/shanghai' });
  const { year, month, day, hour, minute, second, weekday, allDay, zone } = occurrence;
  expect([year, month, day, hour, minute, second, weekday, allDay, zone]).toEqual([
    2026,
    3,
    19,
    9,
    8,
    7,
    4,
    false,
    'Asia/Shanghai',
  ]);
  expect([occurrence.toDate().toISOString(), occurrence.toDateTime().toISO()]).toEqual([
    '2026-03-19T01:08:07.000Z',
    '2026-03-19T09:08:07.000+08:00',
  ]);
  expect([JSON.stringify(occurrence), inspect(occurrence)]).toEqual([
    '"2026-03-19T09:08:07+08:00"',
    'Occurrence(2026-03-19T09:08:07+08:00 Asia/Shanghai)',
  ]);
  expect(() => (occurrence.year = 1)).toThrow(TypeError);
  expect(occurrence).not.toEqual(first({ start: '2026-03-20T09:08:07', zone: 'Asia/Shanghai' }));
});

test('a series runs from the year 1 to 9999', () => {
  expect(dates('FREQ=WEEKLY;WKST=SU', { start: '0001-01-01T00:00', zone: 'Asia/Tokyo' }, 1)).toEqual([
    '0001-01-01T00:00:00+09:18:59',
  ]);
  expect(dates('FREQ=DAILY', { start: '9999-12-30T23:00', zone: 'America/Los_Angeles' })).toHaveLength(2);
  expect(dates('FREQ=SECONDLY;INTERVAL=999999999999999', { start: '0001-01-01T00:00' })).toEqual([
    '0001-01-01T00:00:00',
  ]);
});

test("our offsets are Luxon's, in any zone and year", () => {
  const years = fc.oneof(fc.integer({ min: 1900, max: 2140 }), fc.integer({ min: 2, max: 9998 }));
  fc.assert(
    fc.property(fc.constantFrom(...Intl.supportedValuesOf('timeZone')), years, (zone, year) => {
      for (const occurrence of expand('FREQ=DAILY;INTERVAL=11', {
        start: `${String(year).padStart(4, '0')}-01-01T12:00`,
        zone,
      }).take(34)) {
        const theirs = DateTime.fromMillis(occurrence.epochMilliseconds, { zone });
        expect([occurrence.day, occurrence.hour, occurrence.minute]).toEqual([theirs.day, theirs.hour, theirs.minute]);
      }
    }),
  );
});

test('on an all-day series, a UTC time that is local midnight names that local day', () => {
  const text = (line) => `DTSTART;VALUE=DATE:20270301\nRRULE:FREQ=DAILY;COUNT=3\n${line}`;
  const days = (line, zone) => dates(text(line), { zone }).map((date) => Number(date.slice(-2)));
  expect(days('EXDATE:20270301T150000Z', 'Asia/Tokyo')).toEqual([1, 3]);
  expect(days('EXDATE:20270301T160000Z', 'Asia/Tokyo')).toEqual([2, 3]);
  expect(days('EXDATE:20270301T150000Z', undefined)).toEqual([2, 3]);
  expect(days('EXDATE:20270302T050000Z', 'America/New_York')).toEqual([1, 3]);
  const period = expand(text('RDATE;VALUE=PERIOD:20270309T150000Z/P1D'), { zone: 'Asia/Tokyo' }).at(3);
  expect([period, period.end].map(String)).toEqual(['2027-03-10', '2027-03-11']);
});

const warnings = (rule, options?) => expand(rule, options).diagnostics.map(({ code }) => code);

test('a written start that is off the pattern gets a warning, at its place', () => {
  const text = 'DTSTART:20270301T090000\nRRULE:FREQ=WEEKLY;BYDAY=TU';
  expect(expand(text).diagnostics).toMatchObject([
    { code: 'start-off-pattern', severity: 'warning', start: 8, end: 23 },
  ]);
  expect([
    warnings(text, { includeStart: true }),
    warnings(text, { start: '2027-03-01T09:00' }),
    warnings(`${text},MO`),
    warnings(`${text},MO\nEXDATE:20270301T090000`),
    warnings(`${text}\nRDATE:20270301T090000`),
  ]).toEqual([[], [], [], [], []]);
});

test.each([
  [20270117, /1970-01-01.*'20270117'/],
  [20270117090000, /'20270117T090000'/],
  [1800000000, /seconds/],
])('the start %i gets a warning', (start, message) => {
  expect(expand('FREQ=DAILY', { start }).diagnostics).toMatchObject([
    { code: 'suspect-start', message: expect.stringMatching(message) },
  ]);
});

test.each([0, 86_400_000, 1800000000000])('the start %i is taken as it is', (start) => {
  expect(warnings('FREQ=DAILY', { start })).toEqual([]);
});
