// test/browser/fullcalendar.test.ts compares these forms with a real calendar. Here they run without a browser.
import { TZDate } from '@date-fns/tz';
import { DateTime } from 'luxon';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { eventSource, feedHandler } from '../../../src/adapters/fullcalendar/index.js';
import { readIcs } from '../../../src/ics/index.js';
import { vcalendar, vevent } from '../../support/calendars.js';
import { refusal } from '../../support/helpers.js';

const week = { startStr: '2026-03-02T00:00:00+09:00', endStr: '2026-03-09T00:00:00+09:00', timeZone: 'Asia/Tokyo' };
const spanOf = ({ start, end }) => (end ? `${start}/${end}` : start);
const spans = async (event, info = week, options = {}) => (await eventSource([event], options)(info)).map(spanOf);
const tokyoMidnight = (day: number) => new Date(`2026-03-0${day}T00:00+09:00`);
const once = { freq: 'daily', dtstart: '2026-03-03T10:00', count: 1 };

test.each([
  [
    'an exrule with its own dtstart',
    { rrule: { ...once, count: 3 }, exrule: { freq: 'weekly', dtstart: '2026-02-25T10:00' } },
    ['2026-03-03T10:00:00', '2026-03-05T10:00:00'],
  ],
  [
    'an exrule with its own dtstart, under a TZID',
    {
      rrule: 'DTSTART;TZID=Asia/Shanghai:20260303T100000\nRRULE:FREQ=DAILY;COUNT=2',
      exrule: { ...once, dtstart: '2026-03-04T10:00' },
    },
    ['2026-03-03T11:00:00+09:00'],
  ],
  ['daysOfWeek', { daysOfWeek: [0, 2] }, ['2026-03-03', '2026-03-08']],
  [
    'startTime, endTime and endRecur',
    { startTime: '22:00', endTime: '25:00', endRecur: '2026-03-02' },
    ['2026-03-01T22:00:00/2026-03-02T01:00:00'],
  ],
  ['daysOfWeek in a zone', { daysOfWeek: [2], startTime: '09:00', timeZone: 'UTC' }, ['2026-03-03T18:00:00+09:00']],
  ['date', { date: '2026-03-03' }, ['2026-03-03']],
  ['a dueDate beside a start', { start: '2026-03-03', dueDate: '2026-03-05', status: 2 }, ['2026-03-03']],
  ['a task with a null rrule', { rrule: null, dueDate: '2026-03-03T01:00:00+0000' }, ['2026-03-03T10:00:00+09:00']],
  [
    'null fields',
    { start: '2026-03-03', end: null, rrule: null, exrule: null, exdate: null, timeZone: null },
    ['2026-03-03'],
  ],
  [
    'empty fields',
    { rrule: { ...once, until: '', tzid: '' }, end: '', exrule: {}, exdate: [''], duration: '' },
    ['2026-03-03T10:00:00'],
  ],
  [
    'a date start with a timed end',
    { start: '2026-03-03', end: '2026-03-03T12:00' },
    ['2026-03-03T00:00:00/2026-03-03T12:00:00'],
  ],
  ['all-day Dates', { start: tokyoMidnight(3), end: tokyoMidnight(5), allDay: true }, ['2026-03-03/2026-03-05']],
  [
    'all-day Dates beside a rule',
    {
      rrule: { freq: 'daily', until: tokyoMidnight(5) },
      start: tokyoMidnight(3),
      exdate: tokyoMidnight(4),
      allDay: true,
    },
    ['2026-03-03', '2026-03-05'],
  ],
  [
    'an excluded date of an all-day rule of instants',
    { rrule: { ...once, dtstart: '2026-03-02T15:00Z', count: 3 }, exdate: '2026-03-04', allDay: true },
    ['2026-03-03', '2026-03-05'],
  ],
  ['a Date in dtstart', { rrule: { ...once, dtstart: new Date('2026-03-03T22:00Z') } }, ['2026-03-03']],
  [
    'a timed Date in dtstart',
    { rrule: { ...once, dtstart: new Date('2026-03-03T22:00Z') }, allDay: false },
    ['2026-03-03T22:00:00'],
  ],
  [
    'a TZDate in dtstart',
    { rrule: { ...once, dtstart: new TZDate(2026, 2, 3, 9, 'Asia/Shanghai') } },
    ['2026-03-03T10:00:00+09:00'],
  ],
  ['a date in until', { rrule: { ...once, count: null, until: '2026-03-04' } }, ['2026-03-03T10:00:00']],
  ['{ ms }', { rrule: once, duration: { ms: 90_000 } }, ['2026-03-03T10:00:00/2026-03-03T10:01:30']],
  ['{ months }', { rrule: { ...once, dtstart: '2026-01-31' }, duration: { months: 1 } }, ['2026-01-31/2026-03-03']],
  [
    'a period beside a duration',
    { rrule: 'DTSTART:20260303T100000\nRDATE;VALUE=PERIOD:20260304T100000/PT5H', duration: '01:00' },
    ['2026-03-03T10:00:00/2026-03-03T11:00:00', '2026-03-04T10:00:00/2026-03-04T15:00:00'],
  ],
  ['a start with no end, just before the range', { start: '2026-03-01T23:30' }, ['2026-03-01T23:30:00']],
])('%s', async (_, event, expected) => {
  expect(await spans(event)).toEqual(expected);
});

