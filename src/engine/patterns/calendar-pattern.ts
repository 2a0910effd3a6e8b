import type { CalendarYear } from '../../calendars/calendar-system.js';
import { gregorian } from '../../calendars/gregorian.js';
import { mod, weekdayOf, type Day } from '../../time/civil.js';
import type { LoweredRule, RuleContext } from '../lower-rule.js';
import { Runs } from '../runs.js';
import type { Times } from '../times.js';
import { FrequencyPattern } from './frequency-pattern.js';
import { PeriodDays } from './period-days.js';
import { periodIndex } from './periods.js';

/** Whether a period's length and first weekday tell which of its days a rule picks. */
function isDecidedByShape({ freq, decidedBy, system }: LoweredRule): boolean {
  const isWithinMonth = decidedBy === 'week' || decidedBy === 'month';
  if (freq === 'MONTHLY') return isWithinMonth;
  // Only in the Gregorian calendar do two years of one length have the same months.
  return system === gregorian && (isWithinMonth || decidedBy === 'year');
}

/** `MONTHLY` and `YEARLY`, in any calendar system. */
export class CalendarPattern extends FrequencyPattern {
  readonly spacing: number;
  /** The index of the start's month or year. */
  private readonly origin: number;
  /** How many days a period's occurrences can lie outside it, through numbered weeks or mending. */
  private readonly reach: number;
  private readonly days: PeriodDays;
  /** Whether a period's occurrences depend only on its length and its first weekday. */
  private readonly hasShapes: boolean;
  /** The occurrences of each such shape of period, from day 0. */
  private readonly shapes: (Runs | undefined)[] = [];
  private periodsSeen = 0;

  constructor(
    rule: LoweredRule,
    private readonly times: Times,
    context: RuleContext,
  ) {
    super(rule, context);
    const { freq, weeks, months, monthDays, weekdays, positions } = rule;
    this.origin = periodIndex(rule, context.anchor.wall);
    this.reach = freq === 'YEARLY' && rule.mendMonth > 0 ? 32 : weeks ? 4 : rule.mendDay !== 0 ? 1 : 0;
    this.days = new PeriodDays(rule, context);
    this.hasShapes = this.reach === 0 && isDecidedByShape(rule);
    const perMonth = monthDays?.length ?? (weekdays?.every ? 8 : 1);
    const perPeriod = positions?.length ?? perMonth * (freq === 'YEARLY' ? (months?.length ?? 4) : 1) * times.length;
    this.spacing = (rule.interval * (freq === 'YEARLY' ? 365.25 : 30.45)) / (perPeriod || 1);
  }

  override isProvisional(day: Day): boolean {
    return super.isProvisional(day) || (this.days.workDays?.isProvisional(day) ?? false);
  }

  protected collect(from: Day, to: Day): Runs {
    const { system, freq } = this.rule;
    const runs = new Runs();
    for (let year = system.yearAt(from - this.reach); ; year = system.year(year.index + 1)) {
      this.context.workspace.spend(200);
      if (freq === 'MONTHLY') this.addMonths(year, from, to, runs);
      else if (this.isInStep(year.index)) this.addYear(year, from, to, runs);
      if (year.end >= to + this.reach) return runs;
    }
  }

  private isInStep(index: number): boolean {
    const passed = index - this.origin;
    return passed >= 0 && (this.rule.interval === 1 || passed % this.rule.interval === 0);
  }

  private addYear(year: CalendarYear, from: number, to: number, runs: Runs): void {
    const { start, end } = year;
    const key = this.shapeKey(start, 366 - (end - start));
    if (key === undefined) return this.addPeriod(this.days.inYear(year), this.times, from, to, runs);
    const shape = this.shapes[key] ?? this.learnShape(key, this.days.inYear(year), start, end);
    this.addShape(shape, start, from, to, runs);
  }

  private addMonths(year: CalendarYear, from: number, to: number, runs: Runs): void {
    const { months } = this.rule;
    const [low, high] = [from - this.reach, to + this.reach];
    for (const month of year.months) {
      const { start, length } = month;
      if (start >= high || start + length <= low || !this.isInStep(month.index)) continue;
      if (months && !months.includes(month.code)) continue;
      const key = this.shapeKey(start, 31 - length);
      if (key === undefined) {
        this.addPeriod(this.days.inMonth(month), this.times, from, to, runs);
      } else {
        const shape = this.shapes[key] ?? this.learnShape(key, this.days.inMonth(month), start, start + length);
        this.addShape(shape, start, from, to, runs);
      }
    }
  }

  /**
   * Equal for two periods that have the same occurrences, counted from their first days. All 30-day months that begin on a
   * Monday have their last Friday on the 26th. Remembering pays only over many periods, so the first few have no key.
   * `daysShort` is how much shorter the period is than the longest of its kind.
   */
  private shapeKey(start: number, daysShort: number): number | undefined {
    if (!this.hasShapes || ++this.periodsSeen < 3) return undefined;
    return daysShort * 7 + (this.rule.weekdays ? weekdayOf(start) : 0);
  }

  private learnShape(key: number, days: readonly number[], start: number, end: number): Runs {
    const shape = new Runs();
    this.addPeriod(days, this.times, start, end, shape);
    for (let index = 0; index < shape.days.length; index++) shape.days[index] = (shape.days[index] ?? start) - start;
    return (this.shapes[key] = shape);
  }

  private addShape(shape: Runs, start: number, from: number, to: number, runs: Runs): void {
    const { days } = shape;
    this.context.workspace.spend(days.length * 2);
    for (let index = 0; index < days.length; index++) {
      const day = start + (days[index] ?? 0);
      if (day >= from && day < to) runs.push(day, shape.timesAt(index));
    }
  }

  protected phaseIn(year: number): number {
    return mod((this.rule.freq === 'MONTHLY' ? year * 12 : year) - this.origin, this.rule.interval);
  }
}
