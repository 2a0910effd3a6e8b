import { expect, test } from 'vitest';
import { completeTask } from '../../src/ticktick/index.js';

/** The wall time in UTC and the flag of the task that follows one under `repeatFrom` 1. */
function next(parts, due, at, more = {}, options = {}) {
  const task = { repeatFlag: `RRULE:${parts}`, dueDate: `2027-${due}:00+0000`, repeatFrom: 1, ...more };
  const { dueDate, repeatFlag } = completeTask(task, { at: `2027-${at}Z`, ...options })!;
  return `${dueDate.slice(5, 16)} ${repeatFlag.slice(6)}`;
}

test.each([
  ['FREQ=MONTHLY;BYMONTHDAY=-1', '03-31', '03-29', '04-30'],
  ['FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=31', '03-31', '03-29', '05-31'],
  ['FREQ=MONTHLY;BYMONTHDAY=-1;TT_WORKDAY=-1', '03-31', '03-29', '04-30'],
  ['FREQ=WEEKLY;BYDAY=MO,FR', '03-05', '03-03', '03-08'],
  ['FREQ=YEARLY;BYYEARDAY=60,120', '03-01', '02-20', '04-30'],
  // These take their day from the completion, so they may well land on the same date.
  ['FREQ=DAILY;INTERVAL=2', '03-31', '03-29', '03-31'],
  ['FREQ=WEEKLY', '03-31', '03-24', '03-31'],
])('%s, due on %s and done on %s, is next due on %s, and uses one of its COUNT', (parts, due, done, expected) => {
  expect(next(`${parts};COUNT=5`, `${due}T09:00`, `${done}T12:00`)).toBe(`${expected}T09:00 ${parts};COUNT=4`);
});

test.each([
  ['FREQ=HOURLY;INTERVAL=4', '03-01T15:20', '03-01T19:20'],
  ['FREQ=HOURLY', '03-01T07:30', '03-01T08:30'],
  ['FREQ=MINUTELY;INTERVAL=45', '03-03T23:30', '03-04T00:15'],
])('%s, due at 09:00 and done at %s, is next due at %s', (parts, done, expected) => {
  expect(next(parts, '03-01T09:00', done)).toBe(`${expected} ${parts}`);
});

test('one that is done in the second pass of a repeated hour is not due before that', () => {
  const due = next('FREQ=MINUTELY;INTERVAL=10', '10-30T09:00', '10-31T01:15', { timeZone: 'Europe/Berlin' });
  expect(due.slice(0, 11)).toBe('10-31T02:05');
});

test("a floating one counts from its owner's wall time", () => {
  const due = next(
    'FREQ=HOURLY',
    '03-01T09:00',
    '03-01T06:20',
    { timeZone: 'UTC', isFloating: true },
    { zone: 'Asia/Tokyo' },
  );
  expect(due.slice(0, 11)).toBe('03-01T16:20');
});
