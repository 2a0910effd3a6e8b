import { countBelow } from '../../collections/lists.js';
import { yearOf, yearStart, type Day } from '../../time/civil.js';
import { Runs } from '../runs.js';
import { EMPTY_YEAR, SourceWrapper, type Source } from '../source.js';
import { Tally } from '../tally.js';

/** `COUNT`: the first occurrences of another source. It counts only as far as it is asked about. */
export class CountedSource extends SourceWrapper {
  /** It falls once the last occurrence is found. */
  private endDay: Day;
  /** The occurrences before this day are counted. */
  private countedTo: number;
  /** The time of the last occurrence, once it is found. */
  private lastSecond: number | undefined;
  private tally: Tally | undefined;

  constructor(
    source: Source,
    private remaining: number,
  ) {
    super(source);
    this.countedTo = source.firstDay;
    this.endDay = source.knownEnd();
  }

  override knownEnd(): Day {
    return this.endDay;
  }

  override scan(from: Day, to: Day): Runs {
    this.countTo(from);
    if (from >= this.endDay) return new Runs();
    const runs = this.source.scan(from, Math.min(to, this.endDay));
    this.countIn(runs, to);
    if (this.lastSecond !== undefined) runs.dropFrom(this.endDay - 1, this.lastSecond + 1);
    return runs;
  }

  override signature(year: number): string | undefined {
    const end = yearStart(year + 1);
    this.countTo(end);
    if (yearStart(year) >= this.endDay) return EMPTY_YEAR;
    return end >= this.endDay ? undefined : this.source.signature(year);
  }

  override countTo(target: number): void {
    if (this.lastSecond !== undefined || target <= this.countedTo) return;
    this.tally ??= new Tally(this.source);
    const { count, day } = this.tally.countUpTo(this.countedTo, target, this.remaining - 1);
    this.remaining -= count;
    this.countedTo = day;
    if (day >= target) return;
    const yearEnd = yearStart(yearOf(day) + 1);
    this.countIn(this.source.scan(day, yearEnd), yearEnd);
  }

  /** Counts the days of a scan that are not counted yet. */
  private countIn(runs: Runs, to: number): void {
    if (this.lastSecond !== undefined || to <= this.countedTo) return;
    let index = countBelow(runs.days, this.countedTo);
    if (runs.onlyTime !== undefined) {
      // Each day counts once, so all but the last that can count are passed in one step.
      const passed = Math.min(runs.days.length - index, this.remaining - 1);
      this.remaining -= passed;
      index += passed;
    }
    for (; index < runs.days.length; index++) {
      const day = runs.days[index] ?? 0;
      const times = runs.timesAt(index);
      if (times.length >= this.remaining) {
        this.lastSecond = times[this.remaining - 1];
        this.endDay = day + 1;
        return;
      }
      this.remaining -= times.length;
    }
    this.countedTo = to;
  }
}
