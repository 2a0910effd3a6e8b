import { WEEKDAYS } from '../../../grammar/keywords.js';
import type { ByDay } from '../../syntax/ast.js';
import { ALL_MONTHS } from '../../time/civil.js';
import type { SimplifiedRule } from './simplified-rule.js';

/** One value, or the first and the last of several in a row. */
export type Run<T> = readonly [first: T, last?: T];

/** A sorted list with each stretch of `shortest` neighbours or more as a run. A value with no rank stands alone. */
function runsOf<T>(values: readonly T[], rankOf: (value: T) => number, shortest: number): Run<T>[] {
  const stretches: [T, ...T[]][] = [];
  let previous = NaN;
  for (const value of values) {
    const rank = rankOf(value);
    if (rank === previous + 1) stretches.at(-1)?.push(value);
    else stretches.push([value]);
    previous = rank;
  }
  const runs: Run<T>[] = [];
  for (const stretch of stretches) {
    if (stretch.length >= shortest) runs.push([stretch[0], stretch.at(-1)]);
    else for (const value of stretch) runs.push([value]);
  }
  return runs;
}

/** Weekdays in runs. */
export function weekdayRuns(days: readonly ByDay[]): Run<ByDay>[] {
  // A Sunday that stands first is the day before Monday.
  const rankOf = (day: ByDay): number => (day === days[0] && day.weekday === 'SU' ? -1 : WEEKDAYS.indexOf(day.weekday));
  return runsOf(days, (day) => (day.ordinal ? NaN : rankOf(day)), 3);
}

/** Days of a month in runs. Those counted from its end stand alone. */
export function dayRuns(days: readonly number[]): Run<number>[] {
  return runsOf(days, (day) => (day > 0 ? day : NaN), 4);
}

/** A Gregorian rule's months in runs. A yearly rule with no days names each, since "every year in June to August" is a season. */
export function monthRuns({ freq, byMonth = [], byDay, byMonthDay }: SimplifiedRule): Run<number>[] {
  const takesRuns = freq !== 'YEARLY' || (byDay ?? byMonthDay) !== undefined;
  return runsOf(byMonth.map(Number), (month) => (takesRuns ? month : NaN), 4);
}

/** The one or two months that a rule leaves out, if it has all the others. */
export function missingMonths({ freq, byMonth, isGregorian }: SimplifiedRule): number[] | undefined {
  if (!byMonth || !isGregorian || freq === 'YEARLY' || byMonth.length < 10 || byMonth.length > 11) return undefined;
  return ALL_MONTHS.filter((month) => !byMonth.includes(month));
}

/** How many days a sorted list has, if they are the last two or more of the month. */
export function countOfLastDays(days: readonly number[]): number | undefined {
  return days.length > 1 && days.every((day, index) => day === index - days.length) ? days.length : undefined;
}

/** Whether a sorted list is exactly Monday to Friday. */
export function isMondayToFriday(days: readonly ByDay[] | undefined): boolean {
  return days?.length === 5 && days.every(({ weekday, ordinal }, index) => !ordinal && weekday === WEEKDAYS[index]);
}

/** Whether a list is exactly Saturday and Sunday. */
export function isWeekend(days: readonly ByDay[]): boolean {
  return days.length === 2 && days.every(({ weekday, ordinal }) => !ordinal && weekday.startsWith('S'));
}
