import type { SkippedDays } from '../../syntax/ast.js';
import { weekdayOf, yearStart, type Day } from '../../time/civil.js';
import type { RuleContext } from '../lower-rule.js';
import type { Runs } from '../runs.js';
import type { Pattern } from '../source.js';
import { WorkDayReader } from './work-day-reader.js';

/** Whether a `TT_SKIP` needs to know the holidays. */
export function needsHolidays(skipped: readonly SkippedDays[] | undefined): boolean {
  return skipped?.some((days) => days !== 'WEEKEND') ?? false;
}

/** The days that a `TT_SKIP` can keep. */
export type KeptDays = 'daysOff' | 'workdays' | 'allButWeekends' | 'allButHolidays';

/** Which days a `TT_SKIP` keeps. */
export function keptBy(skipped: readonly SkippedDays[]): KeptDays {
  if (skipped.includes('OFFICIAL_WORKDAY')) return 'daysOff';
  if (!skipped.includes('HOLIDAY')) return 'allButWeekends';
  return skipped.includes('WEEKEND') ? 'workdays' : 'allButHolidays';
}

/** `TT_SKIP`: another pattern without some of its days. */
export class SkipPattern implements Pattern {
  readonly spacing: number;
  private readonly kept: KeptDays;
  private readonly reader: WorkDayReader;

  constructor(
    private readonly pattern: Pattern,
    skipped: readonly SkippedDays[],
    private readonly context: RuleContext,
  ) {
    this.kept = keptBy(skipped);
    this.reader = new WorkDayReader(context);
    this.spacing = pattern.spacing * (this.kept === 'allButHolidays' ? 1 : 1.4);
  }

  keeps(day: Day): boolean {
    if (this.kept === 'allButWeekends') return !this.context.workDays.isWeekend(day);
    if (this.kept === 'allButHolidays') return !this.reader.isHoliday(day);
    return this.reader.isWorkday(day) === (this.kept === 'workdays');
  }

  scan(from: Day, to: Day): Runs {
    const runs = this.pattern.scan(from, to);
    runs.keepDays(this);
    return runs;
  }

  signature(year: number): string | undefined {
    const signature = this.kept === 'allButWeekends' ? this.pattern.signature(year) : undefined;
    return signature && `${signature}w${weekdayOf(yearStart(year))}`;
  }

  isProvisional(day: Day): boolean {
    return (this.kept !== 'allButWeekends' && this.reader.isProvisional(day)) || this.pattern.isProvisional(day);
  }
}
