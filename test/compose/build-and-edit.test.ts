import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, edit, format, formatLines, parse } from '../../src/index.js';
import { asGiven, sets } from '../support/arbitraries.js';
import { dates, refusal } from '../support/helpers.js';

test('build takes what people type', () => {
  expect(format(build({ freq: 'monthly', byDay: ['mo', '-1FR'], byMonth: 3, until: '2027-01-01' }))).toBe(
    'RRULE:FREQ=MONTHLY;UNTIL=20270101;BYMONTH=3;BYDAY=MO,-1FR',
  );
  expect(format(build({ prefix: 'lunar', freq: 'yearly' }))).toBe('LUNAR:FREQ=YEARLY');
  expect(format(build({ byDate: '2026-03-19' }))).toBe('ERULE:NAME=CUSTOM;BYDATE=20260319');
  expect(format(build({ kind: 'forgettingCurve', count: 6 }))).toBe('ERULE:NAME=FORGETTINGCURVE;COUNT=6');
});

test('build covers all of a Google Calendar recurrence array', () => {
  const recurrence = build({
    zone: 'Europe/Berlin',
    rules: [{ freq: 'weekly', until: '2026-06-01T09:00' }],
    exRules: [{ freq: 'monthly', byDay: '1MO' }],
    dates: [
      '2026-03-04',
      new Date('2026-03-05T08:00Z'),
      { start: '2026-03-06T09:00', duration: 'PT90M' },
      { start: '2026-03-07T09:00', end: '2026-03-07T10:00' },
    ],
    exDates: ['2026-03-09T09:00', '2026-10-25T02:30+01:00'],
  });
  expect(formatLines(recurrence)).toEqual([
    'RRULE:FREQ=WEEKLY;UNTIL=20260601T070000Z',
    'EXRULE:FREQ=MONTHLY;BYDAY=1MO',
    'RDATE;VALUE=DATE:20260304',
    'RDATE;TZID=Europe/Berlin:20260305T090000',
    'RDATE;VALUE=PERIOD;TZID=Europe/Berlin:20260306T090000/PT1H30M,20260307T090000/20260307T100000',
    'EXDATE;TZID=Europe/Berlin:20260309T090000',
    'EXDATE:20261025T013000Z',
  ]);
});

test('a start keeps its offset, and an all-day one keeps the zone that its holidays come from', () => {
  expect(dates(build({ start: '2026-03-02T01:00+05:30', freq: 'weekly', byDay: 'MO' }), {}, 1)).toEqual([
    '2026-03-02T01:00:00+05:30',
  ]);
  expect(dates(build({ start: '2026-10-01', zone: 'Asia/Shanghai', freq: 'monthly', ttWorkday: 1 }), {}, 1)).toEqual([
    '2026-10-08',
  ]);
});

test('on an all-day series a time stands for its own date', () => {
  const time = '2026-01-03T00:00+08:00';
  expect(formatLines(build({ start: '2026-01-01', freq: 'daily', until: time, exDates: [time] })).slice(1)).toEqual([
    'RRULE:FREQ=DAILY;UNTIL=20260103',
    'EXDATE;VALUE=DATE:20260103',
  ]);
  expect(format(build({ zone: 'Asia/Shanghai', byDate: new Date(time) }))).toBe('ERULE:NAME=CUSTOM;BYDATE=20260103');
});

test('parse(format(build(x))) has the values of x', () => {
  fc.assert(
    fc.property(sets(), ({ set }) => {
      const built = build({ ...set, zone: undefined });
      const ast = parse(format(asGiven({ ...set, zone: undefined })));
      expect(ast).toMatchObject({ start: { value: set.start }, rules: set.rules, exRules: set.exRules ?? [] });
      expect([ast.dates, ast.exDates].map((list) => list.map(({ value }) => value))).toEqual([
        (set.dates ?? []).map((date) => date.start ?? date),
        set.exDates ?? [],
      ]);
      expect([ast.end?.value, ast.duration === undefined]).toEqual([set.end, set.duration === undefined]);
      expect(format(build(built))).toBe(format(built));
    }),
  );
});

