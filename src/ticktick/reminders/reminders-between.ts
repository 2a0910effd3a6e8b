import { refuse } from '../../diagnostics/error.js';
import { Failures, type FailureListener } from '../../expand/agenda/failures.js';
import { readWindow, type WindowOptions } from '../../expand/agenda/window.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import { ringings, type SeriesAlarms, type Ringing } from '../../expand/ringing/ringings.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { Series } from '../../expand/series/series.js';
import { planTask } from '../expand-task.js';
import { readSchedule } from '../task/schedule.js';
import { isOpen } from '../task/status.js';
import { fieldsOf } from '../task/task-fields.js';
import { TASK_KEYS, type TaskInput, type TaskOptions } from '../task/task.js';
import { triggersOf } from './trigger.js';

/** The window `from <= at < to`, and the options of `expandTask`. Its `zone` also places bounds that are wall times. */
export interface ReminderOptions<Item = TaskInput> extends TaskOptions, WindowOptions {
  readonly zone?: string | undefined;
  /** Told of a task that is wrong, or cannot be read further. The others then go on. Default: throw. */
  readonly onError?: FailureListener<Item> | undefined;
}

/** One reminder of one occurrence of a task. */
export interface RingingReminder<Item = TaskInput> {
  readonly task: Item;
  readonly occurrence: Occurrence;
  readonly at: Date;
}

function seriesAlarmsOf(task: unknown, options: TaskOptions): SeriesAlarms | undefined {
  const triggers = isOpen(task) ? triggersOf(fieldsOf(task)) : [];
  if (triggers.length === 0) return undefined;
  const schedule = readSchedule(task, options.zone);
  if ((schedule.start ?? schedule.due) === undefined) return undefined;
  const series = new Series(planTask(schedule, options).plan);
  // Only a floating task that is given no zone has none. It rings in its own, as in `reminderTimes`.
  return { series, triggers: triggers.map((offset) => ({ offset })), zone: schedule.zone };
}

function* named<Item>(all: Iterable<Ringing<Item>>): Generator<RingingReminder<Item>, void, undefined> {
  for (const { item, occurrence, at } of all) yield { task: item, occurrence, at };
}

/**
 * Lazily lists the reminders of the open tasks that ring within a window, in order of ringing. So the first is the next reminder.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=DAILY', reminders: ['TRIGGER:-P3D'] };
 * const [next] = remindersBetween([task], { from: '2027-03-10T12:00' });
 * [next.at, next.occurrence]; // => ['2027-03-11T09:00:00.000Z', '2027-03-14T09:00:00Z']
 * remindersBetween(task); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but a list, or a wrong option. Without onError, the iterator throws the
 * error of a task, such as `invalid-trigger`.
 */
export function remindersBetween<Item extends TaskInput>(
  tasks: readonly Item[],
  options: ReminderOptions<Item> = {},
): IterableIterator<RingingReminder<Item>> {
  if (!Array.isArray(tasks)) refuse('invalid-argument', 'remindersBetween takes a list of tasks.');
  checkSharedOptions(options, [...TASK_KEYS, 'from', 'to', 'onError']);
  const failures = new Failures('Task', options.onError);
  return named(ringings<Item>([...tasks], (task) => seriesAlarmsOf(task, options), readWindow(options), failures));
}
