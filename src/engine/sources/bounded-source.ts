import { END_DAY, yearStart, type Day, type Instant } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import type { Runs } from '../runs.js';
import { EMPTY_YEAR, SourceWrapper, type Source } from '../source.js';

/** The occurrences of a source with `from <= instant < to`. */
export class BoundedSource extends SourceWrapper {
  private readonly lastDay: Day;

  constructor(
    source: Source,
    private readonly zone: Zone,
    private readonly from: Instant,
    private readonly to: Instant,
  ) {
    super(source, from === -Infinity ? source.firstDay : Math.max(source.firstDay, zone.dayAt(from)));
    this.lastDay = to === Infinity ? END_DAY : zone.dayAt(to);
  }

  override knownEnd(): Day {
    return Math.min(this.source.knownEnd(), this.lastDay + 1);
  }

  override scan(from: Day, to: Day): Runs {
    const { firstDay, lastDay, zone } = this;
    const runs = this.source.scan(from, to);
    runs.dropBefore(firstDay, this.from - zone.startOfDay(firstDay));
    runs.dropFrom(lastDay, this.to - zone.startOfDay(lastDay));
    return runs;
  }

  override signature(year: number): string | undefined {
    const [start, end] = [yearStart(year), yearStart(year + 1)];
    if (end <= this.firstDay || start > this.lastDay) return EMPTY_YEAR;
    return start <= this.firstDay || end > this.lastDay ? undefined : this.source.signature(year);
  }
}
