import { PARTS } from '../../grammar/parts.js';
import type { Frequency, RuleValues } from './ast.js';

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
