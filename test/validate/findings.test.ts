import { expect, test } from 'vitest';
import { fix, validate } from '../../src/index.js';
import { findings } from '../support/helpers.js';

test('a finding has a code, a sentence, a span and a fix', () => {
  expect(validate('RRULE:FREQ=DAILY;TT_SKIP=WEEKND')).toEqual({
    valid: false,
    diagnostics: [
      {
        code: 'unknown-value',
        severity: 'error',
        message: 'TT_SKIP cannot be "WEEKND". Did you mean WEEKEND?',
        start: 25,
        end: 31,
        fix: { start: 25, end: 31, text: 'WEEKEND' },
      },
    ],
  });
});

test('one pass reports every mistake, errors first', () => {
  expect(findings('RRULE:FREQ=MONTHLY; INTERVAL=x;BYMONTHDAY=1,40;BYDAY=ZZ')).toEqual([
    ['unknown-value', 'x'],
    ['out-of-range', '40'],
    ['unknown-value', 'ZZ'],
    ['stray-whitespace', ' '],
  ]);
});

test.each([
  ['FREQQ=DAILY', 'missing-part', 'FREQQ'],
  ['RRULE:FREQ', 'syntax-error', 'FREQ'],
  ['RRULE:FREQ=DAILY;COUNT', 'syntax-error', 'COUNT'],
  ['RRULE:FREQ=DAILY,WEEKLY', 'syntax-error', 'WEEKLY'],
  ['RRULE:COUNT=3,FREQ=DAILY', 'syntax-error', ','],
  ['RRULE:RRULE:FREQ=DAILY', 'syntax-error', 'RRULE:FREQ=DAILY'],
  ['RRULE:FREQ=DAYLY;TT_WORKDAY=1;BYMONTHDAY=1', 'unknown-value', 'DAYLY'],
  ['RRULE:FREQ=MONTHLY;BYDAYS=MO;BYSETPOS=1', 'unknown-part', 'BYDAYS'],
  ['RRULE:FREQ=YEARLY;BYMONTH=0;BYMONTHDAY=31', 'out-of-range', '0'],
  ['RRULE:FREQ=YEARLY;BYMONTHS=1;BYMONTHDAY=31', 'unknown-part', 'BYMONTHS'],
  ['RRULE:FREQ=YEARLY;RSCALE=HEBREV;SKIP=FORWARD;BYMONTH=5L', 'unknown-value', 'HEBREV'],
  ['RRULE:FREQ=YEARLY;RSCAL=HEBREW;SKIP=FORWARD;BYMONTH=5L', 'unknown-part', 'RSCAL'],
  ['RRULE:FREQ=YEARLY;BYMONTH=5L', 'out-of-range', '5L'],
  ['RRULE:FREQ=MONTHLY;BYDAY=54MO', 'out-of-range', '54MO'],
  ['RRULE:FREQ=DAILY;COUNT=99999999999999999999', 'out-of-range', '99999999999999999999'],
  ['RRULE:FREQ=DAILY;WKST=ſU', 'unknown-value', 'ſU'],
  ['RRULE:FREQ=DAILY;;;COUNT=2', 'stray-semicolon', ';;'],
  ['RRULE;X-A=\u001b:FREQ=DAILY', 'syntax-error', '\u001b'],
  ['ERULE:NAME=CUSTM;BYDATE=20260101', 'unknown-value', 'CUSTM'],
  ['ERULE:NAME=CUSTOM;BYDATE=20260101T090000', 'invalid-date', '20260101T090000'],
  ['RRULE:NAME=CUSTOM;BYDATE=20260101', 'missing-part', 'RRULE'],
  ['ERULE:FREQ=DAILY', 'missing-part', 'ERULE'],
  ['RRULE:FREQ=YEARLY;RSCALE=PERSIAN;BYMONTH=12;BYMONTHDAY=31', 'never-occurs', 'BYMONTH=12;BYMONTHDAY=31'],
  ['SOLAR:FREQ=DAILY', 'unknown-prefix', 'SOLAR'],
  ['DTSTART;TZID=CST:20260101T090000', 'unknown-zone', 'CST'],
  ['DTSTART:20260101T250000\nRRULE:FREQ=DAILY;UNTIL=20270101', 'invalid-date', '20260101T250000'],
  ['DTSTART;VALUE=DATE:20260101\nRRULE:FREQ=HOURLY', 'conflicting-parts', 'HOURLY'],
  ['DTSTART:20260102T090000\nDTEND:20260101T090000', 'conflicting-parts', '20260101T090000'],
  ['DTSTART:20260101T090000\nDTSTART:20260102T090000', 'duplicate', 'DTSTART:20260102T090000'],
  ['DTSTART:20260101T090000;RRULE:FREQ=DAILY', 'syntax-error', ';'],
  ['RDATE;VALUE=PERIOD:20260102T090000/20260101T090000', 'invalid-date', '20260102T090000/20260101T090000'],
  ['RRULE:FREQ=WEEKLY;BY\r\n DAY=MO,\r\n X\r\n\tX', 'unknown-value', 'X\r\n\tX'],
  ['RRULE:FREQ=WEEKLY;BYDAY=SA;TT_SKIP=WEEKEND', 'never-occurs', 'BYDAY=SA;TT_SKIP=WEEKEND'],
  ['RRULE:FREQ=MONTHLY;BYDAY=MO;BYSETPOS=6', 'never-occurs', 'BYDAY=MO;BYSETPOS=6'],
  ['RRULE:FREQ=MONTHLY;BYDAY=1MO;BYMONTHDAY=8', 'never-occurs', 'BYDAY=1MO;BYMONTHDAY=8'],
  ['DTSTART:20260106T090000\nRRULE:FREQ=DAILY;INTERVAL=14;BYDAY=MO', 'never-occurs', 'BYDAY=MO'],
  ['RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29', 'dialects-differ', '29'],
])('%j gives the one finding %s', (text, code, place) => {
  expect(findings(text)).toEqual([[code, place]]);
});

