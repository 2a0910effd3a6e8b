import { refuse } from '../diagnostics/error.js';
import { DAY, yearOf, type Day } from '../time/civil.js';
import { layOutYear, lunationAt, type CalendarYear, type SystemDefinition } from './calendar-system.js';

/** How to read one of `Intl`'s calendars. */
export interface IntlCalendar {
  /** Its name in `Intl`. */
  readonly id: string;
  /** The first day of any one of its years, give or take a few days. That year gets index 0. */
  readonly epoch: number;
  readonly meanYear: number;
  /** Whether some years have a leap month. */
  readonly isLunisolar?: boolean;
  /** The effort of reading one year. */
  readonly effort: number;
}

interface LabelledMonth {
  readonly label: string;
  readonly start: number;
}

/** A calendar system whose months are read from `Intl`, with one call for each. */
export function intlSystem({ id, epoch, meanYear, isLunisolar, effort }: IntlCalendar): SystemDefinition {
  let format: Intl.DateTimeFormat | undefined;
  let firstLabel: string | undefined;

  function unsupported(day: Day): never {
    return refuse('unsupported-calendar', `This runtime's Intl cannot give the ${id} calendar in ${yearOf(day)}.`);
  }

  function monthAt(day: Day): LabelledMonth {
    if (!format) {
      if (typeof Intl === 'undefined') unsupported(day);
      const made = new Intl.DateTimeFormat(`en-u-ca-${id}`, { timeZone: 'UTC', month: 'numeric', day: 'numeric' });
      format = made.resolvedOptions().calendar === id ? made : unsupported(day);
    }
    try {
      const parts = format.formatToParts(day * DAY * 1000);
      const field = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
      return { label: field('month'), start: day - Number.parseInt(field('day')) + 1 };
    } catch {
      return unsupported(day);
    }
  }

  function codeOf(label: string, position: number, monthCount: number): number {
    // Hebrew months come as names. The sixth of thirteen is Adar I, which RFC 7529 calls 5L.
    if (id === 'hebrew') return monthCount === 12 || position < 5 ? position + 1 : position === 5 ? 5.5 : position;
    const number = /\d+/.exec(label)?.[0];
    return Number(number) + (label === number ? 0 : 0.5);
  }

  function year(index: number): CalendarYear {
    firstLabel ??= monthAt(epoch + 14).label;
    const early = Math.round(epoch + index * meanYear) + 60;
    let month = monthAt(early);
    while (month.label !== firstLabel)
      month = early - month.start < 200 ? monthAt(month.start - 15) : unsupported(early);

    const { start } = month;
    const months: { label: string; length: number }[] = [];
    do {
      // 32 days on is always in the next month, even where that is a five-day thirteenth.
      const next = monthAt(month.start + 32);
      months.push({ label: month.label, length: next.start - month.start });
      month = next;
    } while (month.label !== firstLabel && months.length <= 13);
    if (months.length < 12 || months.length > 13 || !months.every(({ length }) => length >= 5 && length <= 31)) {
      unsupported(early);
    }
    const shapes = months.map(({ label, length }, position) => ({
      length,
      code: codeOf(label, position, months.length),
    }));
    return layOutYear(index, start, isLunisolar ? lunationAt(start) : index * months.length, shapes);
  }

  return { epoch, meanYear, year, effortAt: () => effort };
}
