// Questions about a rule's parts. The answers come from the table, so they hold for a new part too.
import {
  DECIDERS,
  fieldsWithRole,
  PARTS,
  type Decider,
  type FieldOf,
  type KnownPart,
  type PartField,
  type Standard,
} from '../../grammar/parts.js';
import type { Draft, Frequency, FrequencyRule, Rule, RuleValues } from './ast.js';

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

/** The fields of the parts that pick days, weeks or months. */
export type DayField = FieldOf<'days' | 'spans'>;

/** The parts that pick days, weeks or months. */
export const DAY_FIELDS = fieldsWithRole('days', 'spans');

/** The parts that name times of day. */
export const TIME_FIELDS = fieldsWithRole('times');

/** Every field that a rule can have. */
export const RULE_KEYS = [...PARTS.map(({ field }) => field), 'prefix', 'extraParts', 'span', 'spelling'];

const DAY_NAMING_FIELDS = fieldsWithRole('days');
const DAY_PARTS = PARTS.filter(({ decidedBy }) => decidedBy !== undefined);
const NON_RFC_PARTS = PARTS.filter(({ standard, kinds }) => standard !== 'rfc' && kinds.includes('frequency'));

/** A rule, or anything else that holds parts under their fields. */
type Parts = { readonly [Field in PartField]?: unknown };

/** Whether a rule says which days it is on, and so does not take its day from its start. */
export function namesDays(rule: Parts): boolean {
  return DAY_NAMING_FIELDS.some((field) => rule[field] !== undefined);
}

/**
 * Whether a rule has a part that picks days, weeks or months, other than the `known` ones. Code that can follow only some
 * parts names those, so that a new part is one that it cannot follow.
 */
export function picksDays(rule: Parts, ...known: DayField[]): boolean {
  return DAY_FIELDS.some((field) => !known.includes(field) && rule[field] !== undefined);
}

/** The most that must be known to tell whether a rule picks a day. For `BYDAY=FR;BYMONTHDAY=13` it is `month`. */
export function deciderOf(rule: Parts): Decider {
  let most: Decider = 'week';
  for (const { field, decidedBy = 'week' } of DAY_PARTS) {
    if (rule[field] !== undefined && DECIDERS.indexOf(decidedBy) > DECIDERS.indexOf(most)) most = decidedBy;
  }
  return most;
}

/** Whether a rule has a part that names times of day. */
export function picksTimes(rule: Parts): boolean {
  return TIME_FIELDS.some((field) => rule[field] !== undefined);
}

/** Whether a rule needs a start with a time of day. */
export function namesTimes(rule: RuleValues): boolean {
  return isSubDaily(rule.freq) || picksTimes(rule);
}

/** A rule without the parts that name times of day. */
export function withoutTimes(rule: FrequencyRule): FrequencyRule {
  const untimed: Draft<FrequencyRule> = { ...rule };
  for (const field of TIME_FIELDS) untimed[field] = undefined;
  return untimed;
}

/** Whether a rule uses anything of TickTick's. */
export function usesExtension(rule: RuleValues): boolean {
  if (rule.kind !== 'frequency' || rule.prefix !== undefined) return true;
  return NON_RFC_PARTS.some(({ field, standard }) => standard === 'ticktick' && rule[field] !== undefined);
}

/** The parts of a rule with a `FREQ` that are neither in RFC 5545 and 7529, nor in one `other` standard. */
export function foreignParts(rule: Parts, other?: Standard): KnownPart[] {
  return NON_RFC_PARTS.filter(({ field, standard }) => standard !== other && rule[field] !== undefined);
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

/** Whether text may be the name of a property, a parameter or a part. */
export function isName(text: string): boolean {
  return /^[A-Za-z][\w.-]*$/.test(text);
}

/** Whether a name is a vendor's own. */
export function isVendorName(text: string): boolean {
  return /^X-./i.test(text);
}
