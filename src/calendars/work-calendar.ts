import type { Weekday } from '../../grammar/keywords.js';

/** The special days of one civil year, as ISO dates. */
export interface WorkYear {
  readonly holidays: readonly string[];
  /** Make-up workdays: weekend days that are worked. */
  readonly workdays?: readonly string[];
  /** The days are a forecast. Occurrences that depend on them are marked. */
  readonly provisional?: boolean;
}

/** Says which days are worked. `year` is asked once for each year that is needed. */
export interface WorkCalendar {
  readonly weekend: readonly Weekday[];
  year(year: number): WorkYear;
}

/** What the engine may assume about one of our own calendars, to bound its searches. */
export interface CalendarTraits {
  /** Which built-in calendar it is, if it is one. Each build of this package has its own objects for them. */
  readonly name?: 'china' | 'weekendsOnly' | undefined;
  /** Whether any year has a holiday or a make-up workday. */
  readonly hasSpecialDays: boolean;
  /** No later year has a make-up workday. */
  readonly lastMakeUpYear: number;
  /** The effort of asking for a year. */
  effortOf(year: number): number;
}

/** The ESM and CJS builds share this key, so each knows the other's calendars. */
const TRAITS = Symbol.for('repeatflag.traits');
const UNKNOWN_TRAITS: CalendarTraits = { hasSpecialDays: true, lastMakeUpYear: Infinity, effortOf: () => 40_000 };

/** Freezes a calendar and records its traits. */
export function withTraits(calendar: WorkCalendar, traits: CalendarTraits): WorkCalendar {
  Object.freeze(calendar.weekend);
  // Hidden, so that a copy with other days, such as `{ ...china, year }`, does not take them along.
  Object.defineProperty(calendar, TRAITS, { value: traits });
  return Object.freeze(calendar);
}

/** A calendar's traits. Nothing is assumed about a caller's own calendar. */
export function traitsOf(calendar: WorkCalendar): CalendarTraits {
  return Object.getOwnPropertyDescriptor(calendar, TRAITS)?.value ?? UNKNOWN_TRAITS;
}

/** Monday to Friday, with no holidays. */
export const weekendsOnly: WorkCalendar = withTraits(
  { weekend: ['SA', 'SU'], year: () => ({ holidays: [] }) },
  { name: 'weekendsOnly', hasSpecialDays: false, lastMakeUpYear: 0, effortOf: () => 100 },
);
