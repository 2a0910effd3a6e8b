import { brand } from '../diagnostics/brand.js';
import { DAY, dayOfWall, utcDayOf, yearOf, yearStart, type Day, type Instant, type WallTime } from './civil.js';
import type { ZoneHistory } from './offset-history.js';

/** A change of a zone's offset. */
export interface Transition {
  readonly instant: Instant;
  readonly before: number;
  readonly after: number;
}

/** A time zone: converts between wall times and instants, in whole seconds. */
export class Zone {
  // The stretch that was last asked about. Queries come in order, so it nearly always answers the next one too.
  private firstSteadyDay = -1e9;
  private lastSteadyDay = 1e9;

  /** Without a `history`, the zone keeps `offset` for ever. */
  constructor(
    readonly name: string,
    /** The same for every object and alias of one zone. For the runtime's zones it is the name that `Intl` gives. */
    readonly id: string,
    private offset: number,
    private readonly history?: ZoneHistory,
  ) {
    if (history) this.firstSteadyDay = this.lastSteadyDay + 1;
  }

  /** Whether the offset never changes by construction. */
  get isFixed(): boolean {
    return this.history === undefined;
  }

  /** Whether two objects are one zone, as `PRC` and `Asia/Shanghai` are. Only `UTC` is known by its identity. */
  equals(other: Zone): boolean {
    return this.id === other.id;
  }

  offsetAt(instant: Instant): number {
    const day = utcDayOf(instant);
    if (!this.history || (day > this.firstSteadyDay && day < this.lastSteadyDay)) return this.offset;
    const year = yearOf(day);
    const elapsed = instant - yearStart(year) * DAY;
    for (const { to, offset } of this.history.year(year).stretches) if (elapsed < to) return offset;
    return this.offset;
  }

  /** The offset of a day that is clear of any change, else `undefined`. */
  steadyOffset(day: Day): number | undefined {
    return day >= this.firstSteadyDay && day <= this.lastSteadyDay ? this.offset : this.enterStretchOf(day);
  }

  toWall(instant: Instant): WallTime {
    return instant + this.offsetAt(instant);
  }

  /** A time in a gap moves forward by the gap; a repeated time is the first. */
  toInstant(wall: WallTime): Instant {
    const steady = this.steadyOffset(dayOfWall(wall));
    if (steady !== undefined) return wall - steady;
    const before = this.offsetAt(wall - DAY);
    if (this.offsetAt(wall - before) === before) return wall - before;
    const after = this.offsetAt(wall + DAY);
    return this.offsetAt(wall - after) === after ? wall - after : wall - before;
  }

  /** The instant at which a local day begins. */
  startOfDay(day: Day): Instant {
    return this.toInstant(day * DAY);
  }

  /** The last local day that begins at or before an instant. */
  dayAt(instant: Instant): Day {
    const day = dayOfWall(this.toWall(instant));
    if (this.steadyOffset(day) !== undefined) return day;
    if (this.startOfDay(day + 1) <= instant) return day + 1;
    return this.startOfDay(day) > instant ? day - 1 : day;
  }

  /** Whether a local day begins at an instant. */
  isMidnight(instant: Instant): boolean {
    return this.startOfDay(this.dayAt(instant)) === instant;
  }

  /** Equal for two years whose wall clocks skip the same times on the same days. */
  gapsIn(year: number): string {
    return this.history?.year(year).gaps ?? '';
  }

  /** Whether no gap in a year moves a time into another day. */
  keepsDaysIn(year: number): boolean {
    return this.history?.year(year).keepsDays ?? true;
  }

  /** The changes of offset in one UTC year. */
  transitionsIn(year: number): Transition[] {
    const origin = yearStart(year) * DAY;
    const stretches = this.history?.year(year).stretches ?? [];
    return stretches.flatMap(({ to, offset }, index) => {
      const after = stretches[index + 1]?.offset;
      const isInYear = to >= 0 && origin + to < yearStart(year + 1) * DAY;
      return after !== undefined && isInYear ? { instant: origin + to, before: offset, after } : [];
    });
  }

  private enterStretchOf(day: Day): number | undefined {
    if (!this.history) return this.offset;
    const year = yearOf(day);
    const origin = yearStart(year);
    for (const stretch of this.history.year(year).stretches) {
      if (day > origin + stretch.lastSteadyDay) continue;
      if (day < origin + stretch.firstSteadyDay) return undefined;
      this.firstSteadyDay = origin + stretch.firstSteadyDay;
      this.lastSteadyDay = origin + stretch.lastSteadyDay;
      return (this.offset = stretch.offset);
    }
    return undefined;
  }
}

brand(Zone, 'Zone');

/** UTC. Floating and all-day series without a zone also count in it. */
export const UTC = new Zone('UTC', 'UTC', 0);
