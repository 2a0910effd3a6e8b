import { checkKeys, isRecord } from '../../diagnostics/arguments.js';
import { refuse, refuseAbout, RepeatFlagError } from '../../diagnostics/error.js';
import type { Place } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { DAY } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import type { TimeArgument } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { UTC, type Zone } from '../../time/zone.js';
import type { Plan } from '../plan/plan.js';
import { Cursor } from '../series/cursor.js';
import type { Frame } from '../series/frame.js';
import { Occurrence } from '../series/occurrence.js';
import { readRange } from '../series/series-options.js';
import { isSeries, type Series } from '../series/series.js';
import { InstantQueue } from './instant-queue.js';

/** An agenda's window, and what to do about a series that fails. */
export interface AgendaOptions<Item = unknown> {
  readonly from?: TimeArgument | undefined;
  /** Exclusive. */
  readonly to?: TimeArgument | undefined;
  /** Places bounds that are wall times, and series that have no zone. Default: UTC. */
  readonly zone?: string | undefined;
  /** Told of a series that cannot be read further, as at `search-limit`. The others then go on. Default: throw. */
  readonly onError?: ((error: RepeatFlagError, item: Item) => void) | undefined;
}

/** One occurrence of one item. */
export interface AgendaEntry<Item> {
  readonly item: Item;
  readonly occurrence: Occurrence;
}

interface Window {
  readonly from: number;
  readonly to: number;
  readonly zone: Zone;
  /** Whether an all-day series that has a zone is placed by its dates, as one with none is. */
  readonly floatsDays: boolean;
}

/** The longest that an occurrence can last, in seconds. An all-day one with no duration lasts its day. */
function longestLength({ frame, periods }: Plan): number {
  // A calendar day can be longer than 24 hours.
  const seconds = ({ days, seconds }: Length): number => days * DAY + seconds + (days > 0 ? DAY : 0);
  let longest = Math.max(frame.length ? seconds(frame.length) : 0, frame.allDay ? 2 * DAY : 0);
  for (const length of periods?.values() ?? []) longest = Math.max(longest, seconds(length));
  return longest;
}

/** Reading this many occurrences of a series in one go keeps a merge of many from jumping about in memory. */
const BATCH = 32;

/**
 * What waits at an instant: an occurrence, or a series that must be read further by then. A zoned occurrence waits as its
 * shared frame alone and is made again when due, so that a large agenda does not hold an object for each.
 */
type Queued = Frame | Occurrence | Track;

/** One series' way through the window. */
class Track {
  private readonly cursor: Cursor;
  /** Whether it is placed by its own instants. If not, its wall times are placed in the window's zone. */
  private readonly keepsInstants: boolean;
  private readonly zone: Zone;

  constructor(
    readonly order: number,
    plan: Plan,
    private readonly window: Window,
  ) {
    const { hasZone, allDay, zone } = plan.frame;
    this.keepsInstants = hasZone && !(allDay && window.floatsDays);
    this.zone = this.keepsInstants ? zone : window.zone;
    const ownInstant = (time: number, pick: (a: number, b: number) => number): number =>
      this.keepsInstants || !Number.isFinite(time) ? time : zone.toInstant(time + this.offsetNear(time, pick));
    const from = window.from - longestLength(plan);
    this.cursor = new Cursor(plan, ownInstant(from, Math.min), ownInstant(window.to, Math.max), false);
  }

  /** Queues the next batch of occurrences that overlap the window, and itself if there may be more. */
  fill(queue: InstantQueue<Queued>): void {
    const { from, to } = this.window;
    for (let read = 1; ; read++) {
      const occurrence = this.cursor.next(BATCH);
      if (!occurrence) return;
      const start = this.instantOf(occurrence);
      if (start < to && (start >= from || this.endOf(occurrence, start) > from))
        queue.add(start, this.order, this.keepsInstants ? occurrence.frame : occurrence);
      if (read < BATCH) continue;
      // A gap can place a later wall time earlier, but never before this.
      const wall = occurrence.wall;
      return queue.add(this.keepsInstants ? start : wall - this.offsetNear(wall, Math.max), this.order, this);
    }
  }

