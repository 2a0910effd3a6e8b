import { describe, expect, test } from 'vitest';
import { fromGraph, toGraph } from '../../../src/adapters/microsoft/index.js';
import { defineCalendar, formatLines } from '../../../src/index.js';
import { dates, refusal } from '../../support/helpers.js';

const WORKWEEK = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'];
const weekly = { type: 'weekly', interval: 1, daysOfWeek: ['monday'] };
const noEnd = { type: 'noEnd', startDate: '2027-03-01' };
const time = (dateTime, timeZone = 'UTC') => ({ dateTime: `2027-${dateTime}:00.0000000`, timeZone });
const event = (range = {}, more = {}) => ({
  start: time('03-01T08:00'),
  end: time('03-01T09:30'),
  recurrence: { pattern: weekly, range: { ...noEnd, ...range } },
  ...more,
});
const startOf = (item, options?) => formatLines(fromGraph(item, options))[0];

describe('fromGraph', () => {
  test('a response in UTC keeps the wall time of its series, and its last day', () => {
    const range = {
      type: 'EndDate',
      endDate: '2027-03-29',
      numberOfOccurrences: 0,
      recurrenceTimeZone: 'W. Europe Standard Time',
    };
    expect(formatLines(fromGraph(event(range, { cancelledOccurrences: ['OID.AAMk=.2027-03-08'] })))).toEqual([
      'DTSTART;TZID=Europe/Berlin:20270301T090000',
      'DTEND;TZID=Europe/Berlin:20270301T103000',
      'RRULE:FREQ=WEEKLY;UNTIL=20270329T215959Z;BYDAY=MO',
      'EXDATE;TZID=Europe/Berlin:20270308T090000',
    ]);
  });

  const custom = 'tzone://Microsoft/Custom';
  test.each([
    ['Asia/Tokyo', 'Europe/Oslo', 'UTC', 'Asia/Dubai', 'Asia/Tokyo:20270301T170000'],
    [undefined, 'Europe/Oslo', 'UTC', 'Asia/Dubai', 'Europe/Oslo:20270301T090000'],
    [custom, 'Europe/Oslo', 'UTC', undefined, 'Europe/Oslo:20270301T090000'],
    [custom, custom, 'UTC', 'Asia/Dubai', 'Asia/Dubai:20270301T120000'],
    [undefined, undefined, 'Asia/Tokyo', 'Asia/Dubai', 'Asia/Tokyo:20270301T080000'],
    [undefined, undefined, 'UTC', 'Asia/Dubai', 'Asia/Dubai:20270301T120000'],
  ])(
    'the zones %s, %s, %s and the option %s give %s',
    (recurrenceTimeZone, originalStartTimeZone, ofStart, zone, start) => {
      const item = event({ recurrenceTimeZone }, { originalStartTimeZone, start: time('03-01T08:00', ofStart) });
      expect(startOf(item, { zone })).toBe(`DTSTART;TZID=${start}`);
    },
  );

  test('an all-day event is on its written date, whatever its zones', () => {
    const item = event(
      { recurrenceTimeZone: custom },
      { isAllDay: true, start: time('03-01T00:00'), end: time('03-03T00:00') },
    );
    expect(formatLines(fromGraph(item)).slice(0, 2)).toEqual([
      'DTSTART;VALUE=DATE:20270301',
      'DTEND;VALUE=DATE:20270303',
    ]);
  });

  test('an event that does not repeat has its start and its end', () => {
    expect(formatLines(fromGraph(event({}, { recurrence: null })))).toEqual([
      'DTSTART:20270301T080000Z',
      'DTEND:20270301T093000Z',
    ]);
  });

  test('the start may be on the first day of the range, or on the first date', () => {
    const later = { start: time('03-08T08:00'), end: time('03-08T09:00') };
    expect(startOf(event({ startDate: '2027-03-03' }, later))).toBe('DTSTART:20270308T080000Z');
    expect(refusal(() => fromGraph(event({}, later)))).toMatchObject({
      code: 'conflicting-parts',
      message: expect.stringContaining('range.startDate'),
    });
  });

  test('weeks begin on Sunday unless the pattern says otherwise', () => {
    const pattern = { type: 'weekly', interval: 2, daysOfWeek: ['Sunday', 'MONDAY'] };
    expect(dates(fromGraph({ pattern, range: noEnd }), {}, 2)).toEqual(['2027-03-01', '2027-03-14']);
    expect(dates(fromGraph({ pattern: { ...pattern, firstDayOfWeek: 'monday' }, range: noEnd }), {}, 2)).toEqual([
      '2027-03-01',
      '2027-03-07',
    ]);
  });

  test.each([
    [time('03-01T00:00'), {}, undefined],
    [time('03-01T00:00', 'Pacific Standard Time'), {}, undefined],
    [time('02-28T16:00'), {}, undefined],
    [time('03-01T08:00'), {}, undefined],
    [time('03-01T17:00'), {}, undefined],
    [time('02-28T11:00'), { recurrenceTimeZone: 'UTC' }, 'Pacific/Auckland'],
    [time('02-28T11:00'), { recurrenceTimeZone: 'New Zealand Standard Time' }, undefined],
  ])('a To Do task that is due at %j, with %j and the zone %s, is on March 1', (dueDateTime, range, zone) => {
    const task = {
      dueDateTime,
      recurrence: { pattern: { type: 'daily', interval: 1 }, range: { ...noEnd, ...range } },
    };
    expect(startOf(task, { zone })).toBe('DTSTART;VALUE=DATE:20270301');
  });

  test('a task goes on from its due date, in step with its range', () => {
    const recurrence = {
      pattern: { ...weekly, interval: 2 },
      range: { ...noEnd, type: 'numbered', numberOfOccurrences: 3 },
    };
    expect(dates(fromGraph({ dueDateTime: time('03-15T00:00'), recurrence }))).toEqual(['2027-03-15', '2027-03-29']);
  });

  const withPattern = (pattern) => ({ pattern: { ...weekly, ...pattern }, range: noEnd });
  test.each([
    ['The event', null],
    ['start', {}],
    ['start', event({}, { start: '2027-03-01' })],
    ['end', event({}, { end: undefined })],
    ['end.dateTime', event({}, { end: time('03-01T07:00') })],
    ['start.dateTime', event({}, { start: time('02-30T08:00') })],
    ['start.timeZone', event({}, { start: { dateTime: '2027-03-01T08:00' } })],
    ['start.timeZone', event({}, { start: time('03-01T08:00', 'Mars') })],
    ['isAllDay', event({}, { isAllDay: 'yes' })],
    ['cancelledOccurrences', event({}, { cancelledOccurrences: ['AAMk'] })],
    ['recurrence.range.recurrenceTimeZone', event({ recurrenceTimeZone: custom })],
    ['recurrence.range.type', event({ type: 'forever' })],
    ['recurrence.range.endDate', event({ type: 'endDate', endDate: '0001-01-01' })],
    ['recurrence.range.numberOfOccurrences', event({ type: 'numbered', numberOfOccurrences: 0 })],
    ['range', { pattern: weekly }],
    ['range.startDate', { pattern: weekly, range: { type: 'noEnd' } }],
    ['pattern.type', withPattern({ type: 'hourly' })],
    ['pattern.interval', withPattern({ interval: 0 })],
    ['pattern.interval', withPattern({ interval: '2' })],
    ['pattern.daysOfWeek', withPattern({ daysOfWeek: [] })],
    ['pattern.daysOfWeek', withPattern({ daysOfWeek: ['mon'] })],
    ['pattern.firstDayOfWeek', withPattern({ firstDayOfWeek: 1 })],
    ['pattern.index', withPattern({ type: 'relativeMonthly', index: 'fifth' })],
    ['pattern.dayOfMonth', withPattern({ type: 'absoluteMonthly', dayOfMonth: 32 })],
    ['pattern.month', withPattern({ type: 'relativeYearly', month: 0 })],
  ])('a mistake in %s is named', (field, item) => {
    expect(refusal(() => fromGraph(item)).message).toMatch(new RegExp(`^${field}[ :]`));
  });
});

