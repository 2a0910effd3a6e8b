// Every form of event that FullCalendar and its rrule plugin take. The dates are made in the browser, and so in its zone.
import { Duration } from 'luxon';
import { datetime, RRule } from 'rrule';

const local = (month: number, day: number, hour = 0) => new Date(2026, month - 1, day, hour);
const weekly = { freq: 'weekly', dtstart: '2026-03-03T10:30:00' };
const daily = { freq: 'daily', dtstart: '2026-03-06T10:30:00', count: 6 };
const dates = { freq: 'weekly', dtstart: '2026-03-03' };
const fortnightly = { ...weekly, interval: 2, byweekday: ['su', 'tu', 'sa'] };
const nights = { freq: 'weekly', dtstart: '2026-02-28T22:00:00' };

/** One form for each of some values. */
const each = (name: string, values: unknown[], make: (value) => object) =>
  Object.fromEntries(values.map((value, index) => [`${name} ${index + 1}: ${JSON.stringify(value)}`, make(value)]));

const single = {
  ...each(
    'start',
    ['2026-03-10', '20260310', '2026-04', '202604', ' 2026-03-10', '2026-03-10T09:00', '2026-03-10 09:00:30'].concat(
      ['20260310T090000', '2026-03-10T23:30:00Z', '2026-03-10T00:30:00+09:00', '2026-03-10T09:00-0330'],
      ['2026-03-10T24:00:00', '2026-03-08T02:30', '2026-03-29T02:30', '2026-03-04T23:30'],
    ),
    (start) => ({ start }),
  ),
  'a Date': { start: local(3, 10, 9), end: local(3, 10, 11) },
  'a Date at midnight': { start: local(3, 10) },
  numbers: { start: Date.UTC(2026, 2, 10, 9), end: Date.UTC(2026, 2, 11) },
  lists: { start: [2026, 2, 10], end: [2026, 2, 11, 9, 30] },
  date: { date: '2026-03-10' },
  'date with an end': { date: '2026-03-10T09:00', end: '2026-03-10T10:00' },
  'start before date': { start: '2026-03-10', date: '2026-03-12' },
  'date after a null start': { start: null, date: local(3, 12, 8) },
  'several days': { start: '2026-03-01', end: '2026-03-07' },
  'a date start with a timed end': { start: '2026-03-10', end: '2026-03-11T12:00' },
  'a timed start with a date end': { start: '2026-03-10T09:00', end: '2026-03-12' },
  'a wall start with an instant end': { start: '2026-03-10T09:00', end: '2026-03-10T12:00:00Z' },
  'an instant start with a wall end': { start: '2026-03-10T09:00:00Z', end: '2026-03-10T12:00' },
  'two offsets': { start: '2026-03-10T09:00+01:00', end: '2026-03-10T09:00-05:00' },
  'across DST': { start: '2026-03-07T12:00', end: '2026-04-06T12:00' },
  'an end at the start': { start: '2026-03-10T09:00', end: '2026-03-10T09:00' },
  'an all-day end at the start': { start: '2026-03-10', end: '2026-03-10' },
  'an end beside a duration': { start: '2026-03-10T09:00', end: '2026-03-10T10:00', duration: '05:00' },
  'all-day Dates': { start: local(3, 10), end: local(3, 12), allDay: true },
  'all-day Dates after DST': { start: local(3, 30), end: local(4, 7), allDay: true },
  'an all-day number': { start: Date.UTC(2026, 2, 10), allDay: true },
  'an all-day instant': { start: '2026-03-10T20:00:00-08:00', allDay: true },
  'all-day wall times': { start: '2026-03-10T09:00', end: '2026-03-12T23:59:59', allDay: true },
  ...each('allDay', [false, null, 0, 1, '', 'true'], (allDay) => ({ start: '2026-03-10', allDay })),
  ...each('blank fields', [null, undefined], (blank) => ({
    start: '2026-03-10T09:00',
    ...Object.fromEntries(
      'end date rrule exrule exdate duration daysOfWeek startTime endTime startRecur endRecur'
        .split(' ')
        .map((field) => [field, blank]),
    ),
  })),
  'empty fields': { start: '2026-03-10', end: '', exdate: '', duration: '', startTime: '', endRecur: '', timeZone: '' },
  'a dueDate': { start: '2026-03-10', dueDate: '2026-03-20', status: 'confirmed' },
  'a startDate': { date: '2026-03-10', startDate: '2026-03-20', repeatFlag: null },
  'other properties': {
    ...{ start: '2026-03-10', id: 7, groupId: 'g', title: 'Tea', url: '/tea', display: 'background', color: 'red' },
    ...{ className: 'a b', editable: true, overlap: false, room: 4, extendedProps: { floor: 2 } },
  },
};

