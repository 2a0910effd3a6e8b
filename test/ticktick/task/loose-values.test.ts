import { expect, test } from 'vitest';
import { eventSource } from '../../../src/adapters/fullcalendar/index.js';
import { expandTask, readTasks, remindersBetween, skipTask, toIcs, validateTask } from '../../../src/ticktick/index.js';
import { refusal } from '../../support/helpers.js';

const rent = {
  title: 'Rent',
  dueDate: '2027-03-01T23:00:00.000+0000',
  timeZone: 'Europe/Oslo',
  repeatFlag: 'RRULE:FREQ=DAILY;COUNT=3',
  reminders: ['TRIGGER:-PT5M'],
};
const drawn = (task) => eventSource([task])({ startStr: '2027-03-01', endStr: '2027-04-01', timeZone: 'UTC' });
const rings = (task) => Array.from(remindersBetween([task]), ({ at }) => at);
const findings = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test.each([
  [{ status: 'open' }, true, false],
  [{ status: 'Needs-Action', deleted: 'no' }, true, false],
  [{ status: '0,0', deleted: 'false' }, true, false],
  [{ status: 'done' }, false, false],
  [{ status: "won't do" }, false, false],
  [{ deleted: 'yes' }, false, false],
  [{ status: 'waiting' }, true, true],
  [{ status: { name: 'done' } }, true, true],
  [{ deleted: 'perhaps' }, true, true],
  [{ status: 'waiting', deleted: 1 }, false, true],
])('with %j, a task is open everywhere: %j, and is warned of: %j', async (fields, isOpen, isWarned) => {
  const task = { ...rent, ...fields };
  const file = readTasks(JSON.stringify(task));
  for (const each of [task, ...file.tasks]) {
    const shows = [rings(each).length > 0, (await drawn(each)).length > 0, toIcs([each]).text.includes('VEVENT')];
    expect(shows).toEqual([isOpen, isOpen, isOpen]);
  }
  const expected = isWarned ? ['warning invalid-task'] : [];
  expect([validateTask(task).valid, findings(validateTask(task)), findings(file)]).toEqual([true, expected, expected]);
});

test.each([
  [{ isAllDay: 'true' }, { isAllDay: true }],
  [
    { isAllDay: 1, timeZone: '' },
    { isAllDay: true, timeZone: '' },
  ],
  [{ isAllDay: 'no', repeatFlag: 'RRULE:FREQ=HOURLY;COUNT=3' }, { repeatFlag: 'RRULE:FREQ=HOURLY;COUNT=3' }],
  [{ isFloating: 'yes' }, { isFloating: true }],
  [{ exDate: '20270303' }, { exDate: ['20270303'] }],
  [{ exDate: [20270303, null] }, { exDate: ['20270303'] }],
  [{ reminders: '-PT5M, -PT1H' }, { reminders: ['TRIGGER:-PT5M', 'TRIGGER:-PT1H'] }],
  [{ reminders: { trigger: 'TRIGGER:-PT1H' } }, { reminders: ['TRIGGER:-PT1H'] }],
])('%j means %j to every function', (loose, tidy) => {
  const answers = (task) => [
    expandTask(task).all().map(String),
    skipTask(task)?.dueDate,
    rings(task),
    toIcs([{ ...task, id: 'a' }]),
    validateTask(task),
  ];
  const task = { ...rent, ...loose };
  expect(answers(task)).toEqual(answers({ ...rent, ...tidy }));
  expect(answers(readTasks(JSON.stringify(task)).tasks[0])).toEqual(answers(task));
});

test.each([
  [{ isAllDay: 'maybe' }, 'invalid-task'],
  [{ exDate: 'soon' }, 'invalid-task'],
  [{ exDate: [{}] }, 'invalid-task'],
  [{ exDate: ['soon'] }, 'invalid-date'],
  [{ reminders: 'soon' }, 'invalid-task'],
  [{ reminders: ['soon'] }, 'invalid-trigger'],
])('%j is refused with %s', (fields, code) => {
  expect(refusal(() => rings({ ...rent, ...fields })).code).toBe(code);
});
