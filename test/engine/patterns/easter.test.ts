import { expect, test } from 'vitest';
import { easterSunday } from '../../../src/calendars/easter.js';
import { build, edit, expand, format, parse, toFields, toRfc5545, validate } from '../../../src/index.js';
import { toTickTick } from '../../../src/ticktick/index.js';
import { printDay } from '../../../src/time/time-text.js';
import { dates, findings, refusal } from '../../support/helpers.js';

const start = '2027-01-01';

// The earliest and the latest dates, and the years in which the full moon is moved back by a day.
test.each([
  '1818-03-22',
  '2285-03-22',
  '1943-04-25',
  '2038-04-25',
  '1954-04-18',
  '1981-04-19',
  '2049-04-18',
  '2076-04-19',
])('Easter Sunday is on %s', (date) => expect(printDay(easterSunday(Number.parseInt(date)))).toBe(date));

test.each([
  ['FREQ=YEARLY;BYEASTER=1,-2', ['2027-03-26', '2027-03-29', '2028-04-14']],
  ['FREQ=YEARLY;INTERVAL=2;BYEASTER=0', ['2027-03-28', '2029-04-01', '2031-04-13']],
  ['FREQ=YEARLY;BYEASTER=0;BYMONTH=3', ['2027-03-28', '2032-03-28', '2035-03-25']],
  ['FREQ=YEARLY;BYEASTER=-2,0,1;BYSETPOS=-1', ['2027-03-29', '2028-04-17', '2029-04-02']],
  ['FREQ=YEARLY;BYEASTER=0;BYWEEKNO=15', ['2028-04-16', '2031-04-13', '2033-04-17']],
  ['FREQ=MONTHLY;BYEASTER=39', ['2027-05-06', '2028-05-25', '2029-05-10']],
  ['FREQ=WEEKLY;BYEASTER=49', ['2027-05-16', '2028-06-04', '2029-05-20']],
  ['FREQ=DAILY;BYEASTER=-80,250', ['2027-01-07', '2027-12-03', '2028-01-27']],
  ['RSCALE=GREGORIAN;FREQ=YEARLY;BYEASTER=+0', ['2027-03-28', '2028-04-16', '2029-04-01']],
])('%s has its dates', (rule, expected) => expect(dates(rule, { start }, 3)).toEqual(expected));

test.each(['YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY'])('far dates and COUNT are right under %s', (freq) => {
  const series = expand(`FREQ=${freq};BYEASTER=0;COUNT=5000`, { start });
  expect(String(series.at(2285 - 2027))).toBe('2285-03-22');
  expect(String(series.before('9999-12-31'))).toBe(printDay(easterSunday(7026)));
  const inMarch = expand(`FREQ=${freq};BYEASTER=0;BYMONTH=3;BYMONTHDAY=22`, { start, profile: 'lenient' });
  expect(inMarch.take(2).map(String)).toEqual(['2285-03-22', '2353-03-22']);
});

test('it filters the days of an hourly rule, and of an exclusion rule', () => {
  const hourly = dates('FREQ=HOURLY;INTERVAL=12;BYEASTER=0', { start: `${start}T09:00`, zone: 'Europe/Oslo' }, 3);
  expect(hourly).toEqual(['2027-03-28T09:00:00+02:00', '2027-03-28T21:00:00+02:00', '2028-04-16T09:00:00+02:00']);
  const fridays = ['RRULE:FREQ=WEEKLY;BYDAY=FR', 'EXRULE:FREQ=YEARLY;BYEASTER=-2'];
  expect(dates(fridays, { start: '2027-03-19' }, 2)).toEqual(['2027-03-19', '2027-04-02']);
});

test('it is no part of RFC 5545 or of the app, and no sign of the dialect', () => {
  const rule = 'RRULE:FREQ=YEARLY;BYEASTER=0';
  expect([findings(rule), findings(rule, 'lenient')]).toEqual([[], []]);
  for (const profile of ['rfc5545', 'ticktick']) {
    expect(findings(rule, profile)).toEqual([['unknown-part', 'BYEASTER']]);
    expect(validate(rule, { profile }).valid).toBe(false);
  }
  expect(expand(rule, { start }).dialect).toBe('rfc5545');
});