const simple = {
  ...each('daysOfWeek', [[1, 3], ['0', '6'], [2, 2], '[1,3]'], (daysOfWeek) => ({ daysOfWeek })),
  ...each(
    'startTime',
    ['10:00', '00:00', 0, '9:05:30', '02:30', '25:00', '-01:00', '1.03:00', { hours: 9 }],
    (startTime) => ({ daysOfWeek: [0, 3], startTime }),
  ),
  'startTime alone': { startTime: '23:30' },
  'endTime alone': { daysOfWeek: [1], endTime: '11:00' },
  'startTime and endTime': { daysOfWeek: [1], startTime: '10:00', endTime: '11:30', groupId: 'blue', id: 'x' },
  'a night': { daysOfWeek: [3, 6], startTime: '22:00', endTime: '30:00' },
  'a skipped hour': { daysOfWeek: [0], startTime: '02:30', endTime: '04:00' },
  'duration before endTime': { daysOfWeek: [1], startTime: '10:00', endTime: '11:00', duration: '03:00' },
  'days with a duration': { daysOfWeek: [2], duration: { days: 3 } },
  'startRecur alone': { startRecur: '2026-04-05' },
  'endRecur alone': { endRecur: '2026-03-08' },
  'bounds with times': { startTime: '10:00', startRecur: '2026-03-10T15:00', endRecur: '2026-03-13T01:00' },
  'bounds as Dates': { startRecur: local(3, 10), endRecur: local(3, 31) },
  'bounds as a number and a list': { startRecur: Date.UTC(2026, 2, 10), endRecur: [2026, 2, 14] },
  ...each('bounds with a time on another day', ['25:00', '-01:00', '1.01:00'], (startTime) => ({
    startTime,
    startRecur: '2026-03-10',
    endRecur: '2026-03-13',
  })),
  'days made timed': { daysOfWeek: [1], allDay: false },
  'times made all-day': { daysOfWeek: [1], startTime: '10:00', allDay: true },
  'days before start': { daysOfWeek: [1], start: '2026-03-20', end: '2026-03-22', dueDate: '2026-03-11' },
  'days with an exdate': { daysOfWeek: [1], exdate: '2026-03-09', rrule: null },
};

