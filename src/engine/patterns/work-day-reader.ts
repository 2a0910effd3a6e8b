import { HOLIDAY, WORKDAY, type WorkDayTable } from '../../calendars/work-days.js';
import { yearOf, type Day } from '../../time/civil.js';
import type { RuleContext } from '../lower-rule.js';

/** Reads a work calendar day by day, and pays for each year when it first turns to it. */
export class WorkDayReader {
  private table: WorkDayTable | undefined;
  private readonly paidYears = new Set<number>();

  constructor(private readonly context: RuleContext) {}

  isWorkday(day: Day): boolean {
    const { workDays } = this.context;
    // Not asking lets a rule that waits for a make-up day be shown to have ended.
    if (day >= workDays.makeUpEnd && workDays.isWeekend(day)) return false;
    return this.bitsOf(day) === WORKDAY;
  }

  isHoliday(day: Day): boolean {
    return this.bitsOf(day) === HOLIDAY;
  }

  isProvisional(day: Day): boolean {
    return this.tableAt(day).provisional;
  }

  private bitsOf(day: Day): number | undefined {
    const { bits, start } = this.tableAt(day);
    return bits[day - start];
  }

  private tableAt(day: Day): WorkDayTable {
    const { table } = this;
    if (table && day >= table.start && day < table.end) return table;
    const { workDays, workspace } = this.context;
    const year = yearOf(day);
    workspace.spend(this.paidYears.has(year) ? 10 : workDays.traits.effortOf(year));
    this.paidYears.add(year);
    return (this.table = workDays.tableAt(day));
  }
}
