import { gregorian } from '../../calendars/gregorian.js';
import type { Rule } from '../../syntax/ast.js';
import { ALL_MONTHS, dateFromDay, mod } from '../../time/civil.js';
import { lowerRule, type RuleContext } from '../lower-rule.js';
import { agreeFrom, anchorAtOccurrence, keepPattern } from './later-start.js';

/**
 * The same rule with its months named in place of its interval, where the interval divides the year. Every second month
 * from December is `INTERVAL=1;BYMONTH=2,4,6,8,10,12`, which no longer depends on the month of the start.
 */
function withMonthsNamed(rule: Rule, context: RuleContext): Rule | undefined {
  if (rule.kind !== 'frequency' || rule.freq !== 'MONTHLY') return undefined;
  const { system, interval, months = ALL_MONTHS, startDay } = lowerRule(rule, context);
  if (system !== gregorian || 12 % interval !== 0) return undefined;
  const first = dateFromDay(startDay).month;
  return { ...rule, interval: 1, byMonth: months.filter((month) => mod(month - first, interval) === 0) };
}

/** The rule that gives the same later dates from one of its own dates; `undefined` if no rule does. */
export function restartRule(rule: Rule, instant: number, context: RuleContext): Rule | undefined {
  const anchor = anchorAtOccurrence(instant, rule, context);
  const canLeavePeriod = rule.kind === 'frequency' && (rule.skip ?? rule.prefix) !== undefined;
  if (!canLeavePeriod) return keepPattern(rule, context, anchor) ?? rule;
  // SKIP can put a date into a month that the interval passes over: February 31 becomes March 1.
  for (const candidate of [rule, withMonthsNamed(rule, context)]) {
    const restarted = candidate && keepPattern(candidate, context, anchor);
    if (restarted && agreeFrom(instant + 1, rule, context, restarted, { ...context, anchor })) return restarted;
  }
  return undefined;
}
