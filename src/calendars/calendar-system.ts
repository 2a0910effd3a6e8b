import { BoundedCache } from '../collections/bounded-cache.js';
import type { Day } from '../time/civil.js';

/** One month of a calendar system. */
export interface Month {
  /** Its first day. */
  readonly start: number;
  readonly length: number;
  /** Its number as RFC 7529 counts, plus a half for a leap month: `5L` is 5.5. */
  readonly code: number;
  /** Rises by one from each month to the next, across years too. */
  readonly index: number;
}

/** One year of a calendar system. */
export interface CalendarYear {
  /** Rises by one from each year to the next. It need not be the year's own number. */
  readonly index: number;
  /** Its first day. */
  readonly start: number;
  /** The next year's first day. */
  readonly end: number;
  readonly months: readonly [Month, ...Month[]];
}

/** What a calendar system must supply. */
export interface SystemDefinition {
  /** The first day of year 0, give or take a month. */
  readonly epoch: number;
  readonly meanYear: number;
  year(index: number): CalendarYear;
  /** The effort of working out the year around a day. None if left out. */
  effortAt?(day: Day): number;
  /** Whether the months around a day are only an estimate. */
  isProvisional?(day: Day): boolean;
}

/** A way to divide days into months and years. */
export class CalendarSystem {
  private readonly years: BoundedCache<number, CalendarYear>;

  constructor(readonly definition: SystemDefinition) {
    this.years = new BoundedCache(1000, definition.year);
  }

  year(index: number): CalendarYear {
    return this.years.get(index);
  }

  yearAt(day: Day): CalendarYear {
    let year = this.year(Math.floor((day - this.definition.epoch) / this.definition.meanYear));
    while (day < year.start) year = this.year(year.index - 1);
    while (day >= year.end) year = this.year(year.index + 1);
    return year;
  }

  monthAt(day: Day): Month {
    return monthIn(this.yearAt(day), day);
  }
}

/** The month of a year that holds one of its days. */
export function monthIn({ months }: CalendarYear, day: Day): Month {
  for (const month of months) if (day < month.start + month.length) return month;
  return months[0];
}

/** Lays a year's months end to end from its first day. */
export function layOutYear(
  index: number,
  start: number,
  firstMonthIndex: number,
  shapes: readonly Pick<Month, 'length' | 'code'>[],
): CalendarYear {
  let end = start;
  const [first, ...others] = shapes.map(({ length, code }, position): Month => {
    end += length;
    return { start: end - length, length, code, index: firstMonthIndex + position };
  });
  if (!first) throw new RangeError('A year needs a month.');
  return { index, start, end, months: [first, ...others] };
}

/** A running number for the lunar month that starts on a day. */
export function lunationAt(monthStart: number): number {
  const NEW_MOON = 6;
  const MEAN_MONTH = 29.530588;
  return Math.round((monthStart - NEW_MOON) / MEAN_MONTH) | 0;
}
