import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { readIcs } from '../../../src/ics/index.js';
import { agenda } from '../../../src/index.js';
import { reported, shown, vcalendar, vevent } from '../../support/calendars.js';
import { easternAs } from '../../support/definitions.js';

const berlin = (name, time) => `${name};TZID=Europe/Berlin:2027${time}00`;
const version = (summary, ...lines) => vevent('UID:u', `SUMMARY:${summary}`, ...lines);
const weekly = (...lines) => version('old', berlin('DTSTART', '0315T0900'), 'RRULE:FREQ=WEEKLY;COUNT=4', ...lines);
const moved = (id, ...lines) => version('new', id, berlin('DTSTART', '0323T1400'), ...lines);
const SECOND = berlin('RECURRENCE-ID', '0322T0900');
const [first, second, third, fourth] = [
  '03-15T09:00+01:00 old',
  '03-22T09:00+01:00 old',
  '03-29T09:00+02:00 old',
  '04-05T09:00+02:00 old',
];
const NEW = '03-23T14:00+01:00 new';

test.each([
  SECOND,
  'RECURRENCE-ID:20270322T080000Z',
  'RECURRENCE-ID;TZID=Asia/Tokyo:20270322T170000',
  'RECURRENCE-ID:20270322T090000',
  'RECURRENCE-ID;VALUE=DATE:20270322',
])('the override %s replaces its occurrence, before or after its master', (id) => {
  for (const text of [vcalendar(weekly(), moved(id)), vcalendar(moved(id), weekly())]) {
    expect(shown(text)).toEqual([first, NEW, third, fourth]);
    expect(readIcs(text).events.flatMap(({ recurrenceId }) => recurrenceId?.toString() ?? [])).toEqual([
      '2027-03-22T09:00:00+01:00',
    ]);
  }
});

test.each([
  ['RECURRENCE-ID;VALUE=DATE:20270302', []],
  [berlin('RECURRENCE-ID', '0302T0000'), []],
  ['RECURRENCE-ID:20270301T230000Z', []],
  ['RECURRENCE-ID:20270302T050000Z', []],
  ['RECURRENCE-ID:20270301T110000Z', easternAs('New Zealand Standard Time')],
])('%s names a day of an all-day series', (id, zone) => {
  const text = vcalendar(zone, version('old', 'DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=DAILY;COUNT=3'), moved(id));
  expect(shown(text)).toEqual(['03-01 old', '03-03 old', NEW]);
});

test('an override has its own length and no rule, and starts at its occurrence if it has no start', () => {
  const text = vcalendar(weekly('DURATION:PT1H'), version('new', SECOND, 'RRULE:FREQ=DAILY'));
  expect(shown(text).slice(0, 3)).toEqual([`${first} 1h`, '03-22T09:00+01:00 new', `${third} 1h`]);
});

test('it stands if it names no occurrence or has no master, but not if an EXDATE removes its time', () => {
  expect(shown(vcalendar(weekly(), moved(berlin('RECURRENCE-ID', '0322T1000'))))).toEqual([
    first,
    second,
    NEW,
    third,
    fourth,
  ]);
  expect(shown(vcalendar(moved(SECOND)))).toEqual([NEW]);
  expect(shown(vcalendar(weekly('EXDATE:20270322T080000Z'), moved(SECOND)))).toEqual([first, third, fourth]);
});

test('a cancelled override removes its occurrence, and a cancelled master the series', () => {
  expect(shown(vcalendar(weekly(), moved(SECOND, 'STATUS:CANCELLED')))).toEqual([first, third, fourth]);
  expect(shown(vcalendar(weekly('STATUS:CANCELLED'), moved(SECOND)))).toEqual([]);
});

test('an override whose own dates are bad is an error, and its old time is not shown', () => {
  const text = vcalendar(weekly(), version('new', SECOND, 'DTSTART:soon'));
  expect([shown(text), reported(text)]).toEqual([[first, third, fourth], ['error invalid-date 13']]);
});

