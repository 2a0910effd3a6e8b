import { expect, test } from 'vitest';
import { eventSource } from '../../../src/adapters/fullcalendar/index.js';
import { expandTask, readTasks, toIcs, validateTask } from '../../../src/ticktick/index.js';
import { refusal } from '../../support/helpers.js';

const good = { title: 'Call', dueDate: '2027-03-02T09:00:00.000+0000', status: 0 };
const hostile = { toString: 1, valueOf: 1 };
const read = (task) => readTasks(JSON.stringify([task]));
const backup = (columns, ...rows) =>
  readTasks(
    `${columns},Title,Start Date,Due Date,Repeat,Status,Timezone,Is All Day\n` +
      rows.map((cells) => `${cells},Call,,2027-03-02T09:00:00+0000,,0,,\n`).join(''),
  );

test.each([
  ['title', hostile],
  ['title', ['a']],
  ['content', hostile],
  ['listName', hostile],
  ['folderName', true],
  ['id', hostile],
  ['priority', 'urgent'],
  ['priority', hostile],
  ['deleted', hostile],
  ['modifiedTime', 'yesterday'],
  ['createdTime', hostile],
  ['completedTime', '0000-00-00'],
  ['repeatFrom', 7],
  ['exDate', ['never']],
  ['timeZone', 'Mars'],
])('a %s of %j is left out with a warning, from a file and from a calendar', (field, value) => {
  const task = { ...good, [field]: value };
  const without = JSON.parse(JSON.stringify({ ...good, [field]: undefined }));
  const warning = { severity: 'warning', row: 1, message: expect.stringContaining('left out') };
  expect(read(task).tasks).toEqual([without]);
  expect(read(task).diagnostics).toMatchObject([warning]);
  expect(toIcs([task])).toMatchObject({ text: toIcs([without]).text, diagnostics: [warning] });
});

test.each([
  { repeatFlag: 'FREQ=DAILY', repeatFrom: 7 },
  { repeatFlag: 'FREQ=DAILY', exDate: ['never'] },
  { repeatFlag: 'FREQ=DAILY', timeZone: 'Mars' },
  { isAllDay: true, timeZone: 'Mars' },
  { isFloating: true, timeZone: 'Mars' },
  { dueDate: '2027-03-02T09:00', timeZone: 'Mars' },
  { dueDate: '2027-03-02', timeZone: 'Mars' },
  { isAllDay: 'maybe' },
  { isFloating: hostile },
  { startDate: hostile },
])('with %j the dates cannot be known, so the task is an error', (fields) => {
  expect(read({ ...good, ...fields })).toMatchObject({ tasks: [], diagnostics: [{ severity: 'error' }] });
});

test('a task with no date needs no zone and no all-day switch', () => {
  const { tasks, diagnostics } = read({ title: 'Someday', timeZone: 'Mars', isAllDay: 'maybe' });
  expect([tasks, diagnostics.length]).toEqual([[{ title: 'Someday', status: 0 }], 2]);
});

test('a title that is a number is read as its digits, and a status that cannot be read as open', () => {
  expect(read({ ...good, title: 1984, status: hostile })).toMatchObject({
    tasks: [{ title: '1984', status: 0 }],
    diagnostics: [{ title: '1984' }, { message: expect.stringContaining('taken as open') }],
  });
});

test('loose forms of good values need no warning', () => {
  const loose = { id: 7, priority: '3.0', status: 'Done', isAllDay: 0, isFloating: 'yes', exDate: 20270304 };
  expect(read({ ...good, ...loose, reminders: '-PT5M' })).toEqual({
    tasks: [
      {
        ...good,
        ...{ id: 7, priority: 3, status: 2, isAllDay: false, isFloating: true },
        ...{ exDate: ['20270304'], reminders: ['TRIGGER:-PT5M'] },
      },
    ],
    diagnostics: [],
  });
  expect(['open', "won't do", true].map((status) => read({ ...good, status }).tasks[0].status)).toEqual([0, -1, 2]);
});

test('a bad reminder goes alone', () => {
  const task = { ...good, reminders: ['soon', { trigger: 'TRIGGER:PT0S' }, null] };
  expect(read(task)).toMatchObject({
    tasks: [{ reminders: ['TRIGGER:PT0S'] }],
    diagnostics: [{ code: 'invalid-trigger', severity: 'warning' }, { severity: 'warning' }],
  });
  expect(toIcs([task]).text.match(/^TRIGGER.*/gm)).toEqual(['TRIGGER:PT0S']);
  expect(validateTask(task).valid).toBe(false);
});

test('a task that is due before its start has no length', () => {
  const task = { ...good, startDate: '2027-03-05T09:00:00.000+0000' };
  const { tasks, diagnostics } = read(task);
  const [only] = expandTask(tasks[0]);
  expect([String(only), only.end]).toEqual(['2027-03-05T09:00:00Z', undefined]);
  expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('before startDate') }]);
  expect(toIcs([task])).toEqual({ text: toIcs(tasks).text, diagnostics });
  expect(read({ ...good, startDate: good.dueDate }).diagnostics).toEqual([]);
});

test("a backup's priority that is not a number is never read as none", () => {
  const { tasks, diagnostics } = backup('Priority', '5', '3.0', '', 'urgent');
  expect(tasks.map(({ priority }) => priority)).toEqual([5, 3, 0, undefined]);
  expect(diagnostics).toMatchObject([{ severity: 'warning', row: 5, message: expect.stringContaining('"urgent"') }]);
});