describe('toGraph', () => {
  const from = { start: '2027-03-01' };

  test('an event is ready to send, and lists what to delete', () => {
    const lines = [
      'DTSTART;TZID=Europe/Oslo:20270301T090000',
      'DURATION:PT1H',
      'RRULE:FREQ=WEEKLY;COUNT=3',
      'EXDATE;TZID=Europe/Oslo:20270308T090000',
    ];
    expect(toGraph(lines)).toStrictEqual({
      start: { dateTime: '2027-03-01T09:00:00', timeZone: 'Europe/Oslo' },
      end: { dateTime: '2027-03-01T10:00:00', timeZone: 'Europe/Oslo' },
      isAllDay: false,
      recurrence: {
        pattern: { ...weekly, firstDayOfWeek: 'monday' },
        range: { type: 'numbered', numberOfOccurrences: 3, startDate: '2027-03-01', recurrenceTimeZone: 'Europe/Oslo' },
      },
      cancelled: ['2027-03-08T09:00:00+01:00'],
      diagnostics: [],
    });
  });

  const everyWeekday = { type: 'weekly', interval: 1, daysOfWeek: WORKWEEK, firstDayOfWeek: 'monday' };
  const relative = (daysOfWeek, index) => ({ type: 'relativeMonthly', interval: 1, daysOfWeek, index });
  test.each([
    ['RRULE:FREQ=DAILY;TT_SKIP=WEEKEND', {}, everyWeekday],
    ['RRULE:FREQ=DAILY\nEXRULE:FREQ=WEEKLY;BYDAY=SA,SU', {}, everyWeekday],
    ['RRULE:FREQ=WEEKLY;BYDAY=MO,TU\nRRULE:FREQ=MONTHLY;BYDAY=WE,TH,FR', {}, everyWeekday],
    ['RRULE:FREQ=DAILY;INTERVAL=7', {}, { type: 'daily', interval: 7 }],
    ['RRULE:FREQ=HOURLY;INTERVAL=48', { start: '2027-03-01T09:00Z' }, { type: 'daily', interval: 2 }],
    ['RRULE:FREQ=MONTHLY;BYDAY=TU;BYMONTHDAY=8,9,10,11,12,13,14', {}, relative(['tuesday'], 'second')],
    ['RRULE:FREQ=MONTHLY;INTERVAL=1;TT_WORKDAY=-1', {}, relative(WORKWEEK, 'last')],
    ['RRULE:FREQ=MONTHLY', { roll: 'following' }, relative(WORKWEEK, 'first')],
    [
      'RRULE:FREQ=MONTHLY;BYMONTHDAY=31',
      { dialect: 'ticktick' },
      { type: 'absoluteMonthly', interval: 1, dayOfMonth: 31 },
    ],
    ['RRULE:FREQ=YEARLY;BYMONTH=3,6,9,12', {}, { type: 'absoluteMonthly', interval: 3, dayOfMonth: 1 }],
    ['RRULE:FREQ=YEARLY;BYYEARDAY=-1', {}, { type: 'absoluteYearly', interval: 1, month: 12, dayOfMonth: 31 }],
    ['ERULE:NAME=CUSTOM;BYDATE=20270301,20270304,20270307', {}, { type: 'daily', interval: 3 }],
  ])('%s with %j has a pattern', (rule, options, pattern) => {
    const { recurrence, cancelled } = toGraph(rule, { ...from, ...options });
    expect([recurrence.pattern, cancelled]).toStrictEqual([pattern, []]);
  });

  test.each([
    ['LUNAR:FREQ=YEARLY', {}, 'Gregorian'],
    ['LUNAR:FREQ=MONTHLY;COUNT=12', {}, 'Gregorian'],
    ['RRULE:FREQ=DAILY;BYHOUR=9,17', { start: '2027-03-01T09:00Z' }, 'more than one time of day'],
    ['RRULE:FREQ=MONTHLY;BYMONTHDAY=31', {}, 'without end'],
    ['RRULE:FREQ=WEEKLY;TT_SKIP=HOLIDAY', { zone: 'Asia/Shanghai' }, 'without end'],
    ['RRULE:FREQ=WEEKLY\nRDATE;VALUE=DATE:20270303', {}, 'lacks 2027-03-03'],
    ['RRULE:FREQ=MONTHLY;BYMONTHDAY=1,15', {}, 'begin 2027-03-01, 2027-03-15'],
    ['RRULE:FREQ=DAILY;UNTIL=20200101', {}, 'no dates'],
  ])('%s with %j is refused, and told why', (rule, options, reason) => {
    expect(refusal(() => toGraph(rule, { ...from, ...options }))).toMatchObject({
      code: 'cannot-convert',
      message: expect.stringContaining(reason),
    });
  });

  test('holidays and short months are cancelled where they come to an end', () => {
    const calendar = defineCalendar({ holidays: ['2027-03-08'] });
    expect(toGraph('RRULE:FREQ=WEEKLY;TT_SKIP=HOLIDAY', { ...from, calendar }).cancelled).toEqual(['2027-03-08']);
    expect(toGraph('RRULE:FREQ=MONTHLY;BYMONTHDAY=31;COUNT=3', from)).toMatchObject({
      recurrence: { pattern: { type: 'absoluteMonthly' }, range: { numberOfOccurrences: 3 } },
      cancelled: [],
    });
    expect(toGraph('RRULE:FREQ=MONTHLY;BYMONTHDAY=31;COUNT=4', from).cancelled).toEqual(['2027-04-30', '2027-06-30']);
  });

  test('UNTIL keeps its day unless that would let in another date', () => {
    const endDate = (until) =>
      toGraph(`RRULE:FREQ=WEEKLY;UNTIL=${until}`, { start: '2027-03-01T09:00Z' }).recurrence.range.endDate;
    expect([endDate('20270313T000000Z'), endDate('20270315T085959Z')]).toEqual(['2027-03-13', '2027-03-08']);
  });

  test('one date has no recurrence, and an all-day event lasts a day', () => {
    expect(toGraph('', from)).toMatchObject({
      end: { dateTime: '2027-03-02T00:00:00', timeZone: 'UTC' },
      isAllDay: true,
      recurrence: null,
    });
  });

  test.each([
    ['RRULE:FREQ=DAILY', { start: '2027-03-01T09:00' }, 'floating'],
    ['RRULE:FREQ=DAILY', { start: '2027-03-01T09:00+05:30' }, 'may not know the zone'],
    ['RRULE:FREQ=DAILY', { start: '2027-03-01T09:00', zone: 'Europe/Oslo', duration: 'P1D' }, '2027-03-27'],
    ['RRULE:FREQ=DAILY\nRDATE;VALUE=PERIOD:20270302T090000Z/PT3H', { start: '2027-03-01T09:00Z' }, 'periods'],
  ])('%s with %j gets a warning', (rule, options, words) => {
    expect(toGraph(rule, options).diagnostics).toMatchObject([
      { code: 'not-carried-over', message: expect.stringContaining(words) },
    ]);
  });
});
