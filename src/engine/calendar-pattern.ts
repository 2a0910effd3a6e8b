import { mod } from '../time/civil.js';
import { FrequencyPattern } from './frequency-pattern.js';
import type { LoweredRule, RuleContext } from './lower-rule.js';
import { PeriodDays } from './period-days.js';
import type { Runs } from './runs.js';
import type { Times } from './times.js';
import { weekYearAt } from './weeks.js';

/** `MONTHLY` and `YEARLY`, in any calendar system. */
export class CalendarPattern extends FrequencyPattern {
  readonly spacing: number;
  /** The index of the start's month or year. */
  private readonly origin: number;
  /** How many days a period's occurrences can lie outside it, through numbered weeks or mending. */
  private readonly reach: number;
  private readonly days: PeriodDays;

  constructor(
    rule: LoweredRule,
    private readonly times: Times,
    context: RuleContext,
  ) {
    super(rule, context);
    const { freq, system, startDay, weeks, weekStart, months, monthDays, weekdays, positions } = rule;
    if (freq === 'MONTHLY') this.origin = system.monthAt(startDay).index;
    else this.origin = (weeks ? weekYearAt(startDay, weekStart, system) : system.yearAt(startDay)).index;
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
          if (!months || months.includes(month.code))
            this.addPeriod(this.days.inMonth(month), this.times, from, to, runs);
        }
      }
      if (year.end >= high) return;
    }
  }

  protected phaseIn(year: number): number {
    return mod((this.rule.freq === 'MONTHLY' ? year * 12 : year) - this.origin, this.rule.interval);
  }
}
