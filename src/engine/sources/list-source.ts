import { countBelow } from '../../collections/lists.js';
import { END_DAY, FIRST_DAY, yearStart, type Day, type Instant } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import { Runs } from '../runs.js';
import { EMPTY_YEAR, type Source } from '../source.js';
import { ascending, WHOLE_DAY } from '../times.js';

/** Listed occurrences: `RDATE`, `EXDATE`, or the start alone. */
export class ListSource implements Source {
  readonly spacing = 30;
  readonly firstDay: Day;
  private readonly endDay: Day;

  private constructor(private readonly runs: Runs) {
    this.firstDay = Math.max(runs.days[0] ?? END_DAY, FIRST_DAY);
    this.endDay = Math.min((runs.days.at(-1) ?? FIRST_DAY - 1) + 1, END_DAY);
  }

  static ofInstants(instants: readonly Instant[], zone: Zone): ListSource {
    const runs = new Runs();
    let times: number[] = [];
    for (const instant of ascending(instants)) {
      const day = zone.dayAt(instant);
      if (runs.days.at(-1) !== day) runs.push(day, (times = []));
      times.push((instant - zone.startOfDay(day)) | 0);
    }
    return new ListSource(runs);
  }

  /** Whole days, which only an exclusion can hold. */
  static ofDays(days: readonly number[]): ListSource {
    return new ListSource(new Runs([...ascending(days)], WHOLE_DAY));
  }

  knownEnd(): Day {
    return this.endDay;
  }

  countTo(): void {
    // It has no COUNT.
  }

  scan(from: Day, to: Day): Runs {
    return this.runs.slice(from, to);
  }

  signature(year: number): string | undefined {
    const { days } = this.runs;
    return countBelow(days, yearStart(year)) === countBelow(days, yearStart(year + 1)) ? EMPTY_YEAR : undefined;
  }

  isProvisional(): boolean {
    return false;
  }
}
