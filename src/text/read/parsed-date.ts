import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { Frequency } from '../../syntax/ast.js';
import { addMonths, dateFromDay, dayFromDate, daysInMonth, END_DAY, mod, weekdayOf } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import type { ParsedClock } from './parsed-clock.js';

/** A number of days, weeks or other units. */
export interface Amount {
  readonly count: number;
  readonly unit: Frequency;
}

/** A month and a day, where -1 is the month's last. With no year, it is the next such date. */
export interface CalendarDate {
  readonly kind: 'date';
  readonly year?: number | undefined;
  /** 0 for this year, 1 for the next. */
  readonly yearsAhead?: number | undefined;
  readonly month: number;
  readonly day: number;
  /** The weekday that was said with the date, and must be its own. */
  readonly weekday?: Weekday;
}

/** A day of this month or of a later one. Without `monthsAhead`, it is the next day that has that number. */
export interface DayOfMonth {
  readonly kind: 'dayOfMonth';
  readonly monthsAhead?: number;
  readonly day: number;
  /** As in a `CalendarDate`. */
  readonly weekday?: Weekday;
}

/** A date as it was said. All but a date with a year count from another day. */
export type DateExpression =
  | CalendarDate
  | { readonly kind: 'later'; readonly by: Amount }
  | DayOfMonth
  /** `weeksAhead` counts weeks that start on Monday. Without it, this is the next such weekday. */
  | { readonly kind: 'weekday'; readonly weekday: Weekday; readonly weeksAhead?: number | undefined }
  /** "Next Friday", which some take as the coming one, and some as that of next week. */
  | { readonly kind: 'nextWeekday'; readonly weekday: Weekday };

/** A start or an end as it was said. */
export interface ParsedDateTime {
  readonly date: DateExpression;
  readonly clock?: ParsedClock | undefined;
  readonly isUtc?: boolean;
  /** The words name a whole week, month or year, and `date` is its first day. */
  readonly isRough?: boolean;
}

/** The date that is some days from today. */
export function daysAhead(count: number): DateExpression {
  return { kind: 'later', by: { count, unit: 'DAILY' } };
}

/** Whether a date needs no other day to count from. */
export function hasYear(date: DateExpression): date is CalendarDate & { readonly year: number } {
  return date.kind === 'date' && date.year !== undefined;
}

/** The day of a date, if there is such a one. Day -1 is the month's last. */
function dayOf(year: number, month: number, day: number): number | undefined {
  if (year < 1 || year > 9999 || month < 1 || month > 12) return undefined;
  const length = daysInMonth(year, month);
  return day === -1 || (day >= 1 && day <= length) ? dayFromDate(year, month, day === -1 ? length : day) : undefined;
}

/** A date in ISO form, if it has its year and there is such a day. */
export function isoDateOf(date: CalendarDate): string | undefined {
  const day = hasYear(date) ? dayOf(date.year, date.month, date.day) : undefined;
  return day === undefined ? undefined : printDay(day);
}

/** Dates that share a year, in ISO form, if they exist and are in order. "December 30 and January 2, 2027" may be of two years. */
export function isoDatesIn(year: number | undefined, dates: readonly CalendarDate[]): string[] | undefined {
  const found = dates.flatMap((date) => isoDateOf({ ...date, year }) ?? []);
  const isInOrder = found.every((date, index) => date >= (found[index - 1] ?? date));
  return found.length === dates.length && isInOrder ? found : undefined;
}

/** The day that is some days, weeks, months or years after another, or `END_DAY` if that is past the year 9999. */
export function addAmount(day: number, { count, unit }: Amount): number {
  if (count > 4_000_000) return END_DAY;
  const months = unit === 'YEARLY' ? count * 12 : count;
  if (unit === 'MONTHLY' || unit === 'YEARLY')
    return months > 120_000 ? END_DAY : Math.min(addMonths(day, months), END_DAY);
  return Math.min(day + count * (unit === 'WEEKLY' ? 7 : 1), END_DAY);
}

/** The nearest day with a month and a day, from `from` on, or from it back if `direction` is -1. */
export function nearestDate({ month, day }: CalendarDate, from: number, direction: 1 | -1): number | undefined {
  // February 29 can be eight years away.
  for (let years = 0; years <= 8; years++) {
    const found = dayOf(dateFromDay(from).year + years * direction, month, day);
    if (found !== undefined && (found - from) * direction >= 0) return found;
  }
  return undefined;
}

/** Whether a date is the first of its kind from some day on, as "March 5" and "Friday" are. */
export function isNextOfKind(date: DateExpression): boolean {
  if (date.kind === 'date') return date.year === undefined && date.yearsAhead === undefined;
  return date.kind === 'weekday' && date.weeksAhead === undefined;
}

/** Whether "next Friday" has one meaning on a day: the coming Friday is in next week, wherever weeks start. */
export function isNextWeekdayClear(weekday: Weekday, today: number): boolean {
  const [target, current] = [WEEKDAYS.indexOf(weekday), weekdayOf(today)];
  return target <= current && (target + 1) % 7 <= (current + 1) % 7;
}

/** The day that a date stands for when counted from another, if there is such a day. */
export function resolveDate(date: DateExpression, from: number): number | undefined {
  if (date.kind === 'later') return addAmount(from, date.by);
  if (date.kind === 'dayOfMonth') {
    const { year, month } = dateFromDay(
      addMonths(from, date.monthsAhead ?? (date.day < dateFromDay(from).day ? 1 : 0)),
    );
    return dayOf(year, month, date.day);
  }
  if (date.kind === 'date') {
    if (isNextOfKind(date)) return nearestDate(date, from, 1);
    return dayOf(date.year ?? dateFromDay(from).year + (date.yearsAhead ?? 0), date.month, date.day);
  }
  const gap = WEEKDAYS.indexOf(date.weekday) - weekdayOf(from);
  if (date.kind === 'nextWeekday') return from + (mod(gap, 7) || 7);
  return from + (date.weeksAhead === undefined ? mod(gap, 7) : gap + 7 * date.weeksAhead);
}
