import { yearOf, yearStart, type Day } from '../time/civil.js';
import type { Source } from './source.js';

/** Counts a source's occurrences by whole years, scanning only one year of each kind. */
export class Tally {
  /** At most one entry for each of the 9,999 years. */
  private counts: Map<string, number> | undefined;

  constructor(private readonly source: Source) {}

  /** The occurrences on the days `from <= day < to`. */
  count(from: Day, to: Day): number {
    return this.countUpTo(from, to, Infinity).count;
  }

  /** Counts from `from` towards `to`, and stops before the year in which the count would pass `most`. */
  countUpTo(from: Day, to: Day, most: number): { count: number; day: Day } {
    let count = 0;
    let day = Math.max(from, this.source.firstDay);
    for (let year = yearOf(day); day < to && day < this.source.knownEnd(); year++) {
      const next = Math.min(yearStart(year + 1), to);
      const more = this.countWithin(year, day, next);
      if (count + more > most) return { count, day };
      count += more;
      day = next;
    }
    return { count, day: to };
  }

  /** Steps back from `to` over years that have nothing, and gives the day at which it stopped. */
  skipEmptyBackward(from: Day, to: Day): number {
    const first = Math.max(from, this.source.firstDay);
    let day = Math.min(to, this.source.knownEnd());
    while (day > first) {
      const year = yearOf(day - 1);
      const previous = Math.max(yearStart(year), first);
      if (this.countWithin(year, previous, day) > 0) return day;
      day = Math.min(previous, this.source.knownEnd());
    }
    return from;
  }

  private countWithin(year: number, from: number, to: number): number {
    const direct = this.source.countDirectly?.(from, to);
    if (direct !== undefined) return direct;
    const isWhole = from === yearStart(year) && to === yearStart(year + 1);
    const signature = isWhole ? this.source.signature(year) : undefined;
    if (signature === undefined) return this.source.scan(from, to).total;
    this.counts ??= new Map();
    let count = this.counts.get(signature);
    if (count === undefined) this.counts.set(signature, (count = this.source.scan(from, to).total));
    return count;
  }
}
