import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { editEvent, readIcs, removeEvent } from '../../../src/ics/index.js';
import { vtimezone } from '../../../src/ics/vtimezone.js';
import { readZone } from '../../../src/time/read-zone.js';
import { vcalendar, vevent } from '../../support/calendars.js';
import { clockOf } from '../../support/naive-model.js';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const BERLIN = vtimezone(readZone('Europe/Berlin'), 2026);
const ZONES = [...BERLIN, ...BERLIN.map((line) => line.replace('Europe/Berlin', 'Our office'))];
const OTHER = vevent(
  'UID:other',
  'DTSTART:20270105T120000Z',
  'DTEND:20270105T130000Z',
  'SUMMARY:Fol',
  ' ded',
  'x-odd;a=b:c',
);
const TEXT = 'Caf\u00e9; tea,\nEND:VEVENT \\ ' + '\u8336'.repeat(40);

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const iso = (wall, allDay) => new Date(wall).toISOString().slice(0, allDay ? 10 : 19);
const basic = (wall, allDay) => iso(wall, allDay).replace(/[-:]/g, '');
const positions = fc.uniqueArray(between(0, 11), { maxLength: 3 });

const calendars = fc.record({
  form: fc.constantFrom(';VALUE=DATE', '', 'Z', ';TZID=Europe/Berlin', ';TZID=Our office'),
  start: fc.tuple(fc.constantFrom(2, 9), between(1, 28)),
  freq: fc.constantFrom('DAILY', 'WEEKLY', 'TWICE_WEEKLY', 'MONTHLY'),
  interval: between(1, 3),
  count: between(2, 12),
  ending: fc.constantFrom('COUNT', 'UNTIL'),
  length: fc.constantFrom('DTEND', 'DURATION'),
  excluded: positions,
  overridden: positions,
  added: fc.uniqueArray(between(1, 9), { maxLength: 2 }),
  lineEnd: fc.constantFrom('\r\n', '\n'),
});

/** A calendar's text, and the occurrences that it should have, with their times on the wall clock. */
function make({ form, start, freq, interval, count, ending, length, excluded, overridden, added, lineEnd }) {
  const allDay = form === ';VALUE=DATE';
  const { toInstant } = clockOf(form.includes('TZID') ? 'Europe/Berlin' : undefined);
  const line = (name, ...walls) =>
    `${name}${form === 'Z' ? '' : form}:${walls.map((wall) => basic(wall, allDay) + (form === 'Z' ? 'Z' : ''))}`;
  const first = Date.UTC(2027, start[0], start[1], allDay ? 0 : 9);
  const nth = {
    DAILY: (index) => first + index * interval * DAY,
    WEEKLY: (index) => first + index * interval * 7 * DAY,
    TWICE_WEEKLY: (index) => first + ((index >> 1) * interval * 7 + (index % 2) * 3) * DAY,
    MONTHLY: (index) => Date.UTC(2027, start[0] + index * interval, start[1], allDay ? 0 : 9),
  }[freq];
  const weekday = (wall) => WEEKDAYS[new Date(wall).getUTCDay()];
  const days = freq === 'TWICE_WEEKLY' ? `;BYDAY=${weekday(nth(0))},${weekday(nth(1))};WKST=${weekday(nth(0))}` : '';
  const until = basic(toInstant(nth(count - 1)), allDay) + (allDay || form === '' ? '' : 'Z');
  const usual = allDay ? DAY : HOUR;
  const walls = [
    ...Array.from({ length: count }, (_, index) => nth(index)),
    ...added.map((later) => nth(count - 1) + later * DAY),
  ];
  const rows = walls.flatMap((id, index) => {
    const isOverride = overridden.includes(index);
    const own = isOverride ? { wall: id - 400 * DAY, summary: `Moved ${index}` } : { wall: id, summary: 'Meeting' };
    return excluded.includes(index) ? [] : [{ id, length: usual, isOverride, isAdded: index >= count, ...own }];
  });
  const exDates = walls.filter((_, index) => excluded.includes(index));
  const master = vevent(
    'UID:series',
    line('DTSTART', first),
    length === 'DTEND' ? line('DTEND', first + usual) : `DURATION:${allDay ? 'P1D' : 'PT1H'}`,
    `RRULE:FREQ=${freq.replace('TWICE_', '')};INTERVAL=${interval}${days};${ending}=${ending === 'COUNT' ? count : until}`,
    ...walls.slice(count).map((wall) => line('RDATE', wall)),
    ...(exDates.length > 0 ? [line('EXDATE', ...exDates)] : []),
    'SUMMARY:Meeting',
    ...['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:Soon', 'TRIGGER:-PT5M', 'END:VALARM'],
  );
  const overrides = rows
    .filter(({ isOverride }) => isOverride)
    .map(({ id, wall, summary }) =>
      vevent(
        'UID:series',
        line('RECURRENCE-ID', id),
        line('DTSTART', wall),
        line('DTEND', wall + usual),
        `SUMMARY:${summary}`,
      ),
    );
  return { text: vcalendar(ZONES, master, OTHER, ...overrides).replaceAll('\r\n', lineEnd), rows, allDay, toInstant };
}

