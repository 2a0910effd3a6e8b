import fc from 'fast-check';
import { expect, test } from 'vitest';
import { china } from '../../src/index.js';
import { completeTask, expandTask, skipTask, toIcs, validateTask } from '../../src/ticktick/index.js';
import { daysAfter } from '../support/arbitraries.js';
import { appFlags, someDate } from '../support/flags.js';
import { instants, refusal, unlessSearchLimit } from '../support/helpers.js';

const at = (date) => `${date}T01:00:00.000+0000`;
const task = (repeatFlag, date, more = {}) =>
  Object.freeze({ title: 'kept', repeatFlag, startDate: at(date), timeZone: 'Asia/Shanghai', ...more });
const onTime = (current, options = {}) => completeTask(current, { at: current.startDate, ...options });

test.each([
  [0, '2026-06-17'],
  ['1', '2026-06-20'],
  [null, '2026-06-19'],
])("the vendor's example under repeatFrom %j", (repeatFrom, next) => {
  const before = task('RRULE:FREQ=DAILY;INTERVAL=2', '2026-06-15', { repeatFrom });
  expect(completeTask(before, { at: '2026-06-18T06:00:00Z' })).toEqual({ ...before, startDate: at(next) });
});

test('completing lowers COUNT by one even when late, skipping leaves it, and the rest stays as written', () => {
  const before = task('freq=daily;count=3;X-A=b;', '2026-06-15');
  expect(completeTask(before, { at: '2026-06-25' })).toMatchObject({
    startDate: at('2026-06-25'),
    repeatFlag: 'freq=daily;count=2;X-A=b;',
  });
  expect(skipTask(before)).toMatchObject({ startDate: at('2026-06-16'), repeatFlag: before.repeatFlag });
});

test.each(['', 'FREQ=DAILY;COUNT=1', 'FREQ=DAILY;UNTIL=20260615', 'ERULE:NAME=CUSTOM;BYDATE=20260615'])(
  '%j has no next task',
  (flag) => {
    for (const repeatFrom of [0, 1, 2]) expect(onTime(task(flag, '2026-06-15', { repeatFrom }))).toBeUndefined();
  },
);

test('CYCLE rises by the occurrences passed', () => {
  const before = task('ERULE:NAME=FORGETTINGCURVE;CYCLE=0', '2026-03-01', { exDate: ['20260302'] });
  expect(skipTask(before)).toMatchObject({
    startDate: at('2026-03-03'),
    repeatFlag: 'ERULE:NAME=FORGETTINGCURVE;CYCLE=2',
  });
  expect(completeTask(before, { at: '2026-03-06' })).toMatchObject({
    startDate: at('2026-03-08'),
    repeatFlag: 'ERULE:NAME=FORGETTINGCURVE;CYCLE=4',
  });
});

test('a day that a short month would lose is written into the flag', () => {
  expect(onTime(task('RRULE:FREQ=MONTHLY', '2027-01-31')).repeatFlag).toBe('RRULE:FREQ=MONTHLY;BYMONTHDAY=31');
  expect(onTime(task('RRULE:FREQ=YEARLY', '2028-02-29')).repeatFlag).toBe('RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29');
  expect(onTime(task('RRULE:FREQ=MONTHLY', '2027-07-31')).repeatFlag).toBe('RRULE:FREQ=MONTHLY');
});

test('the due date keeps its distance in days across DST when all-day', () => {
  const before = {
    repeatFlag: 'FREQ=WEEKLY',
    startDate: '2026-02-28T06:00:00+0000',
    dueDate: '2026-03-03T06:00:00+0000',
    timeZone: 'America/Chicago',
    isAllDay: true,
  };
  expect(onTime(before).dueDate).toBe('2026-03-10T05:00:00.000+0000');
  expect(String(expandTask(before).at(1).end)).toBe('2026-03-10');
});

test('the anchor is the first occurrence even off the pattern, and a task with no rule has one', () => {
  expect(expandTask(task('FREQ=WEEKLY;BYDAY=FR;COUNT=2', '2026-06-15')).all().map(String)).toEqual([
    '2026-06-15T09:00:00+08:00',
    '2026-06-19T09:00:00+08:00',
  ]);
  expect(
    expandTask({ dueDate: at('2026-06-15'), timeZone: '' }, { zone: 'Asia/Tokyo' })
      .all()
      .map(String),
  ).toEqual(['2026-06-15T10:00:00+09:00']);
});

test('a floating task keeps its wall time in every zone', () => {
  const floating = task('FREQ=DAILY', '2026-06-15', { isFloating: true });
  expect(String(expandTask(floating).at(0))).toBe('2026-06-15T09:00:00');
  expect(String(expandTask(floating, { zone: 'Europe/Paris' }).at(0))).toBe('2026-06-15T09:00:00+02:00');
});