test('the higher SEQUENCE wins, then the later in the file, and events with no UID stand alone', () => {
  const at = (summary, ...lines) => version(summary, 'DTSTART:20270301T090000Z', ...lines);
  expect(shown(vcalendar(at('a', 'SEQUENCE:10'), at('b', 'SEQUENCE:9')))).toEqual(['03-01T09:00Z a']);
  const tie = vcalendar(at('a'), at('b', 'SEQUENCE:0'));
  expect([shown(tie), reported(tie)]).toEqual([['03-01T09:00Z b'], ['warning duplicate 3']]);
  const twice = vcalendar(
    weekly(),
    moved(SECOND, 'SEQUENCE:2'),
    at('stale', 'RECURRENCE-ID:20270322T080000Z', 'SEQUENCE:1'),
  );
  expect(shown(twice)).toEqual([first, NEW, third, fourth]);
  expect(shown(tie.replaceAll('UID:u', 'UID:'))).toHaveLength(2);
});

test("a replaced occurrence uses up COUNT in TickTick's dialect too", () => {
  const text = vcalendar(weekly(), moved(SECOND)).replace('COUNT=4', 'COUNT=4;TT_SKIP=WEEKEND');
  expect(shown(text)).toEqual([first, NEW, third, fourth]);
});

const FROM_SECOND = berlin('RECURRENCE-ID;RANGE=THISANDFUTURE', '0322T0900');

test('THISANDFUTURE gives the later occurrences its shift on the wall clock, its length and its text', () => {
  const later = ['03-30T14:00+02:00 new 2h', '04-06T14:00+02:00 new 2h'];
  expect(shown(vcalendar(weekly(), moved(FROM_SECOND, 'DURATION:PT2H')))).toEqual([first, `${NEW} 2h`, ...later]);
  const inUtc = version('new', FROM_SECOND, 'DTSTART:20270323T130000Z');
  expect(shown(vcalendar(weekly(), inUtc)).slice(2)).toEqual(['03-30T12:00Z new', '04-06T12:00Z new']);
  const allDay = version('new', FROM_SECOND, 'DTSTART;VALUE=DATE:20270321');
  expect(shown(vcalendar(weekly(), allDay))).toEqual([first, '03-21 new', '03-28 new', '04-04 new']);
  expect(shown(vcalendar(weekly(), moved(FROM_SECOND, 'STATUS:CANCELLED')))).toEqual([first]);
});

test('it takes an endless series over, and every query works on it', () => {
  const [master, rest] = readIcs(vcalendar(weekly(), moved(FROM_SECOND)).replace(';COUNT=4', '')).events.map(
    ({ series }) => series,
  );
  expect([master.count(), rest.count(), rest.count(undefined, '2028-01-01')]).toEqual([1, Infinity, 41]);
  expect([rest.at(2), rest.before('2527-01-01')].map(String)).toEqual([
    '2027-04-06T14:00:00+02:00',
    '2526-12-31T14:00:00+01:00',
  ]);
});

test('any overrides and exclusions of a daily series give what a walk through its days gives', () => {
  const change = fc.record({
    index: fc.nat(29),
    kind: fc.constantFrom('one', 'later', 'cancel one', 'cancel later', 'exclude'),
    hours: fc.integer({ min: -100, max: 100 }),
  });
  const zones = fc.constantFrom('Europe/Berlin', 'America/Santiago', 'Asia/Kolkata');
  fc.assert(
    fc.property(fc.uniqueArray(change, { selector: ({ index }) => index, maxLength: 6 }), zones, (changes, zone) => {
      const wall = (index, hours = 0) => DateTime.utc(2027, 3, 15, 9, 30).plus({ days: index, hours });
      const line = (name, time) => `${name};TZID=${zone}:${time.toFormat("yyyyMMdd'T'HHmmss")}`;
      const exDates = changes.filter(({ kind }) => kind === 'exclude').map(({ index }) => line('EXDATE', wall(index)));
      const overrides = changes
        .filter(({ kind }) => kind !== 'exclude')
        .map(({ index, kind, hours }) =>
          version(
            index,
            line(kind.endsWith('later') ? 'RECURRENCE-ID;RANGE=THISANDFUTURE' : 'RECURRENCE-ID', wall(index)),
            line('DTSTART', wall(index, hours)),
            `STATUS:${kind.startsWith('cancel') ? 'CANCELLED' : 'CONFIRMED'}`,
          ),
        );
      const master = version('master', line('DTSTART', wall(0)), 'RRULE:FREQ=DAILY;COUNT=30', ...exDates);

      const expected = [];
      let inForce = { index: 'master', kind: 'later', hours: 0 };
      for (let index = 0; index < 30; index++) {
        const own = changes.find((each) => each.index === index);
        if (own?.kind.endsWith('later')) inForce = own;
        const { kind, hours, index: summary } = own ?? inForce;
        // Where a time is repeated, Luxon's choice depends on today's date.
        const placed = wall(index, hours).setZone(zone, { keepLocalTime: true }).getPossibleOffsets();
        if (kind === 'one' || kind === 'later') expected.push(`${Math.min(...placed.map(Number))} ${summary}`);
      }
      const pairs = readIcs(vcalendar(master, ...overrides)).events.map((event) => [event.summary, event.series]);
      const found = Array.from(agenda(pairs), ({ item, occurrence }) => `${occurrence.epochMilliseconds} ${item}`);
      expect(found.sort()).toEqual(expected.sort());
    }),
  );
});

