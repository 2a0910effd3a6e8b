import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { toGraph } from '../../src/adapters/microsoft/index.js';
import { editEvent, readIcs } from '../../src/ics/index.js';
import {
  build,
  edit,
  expand,
  format,
  formatLines,
  move,
  split,
  toFields,
  toRfc5545,
  validate,
} from '../../src/index.js';
import { describe } from '../../src/text/index.js';
import { reported, vcalendar, vevent } from '../support/calendars.js';
import { findings, refusal } from '../support/helpers.js';

const DAILY = 'RRULE:FREQ=DAILY;COUNT=3';
const FLOATING = 'DTSTART:20270301T090000';
const BERLIN = 'DTSTART;TZID=Europe/Berlin:20270301T090000';
const DATE = 'DTSTART;VALUE=DATE:20270301';

const fileOf = (lines) => vcalendar(vevent('UID:a', ...lines));
const firstEnd = (rule, options?) => expand(rule, options).at(0).end?.toString();
const lengthLine = (rule) => formatLines(rule).find((line) => /^(?:DTEND|DURATION)/.test(line));
const codes = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test.each([
  ['Asia/Tokyo', '20'],
  ['Asia/Tokyo', '10'],
  ['America/Chicago', '10'],
])('beside a floating start, an end in %s at %s is its wall time', (zone, hour) => {
  const lines = [FLOATING, `DTEND;TZID=${zone}:20270301T${hour}0000`, DAILY];
  const end = `2027-03-01T${hour}:00:00`;
  expect(firstEnd(lines)).toBe(end);
  expect(firstEnd(lines, { zone: 'Europe/Paris' })).toBe(`${end}+01:00`);
  expect(firstEnd(lines.slice(1), { start: '2027-03-01T09:00' })).toBe(end);
  expect(toFields(lines).end).toBe(end);
  expect(describe(lines)).toBe(describe([FLOATING, `DURATION:PT${hour - 9}H`, DAILY]));
  expect(codes(expand(lines.slice(1), { start: '2027-03-01T09:00' }))).toEqual(['warning type-mismatch']);
});

test.each([
  [FLOATING, 'DTEND;TZID=Asia/Tokyo:20270301T200000'],
  [FLOATING, 'DTEND:20270301T200000Z'],
  [BERLIN, 'DTEND:20270301T200000'],
])('%s with %s gets one warning, and stays valid', (start, end) => {
  const lines = [start, end, DAILY];
  for (const profile of ['standard', 'lenient', 'rfc5545'])
    expect(codes(validate(lines, { profile }))).toEqual(['warning type-mismatch']);
  expect(findings(lines.join('\n'))).toEqual([['type-mismatch', end.split(':')[1]]]);
  expect(codes(expand(lines))).toEqual(['warning type-mismatch']);
  expect(reported(fileOf(lines))).toEqual(['warning type-mismatch 6']);
});

test('an end that is early only without its zone gives no length, and one that is early with it too is an error', () => {
  const lines = [FLOATING, 'DTEND;TZID=America/Chicago:20270301T080000', DAILY];
  expect(validate(lines).diagnostics).toMatchObject([{ severity: 'warning', message: /gives no length/ }]);
  expect(firstEnd(lines)).toBeUndefined();
  expect(readIcs(fileOf(lines)).events[0].series.at(0).end).toBeUndefined();
  expect(lengthLine(edit(lines, { start: '2027-03-01T07:00' }))).toBeUndefined();
  expect(lengthLine(move(lines, '2027-03-01T09:00', '2027-03-01T07:00'))).toBeUndefined();
  expect(lengthLine(build(toFields(lines)))).toBeUndefined();
  expect(refusal(() => expand([FLOATING, 'DTEND;TZID=Asia/Tokyo:20270301T080000'])).code).toBe('conflicting-parts');
});

test('a floating end is in the zone that DTSTART names, whichever zone the series is put in', () => {
  const lines = ['DTSTART:20270301T090000Z', 'DTEND:20270301T100000'];
  expect(firstEnd(lines, { zone: 'Asia/Tokyo' })).toBe('2027-03-01T19:00:00+09:00');
});

