import { expect, test } from 'vitest';
import { edit, expand, format, parse, validate } from '../../../src/index.js';
import { expectForm } from '../../support/forms.js';
import { findings, refusal } from '../../support/helpers.js';

const lenient = { profile: 'lenient' };
const START = 'DTSTART:20270301T090000Z';
const DAILY = 'RRULE:FREQ=DAILY';

test.each([
  [`${START}\nRRULE:`, 'missing-part', START],
  [`RDATE:\r\n${START}\r\nEXDATE;VALUE=DATE:\r\n${DAILY}\r\nEXRULE:`, 'syntax-error', `${START}\r\n${DAILY}`],
  ['RRULE:FREQ=WEEKLY;BYDAY=;COUNT=2', 'syntax-error', 'RRULE:FREQ=WEEKLY;COUNT=2'],
  ['RRULE:BYMONTH=;UNTIL=;FREQ=DAILY', 'syntax-error', DAILY],
  ['RRULE:FREQ=WEEKLY;BYDAY=TU,FR,;COUNT=3', 'syntax-error', 'RRULE:FREQ=WEEKLY;BYDAY=TU,FR;COUNT=3'],
  [`${DAILY}\nEXDATE:20270302T090000Z,,`, 'syntax-error', `${DAILY}\nEXDATE:20270302T090000Z`],
  ['FREQ=WEEKLY;BYDAY="TU,FR"', 'unknown-value', 'FREQ=WEEKLY;BYDAY=TU,FR'],
  ['FREQ=MONTHLY\\;BYMONTHDAY=2\\,9', 'unknown-value', 'FREQ=MONTHLY;BYMONTHDAY=2,9'],
  ['RDATE:20270302T090000Z\\,20270304T090000Z', 'invalid-date', 'RDATE:20270302T090000Z,20270304T090000Z'],
  [`${DAILY};COUNT=0;UNTIL=20270303`, 'out-of-range', `${DAILY};UNTIL=20270303`],
  [`${DAILY};UNTIL=20270303;COUNT=-1`, 'out-of-range', `${DAILY};UNTIL=20270303`],
  ['INTERVAL=0;FREQ=DAILY', 'out-of-range', 'FREQ=DAILY'],
  [`${START}\nDURATION:P900S`, 'invalid-duration', `${START}\nDURATION:PT900S`],
  ['RDATE;VALUE=PERIOD:20270302T090000Z/P60S', 'invalid-duration', 'RDATE;VALUE=PERIOD:20270302T090000Z/PT60S'],
  [`${START}\nDURATION:PT1W`, 'invalid-duration', `${START}\nDURATION:P1W`],
  [`${START}\nDURATION:PT2D3H`, 'invalid-duration', `${START}\nDURATION:P2DT3H`],
  [`${DAILY};UNTIL=2027-03-03T09:30:00.000+01:00`, 'invalid-date', `${DAILY};UNTIL=20270303T083000Z`],
  [`${DAILY};UNTIL=20270303T090000-0500;INTERVAL=2`, 'invalid-date', `${DAILY};UNTIL=20270303T140000Z;INTERVAL=2`],
  [`${DAILY};UNTIL=2027-03-03T08:59:59.999Z`, 'invalid-date', `${DAILY};UNTIL=20270303T085959Z`],
  [`${DAILY};UNTIL=20270303Z`, 'invalid-date', `${DAILY};UNTIL=20270303`],
  ['RDATE;VALUE=DATE:20270814Z,20280814Z', 'invalid-date', 'RDATE;VALUE=DATE:20270814,20280814'],
  ['RDATE;VALUE=PERIOD:20270302T090000Z/PT1H/', 'invalid-duration', 'RDATE;VALUE=PERIOD:20270302T090000Z/PT1H'],
  [
    `${DAILY}\nEXDATE:Europe/Berlin;20270302T100000`,
    'syntax-error',
    `${DAILY}\nEXDATE;TZID=Europe/Berlin:20270302T100000`,
  ],
  [
    'RDATE:GMT+08:00;20270302T100000,20270303T100000Z,20270304',
    'syntax-error',
    'RDATE;TZID="GMT+08:00":20270302T100000\nRDATE:20270303T100000Z\nRDATE;VALUE=DATE:20270304',
  ],
  ['DTSTART;ALLDAY;VALUE=DATE:20270605', 'syntax-error', 'DTSTART;VALUE=DATE:20270605'],
  ['DTSTART;TZID=;VALUE=:20270605T090000', 'unknown-zone', 'DTSTART:20270605T090000'],
  ['DTSTART;TZID=US-Pacific:20270605T090000', 'unknown-zone', 'DTSTART;TZID=US/Pacific:20270605T090000'],
  [
    'DTSTART;TZID=America-Port-au-Prince:20270605T090000',
    'unknown-zone',
    'DTSTART;TZID=America/Port-au-Prince:20270605T090000',
  ],
  [
    'DTSTART;TZID=America-Indiana-Knox:20270605T090000',
    'unknown-zone',
    'DTSTART;TZID=America/Indiana/Knox:20270605T090000',
  ],
])('the value in %j is a form', expectForm);

