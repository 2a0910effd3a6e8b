import { expect, test } from 'vitest';
import { eventSource } from '../../../src/adapters/fullcalendar/index.js';
import { format, split, toRfc5545 } from '../../../src/index.js';
import { describe } from '../../../src/text/index.js';
import { completeTask, expandTask } from '../../../src/ticktick/index.js';
import { dates } from '../../support/helpers.js';

const flag = 'RRULE:FREQ=DAILY;EXDATE=20270302;COUNT=3';
const options = { start: '2027-03-01', profile: 'lenient' };
const kept = ['2027-03-01', '2027-03-03'];

test('no path drops an EXDATE inside a rule', async () => {
  expect(describe(flag)).toContain('March 2, 2027');
  const { lines, diagnostics } = toRfc5545(flag, options);
  expect([dates(lines), diagnostics]).toEqual([kept, []]);
  expect(split(flag, '2027-03-02', options).flatMap((half) => dates(half))).toEqual(kept);
  const events = await eventSource([{ rrule: flag, start: '2027-03-01' }])({ start: '2027-03-01', end: '2027-04-01' });
  expect(events.map(({ start }) => start)).toEqual(kept);
});

test('a conversion does not report dates that it carried over as lost', () => {
  expect(toRfc5545('RRULE:FREQ=WEEKLY;BYDAY="MO";RDATE=20270302', options).diagnostics).toEqual([]);
});

test('a task follows it, and keeps its flag on one line', () => {
  const task = { dueDate: '2027-03-01T00:00:00+0000', isAllDay: true, repeatFlag: `${flag};DTEND=20200101` };
  expect(expandTask(task).take(2).map(String)).toEqual(kept);
  expect(completeTask(task, { at: '2027-03-01' })).toMatchObject({
    dueDate: '2027-03-03T00:00:00.000+0000',
    repeatFlag: 'RRULE:FREQ=DAILY;EXDATE=20270302;COUNT=2;DTEND=20200101',
  });
});

test('an AST of format version 1, which has it as an extra part, prints as it was and follows it', () => {
  const extraParts = [{ name: 'EXDATE', value: '20270302' }];
  const rule = { kind: 'frequency', freq: 'DAILY', count: 3, extraParts, span: { start: 0, end: 40 }, spelling: flag };
  const stored = { rules: [rule], exRules: [], dates: [], exDates: [], spelling: flag };
  expect([format(stored), dates(stored, options)]).toEqual([flag, kept]);
});
