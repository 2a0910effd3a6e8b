import fc from 'fast-check';
import { daysAfter } from './arbitraries.js';
import { appFlags, someDate } from './flags.js';

/** Tasks with every field that bears on their dates. */
export const someTasks = fc
  .record({
    repeatFlag: fc.oneof(appFlags, appFlags, fc.constant('')),
    date: someDate,
    days: fc.constantFrom(undefined, 0, 1, 3),
    timeZone: fc.constantFrom('UTC', 'Asia/Shanghai', 'America/New_York'),
    isAllDay: fc.boolean(),
    isFloating: fc.boolean(),
    repeatFrom: fc.constantFrom(0, 1, 2),
    gaps: fc.array(fc.integer({ min: 1, max: 40 }), { maxLength: 3 }),
  })
  .map(({ date, days, gaps, ...task }) => ({
    ...task,
    startDate: `${date}T${task.isAllDay ? '00:00' : '09:00'}`,
    dueDate: days === undefined ? null : `${daysAfter(date, days)}T${task.isAllDay ? '00:00' : '10:30'}`,
    exDate: gaps.map((gap) => daysAfter(date, gap).replaceAll('-', '')),
  }));
