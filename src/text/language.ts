import { WEEKDAYS, type CalendarPrefix, type Rscale, type Weekday } from '../../grammar/keywords.js';
import type { ByDay, Frequency, FrequencyRule, Rule, RuleValues } from '../syntax/ast.js';
import { dayFromDate, daysInMonth, type CivilDate, type Clock } from '../time/civil.js';
import type { Length } from '../time/duration.js';
import { printDay, printWall } from '../time/time-text.js';
import type { Parser } from './grammar.js';

/** A date, with its time and zone if it has them. */
export interface SpokenTime extends CivilDate {
  readonly clock?: Clock | undefined;
  readonly zone?: string | undefined;
}

/** A frequency rule cut down to the parts that change its dates, with each list sorted. */
export interface Wording extends Omit<FrequencyRule, 'rscale'> {
  readonly interval: number;
  readonly rscale?: NamedScale | undefined;
  /** The times of day, where they are few and whole. The three time parts are then absent. */
  readonly clocks?: readonly Clock[] | undefined;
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

/** What one clause of a sentence says. */
export interface Meaning extends Partial<Omit<RuleValues, 'extraParts' | 'span' | 'spelling'>> {
  /** What the clause suggests, unless another says otherwise: "on Fridays" suggests every week. */
  readonly implied?: {
    readonly freq?: Frequency;
    readonly prefix?: CalendarPrefix;
    /** The words are clear only in a lunar rule. */
    readonly needsLunar?: boolean;
  };
  readonly exceptDays?: readonly Weekday[];
  readonly start?: string;
  /** The days from today to the start. */
  readonly startsIn?: number;
  readonly takesMonthEnd?: true;
  readonly doesNotRepeat?: true;
}

/** The pieces of a set, each already in words. */
export interface SetWording {
  readonly rules: readonly string[];
  readonly exRules: readonly string[];
  readonly start: string | undefined;
  readonly length: string | undefined;
  readonly dates: readonly string[];
  readonly exDates: readonly string[];
  /** Whether excluded dates leave `COUNT` as it is, and that matters. */
  readonly excludedAreUncounted: boolean;
}

/** How a language says rules. */
export interface Saying {
  frequency(rule: Wording): string;
  dates(dates: readonly SpokenTime[]): string;
  /** `review` is the number of the first review, from 1. */
  curve(review: number): string;
  /** A rule's pattern with what any kind of rule may add. */
  rule(pattern: string, rule: Pick<Rule, 'ttSkip' | 'count'>, until: SpokenTime | undefined): string;
  /** The whole sentence for a rule that is nothing but "every day" with a skip, if the language has one. */
  everyDay(skipped: 'workdays' | 'daysOff'): string;
  time(time: SpokenTime): string;
  length(length: Length): string;
  period(start: string, length: string): string;
  set(set: SetWording): string;
}

/** How a language is read. */
export interface Understanding {
  /** Reads one clause. A sentence is clauses in any order. */
  readonly clause: Parser<Meaning>;
  /** What may stand between clauses and means nothing. */
  readonly filler: Parser<unknown>;
}

/** Monday to Friday. */
export const MONDAY_TO_FRIDAY: readonly ByDay[] = WEEKDAYS.slice(0, 5).map((weekday) => ({ weekday }));

/** Saturday and Sunday. */
export const WEEKEND_DAYS: readonly ByDay[] = [{ weekday: 'SA' }, { weekday: 'SU' }];

/** Whether a sorted list is exactly Monday to Friday. */
export function isMondayToFriday(days: readonly ByDay[] | undefined): boolean {
  return JSON.stringify(days) === JSON.stringify(MONDAY_TO_FRIDAY);
}

/** The weekdays from one to another, round the weekend if need be. */
export function weekdayRange(first: Weekday, last: Weekday): ByDay[] {
  const from = WEEKDAYS.indexOf(first);
  return [...WEEKDAYS, ...WEEKDAYS]
    .slice(from, from + 1 + ((WEEKDAYS.indexOf(last) - from + 7) % 7))
    .map((weekday) => ({ weekday }));
}

/** Weekdays as they were said. `isEvery` marks those that were said to be every such day. */
export interface SaidDays {
  readonly days: readonly ByDay[];
  readonly isEvery?: boolean;
}

/** Joins a list of weekdays. In "the first Monday and Friday", the Friday is the first too. */
export function joinWeekdays(list: readonly SaidDays[]): ByDay[] {
  let ordinals: number[] = [];
  return list.flatMap(({ days, isEvery }) => {
    const own = days.flatMap(({ ordinal }) => ordinal ?? []);
    if (own.length > 0 || isEvery) ordinals = own;
    const inherits = own.length === 0 && ordinals.length > 0;
    return inherits ? days.flatMap(({ weekday }) => ordinals.map((ordinal) => ({ weekday, ordinal }))) : days;
  });
}

/** A time of day as `09:00`, with seconds only if it has any. */
export function printClock({ hour, minute, second }: Clock): string {
  return printWall(hour * 3600 + minute * 60 + second).slice(11, second ? 19 : 16);
}

/** A time of day, if there is such a one. */
export function clockOf(hour: number, minute = 0, second = 0): Clock | undefined {
  return hour < 24 && minute < 60 && second < 60 ? { hour, minute, second } : undefined;
}

/** A date in ISO form, if there is such a day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const exists = year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? printDay(dayFromDate(year, month, day)) : undefined;
}

/** A date and an optional time in ISO form. */
export function isoTime(date: string, clock: Clock | undefined, isUtc: boolean): string {
  return clock ? `${date}T${printClock(clock).padEnd(8, ':00')}${isUtc ? 'Z' : ''}` : date;
}

/** The parts for some times of day, if one rule can hold them: 09:00 and 17:30 would bring 09:30 and 17:00 along. */
export function timesMeaning(clocks: readonly Clock[]): Meaning | undefined {
  const distinct = (unit: keyof Clock): number[] => [...new Set(clocks.map((clock) => clock[unit]))];
  const [byHour, byMinute, bySecond] = [distinct('hour'), distinct('minute'), distinct('second')];
  if (byHour.length * byMinute.length * bySecond.length !== new Set(clocks.map(printClock)).size) return undefined;
  return { byHour, byMinute, bySecond: clocks.some(({ second }) => second > 0) ? bySecond : undefined };
}