test.each([
  { freq: 'DAILY;COUNT=1' },
  { freq: 'daily', byDay: 'MO\nEXDATE:20260101' },
  { freq: 'daily', byDay: { weekday: 'MO;COUNT=1' } },
  { freq: 'daily', count: '1;X=1' },
  { freq: 'daily', byHour: '1,2' },
  { freq: 'daily', until: '20260101;COUNT=1' },
  { freq: 'daily', prefix: 'LUNAR:FREQ=YEARLY\nRRULE' },
  { freq: 'daily', extraParts: [{ name: 'X-A', value: 'b;COUNT=1' }] },
  { freq: 'daily', extraParts: [{ name: 'X-A', value: 'b\nRDATE:20260101' }] },
  { freq: 'daily', extraParts: [{ name: 'COUNT', value: '1' }] },
  { freq: 'daily', start: '2026-01-01T09:00', zone: 'UTC:20260101T000000\nX-A' },
  { freq: 'daily', exDates: [{ value: '2026-01-01', zone: 'UTC;X-A=b' }] },
  { freq: 'daily', exDates: [{ value: '2026-01-01,20260102' }] },
  { freq: 'daily', bydays: 'MO' },
  { freq: 'daily', byDay: [] },
  { freq: 'daily', count: 1, until: '2027-01-01' },
  { freq: 'daily', cycle: 1 },
  { interval: 2 },
])('build refuses %j', (fields) => {
  expect(refusal(() => build(fields)).diagnostics[0].severity).toBe('error');
});

test('edit keeps the spelling and place of all else', () => {
  const text = 'rrule:wkst=su; Freq=weekly;byday=fr,th;TK_X=1;interval=02;';
  expect(format(edit(text, { count: 5, byDay: 'MO', wkst: null, interval: undefined }))).toBe(
    'rrule: Freq=weekly;byday=MO;TK_X=1;interval=02;COUNT=5;',
  );
  expect(format(edit('FREQ=YEARLY', { prefix: 'LUNAR' }))).toBe('LUNAR:FREQ=YEARLY');
  expect(format(edit('FREQ=DAILY;X-B=1\r', { count: 2 }))).toBe('FREQ=DAILY;X-B=1;COUNT=2\r');
  expect(format(edit('', { freq: 'daily' }))).toBe('RRULE:FREQ=DAILY');
  expect(format(edit('DTSTART:20260101T090000Z\r\nRRULE:FREQ=DA\r\n ILY\r\nRRULE:FREQ=YEARLY', { count: 1 }))).toBe(
    'DTSTART:20260101T090000Z\r\nRRULE:FREQ=DA\r\n ILY;COUNT=1\r\nRRULE:FREQ=YEARLY',
  );
});

test('edit refuses only the errors that the change adds', () => {
  expect(refusal(() => edit('FREQ=DAILY;COUNT=2', { until: '2027-01-01' })).code).toBe('count-with-until');
  expect(refusal(() => edit('FREQ=DAILY', { freq: null })).code).toBe('missing-part');
  expect(format(edit('FREQ=DAILY;COUNT=2;UNTIL=20270101', { count: 1 }))).toBe('FREQ=DAILY;COUNT=1;UNTIL=20270101');
  expect(format(edit('FREQ=WEEKLY;BYDAY=2TU', { freq: 'daily' }))).toBe('FREQ=DAILY;BYDAY=2TU');
});

test('an AST has no field for a part that is left out', () => {
  for (const { rules } of [parse('FREQ=DAILY;COUNT=2'), edit('FREQ=DAILY;INTERVAL=2', { interval: null, count: 2 })]) {
    expect(Object.keys(rules[0])).toEqual(['kind', 'freq', 'count', 'span', 'spelling']);
  }
});

