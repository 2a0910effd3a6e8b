import { countBelow } from '../../collections/count-below.js';
import { askedWalls } from '../../engine/asked-walls.js';
import { expandTimes } from '../../engine/patterns/clock-times.js';
import { plainContext } from '../../engine/plain-context.js';
import type { Times } from '../../engine/times.js';
import { DAY, dayOfWall, timeOfDay, type Instant, type WallTime } from '../../time/civil.js';
import type { UntilRange } from '../take-along.js';
import { freeShift, pairTimes, type Started, type TimeChange } from './time-change.js';

/** The change to a rule that is daily or coarser, and so has the same times on each of its days. */
export class NewTimes implements TimeChange {
  readonly seconds: number;
  private readonly oldTimes: Times;
  private readonly newTimes: Times;
  private readonly pairs: Map<number, Times>;

  constructor(
    private readonly before: Started,
    private readonly after: Started,
  ) {
    this.seconds = freeShift(before, after);
    this.oldTimes = expandTimes(before.rule, plainContext(before.anchor));
    this.newTimes = expandTimes(after.rule, plainContext(after.anchor));
    this.pairs = pairTimes(this.oldTimes, this.newTimes, this.seconds === 0);
  }

  get isNone(): boolean {
    return this.seconds === 0 && String(this.oldTimes) === String(this.newTimes);
  }

  wallsFor(instant: Instant): WallTime[] {
    const { anchor } = this.before;
    for (const wall of askedWalls(instant, anchor, () => this.oldTimes)) {
      // No rule has the second pass of a repeated time.
      const times = anchor.zone.toInstant(wall) === instant ? this.pairs.get(timeOfDay(wall)) : undefined;
      if (times) return times.map((time) => dayOfWall(wall) * DAY + time);
    }
    return [];
  }

  untilRangeFor(last: Instant): UntilRange {
    const { oldTimes, newTimes, pairs } = this;
    const [oldZone, zone] = [this.before.anchor.zone, this.after.anchor.zone];
    const wall = oldZone.toWall(last);
    const day = dayOfWall(wall);
    const isEndOfDay = timeOfDay(wall) === DAY - 1;
    const byStart = zone.toInstant(wall + this.seconds);

    const passed = oldTimes.filter((time) => oldZone.toInstant(day * DAY + time) <= last);
    const latestPassed = passed.flatMap((time) => pairs.get(time) ?? []).reduce((a, b) => Math.max(a, b), -1);
    const kept = passed.length === oldTimes.length ? newTimes.length : countBelow(newTimes, latestPassed + 1);
    const [lastKept, firstCut] = [newTimes[kept - 1], newTimes[kept]];
    const earliest = lastKept === undefined ? zone.startOfDay(day) - 1 : zone.toInstant(day * DAY + lastKept);
    const latest = (firstCut === undefined ? zone.startOfDay(day + 1) : zone.toInstant(day * DAY + firstCut)) - 1;
    return { earliest, latest, preferred: isEndOfDay ? latest : byStart };
  }
}
