// Days, wall times and instants are plain numbers. The `unit` never exists at run time: it only makes the compiler refuse
// one where another is wanted. Arithmetic gives a bare `number`, which fits any of them, so no cast is needed.

/** Days from 1970-01-01, in the proleptic Gregorian calendar. */
export type Day = number & { readonly unit?: 'day' };

/** Seconds from 1970-01-01T00:00 on a wall clock. It names no instant until it is given a zone. */
export type WallTime = number & { readonly unit?: 'wall' };

/** Seconds from 1970-01-01T00:00 in UTC. */
export type Instant = number & { readonly unit?: 'instant' };

/** Seconds in a day on the wall clock. */
export const DAY = 86_400;

/** The months' numbers. */
export const ALL_MONTHS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** A date as people write it. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A time of day, or a length, as people write it. */
export interface ClockTime {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** The remainder with the sign of the divisor. */
export function mod(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder < 0 ? remainder + divisor : remainder + 0;
}

/** Whether the year has a February 29. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The length of a month, 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

/** Every length that any of some months can have. */
export function monthLengths(months = ALL_MONTHS): number[] {
  return [...new Set(months.flatMap((month) => (month === 2 ? [28, 29] : daysInMonth(1, month))))];
}

/** The day of January 1. */
export function yearStart(year: number): Day {
  // One 400-year cycle is added so that the truncating divisions never see a negative number.
  const past = year + 399;
  return past * 365 + (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0) - 865_259;
}

/** The year that holds a day. */
export function yearOf(day: Day): number {
  const guess = Math.floor((day + 2) / 365.2425) + 1970;
  return yearStart(guess) > day ? guess - 1 : guess;
}

function daysBeforeMonth(year: number, month: number): number {
  return (((367 * month - 362) / 12) | 0) - (month <= 2 ? 0 : isLeapYear(year) ? 1 : 2);
}

/** The day of a date. */
export function dayFromDate(year: number, month: number, day: number): Day {
  return yearStart(year) + daysBeforeMonth(year, month) + day - 1;
}

/** The date of a day. */
export function dateFromDay(day: Day): CivilDate {
  const year = yearOf(day);
  const elapsed = day - yearStart(year);
  let month = (elapsed >> 5) + 1;
  if (month < 12 && elapsed >= daysBeforeMonth(year, month + 1)) month++;
  return { year, month, day: elapsed - daysBeforeMonth(year, month) + 1 };
}

/** The day that is some calendar months from another. A day that its month lacks becomes the month's last. */
export function addMonths(day: Day, months: number): Day {
  const date = dateFromDay(day);
  const index = date.year * 12 + date.month - 1 + months;
  const [year, month] = [Math.floor(index / 12), mod(index, 12) + 1];
  return dayFromDate(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayOf(day: Day): number {
  return (day + 7_000_003) % 7;
}

/** The day that holds a wall time. */
export function dayOfWall(wall: WallTime): Day {
  return Math.floor(wall / DAY) | 0;
}

/** The day that holds an instant in UTC. For its day in another zone, ask the `Zone`. */
export function utcDayOf(instant: Instant): Day {
  return Math.floor(instant / DAY) | 0;
}

/** The seconds from its day's midnight to a wall time. */
export function timeOfDay(wall: WallTime): number {
  return (wall - dayOfWall(wall) * DAY) | 0;
}

/** Seconds as hours, minutes and seconds. */
export function clockTimeOf(seconds: number): ClockTime {
  return { hour: Math.floor(seconds / 3600), minute: Math.floor(seconds / 60) % 60, second: seconds % 60 };
}

/** The day of 0001-01-01, before which nothing occurs. */
export const FIRST_DAY = yearStart(1);

/** The day after 9999-12-31, where every series ends. */
export const END_DAY = yearStart(10_000);