test.each([
  'RRULE:FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1',
  'RRULE:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=31',
  'RRULE:FREQ=MONTHLY;BYMONTHDAY=31;TT_SKIP=WEEKEND',
  'RRULE:FREQ=WEEKLY;BYDAY=SA;TT_SKIP=HOLIDAY,WEEKEND',
  'RRULE:FREQ=YEARLY;BYWEEKNO=53;BYMONTH=1',
  'RRULE;X-NOTE="a;b:c",好，的:FREQ=DAILY\r\nX-NOTE:你好： 世界，\r\n',
  'DTSTART;TZID=america/new_york:20260101T090000\nEXDATE:20260102T140000Z',
])('%j is clean', (text) => {
  expect(findings(text)).toEqual([]);
});

test('lenient lets one pasted event through, without the lines of its alarms and zones', () => {
  const event = [
    'BEGIN:VEVENT',
    'DTSTART:20260101T090000Z',
    'DESCRIPTION:FREQ=often',
    'BEGIN:VALARM',
    'DURATION:-PT5M',
    'END:VALARM',
    'END:VEVENT',
  ];
  const zone = ['BEGIN:VTIMEZONE', 'DTSTART:19700101T000000', 'RRULE:FREQ=YEARLY', 'END:VTIMEZONE'];
  expect(validate([...zone, ...event], { profile: 'lenient' }).valid).toBe(true);
  expect(validate(event).valid).toBe(false);
  expect(findings([...event, ...event].join('\n'), 'lenient')[0]).toEqual(['duplicate', 'BEGIN:VEVENT']);
});

test('a vendor part given twice is a duplicate too', () => {
  expect(findings('FREQ=DAILY;X-A=1;x-a=2', 'lenient')[0]).toEqual(['duplicate', 'x-a=2']);
});

test('at most 100 findings are listed, and an error past them still decides the verdict', () => {
  const { valid, diagnostics } = validate(`RRULE:FREQ=DAILY;BYDAY=MO${', MO'.repeat(500)};COUNT=0`);
  expect([valid, diagnostics.length, diagnostics[0].code]).toEqual([false, 100, 'out-of-range']);
});

test('1 MiB of mistakes is read, and more is refused', () => {
  for (const unit of [';', 'x=1;', '\n', '，', 'a\n', '\n ', '"']) {
    expect(validate(`RRULE:${unit.repeat((2 ** 20 - 6) / unit.length)}`).valid).toBe(false);
  }
  expect(validate('x'.repeat(2 ** 20 + 1)).diagnostics.map(({ code }) => code)).toEqual(['too-long']);
});

test("a message never holds the text's control characters", () => {
  expect(validate('FREQ=\u001b[2J\u009b').diagnostics[0].message).toContain('"\\u001b[2J\\u009b"');
});

