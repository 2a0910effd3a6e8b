import { DAY, dayOfWall, isLeapYear, weekdayOf, yearStart, type Instant } from './civil.js';
import { offsetByFormat } from './runtime-zones.js';

/** A stretch of time with one UTC offset, in seconds from the start of its UTC year. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly offset: number;
  /** The first and last day, counted from January 1, that no change of offset touches or moves a time into. */
  readonly firstSteadyDay: number;
  readonly lastSteadyDay: number;
}

/** A zone's offsets through one year and a few days on either side. */
export interface OffsetYear {
  readonly stretches: readonly Stretch[];
  /** Equal for two years whose wall clocks skip the same times on the same days. */
  readonly gaps: string;
  /** Whether no gap moves a time into another day. */
  readonly keepsDays: boolean;
}

// The closest two changes in the tz database are just under seven days apart, so no pair hides between probes.
const PROBE_STEP = 6 * DAY;
const MARGIN = 4 * DAY;
// The database has no change before 1844, and after 2087 only rules that depend on the year's weekdays.
const LAST_CONSTANT_YEAR = 1800;
const FIRST_PATTERN_YEAR = 2101;

function yearKind(year: number): number {
  return weekdayOf(yearStart(year)) + (isLeapYear(year) ? 7 : 0);
}

const MODEL_YEARS: number[] = [];
for (let year = FIRST_PATTERN_YEAR + 27; year >= FIRST_PATTERN_YEAR; year--) MODEL_YEARS[yearKind(year)] = year;

/** The earliest year known to have the same offsets on the same days. */
function modelYear(year: number): number {
  if (year < FIRST_PATTERN_YEAR) return Math.max(year, LAST_CONSTANT_YEAR);
  return MODEL_YEARS[yearKind(year)] ?? year;
}

/** A zone's offsets, a year at a time. */
export interface ZoneHistory {
  year(year: number): OffsetYear;
}

/** A new offset, and the instant from which it holds. */
export interface OffsetChange {
  readonly instant: Instant;
  readonly offset: number;
}

/** The instants that a year's offsets cover. */
export function rangeOfYear(year: number): { from: number; to: number } {
  const origin = yearStart(year) * DAY;
  return { from: origin - MARGIN, to: origin + 366 * DAY + MARGIN };
}

/** A year's offsets, from the one that its range begins with and the changes within that range. */
export function offsetYear(year: number, firstOffset: number, changes: readonly OffsetChange[]): OffsetYear {
  const origin = yearStart(year) * DAY;
  const stretches: Stretch[] = [];
  let gaps = '';
  let keepsDays = true;
  let [from, firstSteadyDay, offset] = [-MARGIN, -2, firstOffset];
  for (const { instant, offset: next } of changes) {
    const changed = (instant - origin) | 0;
    // The wall times that are skipped or repeated, and as much again on either side for those that move.
    const size = Math.abs(next - offset);
    const firstTouched = dayOfWall(changed + Math.min(offset, next) - size - 1);
    const lastTouched = dayOfWall(changed + Math.max(offset, next) + size);
    stretches.push({ from, to: changed, offset, firstSteadyDay, lastSteadyDay: firstTouched - 1 });
    firstSteadyDay = lastTouched + 1;
    keepsDays &&= next < offset || firstTouched === lastTouched;
    if (next > offset) gaps += `@${changed + offset}+${next - offset}`;
    [from, offset] = [changed, next];
  }
  stretches.push({ from, to: 366 * DAY + MARGIN, offset, firstSteadyDay, lastSteadyDay: 367 });
  return { stretches, gaps, keepsDays };
}

/** One zone's changes of offset, found through `Intl` a year at a time. */
export class OffsetHistory implements ZoneHistory {
  /** One entry for each model year, so 329 at most. */
  private readonly years = new Array<OffsetYear | undefined>(FIRST_PATTERN_YEAR + 28 - LAST_CONSTANT_YEAR);

  /** The format is the zone's `offsetFormat`. */
  constructor(private readonly format: Intl.DateTimeFormat) {}

  year(year: number): OffsetYear {
    const model = modelYear(year);
    return (this.years[model - LAST_CONSTANT_YEAR] ??= this.probe(model));
  }

  private probe(year: number): OffsetYear {
    const { from, to } = rangeOfYear(year);
    const firstOffset = this.offsetAt(from);
    const changes: OffsetChange[] = [];
    let offset = firstOffset;
    for (let known = from; known < to;) {
      let changed = Math.min(known + PROBE_STEP, to);
      if (this.offsetAt(changed) !== offset) {
        while (changed - known > 1) {
          const middle = Math.floor((known + changed) / 2);
          if (this.offsetAt(middle) === offset) known = middle;
          else changed = middle;
        }
        offset = this.offsetAt(changed);
        changes.push({ instant: changed, offset });
      }
      known = changed;
    }
    return offsetYear(year, firstOffset, changes);
  }

  private offsetAt(instant: Instant): number {
    return offsetByFormat(this.format, instant);
  }
}