const objects = {
  ...each(
    'dtstart',
    [
      '2026-03-03',
      '20260303T103000',
      '2026-03-03T10:30:00Z',
      '2026-03-03T10:30:00+05:30',
      '2026-03-01T02:30',
      '2026-02',
    ],
    (dtstart) => ({ rrule: { freq: 'weekly', dtstart } }),
  ),
  ...each('a Date in dtstart, with allDay', [undefined, true, false], (allDay) => ({
    rrule: { freq: 'weekly', dtstart: datetime(2026, 3, 3, 22) },
    ...(allDay !== undefined && { allDay }),
  })),
  'a local Date in dtstart': { rrule: { freq: 'weekly', dtstart: local(3, 3) } },
  'Dates in dtstart and until': {
    rrule: { freq: 'daily', dtstart: datetime(2026, 3, 6, 9), until: datetime(2026, 3, 9, 9) },
    allDay: false,
  },
  ...each(
    'until',
    ['2026-03-17', '2026-03-17T10:30', '2026-03-17T10:29', '2026-03-17T10:30:00Z', datetime(2026, 3, 17, 10, 30)],
    (until) => ({ rrule: { ...weekly, until } }),
  ),
  ...each('until after a date', ['2026-03-17', '2026-03-17T23:59:59', '2026-03-17T00:00:00Z'], (until) => ({
    rrule: { ...dates, until },
  })),
  'an instant after a Date': {
    rrule: { freq: 'weekly', dtstart: datetime(2026, 3, 3, 9), until: '2026-04-01T00:00Z' },
  },
  ...each('freq', ['DAILY', 'Weekly', RRule.WEEKLY, RRule.MONTHLY, 'yearly'], (freq) => ({
    rrule: { freq, dtstart: '2025-03-10T08:00' },
  })),
  ...each('byeaster', ['yearly', 'daily'], (freq) => ({ rrule: { ...weekly, freq, byeaster: -7 } })),
  hourly: { rrule: { freq: 'hourly', interval: 7, dtstart: '2026-03-07T12:00', count: 12 } },
  ...each(
    'byweekday',
    [
      'fr',
      ['MO', 'we'],
      0,
      [0, 6],
      RRule.FR,
      [RRule.TU, RRule.SU],
      RRule.FR.nth(-1),
      [RRule.MO.nth(1), RRule.MO.nth(3)],
    ],
    (byweekday) => ({ rrule: { ...weekly, freq: 'monthly', byweekday } }),
  ),
  ...each(
    'parts',
    [
      { freq: 'monthly', bymonthday: [-1, 15] },
      { freq: 'monthly', byweekday: ['mo', 'fr'], bysetpos: -1 },
      { freq: 'yearly', bymonth: 4, bymonthday: 2 },
      { freq: 'yearly', byyearday: [70, 90] },
      { freq: 'yearly', byweekno: 12, byweekday: 'su' },
      { byhour: [9, 17], byminute: 15, bysecond: 0 },
      { count: 3, until: '2026-04-01' },
      { until: null, count: null, byweekday: null, bymonth: null, wkst: null, tzid: null },
      { until: '', count: undefined },
    ],
    (parts) => ({ rrule: { ...weekly, ...parts } }),
  ),
  "the calendar's week start": { rrule: fortnightly },
  ...each('wkst', ['su', RRule.SA, 0, 6], (wkst) => ({ rrule: { ...fortnightly, wkst } })),
  ...each(
    'duration',
    [
      ...['08:00', '8:00:30', '1.02:00', '36:00', '00:45:00.000', null, ''],
      ...[{ ms: 60_000 }, { millisecond: 1000 }, { seconds: 90 }, { minute: 30 }, { hours: 1.5 }, { hours: '2' }],
      ...[
        { day: 1, hours: -1 },
        { days: 2, hours: null },
        { week: 1 },
        { weeks: 1, days: 1 },
        { months: 1 },
        { year: 1 },
      ],
      Duration.fromObject({ hours: 8 }),
    ],
    (duration) => ({ rrule: nights, duration }),
  ),
  ...each('duration after an instant', ['20:00', { days: 1 }, { months: 1 }], (duration) => ({
    rrule: { ...nights, dtstart: '2026-02-28T15:00:00Z' },
    duration,
  })),
  ...each('duration after a date', [{ days: 2 }, '48:00', { month: 1 }], (duration) => ({
    rrule: { ...dates, dtstart: '2026-01-31' },
    duration,
  })),
  'a duration after a skipped hour': { rrule: { ...nights, dtstart: '2026-03-01T02:30' }, duration: '00:45' },
  ...each(
    'all-day with a timed start',
    ['2026-03-03T22:00', '2026-03-03T22:00:00Z', '2026-03-03T03:30:00Z'],
    (dtstart) => ({ rrule: { ...weekly, dtstart }, allDay: true, duration: { days: 2 } }),
  ),
  ...each('a date made timed', [false, null], (allDay) => ({ rrule: dates, allDay, duration: '02:00' })),
  ...each(
    'exdate',
    [
      '2026-03-07T10:30',
      ['2026-03-07T10:30:00', '20260309T103000'],
      '2026-03-07T10:30:00Z',
      '2026-03-07T11:00',
      [],
      null,
      '',
    ],
    (exdate) => ({ rrule: daily, exdate }),
  ),
  ...each('exdate after a date', ['2026-03-10', '2026-03-10T00:00'], (exdate) => ({ rrule: dates, exdate })),
  'exdate after an instant': { rrule: { ...daily, dtstart: '2026-03-06T10:30Z' }, exdate: '2026-03-07T12:30+02:00' },
  ...each(
    'exrule',
    [
      { freq: 'weekly', byweekday: 'sa', dtstart: daily.dtstart },
      { freq: 'weekly', dtstart: '2026-03-08T10:30:00' },
      { freq: 'daily', dtstart: '2026-03-01T10:30:00', interval: 2, until: '2026-03-09' },
      { freq: 'daily', dtstart: '2026-03-08T10:30:00Z', count: 2 },
      { freq: 'daily', dtstart: datetime(2026, 3, 9, 10, 30) },
      { freq: 'daily', dtstart: '2026-03-08' },
      { freq: 'daily', dtstart: '2026-03-08T10:30', count: 0 },
      { ...fortnightly, dtstart: '2026-02-24T10:30' },
      [weekly, { freq: 'weekly', dtstart: '2026-03-07T10:30' }],
      [],
      null,
    ],
    (exrule) => ({ rrule: daily, exrule }),
  ),
  'exrule after a date': { rrule: dates, exrule: { ...dates, interval: 2, dtstart: '2026-03-17' } },
  'rrule before startTime': {
    rrule: weekly,
    startTime: '08:00',
    endTime: '09:00',
    daysOfWeek: [1],
    endRecur: '2026-03-09',
  },
  'rrule before start': { rrule: weekly, start: '2026-03-20', dueDate: '2026-03-11', groupId: 'g', room: 4 },
};

