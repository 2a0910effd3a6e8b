import type { SkippedDays } from '../syntax/ast.js';
import { weekdayOf, yearStart } from '../time/civil.js';
import type { RuleContext } from './lower-rule.js';
import type { Runs } from './runs.js';
import type { Pattern } from './source.js';
import { WorkDayReader } from './work-day-reader.js';

/** Whether a `TT_SKIP` needs to know the holidays. */
export function needsHolidays(skipped: readonly SkippedDays[] | undefined): boolean {
  return skipped?.some((days) => days !== 'WEEKEND') ?? false;
}

/** `TT_SKIP`: another pattern without some of its days. */
export class SkipPattern implements Pattern {
  readonly spacing: number;
  private readonly kept: 'weekdays' | 'allButHolidays' | 'workdays' | 'daysOff';
  private readonly reader: WorkDayReader;

  constructor(
    private readonly pattern: Pattern,
    skipped: readonly SkippedDays[],
    private readonly context: RuleContext,
  ) {
    if (skipped.includes('OFFICIAL_WORKDAY')) this.kept = 'daysOff';
    else if (!skipped.includes('HOLIDAY')) this.kept = 'weekdays';
    else this.kept = skipped.includes('WEEKEND') ? 'workdays' : 'allButHolidays';
    this.reader = new WorkDayReader(context);
    this.spacing = pattern.spacing * (this.kept === 'allButHolidays' ? 1 : 1.4);
  }

  keeps(day: number): boolean {
    if (this.kept === 'weekdays') return !this.context.workDays.isWeekend(day);
    if (this.kept === 'allButHolidays') return !this.reader.isHoliday(day);
    return this.reader.isWorkday(day) === (this.kept === 'workdays');
  }

  scan(from: number, to: number): Runs {
    const runs = this.pattern.scan(from, to);
    runs.keepDays(this);
    return runs;
  }

  signature(year: number): string | undefined {
    const signature = this.kept === 'weekdays' ? this.pattern.signature(year) : undefined;
    return signature && `${signature}w${weekdayOf(yearStart(year))}`;
  }

  isProvisional(day: number): boolean {
    return (this.kept !== 'weekdays' && this.reader.isProvisional(day)) || this.pattern.isProvisional(day);
  }
}