test.each([
  ['20270328T010000/20270328T040000', 'for 2 hours'],
  ['20270328T023000/20270328T030000', 'for no time'],
])('the period %s is described on the clock of its series', (period, words) => {
  expect(describe([BERLIN, `RDATE;VALUE=PERIOD:${period}`])).toContain(words);
});

test.each(['DTEND;VALUE=DATE:20270301', 'DURATION:P0D', 'DURATION:PT0S'])(
  'an all-day series with %s is written in days',
  (length) => {
    const lines = [DATE, length, DAILY];
    const inDays = /^(?:DURATION:P0D|DTEND;VALUE=DATE:20270302)$/;
    expect(toRfc5545(lines).lines).toContain('DURATION:P0D');
    expect(split(lines, '2027-03-02').map(lengthLine)).toEqual(['DURATION:P0D', 'DURATION:P0D']);
    expect(lengthLine(move(lines, '2027-03-01', '2027-03-02'))).toMatch(inDays);
    expect(lengthLine(edit(lines, { start: '2027-03-02' }))).toMatch(inDays);
    expect(format(lines, { canonical: true })).not.toContain('PT0S');
    expect(toGraph(lines).end.dateTime).toMatch(/^2027-03-02T00:00/);
  },
);

test.each([
  ['P0D', 'DURATION:P0D'],
  ['PT48H', 'DURATION:P2D'],
])('the duration %s beside a date is written as %s', (duration, line) => {
  expect(lengthLine(build({ start: '2027-03-01', duration }))).toBe(line);
  expect(lengthLine(edit([DATE, DAILY], { duration }))).toBe(line);
  expect(lengthLine(edit([FLOATING, `DURATION:${duration}`, DAILY], { start: '2027-03-01' }))).toBe(line);
  expect(lengthLine(move([DATE, DAILY], '2027-03-01', '2027-03-02', { duration }))).toBe(line);
});

test('edit writes days for a DTEND whose series becomes all-day', () => {
  const toDate = (end) => lengthLine(edit([FLOATING, `DTEND:${end}`, DAILY], { start: '2027-03-01' }));
  expect([toDate('20270301T090000'), toDate('20270302T090000')]).toEqual(['DURATION:P0D', 'DURATION:P1D']);
});

test.each([
  ['DURATION:PT0S', 'DURATION:P1D'],
  ['DURATION:PT1H', 'DURATION:P1D'],
  ['DURATION:PT25H', 'DURATION:P2D'],
  ['DURATION:P1W', 'DURATION:P1W'],
  ['DTEND:20270301T100000', 'DTEND;VALUE=DATE:20270303'],
])('move and editEvent to a date both make %s into %s', (length, line) => {
  const lines = [FLOATING, length, DAILY];
  expect(lengthLine(move(lines, '2027-03-01T09:00', '2027-03-02'))).toBe(line);
  const target = { uid: 'a', at: '2027-03-01T09:00', scope: 'all' };
  expect(editEvent(fileOf(lines), target, { start: '2027-03-02' }).text).toContain(`\r\n${line}\r\n`);
});

test.each([
  ['DTEND;TZID=Europe/London:20270301T100000', 'DTEND;TZID=Europe/London:20270301T110000'],
  ['DTEND;TZID=GMT Standard Time:20270301T100000', 'DTEND;TZID=GMT Standard Time:20270301T110000'],
  ['DTEND:20270301T100000Z', 'DTEND:20270301T110000Z'],
])('edit and move both keep the zone of %s', (end, line) => {
  const lines = [BERLIN, end, DAILY];
  expect(lengthLine(edit(lines, { start: '2027-03-01T10:00' }))).toBe(line);
  expect(lengthLine(move(lines, '2027-03-01T09:00', '2027-03-01T10:00'))).toBe(line);
});

test("a DTEND in the start's zone follows it to a new one, and one in another zone stays there", () => {
  const flight = [BERLIN, 'DTEND;TZID=Europe/London:20270301T100000'];
  const meeting = [BERLIN, 'DTEND;TZID=Europe/Berlin:20270301T100000'];
  expect(lengthLine(edit(meeting, { zone: 'Asia/Tokyo' }))).toBe('DTEND;TZID=Asia/Tokyo:20270301T100000');
  expect(lengthLine(edit(flight, { zone: 'Asia/Tokyo' }))).toBe('DTEND;TZID=Europe/London:20270301T020000');
  expect(lengthLine(edit(flight, { end: '2027-03-01T13:00' }))).toBe('DTEND;TZID=Europe/London:20270301T120000');
});

