import type { CalendarSystem, CalendarYear } from '../../calendars/calendar-system.js';
import { mod, weekdayOf } from '../../time/civil.js';

/** The first day of the week that holds a day. */
export function startOfWeek(day: number, weekStart: number): number {
  return day - mod(weekdayOf(day) - weekStart, 7);
}

/** The days of a year's numbered weeks. Week 1 is the first with four days in the year. */
export function weekSpan({ start, end }: CalendarYear, weekStart: number): { start: number; end: number } {
  return { start: startOfWeek(start + 3, weekStart), end: startOfWeek(end + 3, weekStart) };
}

/** The year whose numbered weeks hold a day: that of its week's middle day. */
export function weekYearAt(day: number, weekStart: number, system: CalendarSystem): CalendarYear {
  return system.yearAt(startOfWeek(day, weekStart) + 3);
}
