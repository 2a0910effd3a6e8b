import type { Day } from '../time/civil.js';
import type { Runs } from './runs.js';

/** Says which days of any range have occurrences, and at what times. */
export interface Pattern {
  /** A low guess at the days between occurrences, to size scans. */
  readonly spacing: number;
  /** The occurrences on the days `from <= day < to`. */
  scan(from: Day, to: Day): Runs;
  /**
   * Equal for two Gregorian years that have the same occurrences, counted from January 1; `undefined` if the year may be
   * like no other. One scan then serves every year of its kind, for counting and for proving that nothing is left.
   */
  signature(year: number): string | undefined;
  /**
   * The number of occurrences on some days of one Gregorian year, where arithmetic gives it without a scan. A pattern
   * offers this only if it has one time a day, since a DST gap can merge two.
   */
  countDirectly?(from: Day, to: Day): number | undefined;
  /** Whether an occurrence on this day rests on a forecast. */
  isProvisional(day: Day): boolean;
}

/**
 * A pattern with bounds, placed in a zone. A rule's pattern gives times on the wall clock; a source gives seconds elapsed
 * since the local day began. So each instant has one form, and sets can compare them.
 */
export interface Source extends Pattern {
  /** Nothing occurs before this day. */
  readonly firstDay: Day;
  /**
   * Nothing occurs from this day on. `COUNT` is counted only as far as the source was asked about, so a later call may
   * give an earlier day: `DAILY;COUNT=5` says the year 10000 until a scan has passed its fifth date.
   */
  knownEnd(): Day;
  /** Counts any `COUNT` up to a day, so that `knownEnd` is exact if the source ends before that. */
  countTo(day: Day): void;
}

/** The signature of a year that is outside a source's bounds. */
export const EMPTY_YEAR = '-';

/** A source that answers as another does. A subclass changes the answers that it is for. */
export abstract class SourceWrapper implements Source {
  readonly spacing: number;

  constructor(
    protected readonly source: Source,
    readonly firstDay = source.firstDay,
  ) {
    this.spacing = source.spacing;
  }

  knownEnd(): Day {
    return this.source.knownEnd();
  }

  countTo(day: Day): void {
    this.source.countTo(day);
  }

  scan(from: Day, to: Day): Runs {
    return this.source.scan(from, to);
  }

  signature(year: number): string | undefined {
    return this.source.signature(year);
  }

  isProvisional(day: Day): boolean {
    return this.source.isProvisional(day);
  }
}
