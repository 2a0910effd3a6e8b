import { WEEKDAYS } from '../../grammar/keywords.js';
import { BoundedCache } from '../collections/bounded-cache.js';
import { isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { END_DAY, weekdayOf, yearOf, yearStart, type Day } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import { checkCalendar, readDays } from './check-calendar.js';
import { traitsOf, type CalendarTraits, type WorkCalendar } from './work-calendar.js';

/** The bit of a listed holiday in a `WorkDayTable`. */
export const HOLIDAY = 1;
/** The bit of a day that is worked, whether ordinary or make-up. */
export const WORKDAY = 2;

/** One year of a work calendar, ready for look-up. */
export interface WorkDayTable {
  readonly start: number;
  readonly end: number;
  /** The bits of each day, from January 1. */
  readonly bits: Uint8Array;
  readonly provisional: boolean;
}

const prepared = new WeakMap<WorkCalendar, WorkDays>();

/** A work calendar, checked and indexed by day. */
export class WorkDays {
  /** One bit for each weekday of the weekend. */
  readonly weekend: number;
  readonly traits: CalendarTraits;
  /** From this day on, no weekend day is worked. */
  readonly makeUpEnd: number;
  private readonly tables = new BoundedCache(10_002, (year: number) => this.load(year));

  private constructor(private readonly calendar: WorkCalendar) {
    this.weekend = calendar.weekend.reduce((mask, day) => mask | (1 << WEEKDAYS.indexOf(day)), 0);
    this.traits = traitsOf(calendar);
    this.makeUpEnd = this.traits.lastMakeUpYear < 9999 ? yearStart(this.traits.lastMakeUpYear + 1) : END_DAY;
  }

  /** The one index of a calendar, shared by every series that uses it. */
  static of(calendar: WorkCalendar): WorkDays {
    let workDays = prepared.get(calendar);
    if (!workDays) {
      checkCalendar(calendar);
      prepared.set(calendar, (workDays = new WorkDays(calendar)));
    }
    return workDays;
  }

  isWeekend(day: Day): boolean {
    return ((this.weekend >> weekdayOf(day)) & 1) === 1;
  }

  tableAt(day: Day): WorkDayTable {
    return this.tables.get(yearOf(day));
  }

  private load(year: number): WorkDayTable {
    // A lunar month or a week can reach past the last year, which no calendar need know.
    const answer: unknown = year < 1 || year > 9999 ? { holidays: [] } : this.calendar.year(year);
    const call = `The calendar's year(${year})`;
    if (!isRecord(answer)) refuse('invalid-calendar', `${call} must return { holidays }, not ${quote(answer)}.`);
    const [start, end] = [yearStart(year), yearStart(year + 1)];
    const bits = new Uint8Array(end - start).map((_, index) => (this.isWeekend(start + index) ? 0 : WORKDAY));
    const indexes = (list: unknown, name: string): number[] =>
      readDays(list, `${call}.${name}`).map((day) =>
        day >= start && day < end
          ? day - start
          : refuse('invalid-calendar', `${call}.${name} has ${printDay(day)}, which is in another year.`),
      );
    for (const index of indexes(answer.holidays, 'holidays')) bits[index] = HOLIDAY;
    for (const index of indexes(answer.workdays ?? [], 'workdays')) bits[index] = WORKDAY;
    return { start, end, bits, provisional: answer.provisional === true };
  }
}
