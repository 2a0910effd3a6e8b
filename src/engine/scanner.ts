import type { Day } from '../time/civil.js';
import type { Runs } from './runs.js';
import type { Source } from './source.js';
import { Tally } from './tally.js';

const MOST_DAYS_LISTED = 1024;
const LONGEST_SCAN = 20_000;

/** Walks a source over a range of days, either way, in scans of bounded size. */
export class Scanner {
  private tally: Tally | undefined;

  constructor(
    private readonly source: Source,
    private from: Day,
    private to: Day,
    private readonly reverse = false,
  ) {}

  /** The next scan that has anything, sized for about `wanted` occurrences; `undefined` at the end. */
  next(wanted: number): Runs | undefined {
    const { source } = this;
    const longest = Math.min(MOST_DAYS_LISTED * Math.max(source.spacing, 1), LONGEST_SCAN);
    let span = Math.ceil(Math.min(wanted * source.spacing + 1, longest)) | 0;
    for (this.from = Math.max(this.from, source.firstDay); ;) {
      this.to = Math.min(this.to, source.knownEnd());
      if (this.from >= this.to) return undefined;
      const runs = this.take(Math.min(span, this.to - this.from));
      if (runs.days.length > 0) return runs;
      if (span < 366) span = Math.min(span * 4, 366);
      else this.skipEmptyYears();
    }
  }

  private take(span: number): Runs {
    // The bounds move only after the scan, so that a scan which is refused loses nothing.
    const runs = this.reverse
      ? this.source.scan(this.to - span, this.to)
      : this.source.scan(this.from, this.from + span);
    if (this.reverse) this.to -= span;
    else this.from += span;
    return runs;
  }

  private skipEmptyYears(): void {
    this.tally ??= new Tally(this.source);
    if (this.reverse) this.to = this.tally.skipEmptyBackward(this.from, this.to);
    else this.from = this.tally.countUpTo(this.from, this.to, 0).day;
  }
}

/** Whether a source has any occurrence before a day. */
export function hasOccurrence(source: Source, to = source.knownEnd()): boolean {
  return new Scanner(source, source.firstDay, to).next(1) !== undefined;
}