test('no field that would make FullCalendar repeat an occurrence is passed on', async () => {
  const repeats = { startTime: '08:00', endTime: '09:00', daysOfWeek: [1], startRecur: '2026', endRecur: '2027' };
  const [fromFile] = readIcs(vcalendar(vevent('UID:u', 'DTSTART:20260303T090000Z'))).events;
  const task = { dueDate: '2026-03-03T01:00:00+0000', repeatFlag: 'RRULE:FREQ=YEARLY' };
  const events = await eventSource([{ rrule: once }, fromFile, task].map((event) => ({ ...event, ...repeats })))(week);
  expect(events.map((event) => Object.keys(event).filter((name) => name in repeats))).toEqual([[], [], []]);
});

test('firstDay is the week start of a rule object with no wkst', async () => {
  const rrule = { freq: 'weekly', interval: 2, byweekday: ['su', 'tu'], dtstart: '2026-03-03' };
  expect(await spans({ rrule })).toEqual(['2026-03-03', '2026-03-08']);
  expect(await spans({ rrule }, week, { firstDay: 0 })).toEqual(['2026-03-03']);
  expect(await spans({ rrule: { ...rrule, wkst: 'mo' } }, week, { firstDay: 0 })).toEqual(['2026-03-03', '2026-03-08']);
  for (const make of [eventSource, feedHandler])
    expect(refusal(() => make([], { firstDay: 7 })).message).toContain('firstDay must be from 0');
});

test.each([
  [{ daysOfWeek: [7] }, 'daysOfWeek has 7'],
  [{ daysOfWeek: 1 }, 'daysOfWeek must be a list'],
  [{ startTime: '10 PM' }, 'startTime is "10 PM"'],
  [{ startTime: { months: 1 } }, 'startTime is a time of day'],
  [{ startTime: '22:00', endTime: '02:00' }, 'endTime is before startTime'],
  [{ startRecur: 'soon' }, 'startRecur is "soon"'],
  [{ start: ['2026'] }, 'start is a list'],
  [{ start: true }, 'start cannot be true'],
  [{ start: '2026-03-03', end: '2026-03-02' }, 'The end is before the start'],
  [{ rrule: 5 }, 'rrule must be a string or an object'],
  [{ rrule: once, exrule: 'FREQ=DAILY' }, 'An exrule must be an object'],
  [{ rrule: once, duration: { days: 1.5 } }, 'whole days and months'],
  [{ rrule: once, duration: { huors: 1 } }, 'no duration unit named "huors"'],
  [{ rrule: once, duration: '-01:00' }, 'The duration is negative'],
])('%j is refused at once, by name', (event, cause) => {
  const { message } = refusal(() => eventSource([{ title: 'Gym', ...event }]));
  expect(message).toMatch(/^Event 1 \("Gym"\): /);
  expect(message).toContain(cause);
});

test('a rule whose every time is left out is not read for ever', async () => {
  const event = { rrule: { freq: 'secondly', dtstart: '2026-03-01T00:00' }, allDay: true };
  await expect(spans(event, { ...week, endStr: '2027-03-01' })).rejects.toMatchObject({
    code: 'too-many-occurrences',
    message: expect.stringMatching(/^Event 1: More than/),
  });
});

