import { checkKeys } from '../diagnostics/arguments.js';
import { firstInOneOnly } from '../engine/queries.js';
import { rezoned } from '../engine/sources/displaced-source.js';
import { DAY, type Instant } from '../time/civil.js';
import { ONE_DAY } from '../time/duration.js';
import type { Plan } from './plan/plan.js';
import type { BaseSeries } from './series/base-series.js';
import { Cursor } from './series/cursor.js';
import { Occurrence } from './series/occurrence.js';
import { readRange, type IterateOptions } from './series/series-options.js';
import { plansOf, searchBoth } from './two-series.js';

/** The range `from <= start < to`. Bounds that are wall times are in the zone of the first series. */
export type DifferenceOptions = Pick<IterateOptions, 'from' | 'to'>;

/** Two daily series have 3.7 million pairs of occurrences in the years 1 to 9999. That many must fit into one search. */
const EFFORT_OF_COMPARING_ENDS = 16;

function firstIn(plan: Plan, from: number, to: number): Occurrence | undefined {
  return new Cursor(Occurrence, plan, from, to, false).next(1);
}

/** An all-day, a floating and a zoned series share no occurrence, even at one instant. */
function kindOf({ frame }: Plan): string {
  if (frame.allDay) return 'all-day';
  return frame.hasZone ? 'zoned' : 'floating';
}

/** Compares two series of one kind. Every instant here is one of `a`'s. */
class Comparison {
  constructor(
    private readonly a: Plan,
    private readonly b: Plan,
  ) {}

  firstDifference(from: number, to: number): Occurrence | undefined {
    const { a, b } = this;
    const { zone, allDay } = b.frame;
    const isOnSameDays = allDay || zone.equals(a.frame.zone);
    const source = isOnSameDays ? b.source : rezoned(b.source, zone, a.frame.zone, b.context.workspace);
    // The ends of the first occurrences may settle it at once, where the starts would take a search to the year 9999.
    const first = firstIn(a, from, to);
    const isFirstOther = first !== undefined && this.endsOtherwise(first);
    const end = isFirstOther ? first.epochMilliseconds / 1000 + 1 : to;

    const otherStart = firstInOneOnly(a.source, source, a.context, from, end);
    const otherEnd = this.firstOtherEnd(from, otherStart ?? end);
    if (otherEnd || otherStart === undefined) return otherEnd;
    const inB = this.instantInB(otherStart);
    return firstIn(a, otherStart, otherStart + 1) ?? firstIn(b, inB, inB + 1);
  }

  /** All-day series are compared by their dates, whichever zones they are in. */
  private instantInB(instant: Instant): number {
    const { a, b } = this;
    return a.frame.allDay ? b.frame.zone.startOfDay(a.frame.zone.dayAt(instant)) : instant;
  }

  /** The first occurrence that ends otherwise in `b`, in a range where the two have the same starts. */
  private firstOtherEnd(from: number, to: number): Occurrence | undefined {
    const { a, b } = this;
    if (this.hasSameLengths()) {
      const periodsOfB = [...(b.periods?.keys() ?? [])].map((instant) => new Comparison(b, a).instantInB(instant));
      const periods = [...(a.periods?.keys() ?? []), ...periodsOfB].filter(
        (instant) => instant >= from && instant < to,
      );
      const occurrences = periods.sort((x, y) => x - y).flatMap((instant) => firstIn(a, instant, instant + 1) ?? []);
      return occurrences.find((occurrence) => this.endsOtherwise(occurrence));
    }
    const cursor = new Cursor(Occurrence, a, from, to, false);
    for (let occurrence = cursor.next(1024); occurrence; occurrence = cursor.next(1024)) {
      a.context.workspace.spend(EFFORT_OF_COMPARING_ENDS);
      if (this.endsOtherwise(occurrence)) return occurrence;
    }
    return undefined;
  }

  /** Whether only periods can end otherwise. A day on the wall clock is not always as long in one zone as in another. */
  private hasSameLengths(): boolean {
    const [a, b] = [this.a.frame, this.b.frame];
    const none = a.allDay ? ONE_DAY : { days: 0, seconds: 0 };
    const [ofA, ofB] = [a.length ?? none, b.length ?? none];
    const hasSameDays = a.allDay || a.zone.equals(b.zone) || (a.zone.isFixed && b.zone.isFixed);
    return ofA.days === ofB.days && ofA.seconds === ofB.seconds && (ofA.days === 0 || hasSameDays);
  }

  /** Whether an occurrence of `a` would have another end as one of `b`. */
  private endsOtherwise(occurrence: Occurrence): boolean {
    const { frame, periods } = this.b;
    const instant = this.instantInB(occurrence.epochMilliseconds / 1000);
    const length = periods?.get(instant);
    return endOf(occurrence) !== endOf(Occurrence.at(instant, length ? frame.lasting(length) : frame));
  }
}

/** An occurrence's end, to compare: an instant, or a wall time if it is all-day. */
function endOf(occurrence: Occurrence): number {
  if (occurrence.allDay) return Math.max(occurrence.end?.wall ?? -Infinity, occurrence.wall + DAY);
  return occurrence.endInstant ?? occurrence.epochMilliseconds / 1000;
}

/**
 * "Is this the same schedule?" Gives the first occurrence that only one of two series has, or whose end differs, and `undefined` if
 * there is none. Zoned series are compared by their instants, and all-day ones by their dates. Where both have the occurrence, it
 * is given as that of `a`.
 *
 * @example
 * const start = '2027-01-31';
 * const lastDay = expand('RRULE:FREQ=MONTHLY;BYMONTHDAY=-1', { start });
 * firstDifference(lastDay, expand('RRULE:FREQ=MONTHLY', { start })); // => '2027-02-28'
 * firstDifference(lastDay, expand('RRULE:FREQ=DAILY;BYMONTHDAY=-1', { start })); // => undefined
 * firstDifference(lastDay, 'RRULE:FREQ=MONTHLY'); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but two series, `invalid-date`, or `search-limit`.
 */
export function firstDifference(a: BaseSeries, b: BaseSeries, options: DifferenceOptions = {}): Occurrence | undefined {
  const plans = plansOf(a, b, 'firstDifference');
  checkKeys(options, ['from', 'to']);
  const [ofA, ofB] = plans;
  const { from, to } = readRange(options.from, options.to, ofA.frame.zone);
  if (from >= to) return undefined;
  if (kindOf(ofA) === kindOf(ofB))
    return searchBoth(ofA, ofB, () => new Comparison(ofA, ofB).firstDifference(from, to));
  const firsts = plans.flatMap((plan) => firstIn(plan, from, to) ?? []);
  return firsts.sort((x, y) => x.epochMilliseconds - y.epochMilliseconds)[0];
}
