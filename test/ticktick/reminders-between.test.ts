import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandTask, remindersBetween, reminderTimes } from '../../src/ticktick/index.js';
import { daysAfter } from '../support/arbitraries.js';
import { refusal, unlessSearchLimit } from '../support/helpers.js';
import { china } from '../../src/index.js';
import { someTasks } from '../support/tasks.js';

const rent = { title: 'Rent', dueDate: '2027-03-01T09:00:00+0000', reminders: ['TRIGGER:-PT5M'] };

test('only open tasks with a date and a reminder ring, and the others cannot fail', () => {
  const silent = [
    { ...rent, status: 2 },
    { ...rent, deleted: 1 },
    { ...rent, dueDate: null },
    { ...rent, reminders: [], repeatFlag: 'nonsense' },
  ];
  expect([...remindersBetween([...silent, rent])].map(({ task }) => task)).toEqual([rent]);
});

test('a wrong task is named, or handed to onError while the others go on', () => {
  const tasks = [{ ...rent, reminders: ['soon'] }, null, rent];
  expect(refusal(() => [...remindersBetween(tasks)]).diagnostics[0]).toMatchObject({
    code: 'invalid-trigger',
    row: 1,
    title: 'Rent',
  });
  const failed = [];
  expect([...remindersBetween(tasks, { onError: (error) => failed.push(error.code) })]).toHaveLength(1);
  expect(failed).toEqual(['invalid-trigger', 'invalid-task']);
});

test('a month before keeps its order where months differ in length', () => {
  const task = {
    ...rent,
    dueDate: '2027-03-28T09:00:00+0000',
    repeatFlag: 'RRULE:FREQ=DAILY',
    reminders: ['TRIGGER:-P1M'],
  };
  const days = Array.from(
    remindersBetween([task], { from: '2027-02-28', to: '2027-03-02' }),
    (each) => each.occurrence.day,
  );
  expect(days).toEqual([28, 29, 30, 31, 1]);
});

test('it gives what reminderTimes gives for each occurrence, in order', () => {
  const triggers = ['PT0S', '-PT1440M', 'P0DT9H0M0S', '-P2W', '-P1M', 'P1M2D'].flatMap((offset) => [
    `TRIGGER:${offset}`,
    `TRIGGER;RELATED=END:${offset}`,
  ]);
  const reminders = fc.subarray(triggers, { minLength: 1, maxLength: 3 });
  const zones = fc.constantFrom(undefined, 'Europe/London');
  fc.assert(
    fc.property(someTasks, reminders, zones, (dated, some, zone) => {
      const task = { ...dated, reminders: some };
      const day = task.startDate.slice(0, 10);
      const [from, to] = [10, 300].map((days) => new Date(daysAfter(day, days)));
      const options = { zone, calendar: china };
      const occurrences = unlessSearchLimit(() => [...expandTask(task, options).iterate({ to: daysAfter(day, 340) })]);
      const expected = occurrences
        .flatMap((occurrence) => reminderTimes(task, occurrence))
        .filter((at) => at >= from && at < to);
      const listed = Array.from(remindersBetween([task], { ...options, from, to }), ({ at }) => at);
      expect(listed).toEqual(expected.sort((a, b) => a - b));
    }),
  );
});
