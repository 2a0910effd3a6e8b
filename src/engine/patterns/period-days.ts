import type { CalendarYear, Month } from '../../calendars/calendar-system.js';
import { easterSunday } from '../../calendars/easter.js';
import { reversed } from '../../collections/lists.js';
import type { LoweredRule, Mend, RuleContext } from '../lower-rule.js';
import { ascending } from '../times.js';
import { DayFilter } from './day-filter.js';
import { weekSpan } from './periods.js';
import { WorkDayReader } from './work-day-reader.js';

/** The day at a position in the span from `start`. One that falls outside is mended, or `undefined`. */
function dayAtPosition(position: number, start: number, length: number, mend: Mend): number | undefined {
  if (position > length) return mend === 0 ? undefined : start + length - (mend < 0 ? 1 : 0);
  if (position < -length) return mend === 0 ? undefined : start - (mend < 0 ? 1 : 0);
  return position > 0 ? start + position - 1 : start + length + position;
}

/** The limit that makes a period's candidate days. */
type Maker = 'weeks' | 'yearDays' | 'easterOffsets' | 'months';

/** Of the limits that count within a year, the first that a yearly rule has. Otherwise the days come month by month. */
function makerOf({ freq, weeks, yearDays, easterOffsets }: LoweredRule): Maker {
  if (freq === 'MONTHLY') return 'months';
  if (weeks) return 'weeks';
  if (yearDays) return 'yearDays';
  return easterOffsets ? 'easterOffsets' : 'months';
}

/** Finds the days that a `MONTHLY` or `YEARLY` rule names in one period. One part makes candidates; the rest filter them. */
export class PeriodDays {
  private readonly maker: Maker;
  private readonly filter: DayFilter;
  readonly workDays: WorkDayReader | undefined;

  constructor(
    private readonly rule: LoweredRule,
    private readonly context: RuleContext,
  ) {
    const { system, weekStart, decidedBy, mendMonthEnd, months, weeks, yearDays, easterOffsets, monthDays, weekdays } =
      rule;
    const maker = makerOf(rule);
    this.maker = maker;
    // A mended day has left the place that its maker named, so the maker must not test it again.
    this.filter = new DayFilter({
      system,
      weekStart,
      decidedBy,
      months: maker === 'months' ? undefined : months,
      weeks: maker === 'weeks' ? undefined : weeks,
      yearDays: maker === 'yearDays' ? undefined : yearDays,
      easterOffsets: maker === 'easterOffsets' ? undefined : easterOffsets,
      monthDays: maker === 'months' ? undefined : monthDays,
      weekdays,
      mendMonthEnd,
    });
    this.workDays = rule.workday && new WorkDayReader(context);
  }

  inMonth(month: Month): readonly number[] {
    const days: number[] = [];
    this.addMonth(month, days);
    return ascending(days);
  }

  inYear(year: CalendarYear): readonly number[] {
    const { months, weeks = [], yearDays = [], easterOffsets = [], weekStart, mendDay } = this.rule;
    const days: number[] = [];
    if (this.maker === 'weeks') {
      const { start, end } = weekSpan(year, weekStart);
      for (const position of weeks) {
        const week = dayAtPosition(position, 0, (end - start) / 7, 0);
        if (week !== undefined) this.addSpan(start + week * 7, 7, days);
      }
    } else if (this.maker === 'yearDays') {
      this.addPositions(yearDays, year.start, year.end - year.start, mendDay, days);
    } else if (this.maker === 'easterOffsets') {
      const easter = easterSunday(year.index);
      for (const offset of easterOffsets) this.addSpan(easter + offset, 1, days);
    } else if (months) {
      for (const code of months) {
        const month = this.monthOf(year, code);
        if (month) this.addMonth(month, days);
      }
    } else {
      for (const month of year.months) this.addMonth(month, days);
    }
    return ascending(days);
  }

  private monthOf(year: CalendarYear, code: number): Month | undefined {
    const { mendMonth, system } = this.rule;
    for (const month of year.months) if (month.code === code) return month;
    if (mendMonth < 0) return reversed(year.months).find((month) => month.code < code);
    return mendMonth > 0 ? (year.months.find((month) => month.code > code) ?? system.monthAt(year.end)) : undefined;
  }

  private addMonth({ start, length }: Month, days: number[]): void {
    const { monthDays, mendMonthEnd, workday } = this.rule;
    if (monthDays) return this.addPositions(monthDays, start, length, mendMonthEnd, days);
    if (!workday || !this.workDays) return this.addSpan(start, length, days);
    for (let day = workday > 0 ? start : start + length - 1; day >= start && day < start + length; day += workday) {
      this.context.workspace.spend(8);
      if (!this.workDays.isWorkday(day) || !this.filter.matches(day)) continue;
      days.push(day);
      return;
    }
  }

  private addPositions(
    positions: readonly number[],
    start: number,
    length: number,
    mendEnd: Mend,
    days: number[],
  ): void {
    this.context.workspace.spend(positions.length * (this.filter.effort + 4));
    for (const position of positions) {
      const day = dayAtPosition(position, start, length, position > 0 ? mendEnd : this.rule.mendDay);
      if (day !== undefined && this.filter.matches(day)) days.push(day);
    }
  }

  private addSpan(start: number, length: number, days: number[]): void {
    this.context.workspace.spend(length * this.filter.effort);
    this.filter.addMatches(start, length, days);
  }
}
