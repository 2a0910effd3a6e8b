import type { CalendarSystem, CalendarYear } from '../../calendars/calendar-system.js';
import type { Frequency } from '../../syntax/ast.js';
import { DAY, dayOfWall, mod, weekdayOf, type Day, type WallTime } from '../../time/civil.js';
import type { LoweredRule } from '../lower-rule.js';

/** The first day of the week that holds a day. */
export function startOfWeek(day: Day, weekStart: number): number {
  return day - mod(weekdayOf(day) - weekStart, 7);
}

/** The days of a year's numbered weeks. Week 1 is the first with four days in the year. */
export function weekSpan({ start, end }: CalendarYear, weekStart: number): { start: number; end: number } {
  return { start: startOfWeek(start + 3, weekStart), end: startOfWeek(end + 3, weekStart) };
}

/** The year whose numbered weeks hold a day: that of its week's middle day. */
export function weekYearAt(day: Day, weekStart: number, system: CalendarSystem): CalendarYear {
  return system.yearAt(startOfWeek(day, weekStart) + 3);
}

/** The seconds within which the time parts add times: one period, or one day of a longer one. */
export function unitOf(freq: Frequency): number {
  return freq === 'HOURLY' ? 3600 : freq === 'MINUTELY' ? 60 : freq === 'SECONDLY' ? 1 : DAY;
}

/** A running number for the period of a rule that holds a wall time. */
export function periodIndex({ freq, system, weekStart, weeks }: LoweredRule, wall: WallTime): number {
  const day = dayOfWall(wall);
  if (freq === 'WEEKLY') return Math.floor(startOfWeek(day, weekStart) / 7);
  if (freq === 'MONTHLY') return system.monthAt(day).index;
  if (freq === 'YEARLY') return (weeks ? weekYearAt(day, weekStart, system) : system.yearAt(day)).index;
  return Math.floor(wall / unitOf(freq));
}