const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Tokyo'];
const basic = (time) => time.toFormat("yyyyMMdd'T'HHmmss");
const timeLine = (name, wall, form) =>
  form === 'floating'
    ? `${name}:${basic(wall)}`
    : form === 'UTC'
      ? `${name}:${basic(wall)}Z`
      : `${name};TZID=${form}:${basic(wall)}`;

/** A start and an end in any two forms, near a change of the clocks, with the seconds between them by Luxon. */
const timedEvents = fc
  .record({
    day: fc.constantFrom('2027-03-01', '2027-03-13', '2027-03-27', '2027-10-30', '2027-11-06'),
    hour: fc.integer({ min: 5, max: 22 }),
    hours: fc.integer({ min: 15, max: 60 }),
    startForm: fc.constantFrom('floating', ...ZONES),
    endForm: fc.constantFrom('floating', ...ZONES),
    zone: fc.constantFrom(undefined, ...ZONES),
  })
  .map(({ day, hour, hours, startForm, endForm, zone }) => {
    const start = DateTime.fromISO(day, { zone: 'UTC' }).set({ hour });
    const asked = start.plus({ hours });
    // Luxon has its own reading of a time that the clocks skip or repeat.
    const end = asked.set({ hour: Math.max(asked.hour, 4) });
    const startZone = startForm === 'floating' ? (zone ?? 'UTC') : startForm;
    const isWallTime = endForm === 'floating' || (startForm === 'floating' && endForm !== 'UTC');
    const inZone = (wall, name) => wall.setZone(name, { keepLocalTime: true });
    const seconds = (inZone(end, isWallTime ? startZone : endForm) - inZone(start, startZone)) / 1000;
    const lines = [timeLine('DTSTART', start, startForm), timeLine('DTEND', end, endForm), DAILY];
    return { lines, zone, length: seconds, floats: startForm === 'floating' };
  });

const allDayEvents = fc
  .record({ days: fc.integer({ min: 1, max: 3 }), form: fc.nat(2), zone: fc.constantFrom(undefined, ...ZONES) })
  .map(({ days, form, zone }) => {
    const length = [`DTEND;VALUE=DATE:202703${27 + days}`, `DURATION:P${days}D`, `DURATION:PT${days * 24}H`][form];
    return { lines: ['DTSTART;VALUE=DATE:20270327', length, DAILY], zone, length: days, floats: false };
  });

/** The lengths that a series' occurrences have: in days if it is all-day, and else in seconds. */
function lengthsOf(series) {
  const lengthOf = ({ end, allDay, epochMilliseconds }, start) =>
    allDay ? (Date.parse(String(end)) - Date.parse(start)) / 86_400_000 : (end - epochMilliseconds) / 1000;
  return [...new Set(series.all().map((each) => lengthOf(each, String(each))))];
}

test('every way in gives an event the same length', () => {
  fc.assert(
    fc.property(fc.oneof({ arbitrary: timedEvents, weight: 5 }, allDayEvents), ({ lines, zone, length, floats }) => {
      const options = { zone };
      const series = expand(lines, options);
      const [first, second] = series.take(2);
      const file = fileOf(lines);
      const inFile = (text) => readIcs(text, options).events[0].series;
      const target = { uid: 'a', at: first.allDay ? String(first) : first, scope: 'all' };
      const ways = {
        expand: series,
        readIcs: inFile(file),
        split: expand(split(lines, second, options)[1], options),
        move: expand(move(lines, first, second, options), options),
        toRfc5545: expand(toRfc5545(lines, options).lines),
        // These know no `zone` option, which is all that places a floating start.
        ...(!(floats && zone) && {
          edit: expand(edit(lines, { start: second }), options),
          editEvent: inFile(editEvent(file, target, { start: second }).text),
          toFields: expand(build(toFields(lines)), options),
        }),
      };
      for (const [way, each] of Object.entries(ways)) expect([way, ...lengthsOf(each)]).toEqual([way, length]);
    }),
  );
});
