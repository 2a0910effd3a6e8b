import { expect, test } from 'vitest';
import { expandTask, formatTrigger, parseTrigger, reminderTimes, validateTask } from '../../src/ticktick/index.js';
import { refusal } from '../support/helpers.js';

const ringing = (task) => reminderTimes(task, expandTask(task).at(0)).map((date) => date.toISOString());

test.each(['PT0S', '-PT5M', '-PT1440M', 'P0DT9H0M0S', '-P0DT15H0M0S', '-P1W'])('TRIGGER:%s round-trips', (duration) => {
  expect(formatTrigger(parseTrigger({ trigger: `TRIGGER:${duration}` }))).toBe(`TRIGGER:${duration}`);
});

test('a bad trigger is refused', () => {
  for (const text of ['TRIGGER:P', 'TRIGGER:P1M', 'soon', null])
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
