import { gregorian } from '../calendars/gregorian.js';
import { countBelow } from '../collections/lists.js';
import { lowerRule, type LoweredRule, type RuleContext } from '../engine/lower-rule.js';
import { keptBy } from '../engine/patterns/skip-pattern.js';
import { Runs } from '../engine/runs.js';
import type { Pattern, Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import { withLaterDaysForecast, withPattern } from '../expand/plan/change-plan.js';
import type { Plan } from '../expand/plan/plan.js';
import { SeriesFacts } from '../expand/series/series-facts.js';
import type { FrequencyRule, Rule } from '../syntax/ast.js';
import { isByMonths } from '../syntax/parts.js';
import { DAY, dayOfWall, mod, monthLengths, timeOfDay } from '../time/civil.js';
import { Restarter, strideOf, type Step } from './after-completion.js';

/** Whether `TT_SKIP` can move a date to a day that is not the pattern's next. */
function driftsBySkip(rule: Rule, context: RuleContext): boolean {
  if (!rule.ttSkip) return false;
  // The next day that is kept is the next date of a rule that has every day.
  if (strideOf(rule) === 1) return false;
  if (rule.kind !== 'frequency' || keptBy(rule.ttSkip) !== 'allButWeekends') return true;
  const { weekdays } = lowerRule(rule, context);
  if (!weekdays) return true;
  const named = weekdays.numbered.reduce((mask, code) => mask | (1 << mod(code, 7)), weekdays.every);
  return (named & context.workDays.weekend) !== 0;
}

/** The fewest days that a month of the rule can have. Under `RSCALE` a whole month may be missing. */
function shortestMonth({ prefix }: FrequencyRule, { system, months }: LoweredRule): number {
  if (system === gregorian) return Math.min(...monthLengths(months));
  return prefix ? 29 : 0;
}

/** Whether a day that a month lacks can be mended to one from which the rule reads otherwise. */
function driftsByMending(rule: FrequencyRule, context: RuleContext): boolean {
  if (!isByMonths(rule.freq)) return false;
  const lowered = lowerRule(rule, context);
  const { monthDays = [], yearDays, mendMonthEnd, mendDay, mendMonth } = lowered;
  const shortest = shortestMonth(rule, lowered);
  const [fromStart, fromEnd] = [monthDays.some((day) => day > shortest), monthDays.some((day) => -day > shortest)];
  // The 31st becomes the 28th, and stays so if the rule takes its day from its date.
  if (fromStart && !rule.byMonthDay) return true;
  // Otherwise it drifts only if the date can land in another month or year, from which the interval then counts.
  if (fromStart && mendMonthEnd > 0) return true;
  return (mendDay !== 0 && (fromEnd || yearDays !== undefined)) || (mendMonth > 0 && shortest === 0);
}

/** Whether restarting a rule at each of its own dates, as `repeatFrom` 1 does, can leave its pattern. */
function drifts(rule: Rule, context: RuleContext): boolean {
  return driftsBySkip(rule, context) || (rule.kind === 'frequency' && driftsByMending(rule, context));
}

/** A walk leaves a mark after this many steps, or before a step of this many days, which may have taken a long search. */
const BETWEEN_MARKS = 32;

/** The later dates of a `repeatFrom` 1 task that is always completed on time. Each depends on the last, so they are walked. */
class OnTimePattern implements Pattern {
  readonly spacing: number;
  private readonly restarter: Restarter;
  private readonly start: Step;
  /** The days on which a walk has left a mark, ascending. */
  private readonly markedDays: number[] = [];
  /** For each mark, the step that followed it; `undefined` where the task has ended. */
  private readonly stepsAfterMarks: (Step | undefined)[] = [];

  constructor(rule: Rule, excluded: Source | undefined, context: RuleContext) {
    this.spacing = sourceOfRule(rule, context).spacing;
    this.restarter = new Restarter(rule, excluded, context);
    this.start = { wall: context.anchor.wall, rule };
  }

  scan(from: number, to: number): Runs {
    const runs = new Runs();
    let times: number[] = [];
    const mark = countBelow(this.markedDays, from) - 1;
    let step = mark < 0 ? this.stepAfter(this.start, true) : this.stepsAfterMarks[mark];
    for (let count = 1; step && step.wall < to * DAY; count++) {
      const day = dayOfWall(step.wall);
      if (day >= from) {
        if (runs.days.at(-1) !== day) runs.push(day, (times = []));
        times.push(timeOfDay(step.wall));
      }
      step = this.stepAfter(step, count % BETWEEN_MARKS === 0);
    }
    return runs;
  }

  signature(): undefined {
    return undefined;
  }

  isProvisional(): boolean {
    return true;
  }

  /** Takes a step, and leaves a mark if one is due or the step is long. */
  private stepAfter(step: Step, isMarkDue: boolean): Step | undefined {
    const next = this.restarter.stepAfter(step);
    const day = dayOfWall(step.wall);
    const distance = next ? dayOfWall(next.wall) - day : Infinity;
    const isNew = day > (this.markedDays.at(-1) ?? -Infinity);
    if (isNew && (isMarkDue || distance >= BETWEEN_MARKS)) {
      this.markedDays.push(day);
      this.stepsAfterMarks.push(next);
    }
    return next;
  }
}

/** The plan of a `repeatFrom` 1 task that is always completed on time. Most rules then keep to their own dates. */
export function completedOnTime(plan: Plan, rule: Rule): Plan {
  const { context, excluded } = new SeriesFacts(plan);
  if (!drifts(rule, context)) return withLaterDaysForecast(plan);
  return withLaterDaysForecast(withPattern(plan, new OnTimePattern(rule, excluded, context), rule));
}