const texts = {
  ...each(
    'text',
    [
      'DTSTART:20260303T103000\nRRULE:FREQ=WEEKLY',
      'DTSTART:20260303T223000Z\nRRULE:FREQ=WEEKLY;UNTIL=20260331T223000Z',
      'DTSTART:20260303T103000\nRRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,TU',
      'DTSTART:20260303T103000Z\nRRULE:FREQ=DAILY;COUNT=9\nEXRULE:FREQ=WEEKLY;BYDAY=SA\nEXDATE:20260309T103000Z\nRDATE:20260401T080000Z',
      'DTSTART:20260303T103000Z\nFREQ=WEEKLY',
    ],
    (rrule) => ({ rrule, duration: '20:00' }),
  ),
  'text with a date': { rrule: 'DTSTART:20260303\nRRULE:FREQ=WEEKLY;UNTIL=20260324', exdate: '2026-03-10' },
  'text made all-day': { rrule: 'DTSTART:20260303T200000Z\nRRULE:FREQ=WEEKLY', allDay: true },
  'text made timed': { rrule: 'DTSTART:20260303\nRRULE:FREQ=WEEKLY', allDay: false },
  'text with an exdate and an exrule': {
    rrule: 'DTSTART:20260306T103000\nRRULE:FREQ=DAILY;COUNT=9',
    exdate: ['2026-03-07T10:30'],
    exrule: weekly,
  },
};

/** The forms for which the calendar holds nothing in the range. */
export const EMPTY = {
  'no date': { title: 'Milk' },
  'a null start': { start: null },
  'an empty start': { start: '', end: '2026-03-10' },
  'a start that ends as the range begins': { start: '2026-03-04T23:00' },
  'a start as the range ends': { start: '2026-04-09' },
  'no daysOfWeek': { daysOfWeek: [], startTime: '10:00' },
  'bounds in the wrong order': { startRecur: '2026-03-10T15:00', endRecur: '2026-03-10T09:00' },
  'a count of 0': { rrule: { ...weekly, count: 0 } },
};

/** The forms that the adapter and the plugin must show alike. */
export const SAME = { ...single, ...simple, ...objects, ...texts, ...EMPTY };