test.each([
  'RRULE:',
  'RRULE:\n',
  `${DAILY};COUNT=0`,
  `${DAILY};COUNT=0;UNTIL=`,
  `${DAILY};COUNT=-2;UNTIL=20270303`,
  `${DAILY};INTERVAL=-1`,
  'RRULE:FREQ=;COUNT=2',
  'RRULE:FREQ=WEEKLY;BYDAY=MO,,TU',
  'RRULE:FREQ=WEEKLY;BYDAY="MON"',
  `${START}\nDURATION:P30M`,
  'DTSTART;UTC:20270605T090000',
  'DTSTART;Europe/Berlin:20270605T090000',
  `${DAILY}\nEXDATE:Nowhere;20270302T100000`,
])('%j has no evident meaning, and stays an error', (text) => {
  expect(validate(text, lenient).valid).toBe(false);
});

test('findings and nodes after a repair point into the text as it was given', () => {
  const text = 'RDATE:\r\nRRULE:INTERVAL=0;FREQ=WEE\r\n KLY;BYDAY=;BYMONTH=13\r\nEXDATE:20270302T090000Z,';
  expect(findings(text, 'lenient')).toEqual([
    ['out-of-range', '13'],
    ['syntax-error', 'RDATE:'],
    ['out-of-range', '0'],
    ['syntax-error', 'BYDAY='],
    ['syntax-error', ','],
  ]);
  const { start, end } = parse(text.replace('13', '12'), lenient).exDates[0].span;
  expect(text.slice(start, end)).toBe('20270302T090000Z');
});

test('more forms than can be listed are all mended', () => {
  const text = [START, DAILY, ...Array(2000).fill('EXDATE:20270301T090000Z,')].join('\n');
  expect(validate(text, lenient).diagnostics).toHaveLength(100);
  expect(String(expand(text, lenient).at(0))).toBe('2027-03-02T09:00:00Z');
});

test('a text that is changed is written in its tidy form', () => {
  expect(format(edit('freq=weekly;byday=;interval=0', { count: 2 }))).toBe('freq=weekly;COUNT=2');
});

test("Android's seconds are read in the duration option too, under lenient alone", () => {
  const options = { start: '2027-03-01T09:00', duration: 'P5400S' };
  expect(String(expand('', { ...options, ...lenient }).at(0).end)).toBe('2027-03-01T10:30:00');
  expect(refusal(() => expand('', options))).toMatchObject({
    code: 'invalid-duration',
    message: expect.stringContaining('PT5400S'),
  });
});

const ZONED = 'DTSTART;TZID=Asia/Tokyo:20270301T090000';
const EXDATE = 'EXDATE:20270302T090000Z';

test.each([
  [`${START} ${DAILY};COUNT=3  ${EXDATE}`, 'syntax-error', `${START}\n${DAILY};COUNT=3\n${EXDATE}`],
  [`${ZONED};${DAILY}`, 'syntax-error', `${ZONED}\n${DAILY}`],
  [`${DAILY}; ${START}`, 'syntax-error', `${DAILY}\n${START}`],
  [`${START};COUNT=2;FREQ=DAILY`, 'syntax-error', `${START}\nRRULE:COUNT=2;FREQ=DAILY`],
  [`${ZONED} FREQ=DAILY`, 'syntax-error', `${ZONED}\n${DAILY}`],
  [`${DAILY};COUNT=2\\n${EXDATE}`, 'unknown-value', `${DAILY};COUNT=2\n${EXDATE}`],
  [`${START}\\r\\n${DAILY}\\r\\n`, 'invalid-date', `${START}\n${DAILY}\n`],
  [`${DAILY};${ZONED}`, 'syntax-error', `${DAILY}\n${ZONED}`],
  [`FREQ=DAILY;${ZONED};COUNT=2`, 'syntax-error', `FREQ=DAILY;COUNT=2\n${ZONED}`],
  [`${DAILY};${START};${EXDATE};COUNT=3`, 'syntax-error', `${DAILY};COUNT=3\n${START}\n${EXDATE}`],
  [`${DAILY};COUNT=1;${START};FREQ=YEARLY`, 'syntax-error', `${DAILY};COUNT=1\n${START}\nRRULE:FREQ=YEARLY`],
])('the lines of %j are joined', expectForm);

test('a written \\n is the one finding, and is not blamed on the part before it', () => {
  const text = `${DAILY};COUNT=2\\n${EXDATE}`;
  expect(findings(text)).toEqual([['unknown-value', '\\n']]);
  expect(validate(text).diagnostics[0].message).toMatch(/backslash/);
});