test('a floating task is completed on the day that it is in the zone given', () => {
  const floating = task('FREQ=DAILY', '2026-06-15', { isFloating: true, repeatFrom: 1 });
  expect(completeTask(floating, { at: '2026-06-15T16:00Z', zone: 'America/Los_Angeles' }).startDate).toBe(
    at('2026-06-16'),
  );
});

test("a zone inside the flag does not win over the task's", () => {
  expect(
    onTime(task('DTSTART;TZID=America/New_York:20250101T000000\nRRULE:FREQ=WEEKLY;BYDAY=MO', '2026-06-15')).startDate,
  ).toBe(at('2026-06-22'));
});

test('under repeatFrom 1 a skipped day moves the pattern, and later dates are provisional', () => {
  const series = expandTask(task('FREQ=DAILY;INTERVAL=5;TT_SKIP=WEEKEND', '2026-06-15', { repeatFrom: 1 }));
  expect(series.take(3).map(({ day, provisional }) => [day, provisional])).toEqual([
    [15, false],
    [22, true],
    [29, true],
  ]);
  expect([series.before('2027-01-01').day, series.count(undefined, '2026-07-01'), series.at(1).day]).toEqual([
    28, 3, 22,
  ]);
});

test.each([
  [{ repeatFlag: 'FREQ=DAILY' }, 'rule-without-date'],
  [{ dueDate: 'tomorrow' }, 'invalid-date'],
  [task('FREQ=DAYLY', '2026-06-15'), 'unknown-value'],
  [task('', '2026-06-15', { timeZone: 'Mars' }), 'unknown-zone'],
  [task('', '2026-06-15', { repeatFrom: 3 }), 'invalid-task'],
  [task('', '2026-06-15', { dueDate: at('2026-06-14') }), 'invalid-task'],
  [task('FREQ=DAILY\nRRULE:FREQ=WEEKLY', '2026-06-15'), 'invalid-task'],
  [task('FREQ=HOURLY', '2026-06-15', { isAllDay: true }), 'conflicting-parts'],
  [null, 'invalid-task'],
])('%j is invalid, and cannot be expanded', (bad, code) => {
  expect([validateTask(bad).valid, validateTask(bad).diagnostics[0].code, refusal(() => expandTask(bad)).code]).toEqual(
    [false, code, code],
  );
});

test.each([
  ['RRULE:FREQ=MONTHLY', 'RRULE:FREQ=MONTHLY'],
  ['EXRULE:FREQ=DAILY;COUNT=3', 'EXRULE:FREQ=DAILY;COUNT=3'],
  ['RDATE:20260616T010000Z', '20260616T010000Z'],
  ['DTEND:20260101T100000Z', '20260101T100000Z'],
])('every function refuses a flag with the second line %s, and none drops it', (line, place) => {
  const bad = task(`RRULE:FREQ=WEEKLY\n${line}`, '2026-06-15', { repeatFrom: 1 });
  const verdicts = [
    validateTask(bad),
    toIcs([bad]),
    ...[expandTask, skipTask, onTime].map((act) => refusal(() => act(bad))),
  ];
  for (const { diagnostics } of verdicts) {
    expect(diagnostics.map(({ code, start, end }) => [code, bad.repeatFlag.slice(start, end)])).toEqual([
      ['invalid-task', place],
    ]);
  }
});

test.each([
  'DTSTART;TZID=America/New_York:20250101T000000\nRRULE:FREQ=DAILY;COUNT=3',
  'RRULE:FREQ=DAILY;TZID=America/New_York;COUNT=3',
  'FREQ=DAILY;DTSTART=20250101T000000;TZID=America/New_York;COUNT=3',
])("a zone in %j is kept as written, and the task's own wins", (flag) => {
  const next = onTime(task(flag, '2026-03-07'));
  expect(next).toEqual(task(flag.replace('COUNT=3', 'COUNT=2'), '2026-03-08'));
});

