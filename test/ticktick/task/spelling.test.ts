import { expect, test } from 'vitest';
import { eventSource } from '../../../src/adapters/fullcalendar/index.js';
import {
  completeTask,
  expandTask,
  readTasks,
  reminderTimes,
  skipTask,
  toIcs,
  validateTask,
} from '../../../src/ticktick/index.js';

const api = {
  title: 'Bins',
  startDate: '2027-03-01T16:00:00.000+0000',
  dueDate: '2027-03-03T16:00:00.000+0000',
  timeZone: 'Asia/Shanghai',
  isAllDay: true,
  isFloating: true,
  repeatFlag: 'RRULE:FREQ=WEEKLY;COUNT=4',
  repeatFrom: '1',
  exDate: ['20270311'],
  reminders: ['TRIGGER:P0DT9H0M0S'],
  modifiedTime: '2027-01-01T00:00:00.000+0000',
  status: 0,
};
const renamed = (task, rename) => Object.fromEntries(Object.entries(task).map(([key, value]) => [rename(key), value]));
const snakeCase = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const shown = (task) => eventSource([task])({ startStr: '2027-03-01', endStr: '2027-04-01' });

test.each([
  ['snake_case', snakeCase],
  ['PascalCase', (key) => key[0].toUpperCase() + key.slice(1)],
  ['the first Open API', (key) => ({ isAllDay: 'allDay', repeatFlag: 'repeat' })[key] ?? key],
])('every function reads a task spelt as in %s, and answers in kind', async (_, rename) => {
  const task = renamed(api, rename);
  expect(validateTask(task)).toEqual({ valid: true, diagnostics: [] });
  expect(expandTask(task).all().map(String)).toEqual(['2027-03-02', '2027-03-09', '2027-03-16', '2027-03-23']);
  expect(reminderTimes(task, '2027-03-09')).toEqual([new Date('2027-03-09T01:00Z')]);
  expect(skipTask(task)).toEqual(renamed(skipTask(api), rename));
  expect(completeTask(task, { at: '2027-03-04' })).toEqual(renamed(completeTask(api, { at: '2027-03-04' }), rename));
  expect(toIcs([task])).toEqual(toIcs([api]));
  expect(readTasks(JSON.stringify([task]))).toEqual({ tasks: [api], diagnostics: [] });
  expect((await shown(task)).map(({ end }) => end)).toEqual(['2027-03-04', '2027-03-11', '2027-03-18', '2027-03-25']);
});

test.each([
  [{ status: false }, true],
  [{ status: '0', deleted: 0 }, true],
  [{ status: null, deleted: false }, true],
  [{ status: true }, false],
  [{ status: -1 }, false],
  [{ deleted: 1 }, false],
  [{ deleted: 2 }, false],
  [{ deleted: true }, false],
])('whether a task with %j is open is %j', async (fields, isOpen) => {
  const task = { ...api, ...fields };
  const [read] = readTasks(JSON.stringify(task)).tasks;
  for (const each of [task, read]) {
    expect([toIcs([each]).text.includes('VEVENT'), (await shown(each)).length > 0]).toEqual([isOpen, isOpen]);
  }
});

test("where two spellings differ, the API's wins, with a warning; where they agree, both move", () => {
  const task = { dueDate: '2027-03-01T09:00Z', due_date: '2027-05-05T09:00Z', repeatFlag: 'FREQ=DAILY' };
  expect(skipTask(task)).toEqual({ ...task, dueDate: '2027-03-02T09:00:00.000+0000' });
  expect(validateTask(task)).toMatchObject({
    valid: true,
    diagnostics: [{ severity: 'warning', message: expect.stringContaining('"due_date"') }],
  });
  expect(skipTask({ ...task, due_date: task.dueDate }).due_date).toBe('2027-03-02T09:00:00.000+0000');
  expect(skipTask({ ...task, dueDate: null })).toMatchObject({
    dueDate: null,
    due_date: '2027-05-06T09:00:00.000+0000',
  });
});

test("a caller's own repeat is not a flag, and an event with a start is not a task", async () => {
  expect(expandTask({ dueDate: '2027-03-01T09:00Z', repeat: true }).count()).toBe(1);
  expect(await shown({ start: '2027-03-05', due_date: '2027-03-20' })).toMatchObject([{ start: '2027-03-05' }]);
});

test('a task whose fields are getters moves on too', () => {
  const task = Object.create({ dueDate: '2027-03-01T09:00Z', repeatFlag: 'FREQ=DAILY' });
  expect(skipTask(task)).toEqual({ dueDate: '2027-03-02T09:00:00.000+0000', repeatFlag: 'FREQ=DAILY' });
});
