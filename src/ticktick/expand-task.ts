import { checkOptions, type ExpandOptions } from '../expand/plan/options.js';
import { makePlan, type Plan } from '../expand/plan/plan.js';
import type { Resolved } from '../expand/plan/resolve.js';
import { Series } from '../expand/series/series.js';
import { completedOnTime } from './on-time-plan.js';
import { floatingFlag, readFlag, resolveFlag } from './task/flag.js';
import { expandOptionsOf, readSchedule, type Schedule } from './task/schedule.js';
import { TASK_KEYS, type TaskInput, type TaskOptions } from './task/task.js';

/** A task's series, and what it was made from. */
export interface PlannedTask {
  readonly resolved: Resolved;
  readonly plan: Plan;
  readonly options: ExpandOptions;
}

/** Plans a task's series. */
export function planTask(schedule: Schedule, taskOptions: TaskOptions): PlannedTask {
  const options = expandOptionsOf(schedule, taskOptions, schedule.isFloating);
  const read = resolveFlag(readFlag(schedule.flag), options);
  const resolved = schedule.isFloating ? { ...read, recurrence: floatingFlag(read.recurrence, schedule) } : read;
  const plan = makePlan(resolved, options);
  const [rule] = resolved.recurrence.rules;
  return { resolved, options, plan: rule && schedule.repeatFrom === 1 ? completedOnTime(plan, rule) : plan };
}

/**
 * A task's occurrences, from its own date on. A task with no rule has one. Under `repeatFrom` 1 the later dates assume
 * that each is completed on time, and are marked provisional.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=WEEKLY' };
 * expandTask(task).take(2); // => ['2027-03-01T09:00:00Z', '2027-03-08T09:00:00Z']
 * expandTask({ ...task, repeatFrom: 3 }); // throws invalid-task
 *
 * @throws {RepeatFlagError} `invalid-task` for a wrong field, `rule-without-date`, or a code of expand.
 */
export function expandTask(task: TaskInput, options: TaskOptions = {}): Series {
  checkOptions(options, TASK_KEYS);
  return new Series(planTask(readSchedule(task, options.zone), options).plan);
}
