import { refuse } from '../diagnostics/error.js';
import { dateFromDay, yearOf, yearStart, type Day } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import type { RuleContext } from './lower-rule.js';
import { WorkDayReader } from './patterns/work-day-reader.js';

/** The ways to roll a date. */
export const ROLLS = ['following', 'preceding', 'modifiedFollowing', 'modifiedPreceding'] as const;

/** Which way a date moves if it is no workday. The modified ways turn round rather than leave the month. */
export type Roll = (typeof ROLLS)[number];

/** How the dates of a series roll to workdays: first by the roll, and then by a number of workdays. */
export interface Rolling {
  readonly roll: Roll | undefined;
  readonly offset: number;
}

/** The search for a workday gives up after about five years without one. */
const LONGEST_GAP = 1830;

/** Rolls single days through a work calendar. A later day never lands before an earlier one. */
export class Roller {
  private readonly reader: WorkDayReader;

  constructor(
    private readonly rolling: Rolling,
    private readonly context: RuleContext,
  ) {
    this.reader = new WorkDayReader(context);
  }

  /** The day on which a date lands, and whether its way there passes through a year whose holidays are a forecast. */
  land(origin: number): { day: Day; isForecast: boolean } {
    const { roll, offset } = this.rolling;
    const rolled = this.roll(origin);
    const day = this.walkOrRefuse(rolled, offset);
    // With no roll, it does not matter whether the date itself is a workday.
    const passed = roll ? [origin, rolled, day] : [origin + Math.sign(offset), day];
    return { day, isForecast: this.hasForecast(Math.min(...passed), Math.max(...passed)) };
  }

  /**
   * The workday that is `count` workdays after a day, or before it if `count` is negative. From a Saturday, 1 is Monday and
   * -1 is Friday. If the workdays run out, this is the day off at which the search gave up.
   */
  walk(from: number, count: number): number {
    const step = Math.sign(count);
    let day = from;
    let gap = 0;
    for (let left = Math.abs(count); left > 0 && gap < LONGEST_GAP; gap++) {
      day += step;
      if (!this.isWorkday(day)) continue;
      left--;
      gap = 0;
    }
    this.context.workspace.spend(Math.abs(day - from) + 5);
    return day;
  }

  isWorkday(day: Day): boolean {
    return this.reader.isWorkday(day);
  }

  private hasForecast(first: number, last: number): boolean {
    for (let day = first; day <= last; day = yearStart(yearOf(day) + 1)) {
      if (this.reader.isProvisional(day)) return true;
    }
    return false;
  }

  private roll(day: Day): number {
    const { roll } = this.rolling;
    if (!roll || this.isWorkday(day)) return day;
    const step = roll === 'following' || roll === 'modifiedFollowing' ? 1 : -1;
    if (!roll.startsWith('modified')) return this.walkOrRefuse(day, step);

    const nearest = this.walk(day, step);
    const isInMonth = Math.abs(nearest - day) < 31 && dateFromDay(nearest).month === dateFromDay(day).month;
    return isInMonth ? nearest : this.walkOrRefuse(day, -step);
  }

  private walkOrRefuse(from: number, count: number): number {
    if (count === 0) return from;
    const day = this.walk(from, count);
    if (this.isWorkday(day)) return day;
    const side = count > 0 ? 'after' : 'before';
    return refuse(
      'invalid-calendar',
      `The calendar has no workday to move to for five years ${side} ${printDay(from)}.`,
    );
  }
}
