// Single dates, lists of them and lengths, in words.
import { groupBy } from '../../collections/lists.js';
import { clockTimeOf, dayFromDate, type Day } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import { printClock, type DisplayTime } from './display-time.js';
import type { LengthPart, Phrasebook } from './phrasebook.js';

/** A date with its time and its zone. `isYearShared` leaves the year to a neighbour in a list. */
export function sayTime({ times, marks }: Phrasebook, time: DisplayTime, isYearShared = false): string {
  const date = times.date(time, !isYearShared);
  const text = time.clock ? times.dateAt(date, printClock(time.clock)) : date;
  return time.zone ? marks.withNote(text, time.zone) : text;
}

const dayOf = ({ year, month, day }: DisplayTime): Day => dayFromDate(year, month, day);

/** Whether two neighbours can share their year. "December 30 and January 2, 2027" would be taken for two years. */
function canShare(earlier: DisplayTime | undefined, later: DisplayTime | undefined): boolean {
  return earlier !== undefined && earlier.year === later?.year && dayOf(earlier) <= dayOf(later);
}

/** Each of a list of dates, with each year said once: "March 19", "March 20, 2026". */
export function sayListedDates(book: Phrasebook, times: readonly DisplayTime[]): string[] {
  return times.map((time, index) => {
    const isYearShared =
      book.times.yearAt === 'first' ? canShare(times[index - 1], time) : canShare(time, times[index + 1]);
    return sayTime(book, time, isYearShared);
  });
}

/** Dates that are in order, as one phrase: "on March 19 and March 20, 2026". */
export function sayOnDates(book: Phrasebook, dates: readonly DisplayTime[]): string {
  const years = Array.from(groupBy(dates, ({ year }) => year).values(), (inYear) => sayListedDates(book, inYear));
  return book.times.onDatesByYear?.(years) ?? book.times.onDates(years.flat(), false);
}

/** "1 hour and 30 minutes". */
export function sayLength({ times }: Phrasebook, { days, seconds }: Length): string {
  const { hour, minute, second } = clockTimeOf(seconds);
  const parts: LengthPart[] = [
    [days, 'DAILY'],
    [hour, 'HOURLY'],
    [minute, 'MINUTELY'],
    [second, 'SECONDLY'],
  ];
  return times.length(parts.filter(([count]) => count > 0));
}

/** A listed date, already in words, with its own length. */
export function sayPeriod(book: Phrasebook, start: string, length: Length): string {
  const { sets, marks } = book;
  const lasting = sayLength(book, length);
  return sets.period?.(start, lasting) ?? marks.withNote(start, sets.lasting(lasting));
}
