import { checkKeys } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import type { SeriesClock } from '../../engine/anchor.js';
import type { Plan } from '../plan/plan.js';
import { isSeries, type BaseSeries } from '../series/base-series.js';
import type { Cursor } from '../series/cursor.js';
import type { Frame } from '../series/frame.js';
import { makeOccurrence, type LiteOccurrence, type OccurrenceClass } from '../series/lite-occurrence.js';
import type { Occurrence } from '../series/occurrence.js';
import { Failures, type FailureListener } from './failures.js';
import { InstantQueue } from './instant-queue.js';
import { longestLength, Placement, readWindow, WINDOW_KEYS, type ViewedWindow, type WindowOptions } from './window.js';

/** An agenda's window, and what to do about a series that fails. */
export interface AgendaOptions<Item = unknown> extends WindowOptions {
  /** Told of a series that cannot be read further, as at `search-limit`. The others then go on. Default: throw. */
  readonly onError?: FailureListener<Item> | undefined;
}

/** One occurrence of one item. */
export interface AgendaEntry<Item, Made = Occurrence> {
  readonly item: Item;
  readonly occurrence: Made;
}

/** An entry, with its instants for the viewer. They are getters, so JSON and a spread leave them out. */
export interface PlacedEntry<Item, Made = Occurrence> extends AgendaEntry<Item, Made> {
  /** When it begins. A floating or all-day occurrence with no zone is placed in the agenda's. */
  readonly startsAt: Date;
  /** When it ends, exclusively. With no length, that is its start, or the end of its day if it is all-day. */
  readonly endsAt: Date;
}

/** Places a series in an agenda's window. */
type Placer = (clock: SeriesClock) => Placement;

/** The class of one agenda's entries. It holds the viewer's zone for them, which would otherwise be a field of each. */
function entryClass<Item, Made extends LiteOccurrence>(
  place: Placer,
): new (item: Item, occurrence: Made) => PlacedEntry<Item, Made> {
  return class Entry {
    constructor(
      readonly item: Item,
      readonly occurrence: Made,
    ) {}

    get startsAt(): Date {
      return new Date(this.placement().startOf(this.occurrence) * 1000);
    }

    get endsAt(): Date {
      const placement = this.placement();
      return new Date(placement.endOf(this.occurrence, placement.startOf(this.occurrence)) * 1000);
    }

    private placement(): Placement {
      // A deep Proxy would wrap the frame's `zone`.
      const { frame } = this.occurrence;
      return place({ allDay: frame.allDay, hasZone: frame.hasZone, zone: frame.findZone() });
    }
  };
}

/** Reading this many occurrences of a series in one go keeps a merge of many from jumping about in memory. */
const BATCH = 32;

/**
 * What waits at an instant: an occurrence, or a series that must be read further by then. A zoned occurrence waits as its
 * shared frame alone and is made again when due, so that a large agenda does not hold an object for each.
 */
type Queued<Made extends LiteOccurrence> = Frame | Made | Track<Made>;

/** One series' way through the window. */
class Track<Made extends LiteOccurrence> {
  private readonly cursor: Cursor<Made>;

  constructor(
    readonly order: number,
    type: OccurrenceClass<Made>,
    plan: Plan,
    private readonly placement: Placement,
    private readonly window: ViewedWindow,
  ) {
    this.cursor = placement.cursorOver(type, plan, window.from - longestLength(plan), window.to);
  }

  /** Queues the next batch of occurrences that overlap the window, and itself if there may be more. */
  fill(queue: InstantQueue<Queued<Made>>): void {
    const { placement } = this;
    const { from, to } = this.window;
    for (let read = 1; ; read++) {
      const occurrence = this.cursor.next(BATCH);
      if (!occurrence) return;
      const start = placement.startOf(occurrence);
      if (start < to && (start >= from || placement.endOf(occurrence, start) > from))
        queue.add(start, this.order, placement.keepsInstants ? occurrence.frame : occurrence);
      if (read === BATCH) return queue.add(placement.floorAfter(occurrence, start), this.order, this);
    }
  }
}

function* merge<Item, Made extends LiteOccurrence>(
  type: OccurrenceClass<Made>,
  pairs: readonly (readonly [Item, BaseSeries])[],
  window: ViewedWindow,
  place: Placer,
  failures: Failures<Item>,
): Generator<PlacedEntry<Item, Made>, void, undefined> {
  const Entry = entryClass<Item, Made>(place);
  const queue = new InstantQueue<Queued<Made>>();
  const items = pairs.map(([item]) => item);
  // Every order is an index of the items.
  const itemAt = (order: number): Item => items[order] as Item;
  function fill(track: Track<Made>): void {
    try {
      track.fill(queue);
    } catch (error) {
      failures.report(error, itemAt(track.order), track.order);
    }
  }
  pairs.forEach(([, series], order) => {
    const plan = series.findPlan();
    fill(new Track(order, type, plan, place(plan.frame), window));
  });
  for (let due = queue.takeEarliest(); due; due = queue.takeEarliest()) {
    const { instant, orders, values } = due;
    for (let index = 0; index < values.length; index++) {
      const queued = values[index];
      if (queued instanceof Track) fill(queued);
      else if (queued)
        yield new Entry(itemAt(orders[index] ?? 0), 'frame' in queued ? queued : makeOccurrence(type, instant, queued));
    }
  }
}

/** `agenda`, with occurrences of a `type`. With `floatsDays`, each all-day occurrence is on its own date in the window's zone, as a list by days needs. */
export function agendaOf<Item, Made extends LiteOccurrence>(
  type: OccurrenceClass<Made>,
  entries: Iterable<readonly [Item, BaseSeries]>,
  options: AgendaOptions<Item>,
  floatsDays: boolean,
): IterableIterator<PlacedEntry<Item, Made>> {
  checkKeys(options, [...WINDOW_KEYS, 'onError']);
  const failures = new Failures('Entry', options.onError);
  const window = readWindow(options);
  const refuseEntries = (): never =>
    refuse('invalid-argument', 'An agenda takes [item, series] pairs, each series from expand.');
  if (typeof entries?.[Symbol.iterator] !== 'function') refuseEntries();
  const pairs = [...entries];
  if (!pairs.every((pair) => Array.isArray(pair) && isSeries(pair[1]))) refuseEntries();
  const place: Placer = (clock) => new Placement(clock, window.zone, floatsDays);
  return merge(type, window.from < window.to ? pairs : [], window, place, failures);
}