test('beside a timed start, dates are written as the times that they stand for', () => {
  const fields = { start: '2027-03-01T09:00', freq: 'daily', byHour: [9, 17], until: '2027-03-20' };
  const listed = { dates: ['2027-04-01', '2027-03-02T12:00'], exDates: ['2027-03-02', '2027-02-01'] };
  expect(formatLines(build({ ...fields, ...listed, zone: 'America/New_York' })).slice(1)).toEqual([
    'RRULE:FREQ=DAILY;UNTIL=20270321T035959Z;BYHOUR=9,17',
    'RDATE;TZID=America/New_York:20270401T090000,20270302T120000',
    'EXDATE;TZID=America/New_York:20270302T090000,20270302T120000,20270302T170000,20270201T090000',
  ]);
  expect(build(fields).rules[0].until).toBe('2027-03-20T23:59:59');
  expect(edit('DTSTART:20270301T090000Z\nRRULE:FREQ=DAILY', { until: '2027-03-20' }).rules[0].until).toBe(
    '2027-03-20T23:59:59Z',
  );
});

test("with no start, a date stays a date, as in the app's flags", () => {
  expect(format(build({ zone: 'Asia/Tokyo', freq: 'daily', until: '2027-03-20' }))).toBe(
    'RRULE:FREQ=DAILY;UNTIL=20270320',
  );
  expect(format(edit('RRULE:FREQ=DAILY', { until: '2027-03-20' }))).toBe('RRULE:FREQ=DAILY;UNTIL=20270320');
});

test('a day with too many times to list stays a day', () => {
  const { exDates } = build({ start: '2027-03-01T09:00', freq: 'secondly', exDates: ['2027-03-02'] });
  expect(exDates).toMatchObject([{ value: '2027-03-02' }]);
});

test.each([
  ['RRULE:COUNT=0;FREQ=DAILY', { count: 2 }, 'RRULE:COUNT=2;FREQ=DAILY'],
  ['freq=daily;count=1;count=2;x-a=b', { count: 3 }, 'freq=daily;COUNT=3;x-a=b'],
  ['RRULE:FREQ=WEEKLY;BYDAY=MO,XX', { byDay: null }, 'RRULE:FREQ=WEEKLY'],
  ['RRULE:INTERVAL=2', { freq: 'daily' }, 'RRULE:INTERVAL=2;FREQ=DAILY'],
  ['RRULE:FREQ=DAILY;TT_WORKDAY=1', { freq: 'monthly' }, 'RRULE:FREQ=MONTHLY;TT_WORKDAY=1'],
  ['LUNAR:FREQ=WEEKLY', { prefix: null }, 'RRULE:FREQ=WEEKLY'],
  ['ERULE:NAME=CUSTOM;BYDATE=20270230', { byDate: '2027-02-28' }, 'ERULE:NAME=CUSTOM;BYDATE=20270228'],
  ['ERULE:NAME=FORGETTINGCURVE;CYCLE=-1', { cycle: 0 }, 'ERULE:NAME=FORGETTINGCURVE;CYCLE=0'],
  [
    'DTSTART:20270301T090000Z\nRRULE:FREQ=DAILY;UNTIL=20270230',
    { until: '2027-03-02' },
    'DTSTART:20270301T090000Z\nRRULE:FREQ=DAILY;UNTIL=20270302T235959Z',
  ],
  ['DTSTART;TZID=Asia/Tokyo:20270230T090000', { start: '2027-02-28T09:00' }, 'DTSTART;TZID=Asia/Tokyo:20270228T090000'],
  ['DTSTART:20270230T090000Z', { start: '2027-02-28T09:00' }, 'DTSTART:20270228T090000Z'],
  ['DTSTART;TZID=Tokyo:20270301T090000', { zone: 'UTC' }, 'DTSTART:20270301T090000Z'],
  ['DTSTART:20270301T090000\nDURATION:P1M', { duration: 'P30D' }, 'DTSTART:20270301T090000\nDURATION:P30D'],
  ['RRULE:FREQ=DAILY\nEXDATE:soon', { exDates: null }, 'RRULE:FREQ=DAILY'],
])('edit repairs %j', (text, changes, repaired) => {
  expect(format(edit(text, changes))).toBe(repaired);
});

test('edit refuses an error that the change does not repair', () => {
  expect(refusal(() => edit('RRULE:FREQ=DAILY;COUNT=0', { interval: 2 })).code).toBe('out-of-range');
  expect(refusal(() => edit('RRULE:FREQ=DAILY;COUNT=0', { count: -1 })).code).toBe('out-of-range');
});
