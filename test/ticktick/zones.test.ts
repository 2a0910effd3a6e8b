import { expect, test } from 'vitest';
import { expandTask, readTasks, skipTask, toIcs, validateTask } from '../../src/ticktick/index.js';
import { refusal } from '../support/helpers.js';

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
