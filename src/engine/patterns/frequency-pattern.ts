import { gregorian } from '../../calendars/gregorian.js';
import { isLeapYear, weekdayOf, yearStart, type Day } from '../../time/civil.js';
import type { LoweredRule, RuleContext } from '../lower-rule.js';
import type { Runs } from '../runs.js';
import type { Pattern } from '../source.js';
import { pickIndexes, type Times } from '../times.js';

/** What the patterns of all frequencies share. */
export abstract class FrequencyPattern implements Pattern {
  abstract readonly spacing: number;

  constructor(
    protected readonly rule: LoweredRule,
    protected readonly context: RuleContext,
  ) {}

  scan(from: Day, to: Day): Runs {
    const { effortAt } = this.rule.system.definition;
    if (effortAt) this.context.workspace.spend((Math.max(effortAt(from), effortAt(to)) * (to - from)) / 365);
    return this.collect(from, to);
  }

  signature(year: number): string | undefined {
    const { system, weekdays, weeks, decidedBy, freq } = this.rule;
    if (system !== gregorian || decidedBy === 'more') return undefined;
    // The neighbours' lengths matter to weeks and mended days that cross New Year.
    const leap = isLeapYear(year) ? 1 : isLeapYear(year - 1) ? 2 : isLeapYear(year + 1) ? 3 : 0;
    const weekday = (weekdays ?? weeks) || freq === 'WEEKLY' ? weekdayOf(yearStart(year)) : 0;
    return `${this.phaseIn(year) * 28 + weekday * 4 + leap}`;
  }

  isProvisional(day: Day): boolean {
    return this.rule.system.definition.isProvisional?.(day) ?? false;
  }

  /** The occurrences on the days `from <= day < to`, where `from` is not before the start's day. */
  protected abstract collect(from: Day, to: Day): Runs;

  /** How far a Gregorian year's beginning is into the rule's interval. */
  protected abstract phaseIn(year: number): number;

  /** Adds one period's days, or what `BYSETPOS` picks from them, as far as they are in range. */
  protected addPeriod(days: readonly number[], times: Times, from: number, to: number, runs: Runs): void {
    const { positions } = this.rule;
    const { workspace } = this.context;
    if (!positions) {
      for (const day of days) if (day >= from && day < to) runs.add(day, times, workspace);
      return;
    }
    workspace.spend(positions.length * 8);
    for (const index of pickIndexes(positions, days.length * times.length)) {
      const day = days[Math.floor(index / times.length)] ?? to;
      if (day >= from && day < to)
        runs.add(day, times.length === 1 ? times : [times[index % times.length] ?? 0], workspace);
    }
  }
}
