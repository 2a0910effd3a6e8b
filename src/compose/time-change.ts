import { countBelow } from '../collections/lists.js';
import type { AnchoredRule } from '../engine/anchor.js';
import { nominalWallTimes, ruleTimesOf } from '../engine/gap-times.js';
import { plainContext, type RuleContext } from '../engine/lower-rule.js';
import { unitOf } from '../engine/patterns/periods.js';
import { expandTimes, fixedValues, TIME_PARTS, valueAt, type TimePart } from '../engine/patterns/time-parts.js';
import { firstInstantFrom, lastInstantBefore } from '../engine/queries.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import type { Times } from '../engine/times.js';
import { Workspace } from '../engine/workspace.js';
import { isSubDaily, onEveryDay } from '../syntax/parts.js';
import { DAY, dayOfWall, timeOfDay, type Instant, type WallTime } from '../time/civil.js';
import type { UntilRange } from './take-along.js';

/** What becomes of one rule's times when its start, its zone or its time parts change. */
export interface TimeChange {
  /** How much later the start makes the times. `BYHOUR=9` keeps the hour, so a change from 09:00 to 10:30 is then 30 minutes. */
  readonly seconds: number;
  /** Whether every occurrence keeps its wall time. */
  readonly changesNothing: boolean;
  /** The new wall times of the occurrence at an instant. There are none if that is not at one of the rule's times. */
  wallsFor(instant: Instant): WallTime[];
  /** Where an `UNTIL` that was at `last` may stand now. */
  untilRangeFor(last: Instant): UntilRange;
}

