import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { DAY } from '../time/civil.js';
import type { Length } from '../time/duration.js';
import { readZone } from '../time/find-zone.js';
import { instantOf, readMoment, type TimeArgument } from '../time/moment.js';
import { UTC, type Zone } from '../time/zone.js';
import { Cursor } from './cursor.js';
import { InstantQueue } from './instant-queue.js';
import type { Occurrence } from './occurrence.js';
import type { Plan } from './plan.js';
import type { Series } from './series.js';

/** An agenda's window. */
export interface AgendaOptions {
  readonly from?: TimeArgument | undefined;
  /** Exclusive. */
  readonly to?: TimeArgument | undefined;
  /** Places bounds that are wall times, and series that have no zone. Default: UTC. */
  readonly zone?: string | undefined;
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
}

/** The longest that an occurrence can last, in seconds. An all-day one with no duration lasts its day. */
function longestLength({ frame, periods }: Plan): number {
  // A calendar day can be longer than 24 hours.
  const seconds = ({ days, seconds }: Length): number => days * DAY + seconds + (days > 0 ? DAY : 0);
  let longest = Math.max(frame.length ? seconds(frame.length) : 0, frame.allDay ? 2 * DAY : 0);
  for (const length of periods?.values() ?? []) longest = Math.max(longest, seconds(length));
  return longest;
}

/** One series' way through the window. */
class Track<Item> {
  occurrence: Occurrence | undefined;
  private readonly cursor: Cursor;
  private readonly hasZone: boolean;
  private readonly zone: Zone;

  constructor(
    readonly item: Item,
    readonly order: number,
    plan: Plan,
    private readonly window: Window,
  ) {
    this.hasZone = plan.frame.hasZone;
    this.zone = this.hasZone ? plan.frame.zone : window.zone;
    // A series with no zone counts its wall times as UTC, so the window moves by the zone's offset.
    const shift = (instant: number, pick: (...offsets: number[]) => number): number =>
      this.hasZone || !Number.isFinite(instant)
        ? instant
        : instant + pick(this.zone.offsetAt(instant - DAY), this.zone.offsetAt(instant + DAY));
    this.cursor = new Cursor(
      plan,
      shift(window.from - longestLength(plan), Math.min),
      shift(window.to, Math.max),
      false,
    );
  }

  /** Moves to the next occurrence that overlaps the window, and gives its instant. */
  advance(): number | undefined {
    const { from, to } = this.window;
    for (;;) {
      const occurrence = (this.occurrence = this.cursor.next(32));
      if (!occurrence) return undefined;
      const start = this.instantOf(occurrence);
      if (start < to && (start >= from || this.endOf(occurrence, start) > from)) return start;
    }
  }

  private instantOf({ epochMilliseconds }: Occurrence): number {
    return this.hasZone ? epochMilliseconds / 1000 : this.zone.toInstant(epochMilliseconds / 1000);
  }

  private endOf(occurrence: Occurrence, start: number): number {
    const end = occurrence.end ? this.instantOf(occurrence.end) : start;
    return occurrence.allDay ? Math.max(end, this.zone.startOfDay(this.zone.dayAt(start) + 1)) : end;
  }
}

function* merge<Item>(tracks: readonly Track<Item>[]): Generator<AgendaEntry<Item>, void, undefined> {
  const queue = new InstantQueue<Track<Item>>();
  for (const track of tracks) queue.add(track.advance(), track);
  for (let due = queue.takeEarliest(); due; due = queue.takeEarliest()) {
    for (const track of due) {
      if (track.occurrence) yield { item: track.item, occurrence: track.occurrence };
      queue.add(track.advance(), track);
    }
  }
}

/** Lazily merges many series in time order. It takes every occurrence that overlaps the window; ties keep their order. */
export function agenda<Item>(
  entries: Iterable<readonly [Item, Series]>,
  options: AgendaOptions = {},
): IterableIterator<AgendaEntry<Item>> {
  checkKeys(options, ['from', 'to', 'zone']);
  const zone = options.zone === undefined ? UTC : readZone(options.zone);
  const bound = (time: TimeArgument | undefined, name: string): number | undefined =>
    time === undefined ? undefined : Math.ceil(instantOf(readMoment(time, name), zone));
  const window = { from: bound(options.from, 'from') ?? -Infinity, to: bound(options.to, 'to') ?? Infinity, zone };
  const refuseEntries = (): never =>
    refuse('invalid-argument', 'An agenda takes [item, series] pairs, each series from expand.');
  if (typeof entries?.[Symbol.iterator] !== 'function') refuseEntries();
  const tracks = Array.from(entries, (entry, order) => {
    if (!Array.isArray(entry) || !isRecord(entry[1]?.plan)) refuseEntries();
    return new Track(entry[0], order, entry[1].plan, window);
  });
  return merge(window.from < window.to ? tracks : []);
}
