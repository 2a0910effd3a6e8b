import { expect, test } from 'vitest';
import { formatLines, split } from '../../src/index.js';
import { dates } from '../support/helpers.js';

const halves = (...args) => split(...args).map((half) => formatLines(half));

test('split shares COUNT, and gives each half its start', () => {
  expect(
    halves('rrule:freq=weekly;interval=2;count=10', '2026-02-10', { start: '2026-01-05T09:00', zone: 'Europe/Oslo' }),
  ).toEqual([
    ['DTSTART;TZID=Europe/Oslo:20260105T090000', 'rrule:freq=weekly;interval=2;count=3'],
    ['DTSTART;TZID=Europe/Oslo:20260216T090000', 'rrule:freq=weekly;interval=2;count=7'],
  ]);
});

test('split writes out the day that a short month would lose, and the CYCLE that was reached', () => {
  expect(halves('FREQ=MONTHLY', '2026-02-01', { start: '2026-01-31', dialect: 'ticktick' })).toEqual([
    ['DTSTART;VALUE=DATE:20260131', 'RRULE:FREQ=MONTHLY;UNTIL=20260131'],
    ['DTSTART;VALUE=DATE:20260228', 'RRULE:FREQ=MONTHLY;BYMONTHDAY=31'],
  ]);
  expect(halves('ERULE:NAME=FORGETTINGCURVE;CYCLE=0', '2026-01-04', { start: '2026-01-01' })[1]).toEqual([
    'DTSTART;VALUE=DATE:20260105',
    'ERULE:NAME=FORGETTINGCURVE;CYCLE=3',
  ]);
});

test.each([
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;COUNT=6', '2026-01-31', '2026-03-01'],
  ['LUNAR:FREQ=MONTHLY;INTERVAL=2;COUNT=6', '2025-04-27', '2025-06-01'],
  ['ERULE:NAME=CUSTOM;BYDATE=20260301,20260302', '2026-01-01', '2026-03-02'],
  ['RDATE;VALUE=DATE:20260301', '2026-01-01', '2026-02-01'],
  ['FREQ=DAILY;COUNT=2', '2026-01-01', '2020-01-01'],
  ['FREQ=DAILY;COUNT=2', '2026-01-01', '2030-01-01'],
])('the halves of %s from %s, cut at %s, make the whole', (rule, start, at) => {
  const whole = dates(rule, { start });
  expect(split(rule, at, { start }).map((half) => dates(half))).toEqual([
    whole.filter((date) => date < at),
    whole.filter((date) => date >= at),
  ]);
});

test('the halves of a bare rule are lines of RFC 5545', () => {
  const options = { start: '2026-01-05T09:00', zone: 'Europe/Oslo', exDates: ['2026-01-19'] };
  expect(halves('FREQ=WEEKLY;UNTIL=20260126', '2026-01-10', options)[1]).toEqual([
    'DTSTART;TZID=Europe/Oslo:20260112T090000',
    'RRULE:FREQ=WEEKLY;UNTIL=20260126T225959Z',
    'EXDATE;TZID=Europe/Oslo:20260119T090000',
  ]);
});

test('a zone that is written on an all-day start stays on both halves', () => {
  expect(
    split('DTSTART;VALUE=DATE;TZID=Asia/Tokyo:20260101\nRRULE:FREQ=DAILY', '2026-01-02').map(({ start }) => start.zone),
  ).toEqual(['Asia/Tokyo', 'Asia/Tokyo']);
});

test('each half has only the added and excluded dates on its side, and a day that is cut in two is excluded from both', () => {
  const lines = [
    'DTSTART:20260101T090000',
    'RRULE:FREQ=DAILY;X-A=1',
    'RDATE:20260102T120000,20260103T120000',
    'EXDATE;VALUE=DATE:20260102,20260104,20260105',
    'EXDATE:20260101T090000,20260107T090000',
  ];
  const listedIn = (at) =>
    split(lines, at).map((half) => [...half.dates, ...half.exDates].map(({ value }) => value.slice(8, 13)));
  expect(listedIn('2026-01-05')).toEqual([
    ['03T12', '01T09', '02T09', '04T09'],
    ['07T09', '05T09'],
  ]);
  expect(listedIn('2026-01-05T08:00')).toEqual([
    ['03T12', '01T09', '02T09', '04T09', '05T09'],
    ['07T09', '05T09'],
  ]);
});

test('an all-day half names its zone where that picks its holidays, and an unknown part is kept', () => {
  const options = { start: '2026-09-30', zone: 'Asia/Shanghai', profile: 'lenient' };
  expect(dates(split('FREQ=DAILY;TT_SKIP=HOLIDAY;A=1', '2026-10-01', options)[1], {}, 1)).toEqual(['2026-10-08']);
});
