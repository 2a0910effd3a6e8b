import { refuse } from '../../diagnostics/error.js';
import type { Zone } from '../../time/zone.js';
import type { Failures } from '../agenda/failures.js';
import { InstantQueue } from '../agenda/instant-queue.js';
import { Placement } from '../agenda/placement.js';
import type { ViewedWindow } from '../agenda/window.js';
import type { Plan } from '../plan/plan.js';
import type { Cursor } from '../series/cursor.js';
import { Occurrence } from '../series/occurrence.js';
import type { Series } from '../series/series.js';
import { fixedRingOf, lagOf, ringOf, type Bell, type RelativeBell } from './bell.js';

/** What rings for one item. */
export interface Ringer {
  readonly series: Series;
  readonly bells: readonly Bell[];
  /** Places a series that has no zone. Default: the window's. */
  readonly zone?: Zone | undefined;
  /** Whether the item has no date of its own. A fixed bell then rings all the same, and its time stands for the occurrence. */
  readonly isUndated?: boolean;
}

/** One ringing of one item. */
export interface Ringing<Item> {
  readonly item: Item;
  readonly occurrence: Occurrence;
  readonly at: Date;
}

/** A bell's way through the occurrences that may ring in the window. It waits in the queue until it must read further. */
class BellTrack {
  private readonly cursor: Cursor;
  private readonly leastLag: number;

  constructor(
    private readonly bell: RelativeBell,
    plan: Plan,
    private readonly placement: Placement,
    private readonly window: ViewedWindow,
  ) {
    const { least, most } = lagOf(bell, plan);
    this.leastLag = least;
    this.cursor = placement.cursorOver(plan, window.from - most, window.to - least);
  }

  /** Queues the next occurrence at its ringing, and itself at the earliest that a later one can ring. */
  readOn(queue: RingingQueue, order: number): void {
    const { placement, window } = this;
    const occurrence = this.cursor.next(8);
    if (!occurrence) return;
    const ring = ringOf(this.bell, occurrence, placement);
    if (ring >= window.from && ring < window.to) queue.add(ring, order, occurrence);
    queue.add(placement.floorAfter(occurrence, placement.startOf(occurrence)) + this.leastLag, order, this);
  }
}

type RingingQueue = InstantQueue<Occurrence | BellTrack>;

/** The occurrence that a fixed time is about: the one that is under way, or else the next, or else the last. */
function occurrenceAround(instant: number, series: Series, placement: Placement): Occurrence | undefined {
  const own = (placement.keepsInstants ? instant : placement.zone.toWall(instant)) * 1000;
  const last = series.before(own, { inclusive: true });
  const isUnderWay =
    last && Math.max(placement.endOf(last, placement.startOf(last)) - 1, placement.startOf(last)) >= instant;
  return isUnderWay ? last : (series.after(own) ?? last);
}

function enqueue(ringer: Ringer, order: number, window: ViewedWindow, queue: RingingQueue): void {
  const plan = ringer.series.findPlan();
  const placement = new Placement(plan.frame, ringer.zone ?? window.zone);
  for (const bell of ringer.bells) {
    if ('trigger' in bell) {
      new BellTrack(bell, plan, placement, window).readOn(queue, order);
      continue;
    }
    // An undated item's series is in UTC only for want of a start.
    const ring = fixedRingOf(bell, ringer.isUndated ? window.zone : placement.zone);
    if (ring < window.from || ring >= window.to) continue;
    const occurrence = ringer.isUndated
      ? Occurrence.at(ring, plan.frame)
      : occurrenceAround(ring, ringer.series, placement);
    if (occurrence) queue.add(ring, order, occurrence);
  }
}

/** A fine rule with many repeated alarms could otherwise read millions of occurrences before anything rings. */
const MOST_READ_IN_SILENCE = 5_000_000;

/**
 * Lazily lists what rings within a window, in order of ringing. Each bell of each item reads its own way through the series, so it
 * may lead by any number of the rule's periods.
 */
export function* ringings<Item>(
  items: readonly Item[],
  ringerOf: (item: Item) => Ringer | undefined,
  window: ViewedWindow,
  failures: Failures<Item>,
): Generator<Ringing<Item>, void, undefined> {
  const queue: RingingQueue = new InstantQueue();
  for (const [order, item] of window.from < window.to ? items.entries() : []) {
    try {
      const ringer = ringerOf(item);
      if (ringer) enqueue(ringer, order, window, queue);
    } catch (error) {
      failures.report(error, item, order);
    }
  }

  let readInSilence = 0;
  for (let due = queue.takeEarliest(); due; due = queue.takeEarliest()) {
    for (const [index, queued] of due.values.entries()) {
      const order = due.orders[index] ?? 0;
      const item = items[order];
      if (item === undefined) continue;
      if (!(queued instanceof BellTrack)) {
        readInSilence = 0;
        yield { item, occurrence: queued, at: new Date(due.instant * 1000) };
        continue;
      }
      if (++readInSilence > MOST_READ_IN_SILENCE)
        refuse(
          'search-limit',
          'The search for the next alarm was stopped: there are too many alarms on rules this fine.',
        );
      try {
        queued.readOn(queue, order);
      } catch (error) {
        failures.report(error, item, order);
      }
    }
  }
}
