import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  edit,
  expand,
  firstDifference,
  format,
  formatLines,
  move,
  parse,
  split,
  toRfc5545,
} from '../../../src/index.js';
import { asGiven, sets } from '../../support/arbitraries.js';
import { refusal } from '../../support/helpers.js';

const BERLIN = 'DTSTART;TZID=Europe/Berlin:20270301T090000';
const secondEnd = (rule, options?) => String(expand(rule, options).at(1).end);

test('the end option gives each occurrence the length of the first, in the place of any that is written', () => {
  expect(secondEnd(`${BERLIN}\nDURATION:PT5M\nRRULE:FREQ=MONTHLY`, { end: '2027-03-01T10:30' })).toBe(
    '2027-04-01T10:30:00+02:00',
  );
  expect(secondEnd('FREQ=WEEKLY', { start: '2027-03-27', end: '2027-03-29', zone: 'Europe/Berlin' })).toBe(
    '2027-04-05',
  );
  const start = new Date('2027-03-01T09:00:00.900Z');
  expect(secondEnd('FREQ=DAILY', { start, end: +start + 60_000 })).toBe('2027-03-02T09:01:00Z');
});

test('what gives a rule back keeps that length', () => {
  const [rule, options] = [`${BERLIN}\nDURATION:PT5M\nRRULE:FREQ=DAILY`, { end: '2027-03-01T11:00' }];
  const moved = move(rule, '2027-03-01T09:00', '2027-03-01T10:00', options);
  const results = [moved, split(rule, '2027-03-05', options)[1], parse(toRfc5545(rule, options).lines)];
  expect(results.map((each) => expand(each).at(0).end - expand(each).at(0))).toEqual(Array(3).fill(7_200_000));
});

test.each([
  [{ end: '2027-03-01T08:00' }, /before the start/],
  [{ end: '2027-03-31' }, /UNTIL/],
  [{ start: '2027-03-01', end: '2027-03-02T10:00' }, /must be a date/],
  [{ end: '2027-03-01T10:00', duration: 'PT1H' }, /not both/],
])('expand refuses %j, and so does edit', (options, message) => {
  const rule = `${BERLIN}\nRRULE:FREQ=DAILY`;
  expect(refusal(() => expand(rule, options))).toMatchObject({
    code: 'conflicting-parts',
    message: expect.stringMatching(message),
  });
  expect(refusal(() => edit(rule, options)).code).toBe('conflicting-parts');
});

test('an instant cannot end a floating occurrence, unless a zone places it', () => {
  const [rule, end] = ['DTSTART:20270301T090000\nRRULE:FREQ=DAILY', new Date('2027-03-01T15:00Z')];
  for (const call of [expand, edit]) expect(refusal(() => call(rule, { end })).message).toMatch(/no zone/);
  expect(secondEnd(rule, { end, zone: 'America/New_York' })).toBe('2027-03-02T10:00:00-05:00');
});

test('edit sets an end, replaces a wrong one, and removes one', () => {
  const lines = (length, changes) =>
    formatLines(edit([BERLIN, length, 'RRULE:FREQ=DAILY'], changes))
      .slice(1)
      .sort();
  const ending = ['DTEND;TZID=Europe/Berlin:20270301T110000', 'RRULE:FREQ=DAILY'];
  for (const length of ['DURATION:PT5M', 'DURATION:soon', 'DTEND:20270301T100000Z', 'DTEND:20200101T100000Z'])
    expect(lines(length, { end: '2027-03-01T11:00' })).toEqual(ending);
  expect(lines('DTEND:20270301T100000Z', { end: null })).toEqual(['RRULE:FREQ=DAILY']);
  expect(lines('DURATION:PT5M', { start: '2027-03-02', end: '2027-03-04' })[0]).toBe('DTEND;VALUE=DATE:20270304');
  expect(format(edit('FREQ=DAILY', { start: '2027-03-02', end: '2027-03-04' }))).toMatch(/^RRULE:FREQ=DAILY$/m);
});

test("an AST's own start, end and exDates mean as options what they mean in it", () => {
  fc.assert(
    fc.property(sets({ extensions: false }), ({ set, end: to }) => {
      const whole = asGiven(set);
      const { start, end, exDates, rules, exRules, dates, duration } = whole;
      const rest = parse({ rules, exRules, dates, duration, exDates: [] });
      expect(firstDifference(expand(rest, { start, end, exDates }), expand(whole), { to })).toBeUndefined();
    }),
  );
});

test('a UTC time that is midnight in the zone of an all-day series excludes that day, as a node too', () => {
  const { exDates } = parse('EXDATE:20270301T230000Z,20270303T233000Z');
  const days = expand('FREQ=DAILY', { start: '2027-03-01', zone: 'Europe/Berlin', exDates }).take(2);
  expect(days.map(String)).toEqual(['2027-03-01', '2027-03-04']);
  expect(refusal(() => expand('', { start: { value: '2027-03-01T09:00', zone: 'Nowhere' } })).code).toBe(
    'unknown-zone',
  );
});
