import { dayFromDate } from '../../time/civil.js';
import type { Saying, SpokenTime } from './saying.js';

const dayOf = ({ year, month, day }: SpokenTime): number => dayFromDate(year, month, day);

/** Whether two neighbours can share their year. "December 30 and January 2, 2027" would be taken for two years. */
function canShare(earlier: SpokenTime | undefined, later: SpokenTime | undefined): boolean {
  return earlier !== undefined && earlier.year === later?.year && dayOf(earlier) <= dayOf(later);
}

/** A list of dates in words, with each year said once: "March 19", "March 20, 2026". */
export function sayListedDates(times: readonly SpokenTime[], language: Pick<Saying, 'time' | 'yearAt'>): string[] {
  return times.map((time, index) => {
    const isYearShared =
      language.yearAt === 'first' ? canShare(times[index - 1], time) : canShare(time, times[index + 1]);
    return language.time(time, isYearShared);
  });
}