test("a backup's creation time may be unreadable", () => {
  const { tasks, diagnostics } = backup('Created Time', '03/04/2026 01:30');
  expect([tasks.map(({ createdTime }) => createdTime), diagnostics[0].severity]).toEqual([[undefined], 'warning']);
});

test.each([
  ['-P1DT16H0M0SP0DT8H0M0S', ['TRIGGER:-P1DT16H0M0S', 'TRIGGER:P0DT8H0M0S']],
  ["'-PT5M-P1M", ['TRIGGER:-PT5M', 'TRIGGER:-P1M']],
  ['TRIGGER:PT0STRIGGER;RELATED=END:-PT1H;pt1m', ['TRIGGER:PT0S', 'TRIGGER;RELATED=END:-PT1H', 'TRIGGER:PT1M']],
])("a backup's cell %s holds several reminders", (cell, reminders) => {
  expect(backup('Reminder', cell)).toMatchObject({ tasks: [{ reminders }], diagnostics: [] });
});

test('a row that lacks a cell in the middle is refused, but not a title of two lines with commas', () => {
  const header = 'Title,Start Date,Due Date,Repeat,Status,Timezone,Is All Day\n';
  expect(readTasks(`${header}a,2027-03-02T09:00Z,,0,UTC,false\n`).diagnostics[0].message).toContain('6 cells');
  const title = 'Buy\neggs, milk, tea, jam, figs, rice';
  expect(readTasks(`List Name,Kind,${header},,"${title}",,,,0,,\n`).tasks).toMatchObject([{ title }]);
});

test.each([
  ['due', { due: '2027-03-02' }],
  ['due', { due: { date: 'tomorrow' }, dueDate: null }],
  ['deadlineMs', { deadlineMs: 1803978000000 }],
  ['scheduled_for', { scheduled_for: 'Tuesday' }],
  ['截止', { 截止: '2027年3月2日' }],
  ['on', { on: '02/03/2027 09:00' }],
  ['meta.plan.at', { meta: { plan: { at: '20270302T090000Z' } } }],
])('a task whose date is in %s is not taken for undated', (path, fields) => {
  const task = { title: 'Call', ...fields };
  const error = { code: 'invalid-task', severity: 'error', message: expect.stringContaining(`"${path}"`) };
  for (const { diagnostics } of [read(task), validateTask(task), toIcs([task])])
    expect(diagnostics).toMatchObject([error]);
  expect(read({ ...task, ...good }).diagnostics).toEqual([]);
});

test("an undated task's history, title and checklist are not its date", () => {
  const time = '2027-03-02T09:00:00.000+0000';
  const history = { createdTime: time, updated_at: time, repeatFirstDate: time, pinnedTime: time, remindTime: time };
  const others = { items: [{ startDate: time }], candidate: 'Ann', due: null, dates: [], isDue: true, reminders: '' };
  expect(read({ title: '2027-03-02', desc: '2027-03-02 met Ann', ...history, ...others }).diagnostics).toEqual([]);
});

test('a rule in a field that is not ours gets a warning', () => {
  const task = { ...good, recurrence: ['RRULE:FREQ=DAILY'], desc: 'FREQ=DAILY' };
  for (const { diagnostics } of [read(task), toIcs([task])]) {
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"recurrence"') }]);
  }
  expect(read({ ...task, repeatFlag: 'FREQ=DAILY' }).diagnostics).toEqual([]);
});

test.each([
  [{ zone: 'Mars' }, 'unknown-zone'],
  [{ through: 'soon' }, 'invalid-date'],
  [{ calendar: 'cn' }, 'invalid-calendar'],
  [{ calendar: { weekend: [], year: () => null } }, 'invalid-calendar'],
])('the option %j is refused once, and no task is blamed', (options, code) => {
  const error = refusal(() => toIcs([{ ...good, repeatFlag: 'FREQ=DAILY;TT_SKIP=HOLIDAY' }], options));
  expect([error.code, error.message.includes('Call')]).toEqual([code, false]);
});

test('readTasks and eventSource blame no task for an option either', () => {
  expect(refusal(() => readTasks(JSON.stringify(good), { zone: 'Mars' })).code).toBe('unknown-zone');
  expect(refusal(() => eventSource([good], { calendar: 'cn' })).message).toMatch(/^A calendar/);
});

test('free text that holds only a date does not date a task', () => {
  expect(read({ title: 'x', desc: '2027-03-02', columnName: '3/2/2027' }).diagnostics).toEqual([]);
});

test.each([
  ['tz', 'America/New_York', 'timeZone'],
  ['start', '2027-03-01T09:00:00Z', 'startDate'],
])('%s beside a due date gets a warning', (key, value, field) => {
  expect(read({ ...good, [key]: value }).diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(field) },
  ]);
  expect(read({ ...good, [key]: value, [field]: value }).diagnostics).toEqual([]);
});

test('an all-day task does not need to know whether it floats', () => {
  const task = { ...good, dueDate: '2027-03-02', isAllDay: true, isFloating: 'x' };
  expect(read(task)).toMatchObject({ tasks: [{ isAllDay: true }], diagnostics: [{ severity: 'warning' }] });
});
