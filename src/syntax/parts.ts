import { RSCALES } from '../calendars/scales.js';
import { keysOf } from '../diagnostics/arguments.js';
import type { Frequency, Rule, RuleValues } from './ast.js';
import {
  date,
  dateOrTime,
  firstOrLast,
  keyword,
  month,
  natural,
  numberedWeekday,
  position,
  weekday,
  type ValueType,
} from './value-types.js';

/** The AST fields that hold a part's value. */
export type PartField = Exclude<keyof RuleValues, 'prefix' | 'extraParts' | 'span' | 'spelling'>;

/** One rule part. */
export interface PartDefinition {
  readonly name: string;
  readonly field: PartField;
  /** The kinds of rule that may have it. */
  readonly kinds: readonly Rule['kind'][];
  readonly isList: boolean;
  readonly type: ValueType<unknown>;
}

type Value<Field extends PartField> = NonNullable<RuleValues[Field]>;
type Item<Field extends PartField> = Value<Field> extends readonly (infer T)[] ? T : never;

const FREQUENCY = ['frequency'] as const;

/** The kinds of rule. */
export const RULE_KINDS = ['frequency', 'dates', 'forgettingCurve'] as const;

function one<Field extends PartField>(
  name: string,
  field: Field,
  type: ValueType<Value<Field>>,
  kinds: PartDefinition['kinds'] = FREQUENCY,
): PartDefinition {
  return { name, field, kinds, isList: false, type };
}

function list<Field extends PartField>(
  name: string,
  field: Field,
  type: ValueType<Item<Field>>,
  kinds: PartDefinition['kinds'] = FREQUENCY,
): PartDefinition {
  return { name, field, kinds, isList: true, type };
}

/** The frequencies, from the finest. */
export const FREQUENCIES: readonly Frequency[] = [
  'SECONDLY',
  'MINUTELY',
  'HOURLY',
  'DAILY',
  'WEEKLY',
  'MONTHLY',
  'YEARLY',
];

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

const eruleName = keyword(['CUSTOM', 'FORGETTINGCURVE']);

/** `NAME` is how an `ERULE` spells its kind. */
export const ruleKind: ValueType<Rule['kind']> = {
  ...eruleName,
  read: (text) => eruleName.read(text) && (text === 'CUSTOM' ? 'dates' : 'forgettingCurve'),
  print: (value) => (value === 'dates' ? 'CUSTOM' : value === 'forgettingCurve' ? 'FORGETTINGCURVE' : String(value)),
  rank: () => 0,
};

const rscales = keysOf(RSCALES);

/** Every rule part, in canonical order. To add one, add its row here and its meaning in the engine. */
export const PARTS: readonly PartDefinition[] = [
  one('NAME', 'kind', ruleKind, ['dates', 'forgettingCurve']),
  list('BYDATE', 'byDate', date, ['dates']),
  one('CYCLE', 'cycle', natural(0), ['forgettingCurve']),
  one('FREQ', 'freq', keyword(FREQUENCIES, { ANNUALLY: 'YEARLY', ANNUAL: 'YEARLY' })),
  one('INTERVAL', 'interval', natural(1)),
  one('RSCALE', 'rscale', keyword(rscales)),
  one('SKIP', 'skip', keyword(['OMIT', 'BACKWARD', 'FORWARD'])),
  one('WKST', 'wkst', weekday),
  one('COUNT', 'count', natural(1), RULE_KINDS),
  one('UNTIL', 'until', dateOrTime, RULE_KINDS),
  list('BYMONTH', 'byMonth', month),
  list('BYWEEKNO', 'byWeekNo', position(53, 55)),
  list('BYYEARDAY', 'byYearDay', position(366, 385)),
  list('BYMONTHDAY', 'byMonthDay', position(31)),
  list('BYDAY', 'byDay', numberedWeekday),
  list('BYHOUR', 'byHour', natural(0, 23)),
  list('BYMINUTE', 'byMinute', natural(0, 59)),
  list('BYSECOND', 'bySecond', natural(0, 60)),
  list('BYSETPOS', 'bySetPos', position(366, 385)),
  list('TT_SKIP', 'ttSkip', keyword(['HOLIDAY', 'WEEKEND', 'OFFICIAL_WORKDAY']), RULE_KINDS),
  one('TT_WORKDAY', 'ttWorkday', firstOrLast),
  one('TT_TIMES', 'ttTimes', natural(1)),
];

/** The parts by their upper-case names. */
export const PARTS_BY_NAME: ReadonlyMap<string, PartDefinition> = new Map(PARTS.map((part) => [part.name, part]));

/** Every field that a rule can have. */
export const RULE_KEYS = [...PARTS.map(({ field }) => field), 'prefix', 'extraParts', 'span', 'spelling'];

/** Whether a rule uses anything of TickTick's. */
export function usesExtension(rule: RuleValues): boolean {
  return rule.kind !== 'frequency' || (rule.prefix ?? rule.ttSkip ?? rule.ttWorkday ?? rule.ttTimes) !== undefined;
}
