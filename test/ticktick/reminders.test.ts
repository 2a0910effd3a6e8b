import { DateTime, Duration } from 'luxon';
import { expect, test } from 'vitest';
import {
  expandTask,
  formatTrigger,
  parseTrigger,
  readTasks,
  reminderTimes,
  toIcs,
  validateTask,
} from '../../src/ticktick/index.js';
import { refusal } from '../support/helpers.js';

const ringing = (task) => reminderTimes(task, expandTask(task).at(0)).map((date) => date.toISOString());

test.each(['PT0S', '-PT5M', '-PT1440M', 'P0DT9H0M0S', '-P0DT15H0M0S', '-P1W'])('TRIGGER:%s round-trips', (duration) => {
  expect(formatTrigger(parseTrigger({ trigger: `TRIGGER:${duration}` }))).toBe(`TRIGGER:${duration}`);
});

test('a bad trigger is refused', () => {
  for (const text of ['TRIGGER:P', 'TRIGGER:P1DT', 'TRIGGER;RELATED=DUE:PT0S', 'TRIGGER:-P99999Y', 'soon', null])
    expect(refusal(() => parseTrigger(text)).code).toBe('invalid-trigger');
  expect(refusal(() => formatTrigger({ minutes: -5 })).code).toBe('invalid-trigger');
});

test('days are calendar days, and minutes are elapsed', () => {
  const task = {
    startDate: '2026-03-08T14:00:00+0000',
    timeZone: 'America/Chicago',
    reminders: ['TRIGGER:-P1D', { trigger: 'TRIGGER:-PT1440M' }],
  };
  expect(ringing(task)).toEqual(['2026-03-07T14:00:00.000Z', '2026-03-07T15:00:00.000Z']);
});

test('on an all-day task the whole offset is wall time', () => {
  const task = {
    startDate: '2026-03-08T06:00:00+0000',
    timeZone: 'America/Chicago',
    isAllDay: true,
    reminders: ['TRIGGER:P0DT9H0M0S', 'TRIGGER:-P0DT15H0M0S'],
  };
  expect(ringing(task)).toEqual(['2026-03-07T15:00:00.000Z', '2026-03-08T14:00:00.000Z']);
});

test('a whole day before gets a warning about its label', () => {
  const codes = (reminder) => validateTask({ reminders: [reminder] }).diagnostics.map(({ code }) => code);
  expect([codes('TRIGGER:-P1DT0H0M0S'), codes('TRIGGER:-PT1440M')]).toEqual([['mislabelled-in-app'], []]);
});

test.each([
  ['TRIGGER;RELATED=END:-PT10M', { before: true, related: 'END', minutes: 10 }],
  ['TRIGGER;RELATED=START:P1MT1M', { before: false, related: 'START', months: 1, minutes: 1 }],
  ['TRIGGER:-P1Y2M3W4DT5H', { before: true, years: 1, months: 2, weeks: 3, days: 4, hours: 5 }],
])('%s is read, in any letter case, and written back', (text, trigger) => {
  expect([parseTrigger(text), parseTrigger(text.toLowerCase())]).toEqual([trigger, trigger]);
  expect(formatTrigger(trigger)).toBe(text);
});

test('a relation other than START or END is not written', () => {
  expect(refusal(() => formatTrigger({ related: 'due' })).code).toBe('invalid-argument');
});

test.each(['P1M', 'P1Y', 'P1Y1M2DT3H', 'P13M', 'P1W', 'PT90M'])(
  '%s before or after the start or the end is where Luxon puts it',
  (duration) => {
    for (const date of ['2027-03-31T09:00', '2028-02-29T23:30', '2027-04-14T01:30']) {
      const start = DateTime.fromISO(date, { zone: 'America/Chicago' });
      const end = start.plus({ hours: 26 });
      const task = { startDate: start.toISO(), dueDate: end.toISO(), timeZone: 'America/Chicago' };
      const length = Duration.fromISO(duration);
      for (const [relation, from] of Object.entries({ START: start, END: end })) {
        const reminders = ['-', ''].map((sign) => `TRIGGER;RELATED=${relation}:${sign}${duration}`);
        const expected = [from.minus(length), from.plus(length)].map((time) => time.toUTC().toISO());
        expect(ringing({ ...task, reminders })).toEqual(expected);
      }
    }
  },
);

