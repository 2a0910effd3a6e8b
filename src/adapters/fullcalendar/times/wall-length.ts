import { addMonths, dateFromDay, DAY, dayOfWall } from '../../../time/civil.js';

/** A duration as FullCalendar keeps it. All three parts count on the wall clock, and any may be negative. */
export interface WallLength {
  readonly months: number;
  readonly days: number;
  readonly seconds: number;
}

/** A length in seconds. It is exact where there are no months, and takes each month at its longest. */
export function roughSeconds({ months, days, seconds }: WallLength): number {
  return (months * 31 + days) * DAY + seconds;
}

/** The wall time that is a length after another. A day that the month lacks runs over: a month after January 31 is March 3. */
export function addToWall(wall: number, { months, days, seconds }: WallLength): number {
  const day = dayOfWall(wall);
  const firstOfMonth = day - dateFromDay(day).day + 1;
  return wall + (addMonths(firstOfMonth, months) - firstOfMonth + days) * DAY + seconds;
}