const print = (start, end, summary, description, location) =>
  [new Date(start).toISOString(), end - start, summary, description ?? '', location ?? ''].join(' | ');

function ourAgenda(text) {
  const { events, diagnostics } = readIcs(text);
  expect(diagnostics).toEqual([]);
  return events
    .filter(({ uid }) => uid !== 'other')
    .flatMap(({ series, summary, description, location }) =>
      series.all().map((each) => print(+each, +each.end, summary, description, location)),
    );
}

function agendaOfIcalJs(text) {
  const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
  const uidOf = (component) => component.getFirstPropertyValue('uid');
  const masters = components.filter((each) => !each.hasProperty('recurrence-id') && uidOf(each) !== 'other');
  return masters.flatMap((master) => {
    const exceptions = components.filter((each) => each !== master && uidOf(each) === uidOf(master));
    const event = new ICAL.Event(master, { exceptions });
    const [iterator, rows] = [event.iterator(), []];
    for (let next = iterator.next(); next; next = iterator.next()) {
      const { item, startDate, endDate } = event.getOccurrenceDetails(next);
      rows.push(
        print(
          startDate.toUnixTime() * 1000,
          endDate.toUnixTime() * 1000,
          item.summary,
          item.description,
          item.location,
        ),
      );
    }
    return rows;
  });
}

const operations = fc.record({
  scope: fc.constantFrom('this', 'following', 'all'),
  pick: fc.nat(),
  action: fc.constantFrom('remove', 'texts', 'start', 'end', 'start and end'),
  day: between(1, 28),
  hours: between(-3, 12),
});

test('after each operation the agenda differs by what was asked and no more, for readIcs and for ical.js', () => {
  fc.assert(
    fc.property(calendars, operations, (fields, { scope, pick, action, day, hours }) => {
      const { text, rows, allDay, toInstant } = make(fields);
      fc.pre(rows.length > 0);
      const chosen = rows[pick % rows.length];
      const isInScope = (row) => (scope === 'this' ? row === chosen : scope === 'all' || row.id >= chosen.id);
      const isChanged = (row) => isInScope(row) && (scope === 'this' || !row.isOverride);
      const from = scope === 'this' ? chosen.wall : chosen.id;
      // An added date says nothing of a monthly rule's day.
      const days = fields.freq === 'MONTHLY' && chosen.isAdded ? 0 : day - new Date(from).getUTCDate();
      const shift = action.startsWith('start') ? days * DAY + (allDay ? 0 : hours * HOUR) : 0;
      const length = action.endsWith('end') ? (allDay ? 3 * DAY : 1.5 * HOUR) : chosen.length;
      const texts = action === 'texts' ? { summary: TEXT, description: TEXT, location: 'Room 1, left' } : {};
      const changes = {
        ...texts,
        start: action.startsWith('start') ? iso(from + shift, allDay) : undefined,
        end: action.endsWith('end') ? iso((action === 'end' ? chosen.wall : from + shift) + length, allDay) : undefined,
      };

      const target = { uid: 'series', at: iso(chosen.wall, allDay), scope, now: '2026-12-24T12:00Z' };
      const edited = (action === 'remove' ? removeEvent(text, target) : editEvent(text, target, changes)).text;
      const kept = action === 'remove' ? rows.filter((row) => !isInScope(row)) : rows;
      const expected = kept
        .map((row) => (isChanged(row) ? { ...row, ...texts, wall: row.wall + shift, length } : row))
        .map((row) =>
          print(toInstant(row.wall), toInstant(row.wall) + row.length, row.summary, row.description, row.location),
        )
        .sort();
      expect(ourAgenda(edited).sort()).toEqual(expected);
      expect(agendaOfIcalJs(edited).sort()).toEqual(expected);

      expect(edited).toContain(OTHER.join(fields.lineEnd));
      const lines = edited.split(fields.lineEnd);
      expect(lines.filter((line) => /[\r\n]/.test(line) || Buffer.byteLength(line) > 75)).toEqual([]);
      // Each master keeps its alarm, and a new override has it too.
      const withoutAlarm = edited
        .split('BEGIN:VEVENT')
        .filter((block) => /UID:series/.test(block) && !/VALARM|Moved/.test(block));
      expect(withoutAlarm.length).toBeLessThanOrEqual(chosen.isOverride ? 1 : 0);
    }),
  );
});
