import { TZDate, TZDateMini } from '@date-fns/tz';
import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import moment from 'moment-timezone';
import { expect, test } from 'vitest';
import { build, expand, format } from '../../src/index.js';
import { reminderTimes } from '../../src/ticktick/index.js';
import { dates, refusal } from '../support/helpers.js';

dayjs.extend(utc);
dayjs.extend(timezone);

const INSTANT = Date.parse('2026-01-06T02:00Z');
const halfYearly = (start, zone?) => dates('FREQ=MONTHLY;INTERVAL=6', { start, zone }, 2);
const NAMED = {
  moment: moment.tz(INSTANT, 'America/New_York'),
  dayjs: dayjs.tz('2026-01-05 21:00', 'America/New_York'),
  TZDate: new TZDate(INSTANT, 'America/New_York'),
  TZDateMini: new TZDateMini(INSTANT, 'America/New_York'),
};

test.each(Object.entries(NAMED))('a %s value keeps its named zone', (_, start) => {
  expect(halfYearly(start)).toEqual(['2026-01-05T21:00:00-05:00', '2026-07-05T21:00:00-04:00']);
  expect(halfYearly(start, 'Asia/Tokyo')[0]).toBe('2026-01-06T11:00:00+09:00');
  expect(format(build({ start, freq: 'DAILY' }))).toContain('DTSTART;TZID=America/New_York:20260105T210000');
});

test.each(Object.entries(NAMED))('a %s value excludes the day that it shows from an all-day series', (_, value) => {
  expect(dates('FREQ=DAILY', { start: '2026-01-05', exDates: [value] }, 1)).toEqual(['2026-01-06']);
});

test.each([
  ['moment', moment.parseZone('2026-01-06T07:30+05:30')],
  ['dayjs', dayjs.utc(INSTANT).utcOffset(330)],
  ['TZDate', new TZDate(INSTANT, '+05:30')],
])('a %s value keeps its fixed offset', (_, start) => {
  expect(halfYearly(start)).toEqual(['2026-01-06T07:30:00+05:30', '2026-07-06T07:30:00+05:30']);
});

test('a value in UTC or in the host’s zone is read as a Date is', () => {
  const values = [moment(INSTANT), moment.utc(INSTANT), NAMED.moment.clone().local(), NAMED.moment.clone().utc()];
  values.push(dayjs(INSTANT), dayjs.utc(INSTANT), NAMED.dayjs.utc(), NAMED.dayjs.local(), new TZDate(INSTANT));
  expect(values.map((start) => halfYearly(start)[0])).toEqual(values.map(() => '2026-01-06T02:00:00Z'));
});

test('an invalid value is refused', () => {
  for (const start of [moment.invalid(), dayjs('never'), new TZDate(NaN, 'Asia/Tokyo')])
    expect(refusal(() => expand('', { start })).code).toBe('invalid-date');
});

test('a task’s reminder is a day early on the task’s clock, whatever zone its occurrence is given in', () => {
  const startDate = '2026-03-08T13:00:00Z';
  const task = { startDate, timeZone: 'America/New_York', reminders: ['TRIGGER:-P1D'] };
  const values = [moment.utc(startDate), moment.tz(startDate, 'Asia/Tokyo'), moment(startDate).utcOffset(-240)];
  for (const value of values) expect(reminderTimes(task, value)).toEqual([new Date('2026-03-07T14:00Z')]);
});
