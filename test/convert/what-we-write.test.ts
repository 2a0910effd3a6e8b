import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { vtimezone } from '../../src/ics/vtimezone.js';
import { build, edit, expand, format, formatLines, split, validate } from '../../src/index.js';
import { findZone } from '../../src/time/find-zone.js';
import { daysAfter, sets } from '../support/arbitraries.js';
import { dates, expectSame, instants } from '../support/helpers.js';

const ZONES = ['UTC', 'America/New_York', 'Asia/Kolkata', 'Australia/Sydney'];
const zones = fc.constantFrom(...ZONES);
const clocks = fc.constantFrom('00:00:00', '09:30:00', '23:15:00');

/** A set's fields and a move, with the lines that `build`, `edit` and `split` write for them. */
function written(set, time, zone, cut) {
  const built = build(set);
  const moved = edit(built, { start: `${set.start.slice(0, 10)}T${time}`, zone });
  const [first] = set.rules;
  const ended = edit(built, { count: null, until: cut });
  const bare = format(build({ ...first, count: undefined, until: cut })).replace('RRULE:', '');
  const { start, exDates } = set;
  return [
    built,
    moved,
    ended,
    ...split(built, cut),
    ...split(bare, daysAfter(cut, -3), { start, zone: set.zone, exDates }),
  ];
}

test('what build, edit and split write is valid RFC 5545', () => {
  fc.assert(
    fc.property(sets({ extensions: false }), clocks, zones, fc.nat(60), ({ set }, time, zone, days) => {
      // A day of seconds or minutes is too much to list, so it stays a date.
      const isFine = set.rules.some(({ freq }) => freq === 'SECONDLY' || freq === 'MINUTELY');
      const fields = isFine ? { ...set, exDates: set.exDates?.filter((date) => date.length > 10) } : set;
      for (const recurrence of written(fields, time, zone, daysAfter(set.start.slice(0, 10), days))) {
        const { diagnostics } = validate(format(recurrence), { profile: 'rfc5545' });
        expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      }
    }),
  );
});

// ical.js has faults of its own on finer rules, so these are the kinds that calendars commonly write.
const ordinarySets = fc
  .record({
    day: fc.nat(3000),
    time: fc.option(clocks, { nil: undefined }),
    zone: fc.option(zones, { nil: undefined }),
    freq: fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'),
    interval: fc.integer({ min: 1, max: 3 }),
    end: fc.oneof(fc.record({ count: fc.integer({ min: 1, max: 20 }) }), fc.record({ lasts: fc.nat(200) })),
    excluded: fc.uniqueArray(fc.nat(8), { maxLength: 4 }),
    added: fc.uniqueArray(fc.integer({ min: 1, max: 90 }), { maxLength: 2 }),
  })
  .map(({ day, time, zone, freq, interval, end, excluded, added }) => {
    const date = daysAfter('2020-01-01', day).replace(/(29|3.)$/, '28');
    const limit = end.count ? end : { until: daysAfter(date, end.lasts) };
    // It also misses an EXDATE after one that names no occurrence, and one that names two.
    const pattern = dates(build({ freq, interval }), { start: date }, 100);
    return {
      start: time ? `${date}T${time}` : date,
      zone: time && zone,
      rules: [{ freq, interval, ...limit }],
      dates: added.map((count) => daysAfter(date, count)).filter((each) => !pattern.includes(each)),
      exDates: excluded.map((index) => pattern[index]),
    };
  });

function readByIcalJs(lines) {
  const event = new ICAL.Event(new ICAL.Component(ICAL.parse(['BEGIN:VEVENT', ...lines, 'END:VEVENT'].join('\r\n'))));
  const [iterator, found] = [event.iterator(), new Set()];
  for (let next = iterator.next(); next; next = iterator.next()) found.add(next.toUnixTime() * 1000);
  return [...found];
}

test('ical.js gives it the same dates', () => {
  for (const name of ZONES.slice(1))
    ICAL.TimezoneService.register(new ICAL.Component(ICAL.parse(vtimezone(findZone(name), 2019).join('\r\n'))));
  fc.assert(
    fc.property(ordinarySets, clocks, zones, fc.nat(60), (set, time, zone, days) => {
      for (const recurrence of written(set, time, zone, daysAfter(set.start.slice(0, 10), days)))
        expectSame(readByIcalJs(formatLines(recurrence)), instants(expand(recurrence)));
    }),
  );
});