  private offsetNear(time: number, pick: (a: number, b: number) => number): number {
    return pick(this.zone.offsetAt(time - DAY), this.zone.offsetAt(time + DAY));
  }

  private instantOf({ epochMilliseconds, wall }: Occurrence): number {
    return this.keepsInstants ? epochMilliseconds / 1000 : this.zone.toInstant(wall);
  }

  private endOf(occurrence: Occurrence, start: number): number {
    const { end: last, allDay } = occurrence;
    const end = last ? this.instantOf(last) : start;
    return allDay ? Math.max(end, this.zone.startOfDay(this.zone.dayAt(start) + 1)) : end;
  }
}

/** What to call an item in a message: itself if it is text, or else its title or summary if it has one. */
function placeOf(item: unknown, order: number): Place {
  const title = isRecord(item) ? (item.title ?? item.summary) : item;
  return { noun: 'Entry', number: order + 1, title: typeof title === 'string' ? title : undefined };
}

function* merge<Item>(
  pairs: readonly (readonly [Item, Series])[],
  window: Window,
  onError: AgendaOptions<Item>['onError'],
): Generator<AgendaEntry<Item>, void, undefined> {
  const queue = new InstantQueue<Queued>();
  const items = pairs.map(([item]) => item);
  // Every order is an index of the items.
  const itemAt = (order: number): Item => items[order] as Item;
  function fill(track: Track): void {
    try {
      track.fill(queue);
    } catch (error) {
      const item = itemAt(track.order);
      if (onError && error instanceof RepeatFlagError) onError(error, item);
      else refuseAbout(placeOf(item, track.order), error);
    }
  }
  pairs.forEach((pair, order) => fill(new Track(order, pair[1].findPlan(), window)));
  for (let due = queue.takeEarliest(); due; due = queue.takeEarliest()) {
    const { instant, orders, values } = due;
    for (let index = 0; index < values.length; index++) {
      const queued = values[index];
      if (queued instanceof Track) fill(queued);
      else if (queued)
        yield {
          item: itemAt(orders[index] ?? 0),
          occurrence: 'frame' in queued ? queued : Occurrence.at(instant, queued),
        };
    }
  }
}

/**
 * Lazily merges many series in time order. It takes every occurrence that overlaps the window; ties keep their order.
 *
 * @example
 * const gym = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
 * [...agenda([['Gym', gym]], { from: '2027-03-02', to: '2027-03-09' })]; // => [{ item: 'Gym', occurrence: '2027-03-08' }]
 * agenda([gym]); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but pairs. Without onError, the iterator throws the
 * `search-limit` of a series.
 */
export function agenda<Item>(
  entries: Iterable<readonly [Item, Series]>,
  options: AgendaOptions<Item> = {},
): IterableIterator<AgendaEntry<Item>> {
  return agendaOf(entries, options, false);
}

/** `agenda`. With `floatsDays`, each all-day occurrence is on its own date in the window's zone, as a list by days needs. */
export function agendaOf<Item>(
  entries: Iterable<readonly [Item, Series]>,
  options: AgendaOptions<Item>,
  floatsDays: boolean,
): IterableIterator<AgendaEntry<Item>> {
  checkKeys(options, ['from', 'to', 'zone', 'onError']);
  const { onError } = options;
  if (onError !== undefined && typeof onError !== 'function')
    refuse('invalid-argument', `onError must be a function, not ${quote(onError)}.`);
  const zone = options.zone === undefined ? UTC : readZone(options.zone);
  const { from, to } = readRange(options.from, options.to, zone);
  const refuseEntries = (): never =>
    refuse('invalid-argument', 'An agenda takes [item, series] pairs, each series from expand.');
  if (typeof entries?.[Symbol.iterator] !== 'function') refuseEntries();
  const pairs = [...entries];
  if (!pairs.every((pair) => Array.isArray(pair) && isSeries(pair[1]))) refuseEntries();
  return merge(from < to ? pairs : [], { from, to, zone, floatsDays }, onError);
}