test('an all-day task ends at the midnight after its last day', () => {
  const task = { startDate: '2027-03-01T00:00:00Z', isAllDay: true, reminders: ['TRIGGER;RELATED=END:-PT2H'] };
  expect(ringing(task)).toEqual(['2027-03-01T22:00:00.000Z']);
  expect(ringing({ ...task, dueDate: '2027-03-04T00:00:00Z' })).toEqual(['2027-03-03T22:00:00.000Z']);
});

test.each([
  ['UTC', '2027-03-03T09:00Z'],
  ['+05:30', '2027-03-03T03:30Z'],
  ['Europe/Paris', '2027-03-03T08:00Z'],
])('an all-day occurrence that is shown in %s rings there', (zone, time) => {
  const base = { isAllDay: true, reminders: ['TRIGGER:P0DT9H0M0S'] };
  const floating = { ...base, dueDate: '2027-03-02T16:00Z', timeZone: 'Asia/Shanghai', isFloating: true };
  for (const task of [floating, { ...base, dueDate: '2027-03-03' }]) {
    const first = expandTask(task, { zone }).at(0);
    for (const given of [first, first.toDateTime()]) expect(reminderTimes(task, given)).toEqual([new Date(time)]);
  }
});

test('an all-day task that does not float rings in its own zone, in whichever zone its start is written', () => {
  const task = { dueDate: '2027-03-02T16:00Z', timeZone: 'Asia/Shanghai', isAllDay: true, reminders: ['PT9H'] };
  const inChicago = DateTime.fromISO(task.dueDate, { zone: 'America/Chicago' });
  for (const given of [task.dueDate, new Date(task.dueDate), inChicago, '2027-03-03', '2027-03-03T00:00Z']) {
    expect(reminderTimes(task, given)).toEqual([new Date('2027-03-03T01:00Z')]);
  }
});

test('a floating time that is shown in UTC counts its days in UTC', () => {
  const task = { dueDate: '2026-03-08T14:00Z', timeZone: 'America/Chicago', isFloating: true, reminders: ['-P1D'] };
  expect(reminderTimes(task, expandTask(task, { zone: 'UTC' }).at(0))).toEqual([new Date('2026-03-07T09:00Z')]);
});

test.each([
  [{ reminder: 'TRIGGER:-PT5M' }, ['08:55']],
  [{ reminder: { trigger: 'TRIGGER:-PT5M' }, reminders: [] }, ['08:55']],
  [{ reminder: 'TRIGGER:-PT5M', reminders: ['TRIGGER:-PT5M', 'TRIGGER:PT0S'] }, ['08:55', '09:00']],
  [{ reminder: '' }, []],
  [{ reminder: true }, []],
])('the task %j rings at %j, as it is given, as it is read, and as an event', (fields, times) => {
  const task = { dueDate: '2027-03-01T09:00:00+0000', ...fields };
  for (const each of [task, readTasks(JSON.stringify(task)).tasks[0]])
    expect(ringing(each).map((time) => time.slice(11, 16))).toEqual(times);
  expect(toIcs([task]).text.split('BEGIN:VALARM')).toHaveLength(times.length + 1);
});

test('a single reminder that cannot be read does not lose its task', () => {
  const { tasks, diagnostics } = readTasks(JSON.stringify({ title: 'a', reminder: 'TRIGGER:soon' }));
  expect([tasks.length, diagnostics]).toMatchObject([1, [{ code: 'invalid-trigger', severity: 'warning' }]]);
});
