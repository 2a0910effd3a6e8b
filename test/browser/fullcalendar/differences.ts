import { DateTime } from 'luxon';

const once = { freq: 'daily', dtstart: '2026-03-10T10:00', count: 1 };
const twice = { ...once, count: 2 };
const at = (day: number, time = '10:00') => `2026-03-${day}T${time}:00Z`;

/**
 * What the manual lists as different, with the times that each shows in a calendar in UTC, in a browser in Berlin.
 * `plugin` is left out where its result depends on the clock.
 */
export const DIFFERENT = {
  'a date in exdate': {
    event: { rrule: twice, exdate: '2026-03-10' },
    plugin: [`${at(10)}/`, `${at(11)}/`],
    ours: [`${at(11)}/`],
  },
  'a Date in exdate': { event: { rrule: twice, exdate: new Date(at(10)) }, plugin: [], ours: [`${at(11)}/`] },
  'a duration with no rule': {
    event: { start: at(10), duration: '02:00' },
    plugin: [`${at(10)}/`],
    ours: [`${at(10)}/${at(10, '12:00')}`],
  },
  'an ISO duration': {
    event: { rrule: once, duration: 'PT2H' },
    plugin: [`${at(10)}/`],
    ours: [`${at(10)}/${at(10, '12:00')}`],
  },
  'an end beside a rule': {
    event: { rrule: once, start: at(10), end: at(10, '12:00') },
    plugin: [`${at(10)}/`],
    ours: [`${at(10)}/${at(10, '12:00')}`],
  },
  'a number as a duration': {
    event: { rrule: once, duration: 7_200_000 },
    plugin: [`${at(10)}/${at(10)}`],
    ours: [`${at(10)}/${at(10, '12:00')}`],
  },
  'a duration of 0': {
    event: { rrule: once, duration: '00:00' },
    plugin: [`${at(10)}/${at(10)}`],
    ours: [`${at(10)}/`],
  },
  'part of a day': {
    event: { rrule: { ...once, dtstart: '2026-03-10' }, duration: '36:00' },
    plugin: ['2026-03-10/2026-03-11T12:00:00Z'],
    ours: ['2026-03-10/2026-03-12'],
  },
  'a start beside a rule': { event: { rrule: 'FREQ=DAILY;COUNT=1', start: at(10) }, ours: [`${at(10)}/`] },
  'an exrule with no start': { event: { rrule: twice, exrule: { freq: 'weekly' } }, ours: [`${at(11)}/`] },
  'VALUE=DATE': { event: { rrule: 'DTSTART;VALUE=DATE:20260310\nRRULE:FREQ=DAILY;COUNT=1' }, ours: ['2026-03-10/'] },
  TZID: {
    event: { rrule: 'DTSTART;TZID=Asia/Tokyo:20260310T190000\nRRULE:FREQ=DAILY;COUNT=1' },
    plugin: ['2026-03-10/'],
    ours: [`${at(10)}/`],
  },
  tzid: {
    event: { rrule: { ...once, dtstart: '2026-03-10T19:00', tzid: 'Asia/Tokyo' } },
    plugin: [`${at(10, '11:00')}/`],
    ours: [`${at(10)}/`],
  },
  timeZone: {
    event: { start: '2026-03-10T19:00', timeZone: 'Asia/Tokyo' },
    plugin: [`${at(10, '19:00')}/`],
    ours: [`${at(10)}/`],
  },
  'a weekday beside an offset': {
    event: { rrule: { ...once, dtstart: '2026-03-10T20:00-05:00', byweekday: 'tu' } },
    plugin: [`${at(17, '01:00')}/`],
    ours: [`${at(11, '01:00')}/`],
  },
  'a date in UNTIL': {
    event: { rrule: 'DTSTART:20260310T100000\nRRULE:FREQ=DAILY;UNTIL=20260311' },
    plugin: [`${at(10)}/`],
    ours: [`${at(10)}/`, `${at(11)}/`],
  },
  'a time in UNTIL after a date': {
    event: { rrule: 'DTSTART:20260310\nRRULE:FREQ=DAILY;UNTIL=20260310T120000Z' },
    plugin: [`${at(10, '00:00')}/`],
    ours: ['2026-03-10/'],
  },
  'byhour after a date': {
    event: { rrule: { ...once, dtstart: '2026-03-10', byhour: 10 } },
    plugin: ['2026-03-10/'],
    ours: [`${at(10)}/`],
  },
  'two times on one all-day date': {
    event: { rrule: { ...twice, freq: 'hourly' }, allDay: true },
    plugin: ['2026-03-10/', '2026-03-10/'],
    ours: ['2026-03-10/'],
  },
  'an empty byweekday': {
    event: { rrule: { ...twice, freq: 'weekly', byweekday: [] } },
    plugin: [`${at(10)}/`, `${at(11)}/`],
    ours: [`${at(10)}/`, `${at(17)}/`],
  },
  'an empty rrule': { event: { rrule: '', start: at(10) }, plugin: [], ours: [`${at(10)}/`] },
  'an undefined allDay': {
    event: { start: '2026-03-10', allDay: undefined },
    plugin: [`${at(10, '00:00')}/`],
    ours: ['2026-03-10/'],
  },
  'a fraction of a second': {
    event: { start: '2026-03-10T10:00:00.500Z' },
    plugin: ['2026-03-10T10:00:00.500Z/'],
    ours: [`${at(10)}/`],
  },
  'an exdate with no rule': { event: { start: at(10), exdate: at(10) }, plugin: [`${at(10)}/`], ours: [] },
  'a Luxon value': { event: { start: DateTime.fromISO(at(10), { zone: 'UTC' }) }, plugin: [], ours: [`${at(10)}/`] },
  'a start that is no date': { event: { start: 'soon' }, plugin: [], ours: 'throws' },
  'a day that does not exist': { event: { start: '2026-02-38' }, plugin: ['2026-03-10/'], ours: 'throws' },
  'an end before the start': { event: { start: at(11), end: at(10) }, plugin: [`${at(11)}/`], ours: 'throws' },
  'a day of the week that does not exist': { event: { daysOfWeek: [7] }, plugin: [], ours: 'throws' },
};
