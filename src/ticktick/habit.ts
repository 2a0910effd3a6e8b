import { isBlank, isRecord, type Fields } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { checkOptions, type ExpandOptions } from '../expand/plan/options.js';
import { makePlan } from '../expand/plan/plan.js';
import type { Resolved } from '../expand/plan/resolve.js';
import { Series } from '../expand/series/series.js';
import type { Rule } from '../syntax/ast.js';
import { dayOfWall } from '../time/civil.js';
import { printDay, readTime } from '../time/time-text.js';
import { readFlag, resolveFlag } from './task/flag.js';
import { apiDays } from './task/loose-values.js';
import { Spelling } from './task/task-fields.js';
import { TASK_KEYS, type TaskOptions } from './task/task.js';

/** The fields of a habit that matter here, which may also be in snake_case. It may have any others. */
export interface Habit {
  readonly name?: string | null;
  readonly repeatRule?: string | null;
  /** The first day, as the integer `yyyyMMdd`. */
  readonly targetStartDate?: number | string | null;
  /** Excluded days, as `yyyyMMdd`. */
  readonly exDates?: readonly (string | number)[] | null;
  readonly repeat_rule?: Habit['repeatRule'];
  readonly target_start_date?: Habit['targetStartDate'];
  readonly ex_dates?: Habit['exDates'];
}

/** The fields of habits and countdowns. */
export const HABIT_SPELLING = new Spelling(['name', 'repeatRule', 'targetStartDate', 'exDates', 'date']);

/** Reads a day that is written as the integer or the text `yyyyMMdd`, or as an ISO date. */
export function readDay(value: unknown, name: string): number {
  const time = typeof value === 'number' || typeof value === 'string' ? readTime(String(value)) : undefined;
  if (!time?.isDate) refuse('invalid-date', `${name} is ${quote(value)}, which is not a day like 20260319.`);
  return dayOfWall(time.wall);
}

/** A goal such as three times a week can be met on any day, so every day is open. */
function openDays(rule: Rule): Rule {
  if (rule.kind !== 'frequency' || rule.ttTimes === undefined) return rule;
  if (rule.count !== undefined) {
    refuse('invalid-task', 'What COUNT counts beside TT_TIMES is not known. End the habit with UNTIL.', rule.span);
  }
  return { kind: 'frequency', freq: 'DAILY', interval: 1, until: rule.until, ttSkip: rule.ttSkip };
}

/** A habit's rule, resolved, and the options that expand it. */
export function resolveHabit(habit: Fields, taskOptions: TaskOptions): { resolved: Resolved; options: ExpandOptions } {
  const { targetStartDate, exDates } = habit;
  const rule = habit.repeatRule ?? '';
  if (typeof rule !== 'string') refuse('invalid-task', `repeatRule must be a string, not ${quote(rule)}.`);
  if (isBlank(targetStartDate) || targetStartDate === 0) {
    refuse('missing-start', 'The habit has no targetStartDate, so its days are not known.');
  }
  const options: ExpandOptions = {
    ...taskOptions,
    start: printDay(readDay(targetStartDate, 'targetStartDate')),
    exDates: apiDays(exDates).map((day) => printDay(readDay(day, 'A day of exDates'))),
    dialect: 'ticktick',
  };
  const read = resolveFlag(readFlag(rule), options);
  const recurrence = { ...read.recurrence, rules: read.recurrence.rules.map(openDays) };
  return { resolved: { ...read, recurrence }, options };
}

/**
 * The days on which a habit is due, as an all-day series: those of its pattern from `targetStartDate` on. With
 * `TT_TIMES` that is every day. `targetDays` is a goal, and ends nothing.
 *
 * @example
 * expandHabit({ repeatRule: 'RRULE:FREQ=WEEKLY;BYDAY=FR', targetStartDate: 20270301 }).at(0); // => '2027-03-05'
 * expandHabit({ repeatRule: 'RRULE:FREQ=DAILY' }); // throws missing-start
 *
 * @throws {RepeatFlagError} `missing-start` with no targetStartDate, `invalid-task` for a wrong field, or a code of
 * expand.
 */
export function expandHabit(habit: Habit, taskOptions: TaskOptions = {}): Series {
  checkOptions(taskOptions, TASK_KEYS);
  if (!isRecord(habit)) refuse('invalid-task', `A habit must be an object, not ${quote(habit)}.`);
  const { resolved, options } = resolveHabit(HABIT_SPELLING.respell(habit), taskOptions);
  return new Series(makePlan(resolved, options));
}