test.each(['0327T', '0328T'])('THISANDFUTURE from %s moves a time in a DST gap as it moves the others', (day) => {
  const master = version('old', berlin('DTSTART', '0327T0230'), 'RRULE:FREQ=DAILY;COUNT=3');
  const later = version(
    'new',
    berlin('RECURRENCE-ID;RANGE=THISANDFUTURE', `${day}0230`),
    berlin('DTSTART', `${day}0900`),
  );
  expect(shown(vcalendar(master, later)).slice(1)).toEqual(['03-28T09:00+02:00 new', '03-29T09:00+02:00 new']);
});

test('THISANDFUTURE knows a time in a DST gap that comes from BYHOUR', () => {
  const master = version('old', berlin('DTSTART', '0327T0930'), 'RRULE:FREQ=DAILY;BYHOUR=2,9;COUNT=4');
  const later = version(
    'new',
    berlin('RECURRENCE-ID;RANGE=THISANDFUTURE', '0327T0930'),
    berlin('DTSTART', '0327T1230'),
  );
  expect(shown(vcalendar(master, later))[1]).toBe('03-28T05:30+02:00 new');
});

test('an override finds its occurrence in a floating series, wherever that is viewed', () => {
  const text = vcalendar(version('old', 'DTSTART:20270322T090000'), moved(SECOND));
  for (const zone of [undefined, 'Asia/Tokyo']) expect(shown(text, { zone })).toEqual([NEW]);
});

test('an override with a rule and no master gets a warning, and an empty RECURRENCE-ID makes no override', () => {
  expect(reported(vcalendar(moved(SECOND, 'RRULE:FREQ=DAILY')))).toEqual([
    'warning not-carried-over 6',
    'warning no-such-occurrence 6',
  ]);
  expect(shown(vcalendar(weekly('RECURRENCE-ID:')))).toEqual([first, second, third, fourth]);
});

test("a to-do does not replace the event whose UID it has, and a finding names the file's own property", () => {
  const { events, diagnostics } = readIcs(vcalendar(weekly(), ['BEGIN:VTODO', 'UID:u', 'DUE:soon', 'END:VTODO']));
  expect([events.length, diagnostics]).toMatchObject([1, [{ message: expect.stringContaining('DUE must be') }]]);
});

test('a RANGE that is not followed, a rule with no series and a RECURRENCE-ID that is no date are each reported', () => {
  const codes = (...components) => readIcs(vcalendar(...components)).diagnostics.map(({ code }) => code);
  expect(codes(weekly(), moved(berlin('RECURRENCE-ID;RANGE=THISANDPRIOR', '0322T0900')))).toEqual(['unknown-value']);
  expect(codes(moved(SECOND, berlin('RDATE', '0324T0900')))).toContain('not-carried-over');
  expect(shown(vcalendar(weekly(), moved('RECURRENCE-ID:soon')))).toEqual([first, second, third, fourth]);
});

test('an override with no start and no master starts at its RECURRENCE-ID', () => {
  expect(shown(vcalendar(version('new', SECOND)))).toEqual(['03-22T09:00+01:00 new']);
});