describe("a calendar in the browser's own zone", () => {
  const march = { startStr: '2026-03-01T00:00:00+01:00', endStr: '2026-04-01T00:00:00+02:00', timeZone: 'local' };
  const night = { rrule: { ...once, dtstart: '2026-03-28T21:00Z' }, duration: '08:00' };
  const day = { start: new Date('2026-03-20T00:00+01:00'), allDay: true };
  const hostIn = (zone: string) => vi.stubEnv('TZ', zone);
  afterEach(() => vi.unstubAllEnvs());

  test('follows localZone where its offsets are those of the range', async () => {
    const shown = async (localZone) => (await eventSource([night, day], { localZone })(march)).map(spanOf);
    expect(await shown('Europe/Berlin')).toEqual(['2026-03-28T21:00:00Z/2026-03-29T04:00:00Z', '2026-03-20']);
    expect(await shown('America/Chicago')).toEqual(await shown(undefined));
    expect(refusal(() => eventSource([], { localZone: 'Berlin' })).code).toBe('unknown-zone');
  });

  test("never follows the host's zone, and leaves a doubtful date to FullCalendar", async () => {
    hostIn('Europe/Berlin');
    expect(await spans(night, march)).toEqual(['2026-03-28T21:00:00Z/2026-03-29T05:00:00Z']);
    expect(await eventSource([day])(march)).toMatchObject([{ start: '2026-03-19T23:00:00Z', allDay: true }]);
    expect(await spans(day, { ...march, endStr: '2026-03-22T00:00:00+01:00' })).toEqual(['2026-03-20']);
  });

  test("is localZone to a feed, and never the server's zone", async () => {
    hostIn('Europe/Berlin');
    const query = new URLSearchParams({ start: march.startStr, end: march.endStr, timeZone: 'local' });
    const served = async (options) => {
      const response = await feedHandler([night], options)(new Request(`http://localhost/?${query}`));
      return (await response.json()).map(spanOf);
    };
    expect(await served({})).toEqual(['2026-03-28T21:00:00Z/2026-03-29T05:00:00Z']);
    expect(await served({ localZone: 'Europe/Berlin' })).toEqual(['2026-03-28T21:00:00Z/2026-03-29T04:00:00Z']);
  });

  test('takes a midnight of the other season for a midnight', async () => {
    const event = { rrule: 'FREQ=MONTHLY', start: new Date('2025-07-10T00:00+02:00'), allDay: true };
    expect(await spans(event, march)).toEqual(['2026-03-10']);
  });
});

test.each([{}, { exdate: '2026-03-04' }, { exrule: { freq: 'weekly', dtstart: '2026-03-04T10:00' } }])(
  'the end of a single event wins over its duration, beside %j',
  async (more) => {
    const event = { start: '2026-03-03T10:00', end: '2026-03-03T11:00', duration: '03:00', ...more };
    expect(await spans(event)).toEqual(['2026-03-03T10:00:00/2026-03-03T11:00:00']);
  },
);

describe.each([
  ['Asia/Tokyo', '2026-03-03T01:00:00Z', '2026-03-03T11:30', 1.5],
  ['Asia/Tokyo', '2026-03-03T10:00', '2026-03-03T02:30:00Z', 1.5],
  ['America/New_York', '2026-03-03T15:00:00Z', '2026-03-03T11:00', 1],
  ['America/New_York', '2026-03-07T22:00', new Date('2026-03-08T10:00Z'), 7],
])('in %s, the start %s and the end %s', (timeZone, start, end, hours) => {
  test.each([{ rrule: 'FREQ=DAILY;COUNT=1' }, { exdate: '2026-03-01' }])(
    `last ${hours} hours beside %j, as alone`,
    async (more) => {
      const lengthOf = async (event) => {
        const [found] = await eventSource([event])({ startStr: '2026-03-02', endStr: '2026-03-10', timeZone });
        const instant = (time) => DateTime.fromISO(time, { zone: timeZone }).toMillis();
        return (instant(found.end) - instant(found.start)) / 3_600_000;
      };
      expect([await lengthOf({ start, end }), await lengthOf({ start, end, ...more })]).toEqual([hours, hours]);
    },
  );
});
