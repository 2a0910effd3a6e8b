import { gregorian } from '../../calendars/gregorian.js';
import { lowerRule, type LoweredRule, type RuleContext } from '../../engine/lower-rule.js';
import { keptBy } from '../../engine/patterns/skip-pattern.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';
import { isByMonths } from '../../syntax/parts.js';
import { mod, monthLengths } from '../../time/civil.js';
import { strideOf } from './after-completion.js';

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
export function drifts(rule: Rule, context: RuleContext): boolean {
  return driftsBySkip(rule, context) || (rule.kind === 'frequency' && driftsByMending(rule, context));
}