/** How much later on the clock one start is than another, in the parts that the new rule leaves to its start. */
function shiftByStart(before: AnchoredRule, after: AnchoredRule): number {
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
function pairTimes(before: Times, after: Times, keepsShared: boolean): Map<number, Times> {
  const inAfter = new Set(after);
  const shared = new Set(keepsShared ? before.filter((time) => inAfter.has(time)) : []);
  const [gone, come] = [before.filter((time) => !shared.has(time)), after.filter((time) => !shared.has(time))];
  const pairs = new Map<number, Times>([...shared].map((time) => [time, [time]]));
  // One meeting may become several, or several one. From two to three, there is no way to tell which is which.
  const isSplitOrMerged = gone.length === 1 || after.length === 1;
  gone.forEach((time, index) => {
    if (gone.length === come.length) pairs.set(time, come.slice(index, index + 1));
    else pairs.set(time, isSplitOrMerged ? come : []);
  });
  return pairs;
}

/** The change to a rule that is daily or coarser, and so has the same times on each of its days. */
export class DailyTimeChange implements TimeChange {
  readonly seconds: number;
  private readonly oldTimes: Times;
  private readonly newTimes: Times;
  private readonly pairs: Map<number, Times>;

  constructor(
    private readonly before: AnchoredRule,
    private readonly after: AnchoredRule,
  ) {
    this.seconds = shiftByStart(before, after);
    this.oldTimes = expandTimes(before.rule, plainContext(before.anchor));
    this.newTimes = expandTimes(after.rule, plainContext(after.anchor));
    this.pairs = pairTimes(this.oldTimes, this.newTimes, this.seconds === 0);
  }

  get changesNothing(): boolean {
    return this.seconds === 0 && String(this.oldTimes) === String(this.newTimes);
  }

  wallsFor(instant: Instant): WallTime[] {
    const { anchor } = this.before;
    for (const wall of nominalWallTimes(instant, anchor, () => this.oldTimes)) {
      // Where the clocks show a time twice a rule means the first, so the second is none of its times.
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

    // Find how many of the new times on the last day must be kept. UNTIL then goes between the last of those and the next.
    const passed = oldTimes.filter((time) => oldZone.toInstant(day * DAY + time) <= last);
    const latestPassed = passed.flatMap((time) => pairs.get(time) ?? []).reduce((a, b) => Math.max(a, b), -1);
    const kept = passed.length === oldTimes.length ? newTimes.length : countBelow(newTimes, latestPassed + 1);
    const [lastKept, firstCut] = [newTimes[kept - 1], newTimes[kept]];
    const earliest = lastKept === undefined ? zone.startOfDay(day) - 1 : zone.toInstant(day * DAY + lastKept);
    const latest = (firstCut === undefined ? zone.startOfDay(day + 1) : zone.toInstant(day * DAY + firstCut)) - 1;
    return { earliest, latest, preferred: isEndOfDay ? latest : byStart };
  }
}

/** The number that is nearest to 0 and differs from a value by whole steps. */
function nearestZero(value: number, step: number): number {
  return value - Math.round(value / step) * step;
}

/**
 * How much later a new start makes the times of a rule that is finer than daily. A start that is less than a day away moves them
 * as far as itself: from 23:00 to the next midnight is an hour. One that is further away leaves them on their days, and moves them
 * only as far as it takes to get in step with it.
 */
function subDailyShift(before: AnchoredRule, after: AnchoredRule): number {
  const { freq, interval = 1, byHour } = after.rule;
  const onClock = shiftByStart(before, after);
  if (!isSubDaily(freq) || byHour) return onClock;
  const whole = onClock + (dayOfWall(after.anchor.wall) - dayOfWall(before.anchor.wall)) * DAY;
  if (Math.abs(whole) < DAY) return whole;
  const nearest = nearestZero(onClock, DAY);
  return nearest + nearestZero(whole - nearest, interval * unitOf(freq));
}

/** The occurrences of a rule's times on every day, with no end. */
function stepsOf({ rule, anchor }: AnchoredRule): [Source, RuleContext] {
  const context = { ...plainContext(anchor), workspace: new Workspace() };
  return [sourceOfRule(onEveryDay(rule), context), context];
}

/**
 * The change to a rule that is finer than daily, before or after. Its times differ from day to day, so the hour, the minute and
 * the second each change on their own: a part with fixed values pairs them off, and the others follow the start.
 */
export class SubDailyTimeChange implements TimeChange {
  readonly seconds: number;
  readonly changesNothing: boolean;
  private readonly paired: { readonly part: TimePart; readonly pairs: Map<number, Times> }[] = [];
  /** What is left of `seconds` without the parts that are paired off, which move by their pairs. */
  private readonly stepShift: number;

  constructor(
    private readonly before: AnchoredRule,
    private readonly after: AnchoredRule,
  ) {
    this.seconds = subDailyShift(before, after);
    this.stepShift = this.seconds;
    this.changesNothing = this.seconds === 0;
    for (const part of TIME_PARTS) {
      const [old, fresh] = [before, after].map(({ rule, anchor }) => fixedValues(rule, part, anchor.wall));
      if (!old || !fresh) continue;
      this.paired.push({ part, pairs: pairTimes(old, fresh, true) });
      this.changesNothing &&= String(old) === String(fresh);
      const ofStart = valueAt(after.anchor.wall, part) - valueAt(before.anchor.wall, part);
      if (!after.rule[part.field]) this.stepShift -= ofStart * part.size;
    }
  }

  wallsFor(instant: Instant): WallTime[] {
    const { rule, anchor } = this.before;
    const asked = nominalWallTimes(instant, anchor, ruleTimesOf([onEveryDay(rule)], plainContext(anchor)));
    return asked.flatMap((wall) => this.newWalls(wall));
  }

  untilRangeFor(last: Instant): UntilRange {
    const { zone } = this.after.anchor;
    const preferred = zone.toInstant(this.before.anchor.zone.toWall(last) + this.seconds);
    const lastStep = lastInstantBefore(...stepsOf(this.before), last + 1);
    const lastWall = lastStep === undefined ? undefined : this.wallsFor(lastStep).at(-1);
    if (lastWall === undefined) return { earliest: -Infinity, latest: Infinity, preferred };
    const earliest = zone.toInstant(lastWall);
    const firstCut = firstInstantFrom(...stepsOf(this.after), earliest + 1) ?? Infinity;
    return { earliest, latest: firstCut - 1, preferred };
  }

  private newWalls(wall: WallTime): WallTime[] {
    let walls = [wall + this.stepShift];
    for (const { part, pairs } of this.paired) {
      const old = valueAt(wall, part);
      const values = pairs.get(old) ?? [];
      walls = values.flatMap((value) => walls.map((each) => each + (value - old) * part.size));
    }
    return walls;
  }
}
