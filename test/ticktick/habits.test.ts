import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineCalendar } from '../../src/index.js';
import { expandHabit, expandTask, readTasks, reminderTimes } from '../../src/ticktick/index.js';
import { daysAfter } from '../support/arbitraries.js';
import { appFlags, someDate } from '../support/flags.js';
import { refusal } from '../support/helpers.js';

const habit = (repeatRule, more = {}) => ({ name: 'Stretch', repeatRule, targetStartDate: 20270302, ...more });
const days = (series) => series.take(4).map(String);
const read = (data, options?) => readTasks(JSON.stringify(data), options);

test.each([
  [habit('RRULE:FREQ=WEEKLY;BYDAY=MO,TH', { exDates: null }), ['03-04', '03-08', '03-11', '03-15']],
  [habit('RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO'), ['03-15', '03-29', '04-12', '04-26']],
  [habit('RRULE:FREQ=DAILY;INTERVAL=2', { exDates: ['20270302', 20270306] }), ['03-04', '03-08', '03-10', '03-12']],
  [habit('RRULE:FREQ=WEEKLY;TT_TIMES=3', { targetDays: 2 }), ['03-02', '03-03', '03-04', '03-05']],
  [habit('RRULE:FREQ=DAILY;UNTIL=20270303', { exDates: [20270303], targetStartDate: 20270303 }), []],
  [habit('RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20270305'), []],
  [habit('RRULE:FREQ=WEEKLY;TT_TIMES=3;UNTIL=20270303'), ['03-02', '03-03']],
  [
    { name: 'Stretch', repeat_rule: 'FREQ=MONTHLY', target_start_date: '20270131', ex_dates: ['20270131'] },
    ['02-28', '03-31', '04-30', '05-31'],
  ],
])('%j is due on its pattern, as a habit and as a task', (each, expected) => {
  const dates = expected.map((day) => `2027-${day}`);
  expect(days(expandHabit(each))).toEqual(dates);
  for (const zone of [undefined, 'Pacific/Auckland', 'America/Chicago']) {
    const { tasks, diagnostics } = read({ habits: [each] }, { zone });
    expect([tasks[0].title, diagnostics, days(expandTask(tasks[0], { zone: 'Asia/Tokyo' }))]).toEqual([
      'Stretch',
      [],
      dates,
    ]);
  }
});

test('whether a habit is due today is includes', () => {
  const series = expandHabit(habit('RRULE:FREQ=DAILY;INTERVAL=2'));
  expect(['2027-02-28', '2027-03-03', '2027-03-04'].map((day) => series.includes(day))).toEqual([false, false, true]);
});

test.each([
  [habit('FREQ=DAILY', { targetStartDate: 0 }), 'missing-start'],
  [habit('FREQ=DAILY', { targetStartDate: null }), 'missing-start'],
  [habit('FREQ=DAILY', { targetStartDate: 20270230 }), 'invalid-date'],
  [habit('FREQ=DAILY', { exDates: ['soon'] }), 'invalid-date'],
  [habit('FREQ=WEEKLY;TT_TIMES=3;COUNT=4'), 'invalid-task'],
  [habit(7), 'invalid-task'],
])('%j is refused, and named in a file', (bad, code) => {
  expect(refusal(() => expandHabit(bad)).code).toBe(code);
  expect(read([bad])).toMatchObject({ tasks: [], diagnostics: [{ code, title: 'Stretch' }] });
});

test("a habit's reminders are times of day", () => {
  const [task] = read(habit('FREQ=DAILY', { reminders: ['21:30'] }), { zone: 'Asia/Shanghai' }).tasks;
  expect(reminderTimes(task, '2027-03-05')).toEqual([new Date('2027-03-05T13:30Z')]);
});

test('a countdown is an all-day task on its date', () => {
  const countdowns = [
    { name: 'Exam', date: 20270607 },
    { name: 'Birthday', date: 20240229, repeatFlag: 'RRULE:FREQ=YEARLY;COUNT=2' },
    { name: 'Typo', date: 2027067 },
  ];
  const { tasks, diagnostics } = read({ countdowns });
  expect(tasks.map((task) => [task.title, ...days(expandTask(task))])).toEqual([
    ['Exam', '2027-06-07'],
    ['Birthday', '2024-02-29', '2025-02-28'],
  ]);
  expect(diagnostics).toMatchObject([{ code: 'invalid-date', row: 3, title: 'Typo' }]);
});

test('the task that a habit is read as has the days of the habit', () => {
  fc.assert(
    fc.property(appFlags, someDate, fc.array(fc.nat(20)), (repeatRule, date, gaps) => {
      const integer = (days) => Number(daysAfter(date, days).replaceAll('-', ''));
      const each = { name: 'x', repeatRule, targetStartDate: integer(0), exDates: gaps.map(integer) };
      const options = { zone: 'Asia/Shanghai' };
      const inRange = (series) => series.between(date, '2032-01-01').map(String);
      const fromTasks = read(each, options).tasks.flatMap((task) => inRange(expandTask(task, options)));
      expect(fromTasks).toEqual(inRange(expandHabit(each, options)));
    }),
  );
});

test("a habit's first day is found under the calendar given", () => {
  const options = { calendar: defineCalendar({ weekend: ['FR', 'SA'], holidays: ['2027-03-07'] }) };
  const [task] = read(habit('FREQ=DAILY;TT_SKIP=HOLIDAY,WEEKEND', { targetStartDate: 20270305 }), options).tasks;
  expect(String(expandTask(task, options).at(0))).toBe('2027-03-08');
});