test.each([
  ['FREQ=YEARLY;BYEASTER=0,251', [['out-of-range', '251']]],
  ['FREQ=YEARLY;BYEASTER=-81', [['out-of-range', '-81']]],
  ['FREQ=YEARLY;BYEASTER=SU', [['unknown-value', 'SU']]],
  ['LUNAR:FREQ=YEARLY;BYEASTER=0', [['conflicting-parts', 'BYEASTER=0']]],
  ['RSCALE=HEBREW;FREQ=YEARLY;BYEASTER=0', [['conflicting-parts', 'BYEASTER=0']]],
  ['FREQ=YEARLY;BYEASTER=0;BYDAY=MO', [['never-occurs', 'BYEASTER=0;BYDAY=MO']]],
  ['FREQ=YEARLY;BYEASTER=0;BYMONTH=3;BYMONTHDAY=22', []],
  ['FREQ=YEARLY;BYEASTER=0,1;BYSETPOS=2', []],
])('%s has the findings %j', (rule, expected) => expect(findings(rule)).toEqual(expected));

test('it is built, edited and printed', () => {
  expect(format(build({ freq: 'yearly', byEaster: -2 }))).toBe('RRULE:FREQ=YEARLY;BYEASTER=-2');
  expect(format(edit('byeaster=0;freq=yearly', { byEaster: [1, 39] }))).toBe('byeaster=1,39;freq=yearly');
  expect(format(edit('FREQ=YEARLY;BYEASTER=0', { byEaster: null }))).toBe('FREQ=YEARLY');
  expect(format('FREQ=YEARLY;BYEASTER=1,-0,-2,0', { canonical: true })).toMatch(/;BYEASTER=-2,0,1$/);
  expect(parse('FREQ=YEARLY;BYEASTER=-0').rules[0].byEaster).toEqual([0]);
  expect(toFields('FREQ=YEARLY;BYEASTER=-2,1')).toEqual({ freq: 'YEARLY', byEaster: [-2, 1] });
  expect(refusal(() => build({ freq: 'yearly', byEaster: 251 })).code).toBe('out-of-range');
});

test('an AST that has it among extraParts opens, keeps its text and is followed', () => {
  const spelling = 'RRULE:FREQ=YEARLY;byeaster=-2,1;X-A=1;COUNT=3';
  const extraParts = [
    { name: 'byeaster', value: '-2,1' },
    { name: 'X-A', value: '1' },
  ];
  const rule = { kind: 'frequency', freq: 'YEARLY', count: 3, extraParts };
  const stored = { rules: [{ ...rule, spelling }], exRules: [], dates: [], exDates: [], spelling };
  const unspelt = { ...stored, rules: [rule], spelling: undefined };
  expect(format(stored)).toBe(spelling);
  expect(format(edit(stored, { count: 2 }))).toBe(spelling.replace('3', '2'));
  for (const ast of [stored, unspelt, build(rule)])
    expect(dates(ast, { start })).toEqual(['2027-03-26', '2027-03-29', '2028-04-14']);
});

test('conversions list its dates', () => {
  const rule = 'FREQ=YEARLY;BYEASTER=0;COUNT=2';
  expect(toRfc5545(rule, { start })).toMatchObject({
    lines: ['DTSTART;VALUE=DATE:20270328', 'RDATE;VALUE=DATE:20270328,20280416'],
    exact: true,
  });
  expect(toTickTick(rule, { start })).toMatchObject({
    repeatFlag: 'ERULE:NAME=CUSTOM;BYDATE=20270328,20280416',
    exact: true,
  });
  const endless = toRfc5545('FREQ=YEARLY;BYEASTER=0', { start });
  expect([endless.exact, endless.diagnostics[0].code]).toEqual([false, 'cut-off']);
  expect(dates(endless.lines, {}, 99)).toEqual(dates('FREQ=YEARLY;BYEASTER=0', { start }, 11));
});
