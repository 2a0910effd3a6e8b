import type { Weekday } from '../../grammar/keywords.js';
import { checkKeys } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { yearOf } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import { checkCalendar, checkWeekend, readDays } from './check-calendar.js';
import { traitsOf, weekendsOnly, withTraits, type WorkCalendar, type WorkYear } from './work-calendar.js';

/** The days that make a work calendar. Each is an ISO date or an inclusive range, `2028-01-25/2028-02-02`. */
export interface CalendarDefinition {
  /** The calendar to add to. Default: `weekendsOnly`. */
  readonly base?: WorkCalendar;
  /** Default: the base's weekend. */
  readonly weekend?: readonly Weekday[];
  readonly holidays?: readonly string[];
  /** Make-up workdays. */
  readonly workdays?: readonly string[];
  /** The years that these days describe in full: they replace the base's days and are not provisional. */
  readonly officialYears?: readonly number[];
}

function byYear(days: Iterable<number>): Map<number, string[]> {
  const years = new Map<number, string[]>();
  for (const day of days) {
    const dates = years.get(yearOf(day)) ?? [];
    dates.push(printDay(day));
    years.set(yearOf(day), dates);
  }
  return years;
}

/** The base's days that are not overruled, and the new ones. */
function overlay(inherited: unknown, added: readonly string[], overruled: readonly string[]): string[] {
  const dates = readDays(inherited, "The base calendar's year").map(printDay);
  return [...new Set([...dates.filter((date) => !overruled.includes(date)), ...added])].sort();
}

/**
 * A work calendar from lists of days. Where a day disagrees with the base, the new day wins.
 *
 * @example
 * const calendar = defineCalendar({ holidays: ['2027-03-02'] });
 * expand('RRULE:FREQ=DAILY;TT_SKIP=HOLIDAY', { start: '2027-03-01', calendar }).take(2); // => ['2027-03-01', '2027-03-03']
 * defineCalendar({ weekend: ['Sunday'] }); // throws invalid-calendar
 *
 * @throws {RepeatFlagError} `invalid-calendar` for a day or a weekend that cannot be read, or `invalid-argument` for
 * an unknown field.
 */
export function defineCalendar(definition: CalendarDefinition): WorkCalendar {
  checkKeys(definition, ['base', 'weekend', 'holidays', 'workdays', 'officialYears'], 'calendar field');
  const { base = weekendsOnly, officialYears = [] } = definition;
  checkCalendar(base);
  const { weekend = base.weekend } = definition;
  checkWeekend(weekend);
  if (!Array.isArray(officialYears) || !officialYears.every(Number.isInteger)) {
    refuse('invalid-calendar', 'officialYears must be a list of years such as [2028].');
  }
  const daysOff = new Set(readDays(definition.holidays ?? [], 'holidays'));
  const daysWorked = readDays(definition.workdays ?? [], 'workdays');
  const clash = daysWorked.find((day) => daysOff.has(day));
  if (clash !== undefined) refuse('invalid-calendar', `${printDay(clash)} is listed as both a holiday and a workday.`);

  const [holidays, workdays, official] = [byYear(daysOff), byYear(daysWorked), new Set(officialYears)];
  function year(number: number): WorkYear {
    const inherited: WorkYear = official.has(number) ? { holidays: [] } : base.year(number);
    const [off, worked] = [holidays.get(number) ?? [], workdays.get(number) ?? []];
    return {
      holidays: overlay(inherited?.holidays, off, worked),
      workdays: overlay(inherited.workdays ?? [], worked, off),
      provisional: inherited.provisional === true,
    };
  }
  const traits = traitsOf(base);
  const lastMakeUpYear = Math.max(traits.lastMakeUpYear, ...workdays.keys());
  const hasSpecialDays = traits.hasSpecialDays || holidays.size + workdays.size > 0;
  return withTraits({ weekend: [...weekend], year }, { effortOf: traits.effortOf, hasSpecialDays, lastMakeUpYear });
}
