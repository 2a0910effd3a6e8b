// A calendar in the shape of a long-used Google export: ten years of mostly single events, a few series, and fewer overrides.
import { readFileSync } from 'node:fs';
import { importEntry, OURS } from './builds.js';

const DAY = 86_400_000;
const RULES = ['FREQ=YEARLY', 'FREQ=WEEKLY;COUNT=12', 'FREQ=WEEKLY;INTERVAL=2;COUNT=20', 'FREQ=MONTHLY;COUNT=6'];

const basic = (time) => new Date(time).toISOString().replace(/[-:]|\.000Z/g, '');

function timeLines(index, start) {
  const time = (name, at) => `${name};TZID=Europe/London:${basic(at)}`;
  // About one in 27 repeats.
  if (index % 27 === 0)
    return [time('DTSTART', start), time('DTEND', start + 3_600_000), `RRULE:${RULES[index % RULES.length]}`];
  if (index % 5 > 0) return [`DTSTART:${basic(start)}Z`, `DTEND:${basic(start + 3_600_000)}Z`];
  return [`DTSTART;VALUE=DATE:${basic(start).slice(0, 8)}`, `DTEND;VALUE=DATE:${basic(start + DAY).slice(0, 8)}`];
}

function eventLines(index, dates) {
  const changed = basic(Date.UTC(2012, 0, 1) + index * 7_001_000);
  const alarm = ['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:Reminder', 'TRIGGER:-PT30M', 'END:VALARM'];
  const guest = `ATTENDEE;CUTYPE=INDIVIDUAL;PARTSTAT=ACCEPTED;CN=Guest ${index}:mailto:gu\r\n est${index}@example.org`;
  return [
    'BEGIN:VEVENT',
    ...dates,
    'DTSTAMP:20200101T000000Z',
    `UID:${String(index).padStart(26, 'k')}@example.org`,
    ...(index % 9 === 0 ? [guest] : []),
    `CREATED:${changed}Z`,
    `DESCRIPTION:${index % 4 === 0 ? 'Bring the notes\\, and the café’s bill' : ''}`,
    `LAST-MODIFIED:${changed}Z`,
    'LOCATION:',
    `SEQUENCE:${index % 3}`,
    'STATUS:CONFIRMED',
    `SUMMARY:Meeting ${index}`,
    'TRANSP:OPAQUE',
    ...(index % 11 === 0 ? alarm : []),
    'END:VEVENT',
  ];
}

/** The bytes of a calendar with `size` events and their overrides. */
export function calendarFile(size) {
  const events = Array.from({ length: size }, (_, index) => {
    // No day is after the 28th, and no time is in a change of DST, where the libraries would differ.
    const start = Date.UTC(2010, (index * 37) % 120, 1 + (index % 28), 8 + (index % 11));
    const lines = eventLines(index, timeLines(index, start));
    const moved = [
      `RECURRENCE-ID;TZID=Europe/London:${basic(start)}`,
      `DTSTART:${basic(start + DAY)}Z`,
      `DTEND:${basic(start + DAY)}Z`,
    ];
    return [...lines, ...(index % 594 === 0 ? eventLines(index, moved) : [])].join('\r\n');
  });
  return Buffer.from(['BEGIN:VCALENDAR', 'VERSION:2.0', ...events, 'END:VCALENDAR', ''].join('\r\n'));
}

/** The number of events in the generated calendar, and the year that is listed. */
export const [EVENTS, YEAR] = [4778, 2019];

/** The year in which most of a calendar's events start. */
function busiestYear(bytes) {
  const counts = new Map();
  for (const [, year] of bytes.toString().matchAll(/^DTSTART.*:(\d{4})/gm))
    counts.set(year, (counts.get(year) ?? 0) + 1);
  return Number([...counts].sort((a, b) => b[1] - a[1])[0][0]);
}

/** The bytes of the calendar that the options name, or else of the generated one, and the year to list. */
export function chosenCalendar({ calendar, year }) {
  if (calendar === undefined) return { bytes: calendarFile(EVENTS), year: Number(year ?? YEAR) };
  const bytes = readFileSync(calendar);
  return { bytes, year: Number(year ?? busiestYear(bytes)) };
}

const boundsOf = (year) => [year, year + 1].map((each) => new Date(Date.UTC(each, 0, 1)));

/** Loads a library, and gives its way from a calendar's bytes to the starts of one year. */
export const READERS = {
  async repeatflag(year, build = OURS) {
    const [{ agenda }, { readIcs }] = [await importEntry(build, 'index'), await importEntry(build, 'ics')];
    const [from, to] = boundsOf(year);
    return (bytes) => {
      const pairs = readIcs(bytes).events.map((event) => [event, event.series]);
      return Array.from(agenda(pairs, { from, to }), ({ occurrence }) => occurrence.epochMilliseconds);
    };
  },

  async nodeIcal(year) {
    const { default: ical } = await import('node-ical');
    const [from, to] = boundsOf(year);
    const window = { from, to: new Date(to - 1), expandOngoing: true };
    return (bytes) =>
      Object.values(ical.sync.parseICS(bytes.toString()))
        .filter(({ type }) => type === 'VEVENT')
        .flatMap((event) => ical.expandRecurringEvent(event, window).map(({ start }) => start.getTime()));
  },
};
