import { WEEKDAYS } from '../../grammar/keywords.js';
import { isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { dayOfWall } from '../time/civil.js';
import { readTime } from '../time/time-text.js';
import type { WorkCalendar } from './work-calendar.js';

/** Refuses a weekend that is not a list of weekdays. */
export function checkWeekend(weekend: unknown): void {
  if (!Array.isArray(weekend) || !weekend.every((day) => WEEKDAYS.includes(day))) {
    refuse('invalid-calendar', "A calendar's weekend must be a list of weekdays such as ['SA', 'SU'].");
  }
}

/** Refuses a value that does not have the shape of a work calendar. */
export function checkCalendar(calendar: unknown): asserts calendar is WorkCalendar {
  if (!isRecord(calendar) || typeof calendar.year !== 'function') {
    const choices = 'china, weekendsOnly, the result of defineCalendar, or an object with weekend and year(y)';
    refuse('invalid-calendar', `A calendar must be ${choices}, not ${quote(calendar)}.`);
  }
  checkWeekend(calendar.weekend);
}

/** The days in a list of ISO dates and inclusive ranges (`2028-01-25/2028-02-02`). Refuses anything else. */
export function readDays(list: unknown, name: string): number[] {
  if (!Array.isArray(list)) refuse('invalid-calendar', `${name} must be a list of ISO dates, not ${quote(list)}.`);
  return list.flatMap((entry: unknown) => {
    const ends = typeof entry === 'string' ? entry.split('/').map(readTime) : [];
    const [first, last] = [ends[0], ends.at(-1)];
    if (!first?.isDate || !last?.isDate || ends.length > 2 || last.wall < first.wall) {
      const forms = 'a date like 2028-01-25 or a range like 2028-01-25/2028-02-02';
      refuse('invalid-calendar', `${name} has ${quote(entry)}, which is not ${forms}.`);
    }
    const firstDay = dayOfWall(first.wall);
    return Array.from({ length: dayOfWall(last.wall) - firstDay + 1 }, (_, index) => firstDay + index);
  });
}
