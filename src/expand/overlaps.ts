import { checkKeys } from '../diagnostics/arguments.js';
import { Workspace } from '../engine/workspace.js';
import { DAY, type Instant } from '../time/civil.js';
import {
  longestLength,
  Placement,
  readWindow,
  WINDOW_KEYS,
  type ViewedWindow,
  type WindowOptions,
} from './agenda/window.js';
import type { Plan } from './plan/plan.js';
import type { BaseSeries } from './series/base-series.js';
import type { Cursor } from './series/cursor.js';
import { Occurrence } from './series/occurrence.js';
import { plansOf, searchBoth } from './two-series.js';

/** An occurrence as the seconds that it takes up. One with no length takes up the second that it is at. */
interface Taken {
  readonly occurrence: Occurrence;
  readonly start: number;
  readonly end: number;
}

/** Two daily series have 7.3 million occurrences in the years 1 to 9999. That many must fit into one search. */
const EFFORT_OF_READING = 10;
/** Bounds the memory of a fine rule whose occurrences last for years. */
const EFFORT_OF_KEEPING = 80;
/** A series that has gone this many occurrences without meeting the other goes straight to the other's next. */
const MOST_PASSED = 100;

/** One of the two series, as far as it has been read. */
class SeriesReader {
  /** The first occurrence that is not dealt with; `undefined` at the end. */
  next: Taken | undefined;
  /** Earlier occurrences that may still meet one of the other side's. */
  open: Taken[] = [];
  private passed = 0;
  private cursor: Cursor<Occurrence>;
  private readonly placement: Placement;
  private readonly longest: number;

  constructor(
    private readonly plan: Plan,
    private readonly window: ViewedWindow,
    private readonly meter: Workspace,
  ) {
    this.placement = new Placement(plan.frame, window.zone);
    this.longest = longestLength(plan);
    this.cursor = this.placement.cursorOver(Occurrence, plan, window.from - this.longest, window.to);
    this.next = this.read();
  }

  /** Nothing that is yet to be read starts before this. */
  get floor(): number {
    return this.next ? this.placement.floorAfter(this.next.occurrence, this.next.start) : Infinity;
  }

  /** Goes on from `taken`, which stays open if it may meet what the other side has yet to read. */
  pass(taken: Taken, other: SeriesReader): void {
    const { floor } = other;
    if (taken.end > floor) {
      this.meter.spend(this.open.length > 0 ? EFFORT_OF_KEEPING : 0);
      this.open.push(taken);
    }
    this.passed++;
    other.passed = 0;
    const resumeAt = floor - this.longest;
    // Zones are at most 26 hours apart, so a cursor that starts two days later cannot give this occurrence a second time.
    if (this.passed > MOST_PASSED && other.open.length === 0 && resumeAt > taken.start + 2 * DAY)
      this.cursor = this.placement.cursorOver(Occurrence, this.plan, resumeAt, this.window.to);
    this.next = this.read();
  }

  /** Forgets the open occurrences that are over by an instant. */
  closeBefore(instant: Instant): void {
    if (this.open.some(({ end }) => end <= instant)) this.open = this.open.filter(({ end }) => end > instant);
  }

  private read(): Taken | undefined {
    const { placement, window } = this;
    for (let occurrence = this.cursor.next(1024); occurrence; occurrence = this.cursor.next(1024)) {
      this.meter.spend(EFFORT_OF_READING);
      const start = placement.startOf(occurrence);
      const end = Math.max(placement.endOf(occurrence, start), start + 1);
      if (start < window.to && end > window.from) return { occurrence, start, end };
    }
    return undefined;
  }
}

type Clash = [Occurrence, Occurrence];

/** Reads both series in order of their starts, up to the next occurrence that meets earlier ones. Gives those clashes. */
function nextClashes(a: SeriesReader, b: SeriesReader): Clash[] {
  for (;;) {
    const isOfA = (a.next?.start ?? Infinity) <= (b.next?.start ?? Infinity);
    const own = isOfA ? a : b;
    const other = isOfA ? b : a;
    const taken = own.next;
    if (other.open.length > 0) other.closeBefore(own.floor);
    if (!taken || (!other.next && other.open.length === 0)) return [];
    own.pass(taken, other);
    if (other.open.length === 0) continue;
    const met = other.open.filter(({ start, end }) => start < taken.end && taken.start < end);
    if (met.length > 0)
      return met.map(({ occurrence }) => (isOfA ? [taken.occurrence, occurrence] : [occurrence, taken.occurrence]));
  }
}

function* clashes(a: Plan, b: Plan, window: ViewedWindow): Generator<Clash, void, undefined> {
  if (window.from >= window.to) return;
  const meter = new Workspace();
  const sides = [new SeriesReader(a, window, meter), new SeriesReader(b, window, meter)] as const;
  for (;;) {
    const found = searchBoth(a, b, () => meter.search(() => nextClashes(...sides)));
    if (found.length === 0) return;
    yield* found;
  }
}

/**
 * Lazily lists the pairs of occurrences that clash, one of `a` and one of `b`, in the order in which the clashes begin. Two clash if
 * each starts before the other ends. One with no length meets what holds its instant, and an all-day one lasts at least its day.
 *
 * @example
 * const gym = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01T18:00', duration: 'PT2H' });
 * const choir = expand('RRULE:FREQ=MONTHLY', { start: '2027-01-05T19:00', duration: 'PT1H' });
 * const [first] = overlaps(gym, choir);
 * first; // => ['2027-04-05T18:00:00', '2027-04-05T19:00:00']
 * overlaps(gym, 'RRULE:FREQ=DAILY'); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but two series, `invalid-date` or `unknown-zone`. The iterator may throw
 * `search-limit`.
 */
export function overlaps(
  a: BaseSeries,
  b: BaseSeries,
  options: WindowOptions = {},
): IterableIterator<[Occurrence, Occurrence]> {
  const plans = plansOf(a, b, 'overlaps');
  checkKeys(options, WINDOW_KEYS);
  return clashes(...plans, readWindow(options));
}