test.each([
  ['RRULE:FREQ=DAYLY;INTERVALL=2', 'RRULE:FREQ=DAILY;INTERVAL=2'],
  ['FREQ=MONTHLY;BYWEEKDAY=MON,-1Friday', 'FREQ=MONTHLY;BYDAY=MO,-1FR'],
  ['RRULE：FREQ＝WEEKLY；BYDAY=MO，TU', 'RRULE:FREQ=WEEKLY;BYDAY=MO,TU'],
  ['\ufeff ;FREQ = WEEKLY;;BYDAY=,MO,,TU,; ', 'FREQ=WEEKLY;BYDAY=MO,TU'],
  ['RRULE FREQ=DAILY,COUNT=3', 'RRULE:FREQ=DAILY;COUNT=3'],
  ['RRULE;FREQ=DAILY;UNTIL=2027-01-01T09:00Z', 'RRULE:FREQ=DAILY;UNTIL=20270101T090000Z'],
  ['NAME=CUSTOM;BYDATE=20260101', 'ERULE:NAME=CUSTOM;BYDATE=20260101'],
  ['RULE:FREQ=DAILY;EXDATE=20260101,20260102;COUNT=3', 'RRULE:FREQ=DAILY;COUNT=3\nEXDATE;VALUE=DATE:20260101,20260102'],
  ['DTSTART:2026-01-01\n\nRRULE:FREQ=DA\r\n YLY', 'DTSTART;VALUE=DATE:20260101\nRRULE:FREQ=DAILY'],
])('fix repairs %j', (text, fixed) => {
  expect(fix(text)).toBe(fixed);
  expect(findings(fixed)).toEqual([]);
});

test("fix for the app adds the prefix and upper case, but leaves a vendor's value", () => {
  expect(fix('freq=daily;X-A=b;interval=2;\n', { profile: 'ticktick' })).toBe('RRULE:FREQ=DAILY;X-A=b;INTERVAL=2');
});

test.each([
  'FREQ=BIWEEKLY',
  'FREQ=WEEKLY;BYDAY=T',
  'FREQ=DAILY;TT_SKIP=WEEKDAY',
  'FREQ=DAILY;COUNT=1;COUNTS=2',
  'FREQ=YEARLY;BYWEEK=2',
  'FREQ=DAILY;COUNT=0',
  'EDATE:20260101T090000',
  'FREQ=DAILY;COUNT=1,000',
  'FREQ=DAILY;COUNT=1 0',
])('fix leaves %j, whose meaning is not certain', (text) => {
  expect([fix(text), validate(text).valid]).toEqual([text, false]);
});

const pasted = (...lines) =>
  [
    'BEGIN:VEVENT',
    'UID:1',
    'SUMMARY:Lunch',
    ...Array(150).fill('ATTENDEE:mailto:a@example.org'),
    ...lines,
    'END:VEVENT',
  ].join('\r\n');

test('a pasted event gets one error, which names the lenient profile', () => {
  const { diagnostics } = validate(pasted('DTSTART:20260101T090000Z', 'RRULE:FREQ=DAILY'));
  expect(diagnostics).toMatchObject([{ code: 'unknown-property', message: expect.stringContaining('lenient') }]);
});

test("an event's ordinary properties do not bury the warnings that matter", () => {
  expect(findings(pasted('STATUS:CANCELLED', 'EXDAET:20260102', 'RRULE:FREQ=YEARLY;BYMONTHDAY=2'), 'lenient')).toEqual([
    ['unknown-property', 'BEGIN'],
    ['unknown-property', 'STATUS'],
    ['unknown-property', 'EXDAET'],
    ['every-month', 'BYMONTHDAY=2'],
  ]);
});

test('RFC 5545 takes a rule with no prefix by itself, but not among lines', () => {
  expect(findings('FREQ=DAILY\n', 'rfc5545')).toEqual([]);
  expect(findings('DTSTART:20260101T090000\nFREQ=DAILY', 'rfc5545')).toEqual([['missing-prefix', 'FREQ']]);
});

test.each([
  ['FREQ=BIWEEKLY', 'unknown-value', 'write FREQ=WEEKLY;INTERVAL=2.'],
  ['FREQ=bi-weekly', 'unknown-value', 'write FREQ=WEEKLY;INTERVAL=2.'],
  ['FREQ=QUARTERLY', 'unknown-value', 'write FREQ=MONTHLY;INTERVAL=3.'],
  ['RRULE=WEEKLY', 'unknown-part', 'Write RRULE:FREQ=WEEKLY.'],
  ['RRULE:daily;COUNT=2', 'syntax-error', 'Write RRULE:FREQ=DAILY.'],
])('%s is a %s, and is told %j under any profile, with no fix', (text, code, advice) => {
  expect(validate(text).diagnostics[0].code).toBe(code);
  for (const profile of ['standard', 'lenient']) {
    const [first] = validate(text, { profile }).diagnostics;
    expect([first.message, first.fix]).toEqual([expect.stringContaining(advice), undefined]);
  }
});