test("an event that was escaped whole is read, but an event's own \\n is left alone", () => {
  const event = ['BEGIN:VEVENT', START, 'DESCRIPTION:Was\\nRRULE:FREQ=YEARLY', `${DAILY};COUNT=2`, 'END:VEVENT'].join(
    '\r\n',
  );
  for (const text of [event, JSON.stringify(event).slice(1, -1)]) expect(expand(text, lenient).count()).toBe(2);
});

test.each([
  `${DAILY};X-NOTE=a\\nb\\n`,
  `RRULE;X-NOTE="see;${START}":FREQ=DAILY`,
  `RRULE: DTSTART=20270301; FREQ=DAILY`,
])('%j is one line', (text) => expect(validate(text).valid).toBe(true));

test.each([
  [`${DAILY};EXDATE=20270302T090000Z;COUNT=3`, 'exdate-inside-rule', `${DAILY};COUNT=3\n${EXDATE}`],
  [
    'RRULE:EXDATE=20270303,20270302T090000Z;FREQ=DAILY;EXDATE=20270305',
    'exdate-inside-rule',
    `${DAILY}\nEXDATE;VALUE=DATE:20270303\n${EXDATE}\nEXDATE;VALUE=DATE:20270305`,
  ],
  [`${DAILY};EXDATE=`, 'exdate-inside-rule', DAILY],
  [`${DAILY};rdate=20270301T120000Z/PT1H`, 'unknown-part', `${DAILY}\nRDATE;VALUE=PERIOD:20270301T120000Z/PT1H`],
  [`${START}\r\n${DAILY};DTEND=20270301T100000Z`, 'unknown-part', `${START}\r\n${DAILY}\r\nDTEND:20270301T100000Z`],
  [`DTSTART=20270301T090000Z\n${DAILY}`, 'missing-part', `${START}\n${DAILY}`],
  [`DTSTART=20270301T090000;TZID=Asia/Tokyo\nFREQ=DAILY`, 'missing-part', `${ZONED}\nFREQ=DAILY`],
  [`DTSTART=20270301T090000Z FREQ=DAILY`, 'missing-part', `${START}\n${DAILY}`],
])('the dates in %j belong on a line', expectForm);

test('an EXDATE inside a rule that cannot be read is refused, not dropped', () => {
  expect(findings(`${DAILY};EXDATE=soon`, 'lenient')[0]).toEqual(['invalid-date', ';EXDATE=soon']);
});

const END = 'DTEND:20270301T100000Z';

test.each([
  [`${ZONED}\n${DAILY}\n${ZONED}\nRRULE:FREQ=HOURLY`, 'duplicate', `${ZONED}\n${DAILY}\nRRULE:FREQ=HOURLY`],
  [`${START}\n${DAILY};DTSTART=20270301T090000Z`, 'duplicate', `${START}\n${DAILY}`],
  [`${START}\nDURATION:PT0S\n${END}\n${DAILY}`, 'conflicting-parts', `${START}\n${END}\n${DAILY}`],
])('%j says one thing twice', expectForm);

test.each([`${START}\nDTSTART:20270302T090000Z`, `${ZONED}\nDTSTART:20270301T090000`])(
  'the two starts of %j differ',
  (text) => expect(refusal(() => parse(text, lenient)).code).toBe('duplicate'),
);

test.each([
  [`"${DAILY}"`, 'syntax-error', DAILY],
  ["'FREQ=DAILY;COUNT=2'", 'syntax-error', 'FREQ=DAILY;COUNT=2'],
  [JSON.stringify(`${ZONED}\n${DAILY}`), 'syntax-error', `${ZONED}\n${DAILY}`],
  [JSON.stringify([DAILY, EXDATE], null, 2), 'syntax-error', `${DAILY}\n${EXDATE}`],
])('%j is still in its quotes', (text, code, tidy) => {
  expectForm(text, code, tidy);
  expect(validate(text).diagnostics).toMatchObject([{ message: expect.stringContaining('quotes') }]);
});

test('a form keeps the code that it has under each profile', () => {
  expect(findings('DTSTART;TZID=Z:20270301T090000Z', 'rfc5545')).toEqual([['misplaced-zone', 'Z']]);
  expect(findings('FREQ=DAILY;COUNT=0\nRDATE:', 'rfc5545')[0]).toEqual(['out-of-range', '0']);
});

test('an edit that changes nothing is not refused for a form, and one that makes lines gives the rule its prefix', () => {
  expect(format(edit(`${DAILY};INTERVAL=0;COUNT=2`, { count: 2 }))).toBe(`${DAILY};INTERVAL=0;COUNT=2`);
  expect(format(edit('FREQ=DAILY;EXDATE=20270302T090000Z', { count: 2 }))).toBe(`${DAILY};COUNT=2\n${EXDATE}`);
  expect(format(edit('FREQ=DAILY;DTSTART=20270301T090000Z', { zone: null }))).toBe(`DTSTART:20270301T090000\n${DAILY}`);
});
