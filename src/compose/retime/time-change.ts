import type { Anchor } from '../../engine/anchor.js';
import { TIME_PARTS, valueAt } from '../../engine/patterns/time-parts.js';
import type { Times } from '../../engine/times.js';
import type { FrequencyRule } from '../../syntax/ast.js';
import type { Instant, WallTime } from '../../time/civil.js';
import type { UntilRange } from '../take-along.js';

/** A rule that gives times of day, and its start. */
export interface Started {
  readonly rule: FrequencyRule;
  readonly anchor: Anchor;
}

/** What becomes of one rule's times when its start, its zone or its time parts change. */
export interface TimeChange {
  /** How much later the start makes the times. `BYHOUR=9` keeps the hour, so a change from 09:00 to 10:30 is then 30 minutes. */
  readonly seconds: number;
  /** Whether every occurrence keeps its wall time. */
  readonly isNone: boolean;
  /** The new wall times of the occurrence at an instant. There are none if that is not at one of the rule's times. */
  wallsFor(instant: Instant): WallTime[];
  /** Where an `UNTIL` that was at `last` may stand now. */
  untilRangeFor(last: Instant): UntilRange;
}

/** How much later on the clock one start is than another, in the parts that the new rule leaves to its start. */
export function freeShift(before: Started, after: Started): number {
  let seconds = 0;
  for (const part of TIME_PARTS) {
    const change = valueAt(after.anchor.wall, part) - valueAt(before.anchor.wall, part);
    if (!after.rule[part.field]) seconds += change * part.size;
  }
  return seconds;
}

/**
 * The new times of each old time of day. They pair off in order. Where the rule's own parts changed, a time that is in both
 * lists stays first: from `BYHOUR=9,17` to `BYHOUR=17,20`, the meeting at 17 is the same one.
 */
export function pairTimes(before: Times, after: Times, keepsShared: boolean): Map<number, Times> {
  const inAfter = new Set(after);
  const shared = new Set(keepsShared ? before.filter((time) => inAfter.has(time)) : []);
  const [gone, come] = [before.filter((time) => !shared.has(time)), after.filter((time) => !shared.has(time))];
  const pairs = new Map<number, Times>([...shared].map((time) => [time, [time]]));
  // One meeting may become several, or several one. Any other change of number leaves no way to tell which is which.
  const isMerged = gone.length === 1 || after.length === 1;
  gone.forEach((time, index) =>
    pairs.set(time, gone.length === come.length ? come.slice(index, index + 1) : isMerged ? come : []),
  );
  return pairs;
}
