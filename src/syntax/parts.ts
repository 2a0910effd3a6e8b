import { PARTS } from '../../grammar/parts.js';
import type { Frequency, FrequencyRule, Rule, RuleValues } from './ast.js';

/** Whether a frequency is `HOURLY` or finer. */
export function isSubDaily(freq: Frequency | undefined): boolean {
  return freq === 'HOURLY' || freq === 'MINUTELY' || freq === 'SECONDLY';
}

/** Whether a frequency is `MONTHLY` or `YEARLY`. */
export function isByMonths(freq: Frequency | undefined): boolean {
  return freq === 'MONTHLY' || freq === 'YEARLY';
}

/** Whether a weekday's number, as in `2MO`, means something in a rule. */
export function countsWeekdays({ freq, byWeekNo }: Pick<RuleValues, 'freq' | 'byWeekNo'>): boolean {
  return isByMonths(freq) && !byWeekNo;
}

/** Whether a rule says which days it is on, and so does not take its day from its start. */
export function namesDays({ byDay, byMonthDay, byYearDay, ttWorkday }: RuleValues): boolean {
  return (byDay ?? byMonthDay ?? byYearDay ?? ttWorkday) !== undefined;
}

/** The parts that name times of day. */
export const TIME_FIELDS = ['byHour', 'byMinute', 'bySecond'] as const;

/** Whether a rule needs a start with a time of day. */
export function namesTimes(rule: RuleValues): boolean {
  return isSubDaily(rule.freq) || TIME_FIELDS.some((field) => rule[field] !== undefined);
}

/** Every field that a rule can have. */
export const RULE_KEYS = [...PARTS.map(({ field }) => field), 'prefix', 'extraParts', 'span', 'spelling'];

/** Whether a rule uses anything of TickTick's. */
export function usesExtension(rule: RuleValues): boolean {
  return rule.kind !== 'frequency' || (rule.prefix ?? rule.ttSkip ?? rule.ttWorkday ?? rule.ttTimes) !== undefined;
}

/** A rule without its `COUNT` and its `UNTIL`. */
export function unended<Kind extends Rule>(rule: Kind): Kind {
  return { ...rule, count: undefined, until: undefined };
}

/** A rule that has another's times of day on every day, so that no calendar or dialect is needed to find them. */
export function onEveryDay(rule: Rule): FrequencyRule {
  if (rule.kind !== 'frequency') return { kind: 'frequency', freq: 'DAILY' };
  const { freq, interval, byHour, byMinute, bySecond } = rule;
  const step = isSubDaily(freq) ? { freq, interval } : { freq: 'DAILY' as const };
  return { kind: 'frequency', ...step, byHour, byMinute, bySecond };
}