test('a mistake in a flag that names a zone is reported once', () => {
  const { diagnostics } = validateTask(task('FREQ=DAYLY;TZID=Asia/Tokyo', '2026-06-15'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toHaveLength(1);
});

test('an all-day task that is not at midnight gets a warning', () => {
  expect(
    validateTask({ dueDate: '2026-10-11T16:00:00+0000', isAllDay: true }, { zone: 'Asia/Shanghai' }).diagnostics,
  ).toEqual([]);
  expect(validateTask(task('', '2026-06-15', { isAllDay: true })).diagnostics.map(({ code }) => code)).toEqual([
    'not-midnight',
  ]);
});

test('completing on time, again and again, walks the dates of expandTask', () => {
  const zones = fc.constantFrom('Asia/Shanghai', 'America/Santiago', 'Europe/London');
  fc.assert(
    fc.property(
      appFlags,
      someDate,
      zones,
      fc.boolean(),
      fc.constantFrom(0, 1, 2),
      fc.array(fc.integer({ min: 1, max: 40 })),
      (repeatFlag, date, timeZone, isAllDay, repeatFrom, gaps) => {
        const exDate = gaps.map((days) => daysAfter(date, days).replaceAll('-', ''));
        const first = {
          repeatFlag,
          startDate: `${date}T${isAllDay ? '00' : '09'}:00:00`,
          timeZone,
          isAllDay,
          repeatFrom,
          exDate,
        };
        const expected = instants(unlessSearchLimit(() => expandTask(first, { calendar: china }).take(12)));
        const walked = [];
        for (
          let current = first;
          current && walked.length < 12;
          current = walked.length < 12 && onTime(current, { calendar: china })
        ) {
          walked.push(expandTask(current, { calendar: china }).take(1)[0].epochMilliseconds);
        }
        expect(walked).toEqual(expected);
      },
    ),
  );
});

/** The first dates of a task, found by completing it again and again. */
function walk(first, count) {
  const times = [];
  for (let current = first; times.length < count; current = onTime(current)) times.push(Date.parse(current.startDate));
  return times;
}

test.each([
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=2', '2026-12-31'],
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=3;BYMONTH=2,3,5', '2026-11-30'],
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY', '2027-01-31'],
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=YEARLY;INTERVAL=3', '2028-02-29'],
  ['RSCALE=GREGORIAN;SKIP=BACKWARD;FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=-31', '2026-12-01'],
  ['RSCALE=HEBREW;SKIP=FORWARD;FREQ=YEARLY', '2027-02-15'],
])('%s from %s keeps its phase when it is completed', (flag, date) => {
  const first = task(flag, date);
  expect(walk(first, 20)).toEqual(instants(expandTask(first).take(20)));
});

test('the months are named only when the phase would be lost', () => {
  const flag = 'RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=2';
  expect(onTime(task(flag, '2026-10-31')).repeatFlag).toBe(flag);
  expect(onTime(task(flag, '2026-12-31'))).toMatchObject({
    startDate: at('2027-03-01'),
    repeatFlag: 'RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=1;BYMONTH=2,4,6,8,10,12;BYMONTHDAY=31',
  });
});

test.each([
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=5', '2027-01-31', '2027-07-01'],
  ['RSCALE=GREGORIAN;SKIP=FORWARD;FREQ=YEARLY;INTERVAL=2;BYYEARDAY=366', '2028-12-31', '2031-01-01'],
  ['RSCALE=HEBREW;SKIP=FORWARD;FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=30', '2026-10-11', '2027-01-09'],
])('%s from %s is refused, since no flag holds its phase', (flag, date, next) => {
  expect(refusal(() => onTime(task(flag, date)))).toMatchObject({
    code: 'cannot-convert',
    message: expect.stringContaining(next),
  });
});

test('a time that a gap moved stays moved, with the flag and the checklist as they were', () => {
  const items = [{ title: 'Pack', startDate: '2026-03-07T07:30:00.000+0000', status: 1 }];
  const before = { repeatFlag: 'FREQ=DAILY', startDate: items[0].startDate, timeZone: 'America/New_York', items };
  expect(onTime(onTime(before))).toEqual({ ...before, startDate: '2026-03-09T07:30:00.000+0000' });
});

test('a task whose date is in a field that is not ours is not said to have ended', () => {
  expect(refusal(() => skipTask({ deadline: '2026-06-15' })).code).toBe('invalid-task');
});

test('completed early under repeatFrom 1, a pattern restarts from that day but a list never goes back', () => {
  const early = (flag) => completeTask(task(flag, '2026-06-15', { repeatFrom: 1 }), { at: '2026-06-10' }).startDate;
  expect(early('FREQ=DAILY;INTERVAL=2')).toBe(at('2026-06-12'));
  expect(early('ERULE:NAME=CUSTOM;BYDATE=20260612,20260615,20260620')).toBe(at('2026-06-20'));
});

test('a timed task keeps the time to its due date, and skipping heeds neither COUNT nor repeatFrom', () => {
  const before = task('FREQ=DAILY;COUNT=1', '2026-06-15', { dueDate: '2026-06-15T03:30:00+0000', repeatFrom: 1 });
  expect(skipTask(before)).toMatchObject({ startDate: at('2026-06-16'), dueDate: '2026-06-16T03:30:00.000+0000' });
});

test('a task with no date and no rule does not come again, and completing needs a time', () => {
  expect([skipTask({ title: 'Someday' }), skipTask({ repeatFlag: ' ' })]).toEqual([undefined, undefined]);
  expect(refusal(() => completeTask(task('FREQ=DAILY', '2026-06-15'), {})).code).toBe('invalid-argument');
});
