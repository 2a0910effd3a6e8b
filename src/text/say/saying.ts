import { WEEKDAYS, type Rscale } from '../../../grammar/keywords.js';
import type { ByDay, FrequencyRule, Rule, RuleBase } from '../../syntax/ast.js';
import type { CivilDate, ClockTime } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import { printWall } from '../../time/time-text.js';

/** A date, with its time and zone if it has them. */
export interface SpokenTime extends CivilDate {
  readonly clock?: ClockTime | undefined;
  readonly zone?: string | undefined;
}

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

/** The pieces of a set, each already in words. */
export interface SetWording {
  readonly rules: readonly string[];
  readonly exRules: readonly string[];
  /** Absent if the only rule has said it. */
  readonly start: string | undefined;
  readonly length: string | undefined;
  readonly dates: readonly string[];
  readonly exDates: readonly string[];
  /** Whether excluded dates leave `COUNT` as it is, and that matters. */
  readonly excludedAreUncounted: boolean;
}

/** What any kind of rule may add to its pattern. */
export interface Additions extends Pick<Rule, 'ttSkip' | 'count'> {
  /** The set's start, if this is its only rule. */
  readonly start: SpokenTime | undefined;
  readonly until: SpokenTime | undefined;
}

/** The kinds of day that a language has a word for. */
export type KindOfDay = 'workdays' | 'daysOff';

/** How a language says rules. */
export interface Saying {
  /** With `only`, the rule is daily, and its days are named by their kind: "every workday". */
  frequency(rule: Wording, only?: KindOfDay): string;
  dates(dates: readonly SpokenTime[]): string;
  /** `review` is the number of the first review, from 1. */
  curve(review: number): string;
  /** A rule's pattern with what any kind of rule may add. */
  rule(pattern: string, additions: Additions): string;
  /** `isYearShared` leaves the year to a neighbour in a list. */
  time(time: SpokenTime, isYearShared?: boolean): string;
  /** Which of some dates of one year, in a row, says the year. */
  readonly yearAt: 'first' | 'last';
  length(length: Length): string;
  period(start: string, length: string): string;
  set(set: SetWording): string;
}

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
  const { byMonth, byWeekNo, byYearDay, byMonthDay, byDay, byHour, byMinute, bySecond, clocks, window } = rule;
  return [
    byMonth,
    byWeekNo,
    byYearDay,
    byMonthDay,
    byDay,
    byHour,
    byMinute,
    bySecond,
    clocks,
    window,
    rule.bySetPos,
  ].some(Boolean);
}

/** A time of day as `09:00`, with seconds only if it has any. */
export function printClock({ hour, minute, second }: ClockTime): string {
  return printWall(hour * 3600 + minute * 60 + second).slice(11, second ? 19 : 16);
}

/**
 * The month or the year in which a rule counts its places, if that needs saying. In "every 2 months on the first
 * workday", it might be the first of the two months together.
 */
export function periodOfPlaces(rule: Wording, isPicked: boolean): 'month' | 'year' | undefined {
  const { freq, interval, byMonth, byWeekNo, byYearDay, byMonthDay, byDay, ttWorkday } = rule;
  if (interval === 1) return undefined;
  const isNumbered = byDay?.some(({ ordinal }) => ordinal) === true;
  if (freq === 'YEARLY') {
    const countsInYear = !(byMonth ?? byWeekNo ?? byMonthDay) && (isNumbered || byYearDay !== undefined);
    return countsInYear ? 'year' : undefined;
  }
  if (freq !== 'MONTHLY') return undefined;
  // "The 15th" is a date, and needs no month.
  if (byMonthDay) return byMonthDay.some((day) => day < 0) ? 'month' : undefined;
  return !byYearDay && (isNumbered || isPicked || ttWorkday !== undefined) ? 'month' : undefined;
}
