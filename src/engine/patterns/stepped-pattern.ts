import { mod, weekdayOf, yearStart, type Day } from '../../time/civil.js';
import type { LoweredRule, RuleContext } from '../lower-rule.js';
import { Runs } from '../runs.js';
import type { Times } from '../times.js';
import { DayFilter } from './day-filter.js';
import { FrequencyPattern } from './frequency-pattern.js';
import { startOfWeek } from './periods.js';
import { pickTimes } from './time-parts.js';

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

  countDirectly(from: Day, to: Day): number | undefined {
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

  protected collect(from: Day, to: Day): Runs {
    const { step, offsets, filter, times, rule } = this;
    if (times.length === 0) return new Runs();
    this.context.workspace.spend(((to - from) / step + 1) * offsets.length * filter.effort);
    const firstPeriod = from - mod(from - this.origin, step);
    if (rule.freq === 'WEEKLY' && rule.positions) return this.pickInWeeks(firstPeriod, from, to);

    // A weekly rule's offsets are its weekdays already.
    const keepsAll = !filter.needsCalendar && (rule.freq === 'WEEKLY' || !rule.weekdays);
    const days = new Array<number>(Math.max(Math.ceil((to - firstPeriod) / step), 0) * offsets.length);
    let count = 0;
    for (let first = firstPeriod; first < to; first += step) {
      for (let index = 0; index < offsets.length; index++) {
        const day = first + (offsets[index] ?? 0);
        if (day >= from && day < to && (keepsAll || filter.matches(day))) days[count++] = day;
      }
    }
    if (count < days.length) days.length = count;
    return new Runs(days, times);
  }

  private pickInWeeks(firstPeriod: number, from: number, to: number): Runs {
    const runs = new Runs();
    for (let first = firstPeriod; first < to; first += this.step) {
      const days = this.offsets.map((offset) => first + offset).filter((day) => this.filter.matches(day));
      this.addPeriod(days, this.times, from, to, runs);
    }
    return runs;
  }

  protected phaseIn(year: number): number {
    return mod(yearStart(year) - this.origin, this.step);
  }
}
