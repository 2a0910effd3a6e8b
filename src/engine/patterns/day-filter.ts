import { monthIn, type CalendarYear, type Month } from '../../calendars/calendar-system.js';
import { easterSunday } from '../../calendars/easter.js';
import { weekdayOf, type Day } from '../../time/civil.js';
import type { DayLimits } from '../lower-rule.js';
import { has } from '../times.js';
import { weekSpan, weekYearAt } from './periods.js';

/** Whether a list names an index from the start (1 is the first) or from the end (-1 is the last). */
function names(positions: readonly number[], index: number, size: number): boolean {
  return has(positions, index + 1) || has(positions, index - size);
}

/** Tests days against a rule's `BY` parts. */
export class DayFilter {
  /** The effort of testing one day. */
  readonly effort: number;
  private readonly weekdayMask: number;
  /** Whether more than the weekday matters. */
  readonly needsCalendar: boolean;
  private year: CalendarYear | undefined;
  private month: Month | undefined;

  constructor(private readonly limits: DayLimits) {
    const { months, weeks, yearDays, easterOffsets, monthDays, weekdays } = limits;
    this.weekdayMask = weekdays ? weekdays.every : 127;
    for (const code of weekdays?.numbered ?? []) this.weekdayMask |= 1 << ((code + 700) % 7);
    this.needsCalendar =
      (months ?? weeks ?? yearDays ?? easterOffsets ?? monthDays ?? weekdays?.numbered[0]) !== undefined;
    this.effort = this.needsCalendar ? (weeks ? 12 : 6) : 2;
  }

  matches(day: Day): boolean {
    return ((this.weekdayMask >> weekdayOf(day)) & 1) === 1 && (!this.needsCalendar || this.matchesInCalendar(day));
  }

  /** Adds the days of a span that match. It steps through the weekdays, which is cheaper than working each one out. */
  addMatches(start: number, length: number, days: number[]): void {
    const { weekdayMask, needsCalendar } = this;
    for (
      let day = start, weekday = weekdayOf(start);
      day < start + length;
      day++, weekday = weekday === 6 ? 0 : weekday + 1
    ) {
      if (((weekdayMask >> weekday) & 1) === 1 && (!needsCalendar || this.matchesInCalendar(day))) days.push(day);
    }
  }

  private matchesInCalendar(day: Day): boolean {
    const { system, months, weeks, yearDays, easterOffsets, monthDays, weekdays, weekStart, mendMonthEnd } =
      this.limits;
    let { year, month } = this;
    if (!year || day < year.start || day >= year.end) year = this.year = system.yearAt(day);
    if (!month || day < month.start || day >= month.start + month.length) month = this.month = monthIn(year, day);

    if (months && !has(months, month.code)) return false;
    if (yearDays && !names(yearDays, day - year.start, year.end - year.start)) return false;
    if (easterOffsets && !has(easterOffsets, day - easterSunday(year.index))) return false;
    if (monthDays && !names(monthDays, day - month.start, month.length)) {
      const standsIn =
        mendMonthEnd < 0 && day === month.start + month.length - 1 && (monthDays.at(-1) ?? 0) > month.length;
      if (!standsIn) return false;
    }
    const weekday = weekdayOf(day);
    if (weekdays && ((weekdays.every >> weekday) & 1) === 0) {
      const start = weekdays.inYear ? year.start : month.start;
      const end = weekdays.inYear ? year.end : month.start + month.length;
      const fromStart = (((day - start) / 7) | 0) + 1;
      const fromEnd = -(((end - 1 - day) / 7) | 0) - 1;
      if (!has(weekdays.numbered, fromStart * 7 + weekday) && !has(weekdays.numbered, fromEnd * 7 + weekday))
        return false;
    }
    if (!weeks) return true;
    const isWellInside = day >= year.start + 7 && day < year.end - 7;
    const span = weekSpan(isWellInside ? year : weekYearAt(day, weekStart, system), weekStart);
    return names(weeks, ((day - span.start) / 7) | 0, (span.end - span.start) / 7);
  }
}
