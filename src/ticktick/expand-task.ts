import { untilEnd } from '../engine/anchor.js';
import { ListSource } from '../engine/list-source.js';
import { lowerRule, type RuleContext } from '../engine/lower-rule.js';
import { RuleSource } from '../engine/rule-source.js';
import { union, without } from '../engine/set-sources.js';
import { checkOptions, type ExpandOptions } from '../expand/options.js';
import { counted, makePlan, type Plan } from '../expand/plan.js';
import type { Resolved } from '../expand/resolve.js';
import { Series } from '../expand/series.js';
import type { Rule } from '../syntax/ast.js';
import { OnTimePattern } from './after-completion.js';
import { readFlag, resolveFlag } from './flag.js';
import { floatingFlag } from './floating.js';
import { expandOptionsOf, readSchedule, type Schedule } from './schedule.js';
import { TASK_KEYS, type TaskInput, type TaskOptions } from './task.js';

/** Whether restarting a rule at its own dates leaves its pattern: after a skipped day, or a day that a month lacked. */
function drifts(rule: Rule, context: RuleContext): boolean {
  if (rule.kind !== 'frequency') return rule.ttSkip !== undefined;
  return rule.ttSkip !== undefined || (!rule.byMonthDay && (lowerRule(rule, context).monthDays?.[0] ?? 0) > 28);
}

function completedOnTime(plan: Plan, rule: Rule): Plan {
  const { context, excluded } = plan;
  const { anchor, workspace } = context;
  const walked = new RuleSource(new OnTimePattern(rule, excluded, context), untilEnd(rule, anchor), context);
  const all = union([walked, ListSource.ofInstants([anchor.instant], anchor.zone)], workspace) ?? walked;
  return {
    ...plan,
    source: counted(without(all, excluded, workspace), rule),
    usesForecasts: true,
    followsRules: !drifts(rule, context),
  };
}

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
 */
export function expandTask(task: TaskInput, options: TaskOptions = {}): Series {
  checkOptions(options, TASK_KEYS);
  return new Series(planTask(readSchedule(task, options.zone), options).plan);
}
