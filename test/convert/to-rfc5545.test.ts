import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china, defineCalendar, expand, toRfc5545, validate, weekendsOnly } from '../../src/index.js';
import { toIcs } from '../../src/ticktick/index.js';
import { asGiven, readings, sets } from '../support/arbitraries.js';
import { expectSame, instants, refusal, spans, unlessSearchLimit } from '../support/helpers.js';

test.each([
  ['FREQ=DAILY;TT_SKIP=WEEKEND', '2026-03-07', '20260309', 'FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR'],
  ['FREQ=MONTHLY;BYMONTHDAY=31', '2026-02-01', '20260228', 'FREQ=MONTHLY;BYMONTHDAY=-1'],
  ['FREQ=MONTHLY', '2026-01-30', '20260130', 'FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1'],
  ['FREQ=MONTHLY;BYMONTHDAY=15,29', '2026-01-15', '20260115', 'FREQ=MONTHLY;BYMONTHDAY=15,28,29;BYSETPOS=1,-1'],
  ['FREQ=YEARLY', '2028-02-29', '20280229', 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=-1'],
  [
    'FREQ=MONTHLY;BYMONTHDAY=1;TT_WORKDAY=-1',
    '2026-01-01',
    '20260130',
    'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
  ],
  ['ERULE:NAME=FORGETTINGCURVE;CYCLE=5', '2026-01-01', '20260101', 'FREQ=DAILY;INTERVAL=15'],
])('%s from %s has an exact endless rule', (flag, start, first, rule) => {
  const lines = [`DTSTART;VALUE=DATE:${first}`, `RRULE:${rule}`];
  expect(toRfc5545(flag, { start, dialect: 'ticktick' })).toEqual({ lines, exact: true, diagnostics: [] });
});

test('holidays become EXDATE and make-up days RDATE, up to through', () => {
  const result = toRfc5545('FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', {
    start: '2026-09-28T09:00',
    zone: 'Asia/Shanghai',
    through: '2026-10-20',
  });
  expect(result.lines).toEqual([
    'DTSTART;TZID=Asia/Shanghai:20260928T090000',
    'RRULE:FREQ=DAILY;UNTIL=20261020T010000Z;BYDAY=MO,TU,WE,TH,FR',
    'RDATE;TZID=Asia/Shanghai:20261010T090000',
    'EXDATE;TZID=Asia/Shanghai:20261001T090000,20261002T090000,20261005T090000,20261006T090000,20261007T090000',
  ]);
  expect([result.exact, result.diagnostics.map(({ code }) => code)]).toEqual([false, ['cut-off']]);
});

test('COUNT is recounted where dates were skipped', () => {
  const { lines, exact } = toRfc5545('FREQ=DAILY;COUNT=20;TT_SKIP=HOLIDAY', { start: '2026-09-28', calendar: china });
  expect([lines[1], exact]).toEqual(['RRULE:FREQ=DAILY;COUNT=27', true]);
});

test('a list of dates alone repeats its start in RDATE', () => {
  expect(
    toRfc5545('LUNAR:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1', { start: '2026-01-01', through: '2027-12-31' }).lines,
  ).toEqual(['DTSTART;VALUE=DATE:20260217', 'RDATE;VALUE=DATE:20260217,20270206']);
});

test('a few dates far apart are listed, not excluded from a fine rule', () => {
  expect(
    toRfc5545(['RRULE:FREQ=HOURLY;COUNT=2', 'RDATE:20200101T000000'], { start: '2026-03-07T23:30' }),
  ).toMatchObject({
    exact: true,
    lines: ['DTSTART:20200101T000000', 'RDATE:20200101T000000,20260307T233000,20260308T003000'],
  });
});

test('forecast dates, dropped parts and too long a list are all named', () => {
  const codes = (rule, options) => toRfc5545(rule, options).diagnostics.map(({ code }) => code);
  expect(codes('FREQ=DAILY;TT_SKIP=HOLIDAY', { start: '2027-01-04', calendar: china })).toEqual([
    'cut-off',
    'provisional-dates',
  ]);
  expect(codes('FREQ=DAILY;X-A=1', { start: '2027-01-04' })).toEqual(['vendor-part']);
  const hourly = () => toRfc5545('FREQ=MINUTELY;TT_SKIP=HOLIDAY', { start: '2027-01-04T00:00', calendar: china });
  expect(refusal(hourly).code).toBe('too-many-occurrences');
});

test('what it writes is pure RFC 5545 and has the same starts and ends, for ever if it says exact', () => {
  fc.assert(
    fc.property(sets(), readings, fc.constantFrom(china, weekendsOnly), ({ set, end, days }, reading, calendar) => {
      fc.pre(days > 2);
      const options = { ...reading, zone: set.zone, calendar };
      const { lines, exact } = unlessSearchLimit(
        () => toRfc5545(asGiven(set), { ...options, through: end }),
        'too-many-occurrences',
      );
      expect(
        validate(lines, { profile: 'rfc5545' }).diagnostics.filter(({ severity }) => severity === 'error'),
      ).toEqual([]);
      expect(lines.join()).not.toMatch(/RSCALE|EXRULE/);
      const to = exact && days > 1000 ? '2070-01-01' : end;
      const original = spans(expand(asGiven(set), options).iterate({ to }));
      expectSame(spans(expand(lines, { zone: set.zone }).iterate({ to })), original);
    }),
  );
});

test.each([
  'LUNAR:FREQ=YEARLY;UNTIL=99991231',
  'LUNAR:FREQ=YEARLY;COUNT=5000',
  'FREQ=MONTHLY;TT_WORKDAY=-1;UNTIL=99991231',
  'FREQ=MONTHLY;TT_WORKDAY=-1;UNTIL=60001231',
])('%s is too long to list, so it is cut off as if it had no end', (flag) => {
  const options = { start: '2026-01-30T09:00', zone: 'Asia/Shanghai' };
  const { lines, exact, diagnostics } = toRfc5545(flag, options);
  expect([exact, diagnostics[0].code]).toEqual([false, 'cut-off']);
  expectSame(instants(expand(lines)), instants(expand(flag, options).iterate({ to: '2037-01-01' })));
  const task = { startDate: options.start, timeZone: options.zone, repeatFlag: flag };
  expect(toIcs([task]).diagnostics[0].code).toBe('cut-off');
});

test.each([
  ['2027-01-01T07:00', 'Asia/Tokyo', '2037-12-31'],
  ['2027-12-31T20:00', 'America/Denver', '2037-12-31'],
])('dates from %s in %s are listed for ten years after the local one', (start, zone, through) => {
  const calendar = defineCalendar({ holidays: ['2027-05-03'] });
  const rule = 'FREQ=DAILY;TT_SKIP=HOLIDAY';
  expect(toRfc5545(rule, { start, zone, calendar }).lines).toEqual(
    toRfc5545(rule, { start, zone, calendar, through }).lines,
  );
});

test('toIcs counts the ten years from the local year of now', () => {
  const task = { dueDate: '2026-03-01T01:00:00+0000', timeZone: 'Asia/Tokyo', repeatFlag: 'LUNAR:FREQ=YEARLY' };
  expect(toIcs([task], { now: '2026-12-31T22:00Z' }).diagnostics[0].message).toContain('up to 2037-12-31');
});
