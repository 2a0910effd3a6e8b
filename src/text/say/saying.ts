import { WEEKDAYS, type Rscale } from '../../../grammar/keywords.js';
import type { PartField } from '../../../grammar/parts.js';
import type { ByDay, FrequencyRule, RuleBase } from '../../syntax/ast.js';
import { picksDays, picksTimes } from '../../syntax/parts.js';
import type { CivilDate, ClockTime } from '../../time/civil.js';
import { printWall } from '../../time/time-text.js';

/** A date, with its time and zone if it has them. */
export interface SpokenTime extends CivilDate {
  readonly clock?: ClockTime | undefined;
  readonly zone?: string | undefined;
}

/** The parts of a frequency rule, but for those that any kind of rule may add. */
export type PatternField = Exclude<PartField, 'kind' | 'byDate' | 'cycle' | 'count' | 'until' | 'ttSkip'>;

/** A frequency rule cut down to the parts that change its dates, with each list sorted. */
export interface Wording extends Omit<FrequencyRule, 'kind' | 'rscale' | keyof RuleBase> {
  readonly interval: number;
  readonly rscale?: NamedScale | undefined;
  /** The times of day, where they are few and whole. The three time parts are then absent. */
  readonly clocks?: readonly ClockTime[] | undefined;
  /** The stretch of the day that the times lie in. With `step`, they are that many minutes apart. */
  readonly window?: { readonly from: ClockTime; readonly to: ClockTime; readonly step?: number } | undefined;
  /** Whether those times are on the minute, whatever second the series starts on. */
  readonly isSharp?: boolean;
  /** Whether the rule names a date such as February 30. */
  readonly neverComes?: boolean;
  /** Whether a day that a month lacks falls on its last. */
  readonly takesMonthEnd: boolean;
  /** Whether the months have their usual names. */
  readonly isGregorian: boolean;
}

/** The values of `RSCALE` that need a name: one for each calendar other than the Gregorian. */
export type NamedScale = Exclude<
  Rscale,
  'GREGORIAN' | 'GREGORY' | 'ISO8601' | 'BUDDHIST' | 'JAPANESE' | 'ROC' | 'ISLAMICC' | 'ETHIOAA' | 'ETHIOPIC-AMETE-ALEM'
>;

/** Whether a sorted list is exactly Monday to Friday. */
export function isMondayToFriday(days: readonly ByDay[] | undefined): boolean {
  return days?.length === 5 && days.every(({ weekday, ordinal }, index) => !ordinal && weekday === WEEKDAYS[index]);
}

/** Whether a list is exactly Saturday and Sunday. */
export function isWeekend(days: readonly ByDay[]): boolean {
  return days.length === 2 && days.every(({ weekday, ordinal }) => !ordinal && weekday.startsWith('S'));
}

/** Whether a rule names any day or time, beyond its period. */
export function namesParts(rule: Wording): boolean {
  return picksDays(rule) || picksTimes(rule) || (rule.clocks ?? rule.window ?? rule.bySetPos) !== undefined;
}

/** A time of day as `09:00`, with seconds only if it has any. */
export function printClock({ hour, minute, second }: ClockTime): string {
  return printWall(hour * 3600 + minute * 60 + second).slice(11, second ? 19 : 16);
}
