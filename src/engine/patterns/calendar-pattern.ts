import type { Month } from '../../calendars/calendar-system.js';
import { mod, weekdayOf } from '../../time/civil.js';
import type { LoweredRule, RuleContext } from '../lower-rule.js';
import { Runs } from '../runs.js';
import type { Times } from '../times.js';
import { FrequencyPattern } from './frequency-pattern.js';
import { PeriodDays } from './period-days.js';
import { periodIndex } from './periods.js';

/** `MONTHLY` and `YEARLY`, in any calendar system. */
export class CalendarPattern extends FrequencyPattern {
  readonly spacing: number;
  /** The index of the start's month or year. */
  private readonly origin: number;
  /** How many days a period's occurrences can lie outside it, through numbered weeks or mending. */
  private readonly reach: number;
  private readonly days: PeriodDays;
  /** Where a month's occurrences depend only on its first weekday and its length: those of each such shape, from day 0. */
  private shapes: Map<number, Runs> | undefined;
  private monthsSeen = 0;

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
    const perMonth = monthDays?.length ?? (weekdays?.every ? 8 : 1);
    const perPeriod = positions?.length ?? perMonth * (freq === 'YEARLY' ? (months?.length ?? 4) : 1) * times.length;
    this.spacing = (rule.interval * (freq === 'YEARLY' ? 365.25 : 30.45)) / (perPeriod || 1);
  }

  override isProvisional(day: number): boolean {
    return super.isProvisional(day) || (this.days.workDays?.isProvisional(day) ?? false);
  }

  protected collect(from: number, to: number, runs: Runs): void {
    const { system, freq, interval, months } = this.rule;
    const [low, high] = [from - this.reach, to + this.reach];
    for (let year = system.yearAt(low); ; year = system.year(year.index + 1)) {
      this.context.workspace.spend(200);
      if (freq === 'YEARLY') {
        const passed = year.index - this.origin;
        if (passed >= 0 && passed % interval === 0) this.addPeriod(this.days.inYear(year), this.times, from, to, runs);
      } else {
        for (const month of year.months) {
          const passed = month.index - this.origin;
          if (month.start >= high || month.start + month.length <= low || passed < 0 || passed % interval !== 0)
            continue;
          if (!months || months.includes(month.code)) this.addMonth(month, from, to, runs);
        }
      }
      if (year.end >= high) return;
    }
  }

  private addMonth(month: Month, from: number, to: number, runs: Runs): void {
    const { weekdays, yearDays, weeks, mendDay } = this.rule;
    // Remembering pays only for a rule that must search its months, and only over many of them.
    if (!weekdays || (yearDays ?? weeks) || mendDay !== 0 || ++this.monthsSeen < 6) {
      return this.addPeriod(this.days.inMonth(month), this.times, from, to, runs);
    }
    const key = month.length * 7 + weekdayOf(month.start);
    let shape = (this.shapes ??= new Map<number, Runs>()).get(key);
    if (!shape) {
      this.shapes.set(key, (shape = new Runs()));
      this.addPeriod(
        this.days.inMonth(month).map((day) => day - month.start),
        this.times,
        0,
        month.length,
        shape,
      );
    }
    this.context.workspace.spend(shape.days.length * 2);
    for (let index = 0; index < shape.days.length; index++) {
      const day = month.start + (shape.days[index] ?? 0);
      if (day >= from && day < to) runs.push(day, shape.timesAt(index));
    }
  }

  protected phaseIn(year: number): number {
    return mod((this.rule.freq === 'MONTHLY' ? year * 12 : year) - this.origin, this.rule.interval);
  }
}
