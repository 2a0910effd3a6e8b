import { countBelow } from '../../collections/count-below.js';
import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { askedWalls } from '../../engine/asked-walls.js';
import { expandTimes } from '../../engine/patterns/clock-times.js';
import { plainContext } from '../../engine/plain-context.js';
import type { Times } from '../../engine/times.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';
import { isSubDaily } from '../../syntax/parts.js';
import { clockTimeOf, DAY, dayOfWall, timeOfDay } from '../../time/civil.js';

const DAILY: FrequencyRule = { kind: 'frequency', freq: 'DAILY' };

/** A rule and its start. With no rule, or an `ERULE`, the start alone gives the time of day. */
export interface Started {
  readonly rule: Rule | undefined;
  readonly anchor: Anchor;
}

function clockRule({ rule }: Started): FrequencyRule {
  return rule?.kind === 'frequency' ? rule : DAILY;
}

/**
 * The new times of each old time of day. They pair off in order. Where the rule's own parts changed, a time that is in both
 * lists stays first: from `BYHOUR=9,17` to `BYHOUR=17,20`, the meeting at 17 is the same one.
 */
function pairTimes(before: Times, after: Times, keepsShared: boolean): Map<number, Times> {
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

/** What becomes of one rule's times of day when its start, its zone or its time parts change. */
export class NewTimes {
  /** Each day's times before and after. A rule that is finer than daily has none that are the same on every day. */
  private readonly times:
    { readonly before: Times; readonly after: Times; readonly pairs: Map<number, Times> } | undefined;
  /** How much later the start makes the times. `BYHOUR=9` keeps the hour, so a change from 09:00 to 10:30 is then 30 minutes. */
  readonly seconds: number;

  constructor(
    private readonly before: Started,
    private readonly after: Started,
  ) {
    const { byHour, byMinute, bySecond } = clockRule(after);
    const free = ({ anchor }: Started): number => {
      const { hour, minute, second } = clockTimeOf(timeOfDay(anchor.wall));
      return (byHour ? 0 : hour * 3600) + (byMinute ? 0 : minute * 60) + (bySecond ? 0 : second);
    };
    this.seconds = free(after) - free(before);
    const timesOf = (side: Started): Times => expandTimes(clockRule(side), plainContext(side.anchor));
    const isFine = isSubDaily(clockRule(before).freq) || isSubDaily(clockRule(after).freq);
    if (isFine) return;
    const [oldTimes, newTimes] = [timesOf(before), timesOf(after)];
    this.times = { before: oldTimes, after: newTimes, pairs: pairTimes(oldTimes, newTimes, this.seconds === 0) };
  }

  /** Whether every occurrence stays where it is. */
  get isNone(): boolean {
    const [old, fresh] = [this.before.anchor, this.after.anchor];
    const isSameClock = old.zone === fresh.zone && old.hasZone === fresh.hasZone && old.allDay === fresh.allDay;
    return isSameClock && this.seconds === 0 && String(this.times?.before) === String(this.times?.after);
  }

  /** The new wall times of the occurrence at an instant. There are none if that is not at one of the rule's times of day. */
  wallsFor(instant: number): number[] {
    const { anchor } = this.before;
    if (!this.times) return [anchor.zone.toWall(instant) + this.seconds];
    const { before, pairs } = this.times;
    for (const wall of askedWalls(instant, anchor, () => before)) {
      // No rule has the second pass of a repeated time.
      const times = anchor.zone.toInstant(wall) === instant ? pairs.get(timeOfDay(wall)) : undefined;
      if (times) return times.map((time) => dayOfWall(wall) * DAY + time);
    }
    return [];
  }

  /** The first instant that is past the rule's `UNTIL` after the change: one that keeps the last occurrence, and lets in no other. */
  endAfter(rule: Rule): number {
    const [oldZone, zone] = [this.before.anchor.zone, this.after.anchor.zone];
    const last = untilEnd(rule, this.before.anchor) - 1;
    const wall = oldZone.toWall(last);
    const day = dayOfWall(wall);
    const isEndOfDay = timeOfDay(wall) === DAY - 1;
    const byStart = zone.toInstant(wall + this.seconds);
    if (!this.times) return byStart + 1;

    const { before, after, pairs } = this.times;
    const passed = before.filter((time) => oldZone.toInstant(day * DAY + time) <= last);
    const latestPassed = passed.flatMap((time) => pairs.get(time) ?? []).reduce((a, b) => Math.max(a, b), -1);
    const kept = passed.length === before.length ? after.length : countBelow(after, latestPassed + 1);
    const [lastKept, firstCut] = [after[kept - 1], after[kept]];
    const earliest = lastKept === undefined ? zone.startOfDay(day) - 1 : zone.toInstant(day * DAY + lastKept);
    const latest = (firstCut === undefined ? zone.startOfDay(day + 1) : zone.toInstant(day * DAY + firstCut)) - 1;
    return Math.max(Math.min(isEndOfDay ? latest : byStart, latest), earliest) + 1;
  }
}
