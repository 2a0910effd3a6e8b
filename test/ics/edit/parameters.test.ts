import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { editEvent, readIcs, removeEvent } from '../../../src/ics/index.js';
import { reported, shown, vcalendar, vevent } from '../../support/calendars.js';

/** Quoted values that look like the end of the parameters, or like parameters themselves. */
const NOTES = [
  'was: 2027-02-01',
  'a:20270201T090000',
  'a;b=c,d',
  'a;TZID=Asia/Tokyo',
  ';TZID=;',
  'a;VALUE=DATE;b',
  'a;RANGE=THISANDFUTURE',
  'a;ALTREP=b;CHARSET=c',
];

/** What ical.js reads: each component's properties of a name, as their parameters and values. */
function judged(text, name) {
  const [, , components] = ICAL.parse(text);
  return components.flatMap(([, properties]) =>
    properties.filter(([each]) => each === name).map(([, parameters, , ...values]) => [parameters, ...values]),
  );
}

describe.each(NOTES)('a parameter that holds "%s"', (note) => {
  const was = `;X-WAS="${note}"`;
  const oslo = { tzid: 'Europe/Oslo' };
  const kept = { ...oslo, 'x-was': note };
  const all = { uid: 'a', scope: 'all' };

  describe.each([`${was};TZID=Europe/Oslo`, `;TZID="Europe/Oslo"${was}`])('in %s', (head) => {
    const line = (name, day, hour = '09') => `${name}${head}:202703${day}T${hour}0000`;
    const master = [line('DTSTART', '01'), line('DTEND', '01', '10'), 'RRULE:FREQ=WEEKLY;COUNT=4'];
    const file = vcalendar(
      vevent('UID:a', ...master, line('EXDATE', '15'), line('RDATE', '04')),
      vevent('UID:a', line('RECURRENCE-ID', '08'), line('DTSTART', '08', '14')),
    );

    test('stays whole when the series moves', () => {
      const { text } = editEvent(file, all, { start: '2027-03-01T11:00' });
      expect(judged(text, 'dtstart')).toEqual([
        [kept, '2027-03-01T11:00:00'],
        [kept, '2027-03-08T14:00:00'],
      ]);
      expect(judged(text, 'dtend')).toEqual([[kept, '2027-03-01T12:00:00']]);
      expect(judged(text, 'recurrence-id')).toEqual([[kept, '2027-03-08T11:00:00']]);
      expect(judged(text, 'exdate')).toEqual([[oslo, '2027-03-15T11:00:00']]);
      expect(judged(text, 'rdate')).toEqual([[oslo, '2027-03-04T11:00:00']]);
    });

    test('gives nothing to a new line but the zone', () => {
      const one = { uid: 'a', at: '2027-03-22T09:00', scope: 'this' };
      expect(judged(removeEvent(file, one).text, 'exdate')[1]).toEqual([oslo, '2027-03-22T09:00:00']);
      const { text } = editEvent(file, one, { summary: 'New' });
      expect(judged(text, 'recurrence-id')[0]).toEqual([oslo, '2027-03-22T09:00:00']);
    });

    test("stays whole on a to-do's DUE", () => {
      const todo = vcalendar(['BEGIN:VTODO', 'UID:a', line('DUE', '01'), 'END:VTODO']);
      const { text } = editEvent(todo, all, { start: '2027-03-02T11:00' });
      expect(judged(text, 'due')).toEqual([[kept, '2027-03-02T11:00:00']]);
    });
  });

  test('stays whole on a text, whose ALTREP goes', () => {
    const file = vcalendar(vevent('UID:a', 'DTSTART:20270301T090000Z', `SUMMARY${was};ALTREP="cid:${note}":Old`));
    expect(judged(editEvent(file, all, { summary: 'New' }).text, 'summary')).toEqual([[{ 'x-was': note }, 'New']]);
  });

  test('changes nothing in a VTIMEZONE', () => {
    const offsets = [`TZOFFSETFROM${was}:+0300`, `TZOFFSETTO;X-WAS="was:+0100":+0300`];
    const observance = [`BEGIN${was}:STANDARD`, 'DTSTART:19700101T000000', ...offsets, 'END:STANDARD'];
    for (const name of ['Office', '']) {
      const zone = ['BEGIN:VTIMEZONE', `TZID${was}:${name}`, ...observance, 'END:VTIMEZONE'];
      expect(shown(vcalendar(zone, vevent(`DTSTART${was};TZID=${name}:20270301T090000`)))).toEqual([
        '03-01T09:00+03:00',
      ]);
    }
  });
});

test('a very long ALTREP is no part of the text', () => {
  const altrep = `;ALTREP="data:text/html,${'x'.repeat(20_000)}"`;
  const file = vcalendar(vevent('UID:a', 'DTSTART:20270301T090000Z', `DESCRIPTION${altrep}:Old`));
  expect(readIcs(file).events[0].description).toBe('Old');
  const { text } = editEvent(file, { uid: 'a', scope: 'all' }, { description: 'New' });
  expect(judged(text, 'description')).toEqual([[{}, 'New']]);
});

test('a quote that was left open is closed', () => {
  const file = vcalendar(vevent('UID:a', 'DTSTART;TZID=Europe/Oslo;X-WAS="open:20270301T090000'));
  const { text } = editEvent(file, { uid: 'a', scope: 'all' }, { start: '2027-03-02T11:00' });
  expect(judged(text, 'dtstart')).toEqual([[{ tzid: 'Europe/Oslo', 'x-was': 'open' }, '2027-03-02T11:00:00']]);
});

test.each([';RANGE="THISANDFUTURE";TZID="GMT+05:45"', ';TZID=GMT+05:45;RANGE=THISANDFUTURE'])(
  'the later occurrences follow RECURRENCE-ID%s',
  (head) => {
    const file = vcalendar(
      vevent('UID:a', 'DTSTART:20270301T090000Z', 'RRULE:FREQ=DAILY;COUNT=3'),
      vevent('UID:a', `RECURRENCE-ID${head}:20270302T144500`, 'DTSTART:20270302T100000Z'),
    );
    expect(shown(file)).toEqual(['03-01T09:00Z', '03-02T10:00Z', '03-03T10:00Z']);
  },
);

test.each([
  ['CN=Lee "Ops: EU" Chan', { CN: 'Lee "Ops: EU" Chan' }],
  ['X-SIZE=5";CN="a:b"', { 'X-SIZE': '5"', CN: 'a:b' }],
  ['MEMBER="mailto:a","mailto:b"', { MEMBER: '"mailto:a","mailto:b"' }],
])('the value comes after %s', (head, parameters) => {
  const [event] = readIcs(vcalendar(vevent('DTSTART:20270301', `ATTENDEE;${head}:mailto:c`))).events;
  expect(event.properties).toEqual([{ name: 'ATTENDEE', parameters, value: 'mailto:c' }]);
});

test.each(['\r', '\r\r\n', '\r\n\r\n'])('a fold inside a character is joined where lines end in %j', (lineEnd) => {
  const lines = vevent('DTSTART;VALUE=DATE:20270301', `SUMMARY:Caf\u00c3${lineEnd} \u00a9`);
  const bytes = Buffer.from(lines.join(lineEnd), 'latin1');
  expect([readIcs(bytes).events[0].summary, reported(bytes)]).toEqual(['Café', []]);
});
