import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, edit, expand, firstDifference, format, formatLines, parse, toFields } from '../../src/index.js';
import { asGiven, sets } from '../support/arbitraries.js';
import { anyFlags } from '../support/flags.js';
import { refusal } from '../support/helpers.js';

const badFields = (fields, options?) =>
  refusal(() => build(fields, options))
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ field, code }) => `${field} ${code}`);

test.each(['America/Los_Angeles', 'Asia/Tokyo', 'UTC', undefined])(
  'a form in %s gets back what was entered',
  (zone) => {
    const entered = {
      start: '2027-03-01T09:00:00',
      zone,
      end: '2027-03-01T10:00:00',
      freq: 'WEEKLY',
      byDay: ['MO'],
      until: '2027-06-30',
    };
    expect(toFields(format(build(entered)))).toEqual(entered);
  },
);

test.each([
  [
    'DTSTART;TZID=Asia/Tokyo:20270301T090000\nRRULE:FREQ=DAILY;UNTIL=20270305T000000Z',
    { until: '2027-03-05T09:00:00' },
  ],
  ['DTSTART;TZID=Asia/Tokyo;VALUE=DATE:20270301\nRRULE:FREQ=DAILY;UNTIL=20270304T150000Z', { until: '2027-03-05' }],
  ['DTSTART:20270301T090000\nRRULE:FREQ=DAILY;UNTIL=20270305T235959Z', { until: '2027-03-05T23:59:59Z' }],
  ['RRULE:FREQ=DAILY;UNTIL=20270305T145959Z', { until: '2027-03-05T14:59:59Z' }],
  ['DTSTART;TZID=Asia/Tokyo:20270301T090000\nEXDATE:20270302T000000Z', { exDates: ['2027-03-02T09:00:00'] }],
  ['DTSTART;TZID=Europe/Oslo:20270301T023000\nRDATE:20271031T013000Z', { dates: ['2027-10-31T01:30:00Z'] }],
  ['DTSTART;TZID=Asia/Tokyo;VALUE=DATE:20270301\nEXDATE:20270301T150000Z', { exDates: ['2027-03-02'] }],
  ['RRULE:FREQ=DAILY\nEXDATE;TZID=Asia/Tokyo:20270302T090000', { exDates: ['2027-03-02T09:00:00[Asia/Tokyo]'] }],
  ['DTSTART;TZID=Asia/Tokyo;VALUE=DATE:20270301\nRDATE:20270304T150000Z', { dates: ['2027-03-05'] }],
  ['RRULE:FREQ=DAILY\nRDATE:20270304T150000Z', { dates: ['2027-03-04T15:00:00Z'] }],
  ['ERULE:NAME=FORGETTINGCURVE', { kind: 'forgettingCurve' }],
])('the fields of %j', (text, expected) => {
  expect(toFields(text)).toMatchObject(expected);
  expect(toFields(build(toFields(text)))).toMatchObject(expected);
});

test('build gives the same dates from the fields of any set, and a second save changes nothing', () => {
  fc.assert(
    fc.property(sets({ extensions: false }), ({ set, end: to }) => {
      const given = asGiven(set);
      const saved = build(JSON.parse(JSON.stringify(toFields(given))));
      expect(firstDifference(expand(given), expand(saved), { to })).toBeUndefined();
      expect(formatLines(build(toFields(saved)))).toEqual(formatLines(saved));
    }),
  );
});

test('a field that holds nothing is absent, and a rule that was parsed leniently is taken', () => {
  const text = 'FREQ=DAILY;COLOUR=RED';
  expect(refusal(() => toFields(text)).code).toBe('unknown-part');
  for (const fields of [toFields(text, { profile: 'lenient' }), toFields(parse(text, { profile: 'lenient' }))])
    expect(Object.keys(fields).sort()).toEqual(['extraParts', 'freq']);
});

test('a flag loses no part on its way through a form', () => {
  const canonical = (rule) => format(rule, { canonical: true });
  fc.assert(fc.property(anyFlags, (flag) => canonical(build(toFields(flag))) === canonical(parse(flag))));
});

test('build takes null for any field, and strings in lists', () => {
  const nothing = {
    zone: null,
    end: null,
    duration: null,
    rules: null,
    exRules: null,
    dates: null,
    exDates: null,
    zones: null,
  };
  expect(format(build({ ...nothing, start: null, freq: 'monthly', count: null, byMonthDay: ['1', '15'] }))).toBe(
    'RRULE:FREQ=MONTHLY;BYMONTHDAY=1,15',
  );
  expect(format(build({ start: '2027-03-01', freq: null, until: null }))).toBe('DTSTART;VALUE=DATE:20270301');
});

test('build reports every bad field at once', () => {
  const fields = {
    strat: 1,
    zone: 'Mars',
    start: 'soon',
    freq: 'often',
    interval: 0,
    count: 2,
    until: '2027-03-01',
    exDates: ['x'],
  };
  expect(badFields(fields)).toEqual([
    'strat invalid-argument',
    'zone unknown-zone',
    'start invalid-date',
    'freq unknown-value',
    'interval out-of-range',
    'exDates invalid-date',
    'until count-with-until',
  ]);
});

test.each([
  [{ interval: 2 }, ['freq missing-part']],
  [{ byDate: ['x'] }, ['byDate invalid-date']],
  [{ freq: 'weekly', byMonthDay: [3], byDay: ['1MO'] }, ['byDay numbered-weekday', 'byMonthDay part-not-allowed']],
  [{ start: '2027-03-02T09:00', end: '2027-03-01T09:00', exDates: ['2027-03-03'] }, ['end conflicting-parts']],
  [
    { freq: 'daily', rules: [{ freq: 'weekly', byMonthDay: 3 }, 5], exRules: [{}] },
    ['exRules[0].freq missing-part', 'rules[0].byMonthDay part-not-allowed', 'rules[1] invalid-argument'],
  ],
  [
    { freq: 'daily', extraParts: [{ name: 'X-A', value: ';' }], count: 0 },
    ['count out-of-range', 'extraParts invalid-argument'],
  ],
  [{ freq: 'daily', extraParts: [{ name: 'ODD', value: '1' }] }, ['extraParts unknown-part']],
  [{ start: '2027-03-01', freq: 'hourly', count: 0 }, ['count out-of-range', 'freq conflicting-parts']],
  // The good fields are not blamed for the lack of the bad ones.
  [{ freq: 'monthly', byDay: ['XX'], bySetPos: 1 }, ['byDay unknown-value']],
  [{ freq: 'yearly', rscale: 'ETHIOPIAN', byMonth: 13, skip: 'forward' }, ['rscale unknown-value']],
  [{ freq: 'often', ttWorkday: 1 }, ['freq unknown-value']],
  [
    { freq: 'monthly', bySetPos: 1, rules: [{ freq: 'often' }] },
    ['bySetPos lone-set-position', 'rules[0].freq unknown-value'],
  ],
])('the bad fields of %j', (fields, expected) => {
  expect(badFields(fields).sort()).toEqual(expected);
});

test("a profile's findings name their fields, and so do those of a value that edit is given", () => {
  const lunar = { prefix: 'lunar', freq: 'yearly' };
  expect(badFields(lunar, { profile: 'rfc5545' })).toEqual(['prefix ticktick-extension']);
  expect(refusal(() => edit('FREQ=DAILY', { count: 0, byDay: 'XX' })).diagnostics.map(({ field }) => field)).toEqual([
    'count',
    'byDay',
  ]);
});
