import { refuse } from '../diagnostics/error.js';
import { untilEnd } from '../engine/anchor.js';
import type { RuleContext } from '../engine/lower-rule.js';
import { firstInstantFrom } from '../engine/queries.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import { without } from '../engine/sources/set-sources.js';
import { checkOptions } from '../expand/plan/options.js';
import { excludedSource } from '../expand/plan/parts-of-set.js';
import type { Rule } from '../syntax/ast.js';
import { isSubDaily, namesDays } from '../syntax/parts.js';
import { DAY, dayOfWall, timeOfDay, type Instant } from '../time/civil.js';
import { instantOf, readMoment, type TimeArgument } from '../time/moment.js';
import { readZone } from '../time/read-zone.js';
import { Restarter } from './after-completion.js';
import { flagWith, readFlag, resolveFlag, ruleFrom } from './task/flag.js';
import { checkTrulyUndated } from './task/foreign-dates.js';
import { distanceToDue, expandOptionsOf, readSchedule, type Schedule } from './task/schedule.js';
import { fieldsOf, withFields } from './task/task-fields.js';
import { apiTime, TASK_KEYS, type Task, type TaskInput, type TaskOptions } from './task/task.js';

/** When a task was completed, and the options of `expandTask`. */
export interface CompleteOptions extends TaskOptions {
  readonly at: TimeArgument;
}

interface NextDate {
  readonly instant: Instant;
  readonly rule: Rule;
}

/** When a task was completed, in the terms of the task's own zone. */
interface Completion {
  readonly day: number;
  readonly instant: Instant;
}

/** A floating task is completed at the wall time that it is where its owner is. */
function completionAt(at: TimeArgument, { zone, isFloating }: Schedule, options: TaskOptions): Completion {
  const here = isFloating && options.zone !== undefined ? readZone(options.zone) : zone;
  const instant = Math.floor(instantOf(readMoment(at, 'at'), here));
  return { day: here.dayAt(instant), instant: here.equals(zone) ? instant : zone.toInstant(here.toWall(instant)) };
}

function alongPattern(
  rule: Rule,
  notBefore: number,
  excluded: Source | undefined,
  context: RuleContext,
): NextDate | undefined {
  const { instant: current } = context.anchor;
  const source = without(sourceOfRule(rule, context), excluded, context.workspace);
  const instant = firstInstantFrom(source, context, Math.max(current + 1, notBefore));
  return instant === undefined ? undefined : { instant, rule: ruleFrom(instant, rule, context) };
}

function fromCompletion(
  rule: Rule,
  completed: Completion,
  excluded: Source | undefined,
  context: RuleContext,
): NextDate | undefined {
  const { anchor } = context;
  const isFine = rule.kind === 'frequency' && isSubDaily(rule.freq) && !anchor.allDay;
  const day = rule.kind === 'dates' ? Math.max(completed.day, dayOfWall(anchor.wall)) : completed.day;
  const wall = isFine ? anchor.zone.toWall(completed.instant) : day * DAY + timeOfDay(anchor.wall);
  function isWanted(instant: Instant): boolean {
    // A month's last day that is done early is still the next last day. It must not come again.
    if (instant === anchor.instant && namesDays(rule)) return false;
    // In the second pass of a repeated hour, a later wall time can be an earlier instant.
    return !isFine || instant > completed.instant;
  }
  const step = new Restarter(rule, excluded, context).stepAfter({ wall, rule }, isWanted);
  if (!step) return undefined;
  const instant = anchor.zone.toInstant(step.wall);
  return instant >= untilEnd(rule, anchor) ? undefined : { instant, rule: step.rule };
}

function datesAt(instant: Instant, schedule: Schedule): Pick<Task, 'startDate' | 'dueDate'> {
  const { zone, storedZone, allDay, start, due } = schedule;
  const { days, seconds } = distanceToDue(schedule);
  const day = zone.dayAt(instant);
  const [startAt, dueAt] = allDay
    ? [storedZone.startOfDay(day), storedZone.startOfDay(day + days)]
    : [instant, instant + seconds];
  return {
    ...(start !== undefined && { startDate: apiTime(startAt) }),
    ...(due !== undefined && { dueDate: apiTime(dueAt) }),
  };
}

/** Moves a task on. Without `at` it is skipped, not completed. */
function nextTask<T extends TaskInput>(task: T, options: TaskOptions, at?: TimeArgument): T | undefined {
  const schedule = readSchedule(task, options.zone);
  checkTrulyUndated(fieldsOf(task));
  const { zone, repeatFrom } = schedule;
  const completed = at === undefined ? undefined : completionAt(at, schedule, options);
  if (schedule.flag.trim() === '') return undefined;
  const expandOptions = expandOptionsOf(schedule, options, false);
  const reading = readFlag(schedule.flag);
  const resolved = resolveFlag(reading, expandOptions);
  const { context } = resolved;
  const [rule] = reading.recurrence.rules;
  if (!rule || (at !== undefined && rule.count === 1)) return undefined;

  const excluded = excludedSource(resolved, expandOptions);
  const notBefore = completed && repeatFrom === 2 ? zone.startOfDay(completed.day) : -Infinity;
  const next = context.workspace.search(() =>
    completed && repeatFrom === 1
      ? fromCompletion(rule, completed, excluded, context)
      : alongPattern(rule, notBefore, excluded, context),
  );
  if (!next) return undefined;
  const count = at !== undefined && rule.count !== undefined ? rule.count - 1 : rule.count;
  return withFields(task, {
    ...datesAt(next.instant, schedule),
    repeatFlag: flagWith({ ...next.rule, count }, reading),
  });
}

/**
 * The task as it stands after it is completed, or `undefined` if it does not come again. The input is not changed.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=WEEKLY' };
 * completeTask(task, { at: '2027-03-01T10:00Z' }).dueDate; // => '2027-03-08T09:00:00.000+0000'
 * completeTask(task, {}); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` without the option at, `cannot-convert` if no flag keeps the later
 * dates, `invalid-task` for a wrong field, `rule-without-date`, or a code of expand.
 */
export function completeTask<T extends TaskInput>(task: T, options: CompleteOptions): T | undefined {
  checkOptions(options, [...TASK_KEYS, 'at']);
  return nextTask(
    task,
    options,
    options.at ?? refuse('invalid-argument', 'completeTask needs the option at: when the task was completed.'),
  );
}

/**
 * The task as it stands after one occurrence is skipped, which leaves `COUNT`; `undefined` if there is no later one.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=WEEKLY' };
 * skipTask(task).dueDate; // => '2027-03-08T09:00:00.000+0000'
 * skipTask({ repeatFlag: 'RRULE:FREQ=WEEKLY' }); // throws rule-without-date
 *
 * @throws {RepeatFlagError} `cannot-convert` if no flag keeps the later dates, `invalid-task` for a wrong field,
 * `rule-without-date`, or a code of expand.
 */
export function skipTask<T extends TaskInput>(task: T, options: TaskOptions = {}): T | undefined {
  checkOptions(options, TASK_KEYS);
  return nextTask(task, options);
}
