import { mod, weekdayOf, yearStart } from '../../time/civil.js';
import type { LoweredRule, RuleContext } from '../lower-rule.js';
import type { Runs } from '../runs.js';
import type { Times } from '../times.js';
import { pickTimes } from './clock-times.js';
import { DayFilter } from './day-filter.js';
import { FrequencyPattern } from './frequency-pattern.js';
import { startOfWeek } from './weeks.js';

const WEEK = [0, 1, 2, 3, 4, 5, 6];
const ONE_DAY = [0];

/** `DAILY` and `WEEKLY`: the same days of a period that comes back every fixed number of days. */
export class SteppedPattern extends FrequencyPattern {
  readonly spacing: number;
  private readonly step: number;
  private readonly origin: number;
  /** The days of a period that may match, counted from its first. */
  private readonly offsets: readonly number[];
  private readonly filter: DayFilter;
  private readonly times: Times;

  constructor(rule: LoweredRule, times: Times, context: RuleContext) {
    super(rule, context);
    const isWeekly = rule.freq === 'WEEKLY';
    this.step = (rule.interval * (isWeekly ? 7 : 1)) | 0;
    this.origin = isWeekly ? startOfWeek(rule.startDay, rule.weekStart) : rule.startDay;
    this.filter = new DayFilter(rule);
    this.times = isWeekly ? times : pickTimes(times, rule.positions);
    const mask = rule.weekdays?.every ?? 127;
    // An array that grew keeps room to spare, and its copy does not. Agendas hold many of these.
    this.offsets = isWeekly ? WEEK.filter((offset) => (mask >> weekdayOf(this.origin + offset)) & 1).slice() : ONE_DAY;
    this.spacing = this.step / (this.offsets.length * this.times.length || 1);
  }

  countDirectly(from: number, to: number): number | undefined {
    const { step, filter, rule } = this;
    if (this.times.length !== 1 || filter.needsCalendar || (rule.freq === 'WEEKLY' && rule.positions)) return undefined;
    // After a cycle the weekdays come round again, so each matching day of the first recurs once in every other.
    const cycle = step % 7 === 0 || !rule.weekdays ? step : step * 7;
    let count = 0;
    for (let first = this.origin; first < this.origin + cycle; first += step) {
      for (const offset of this.offsets) {
        const day = first + offset;
        if (filter.matches(day)) count += Math.ceil((to - day) / cycle) - Math.ceil((from - day) / cycle);
      }
    }
    return count;
  }

  protected collect(from: number, to: number, runs: Runs): void {
    const { step, offsets, filter, times, rule } = this;
    if (times.length === 0) return;
    this.context.workspace.spend(((to - from) / step + 1) * offsets.length * filter.effort);
    const picks = rule.freq === 'WEEKLY' && rule.positions;
    for (let first = from - mod(from - this.origin, step); first < to; first += step) {
      if (picks) {
        const days = offsets.map((offset) => first + offset).filter((day) => filter.matches(day));
        this.addPeriod(days, times, from, to, runs);
        continue;
      }
      for (const offset of offsets) {
        const day = first + offset;
        if (day >= from && day < to && filter.matches(day)) runs.push(day, times);
      }
    }
  }

  protected phaseIn(year: number): number {
    return mod(yearStart(year) - this.origin, this.step);
  }
}
