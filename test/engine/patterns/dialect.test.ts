import { expect, test } from 'vitest';
import { expand } from '../../../src/index.js';
import { dates, refusal } from '../../support/helpers.js';

test.each([
  ['FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', '2026-09-30', '2026-09-30 2026-10-08 2026-10-09 2026-10-10'],
  ['FREQ=DAILY;TT_SKIP=WEEKEND', '2026-10-09', '2026-10-09 2026-10-12'],
  ['FREQ=DAILY;TT_SKIP=HOLIDAY', '2026-10-07', '2026-10-08 2026-10-09 2026-10-10 2026-10-11'],
  ['FREQ=DAILY;TT_SKIP=OFFICIAL_WORKDAY', '2026-10-07', '2026-10-07 2026-10-11 2026-10-17'],
  ['FREQ=MONTHLY;BYMONTHDAY=1;TT_WORKDAY=-1', '2027-01-01', '2027-01-31 2027-02-26'],
  ['FREQ=MONTHLY;BYMONTHDAY=30,31;TT_SKIP=HOLIDAY', '2026-02-01', '2026-02-28 2026-03-30 2026-03-31 2026-04-30'],
  ['ERULE:NAME=FORGETTINGCURVE;CYCLE=3', '2026-03-01', '2026-03-01 2026-03-04 2026-03-12 2026-03-27 2026-04-11'],
  ['ERULE:NAME=CUSTOM;BYDATE=20260320,20250101,20260319,20260320', '2026-03-01', '2026-03-19 2026-03-20'],
  ['LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1', '2026-01-01', '2026-02-17 2027-02-06'],
  ['LUNAR:FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=30', '2024-01-01', '2024-02-09 2025-01-28'],
  ['LUNAR:FREQ=MONTHLY;BYMONTHDAY=1', '2025-06-01', '2025-06-25 2025-07-25 2025-08-23'],
  ['LUNAR:FREQ=MONTHLY;BYMONTHDAY=1', '2057-09-01', '2057-09-28'],
  ['LUNAR:FREQ=YEARLY', '2025-08-01', '2026-07-21'],
  ['KOREAN:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15', '2025-01-01', '2025-10-06'],
  ['SAUDI:FREQ=YEARLY;BYMONTH=9;BYMONTHDAY=1', '2025-01-01', '2025-03-01'],
  ['PERSIAN:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1', '2024-01-01', '2024-03-20 2025-03-21'],
  ['SHAKA:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1', '2024-01-01', '2024-03-21 2025-03-22'],
  ['RSCALE=COPTIC;FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=29', '2025-01-01', '2025-01-07'],
])('%s from %s', (flag, start, listed) => {
  const expected = listed.split(' ');
  expect(dates(flag, { start, zone: 'Asia/Shanghai' }, expected.length)).toEqual(expected);
});

test('leapMonth: also fires again in the leap month', () => {
  expect(dates('LUNAR:FREQ=YEARLY;BYMONTH=6;BYMONTHDAY=1', { start: '2025-01-01', leapMonth: 'also' }, 3)).toEqual([
    '2025-06-25',
    '2025-07-25',
    '2026-07-14',
  ]);
});

test('the dialects differ on short months and on excluded dates', () => {
  const options = { start: '2027-01-31', exDates: ['2027-03-31'] };
  expect(dates('FREQ=MONTHLY;COUNT=3', options)).toEqual(['2027-01-31', '2027-05-31']);
  expect(dates('FREQ=MONTHLY;COUNT=3', { ...options, dialect: 'ticktick' })).toEqual([
    '2027-01-31',
    '2027-02-28',
    '2027-04-30',
  ]);
  expect(['FREQ=DAILY', 'FREQ=DAILY;TT_SKIP=WEEKEND'].map((flag) => expand(flag, options).dialect)).toEqual([
    'rfc5545',
    'ticktick',
  ]);
});

test('the empty flag is its start, and a list of dates needs none', () => {
  expect(dates('', { start: '2026-03-16' })).toEqual(['2026-03-16']);
  expect(dates('ERULE:NAME=CUSTOM;BYDATE=20260320,20260319')).toEqual(['2026-03-19', '2026-03-20']);
});

test.each([
  ['FREQ=WEEKLY;TT_TIMES=3', 'no-fixed-dates'],
  ['HIJRI:FREQ=YEARLY', 'unsupported-calendar'],
  ['FREQ=DAILY;TT_SKIP=HOLIDAY', 'calendar-required'],
  ['FREQ=HOURLY', 'conflicting-parts'],
])('%s is refused with %s', (flag, code) => {
  expect(refusal(() => expand(flag, { start: '2026-03-16', zone: 'Europe/Rome' })).code).toBe(code);
});

test('only what rests on a forecast is provisional', () => {
  const marks = (rule, start) =>
    expand(rule, { start, zone: 'Asia/Shanghai' })
      .take(2)
      .map(({ provisional }) => provisional);
  expect(marks('FREQ=DAILY;TT_SKIP=HOLIDAY', '2027-12-31')).toEqual([false, true]);
  expect(marks('FREQ=MONTHLY;TT_WORKDAY=1', '2027-12-01')).toEqual([false, true]);
  expect(marks('FREQ=DAILY;TT_SKIP=WEEKEND', '2027-12-31')).toEqual([false, false]);
  expect(marks('LUNAR:FREQ=YEARLY', '2100-06-01')).toEqual([false, true]);
  expect(marks('RRULE:FREQ=YEARLY;TT_SKIP=HOLIDAY\nRDATE;VALUE=DATE:20300305', '2030-03-04')).toEqual([true, false]);
});

test('the series has the warnings that its start brings', () => {
  const codes = (rule) => expand(rule, { start: '2026-01-06' }).diagnostics.map(({ code }) => code);
  expect(['FREQ=DAILY;BYHOUR=9', 'FREQ=DAILY;INTERVAL=7;BYDAY=MO', 'FREQ=DAILY;UNTIL=20250101'].map(codes)).toEqual([
    ['time-on-date'],
    ['never-occurs'],
    ['ends-before-start'],
  ]);
});
