import type { SeriesClock } from '../../engine/anchor.js';
import { DAY, type Instant } from '../../time/civil.js';
import { nominalSeconds, type Length } from '../../time/duration.js';
import type { TimeArgument } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { UTC, type Zone } from '../../time/zone.js';
import type { Plan } from '../plan/plan.js';
import { Cursor } from '../series/cursor.js';
import type { LiteOccurrence, OccurrenceClass } from '../series/lite-occurrence.js';
import { readRange } from '../series/series-options.js';

/** A stretch of time, as someone in one zone sees it. */
export interface WindowOptions {
  readonly from?: TimeArgument | undefined;
  /** Exclusive. */
  readonly to?: TimeArgument | undefined;
  /** Places bounds that are wall times, and series that have no zone. Default: UTC. */
  readonly zone?: string | undefined;
}

/** A window, read. A bound that was left out is infinite. */
export interface ViewedWindow {
  readonly from: Instant;
  readonly to: Instant;
  readonly zone: Zone;
}

/** The names of a window's options. */
export const WINDOW_KEYS = ['from', 'to', 'zone'];

/** Reads a window's bounds and its zone. */
export function readWindow(options: WindowOptions): ViewedWindow {
  const zone = options.zone === undefined ? UTC : readZone(options.zone);
  return { ...readRange(options.from, options.to, zone), zone };
}

/** Gives the instants of a series' occurrences for one viewer. A floating series is placed by its wall times in the viewer's zone. */
export class Placement {
  /** Whether the series is placed by its own instants. */
  readonly keepsInstants: boolean;
  /** The zone whose wall clock the occurrences keep. */
  readonly zone: Zone;

  /** With `floatsDays`, an all-day series that has a zone is placed by its dates too, as a list by days needs. */
  constructor({ hasZone, allDay, zone }: SeriesClock, viewer: Zone, floatsDays = false) {
    this.keepsInstants = hasZone && !(allDay && floatsDays);
    this.zone = this.keepsInstants ? zone : viewer;
  }

  startOf({ epochMilliseconds, wall }: LiteOccurrence): Instant {
    return this.keepsInstants ? epochMilliseconds / 1000 : this.zone.toInstant(wall);
  }

  /** An occurrence with no length ends at its `start`. An all-day one lasts at least its day. */
  endOf(occurrence: LiteOccurrence, start: Instant): Instant {
    const { zone } = this;
    const least = occurrence.allDay ? zone.startOfDay(zone.dayAt(start) + 1) : start;
    if (this.keepsInstants) return Math.max(occurrence.endInstant ?? least, least);
    const { end } = occurrence;
    return end ? Math.max(this.startOf(end), least) : least;
  }

  /** No later occurrence starts before this. A gap can place one earlier than `start`: 02:30 becomes 03:30, and 03:00 stays. */
  floorAfter({ wall }: LiteOccurrence, start: Instant): Instant {
    return this.keepsInstants ? start : wall - this.offsetNear(wall, Math.max);
  }

  /** Reads every occurrence that is placed in `from <= start < to`, and perhaps a few on either side. */
  cursorOver<Made extends LiteOccurrence>(
    type: OccurrenceClass<Made>,
    plan: Plan,
    from: Instant,
    to: Instant,
  ): Cursor<Made> {
    const ownInstant = (time: number, pick: (a: number, b: number) => number): number =>
      this.keepsInstants || !Number.isFinite(time)
        ? time
        : plan.frame.zone.toInstant(time + this.offsetNear(time, pick));
    return new Cursor(type, plan, ownInstant(from, Math.min), ownInstant(to, Math.max), false);
  }

  private offsetNear(time: number, pick: (a: number, b: number) => number): number {
    return pick(this.zone.offsetAt(time - DAY), this.zone.offsetAt(time + DAY));
  }
}

/** The longest that an occurrence can last, in seconds. An all-day one with no duration lasts its day. */
export function longestLength({ frame, periods }: Plan): number {
  const seconds = (length: Length): number => {
    const nominal = nominalSeconds(length);
    // Days on a wall clock, as those of a floating series are, can be longer than 24 hours.
    return nominal >= DAY ? nominal + DAY : nominal;
  };
  let longest = Math.max(frame.length ? seconds(frame.length) : 0, frame.allDay ? 2 * DAY : 0);
  for (const length of periods?.values() ?? []) longest = Math.max(longest, seconds(length));
  return longest;
}
