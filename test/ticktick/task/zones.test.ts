import { expect, test } from 'vitest';
import { expandTask, readTasks, reminderTimes, skipTask, toIcs, validateTask } from '../../../src/ticktick/index.js';
import { refusal } from '../../support/helpers.js';

const listed = (task, options) => expandTask(task, options).take(3).map(String);

test.each([
  '2027-03-02T23:00:00+0000',
  '2027-03-02T12:00:00+0000',
  '2027-03-03T11:00:00+0000',
  '2027-03-03T00:00:00+1300',
  '2027-03-03T06:00:00.500Z',
])('an all-day task at %s with no zone is on March 3 wherever it is read, with a warning', (dueDate) => {
  const task = { dueDate, isAllDay: true, timeZone: '' };
  for (const zone of [undefined, 'Asia/Tokyo', 'America/Los_Angeles']) {
    expect(listed(task, { zone })).toEqual(['2027-03-03']);
    const ics = toIcs([task], { zone });
    expect(ics.text).toContain('DTSTART;VALUE=DATE:20270303');
    for (const { diagnostics } of [validateTask(task, { zone }), ics, readTasks(JSON.stringify(task), { zone })]) {
      expect(diagnostics).toMatchObject([{ code: 'not-midnight', message: expect.stringContaining('2027-03-03') }]);
    }
  }
});

test('the zone given settles the date if the time is midnight there, and a written date needs none', () => {
  expect(listed({ dueDate: '2027-03-02T11:00Z', isAllDay: true }, { zone: 'Pacific/Auckland' })).toEqual([
    '2027-03-03',
  ]);
  expect(listed({ dueDate: '2027-03-02T18:00', isAllDay: true })).toEqual(['2027-03-02']);
  expect(listed({ dueDate: '2027-03-02T18:00Z', isAllDay: true, timeZone: 'UTC' })).toEqual(['2027-03-02']);
});

test('such a task keeps its length, and its next one is stored as it was', () => {
  const task = {
    startDate: '2027-03-13T06:00Z',
    dueDate: '2027-03-16T05:00Z',
    isAllDay: true,
    repeatFlag: 'FREQ=WEEKLY',
  };
  expect(String(expandTask(task).at(0).end)).toBe('2027-03-16');
  expect(skipTask(task)).toMatchObject({
    startDate: '2027-03-20T06:00:00.000+0000',
    dueDate: '2027-03-23T06:00:00.000+0000',
  });
});

test('a number that would fall in 1970 is not taken for a date', () => {
  for (const dueDate of [20270302, 1803978000])
    expect(refusal(() => expandTask({ dueDate })).code).toBe('invalid-date');
  expect(listed({ dueDate: 1803978000000 })).toEqual(['2027-03-02T09:00:00Z']);
});

test.each([undefined, 'UTC', 'America/New_York', 'Asia/Shanghai'])(
  "a floating task's instants are its own wall times when it is shown in %s",
  (zone) => {
    const days = (task) =>
      expandTask(task, { zone })
        .all()
        .map(({ day }) => day);
    for (const [isAllDay, time] of [
      [false, 'T170000Z'],
      [true, 'T160000Z'],
    ]) {
      const task = {
        startDate: `20270228${time}`,
        timeZone: 'Asia/Shanghai',
        isAllDay,
        isFloating: true,
        repeatFlag: `RRULE:FREQ=DAILY;UNTIL=20270303${time}`,
        exDate: [`20270301${time}`],
      };
      expect(days(task)).toEqual([1, 3, 4]);
      expect(days({ ...task, exDate: ['20270303'] })).toEqual([1, 2, 4]);
      expect(toIcs([task], { zone }).text).toMatch(/^EXDATE.*:20270302(T010000)?$/m);
      expect(skipTask(task, { zone }).startDate).toMatch(/^2027-03-02T/);
    }
  },
);

test("an EXDATE in a floating task's flag is its own wall time too", () => {
  const repeatFlag = 'RRULE:FREQ=DAILY\nEXDATE;TZID=Asia/Tokyo:20270302T100000\nEXDATE:20270303T090000';
  const task = { startDate: '2027-03-01T01:00Z', timeZone: 'Asia/Shanghai', isFloating: true, repeatFlag };
  expect(listed(task)).toEqual(['2027-03-01T09:00:00', '2027-03-04T09:00:00', '2027-03-05T09:00:00']);
});

test('an all-day task with no zone excludes the day that its exDate is midnight of', () => {
  const task = { dueDate: '2027-02-28T23:00Z', isAllDay: true, repeatFlag: 'FREQ=DAILY', exDate: ['20270301T230000Z'] };
  expect(listed(task)).toEqual(['2027-03-01', '2027-03-03', '2027-03-04']);
});

test.each([
  ['02T23:00', '03'],
  ['02T22:00', '03'],
  ['03T02:00', '03'],
  ['02T21:59', '02'],
])('an all-day task stored at %s in its own zone is on March %s, with a warning', (stored, day) => {
  const task = { dueDate: `2027-03-${stored}:00+0800`, isAllDay: true, timeZone: 'Asia/Shanghai' };
  expect(listed(task)).toEqual([`2027-03-${day}`]);
  expect(validateTask(task).diagnostics).toMatchObject([{ code: 'not-midnight' }]);
});

test('its end, its excluded instants, its reminders and its next date go by the same midnights', () => {
  const eve = (day) => `2027-03-0${day}T15:00:00+0000`;
  const task = {
    ...{ startDate: eve(1), dueDate: eve(3), exDate: [eve(2)], isAllDay: true, timeZone: 'Asia/Shanghai' },
    ...{ repeatFlag: 'RRULE:FREQ=DAILY', reminders: ['TRIGGER:P0DT9H0M0S'] },
  };
  expect(
    expandTask(task)
      .take(2)
      .map((each) => `${each}/${each.end}`),
  ).toEqual(['2027-03-02/2027-03-04', '2027-03-04/2027-03-06']);
  expect(reminderTimes(task, task.startDate)).toEqual([new Date('2027-03-02T09:00+08:00')]);
  expect(skipTask(task)!.startDate).toBe('2027-03-03T16:00:00.000+0000');
});
