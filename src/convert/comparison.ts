import { placeAddedDate } from '../engine/listed-dates.js';
import { END_DAY, type Instant } from '../time/civil.js';
import type { Original } from './original.js';

/** Two rules that agree for this long have met every kind of year, and a century that is no leap year. */
const DAYS_COMPARED = 130 * 366;

/** The end of a series' exclusions; `-Infinity` if it has none, or if they never end. */
export function exclusionsEnd({ excluded, anchor }: Original): Instant {
  const end = excluded?.knownEnd() ?? END_DAY;
  return end < END_DAY ? anchor.zone.startOfDay(end) : -Infinity;
}

/** The instant that is some days after a series' first date, or past its last listed date if that is later. */
export function pastListedDates(original: Original, days: number): number {
  const { resolved, anchor, first = anchor.instant } = original;
  const { recurrence } = resolved;
  const added = recurrence.dates.map((date) => placeAddedDate(date, anchor, recurrence).instant + 1);
  const far = anchor.zone.startOfDay(Math.min(anchor.zone.dayAt(first) + days, END_DAY));
  return added.reduce((a, b) => Math.max(a, b), Math.max(far, exclusionsEnd(original)));
}

/**
 * How far a series can be followed. The engine counts plain rules to the year 9999 by kinds of year, but must visit each
 * year of holidays or of another calendar. Those are followed for 130 years, and past the last date that is listed.
 */
export function reachOf(original: Original): number {
  return original.usesForecasts ? pastListedDates(original, DAYS_COMPARED) : Infinity;
}

/** The first occurrence before an instant that lasts longer or less long than the first, as `P1D` does across DST. */
export function firstOtherLength(original: Original, before: number): number | undefined {
  const { anchor, length } = original;
  if (anchor.allDay || !length?.days || anchor.zone.isFixed) return undefined;
  const lengthAt = (instant: number): number =>
    (original.occurrenceAt(instant).end?.epochMilliseconds ?? 0) - instant * 1000;
  const instants = original.listBefore(Math.min(before, reachOf(original)), DAYS_COMPARED);
  const usual = lengthAt(instants[0] ?? 0);
  return instants.find((instant) => lengthAt(instant) !== usual);
}
