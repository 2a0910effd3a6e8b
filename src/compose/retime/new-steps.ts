import { askedWalls, timesAskedBy } from '../../engine/asked-walls.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { unitOf } from '../../engine/patterns/periods.js';
import { fixedValues, TIME_PARTS, valueAt, type TimePart } from '../../engine/patterns/time-parts.js';
import { plainContext } from '../../engine/plain-context.js';
import { firstInstantFrom, lastInstantBefore } from '../../engine/search/queries.js';
import type { Source } from '../../engine/source.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { Times } from '../../engine/times.js';
import { Workspace } from '../../engine/workspace.js';
import { isSubDaily, onEveryDay } from '../../syntax/parts.js';
import { DAY, dayOfWall, type Instant, type WallTime } from '../../time/civil.js';
import type { UntilRange } from '../take-along.js';
import { freeShift, pairTimes, type Started, type TimeChange } from './time-change.js';

/** The number that is nearest to 0 and differs from a value by whole steps. */
function nearestZero(value: number, step: number): number {
  return value - Math.round(value / step) * step;
}

/**
 * How much later a new start makes the times. From 23:00 to the next midnight is an hour, not 23 hours back. A start that is
 * days away leaves the times on their days, and takes them only as far as its own steps need.
 */
function shiftOfSteps(before: Started, after: Started): number {
  const { freq, interval = 1, byHour } = after.rule;
  const onClock = freeShift(before, after);
  if (!isSubDaily(freq) || byHour) return onClock;
  const whole = onClock + (dayOfWall(after.anchor.wall) - dayOfWall(before.anchor.wall)) * DAY;
  if (Math.abs(whole) < DAY) return whole;
  const nearest = nearestZero(onClock, DAY);
  return nearest + nearestZero(whole - nearest, interval * unitOf(freq));
}

/** The occurrences of a rule's times on every day, with no end. */
function stepsOf({ rule, anchor }: Started): [Source, RuleContext] {
  const context = { ...plainContext(anchor), workspace: new Workspace() };
  return [sourceOfRule(onEveryDay(rule), context), context];
}

/**
 * The change to a rule that is finer than daily, before or after. Its times differ from day to day, so the hour, the minute and
 * the second each change on their own: a part with fixed values pairs them off, and the others follow the start.
 */
export class NewSteps implements TimeChange {
  readonly seconds: number;
  readonly isNone: boolean;
  private readonly paired: { readonly part: TimePart; readonly pairs: Map<number, Times> }[] = [];
  /** The share of `seconds` that no pairing gives. */
  private readonly stepShift: number;

  constructor(
    private readonly before: Started,
    private readonly after: Started,
  ) {
    this.seconds = shiftOfSteps(before, after);
    this.stepShift = this.seconds;
    this.isNone = this.seconds === 0;
    for (const part of TIME_PARTS) {
      const [old, fresh] = [before, after].map(({ rule, anchor }) => fixedValues(rule, part, anchor.wall));
      if (!old || !fresh) continue;
      this.paired.push({ part, pairs: pairTimes(old, fresh, true) });
      this.isNone &&= String(old) === String(fresh);
      const ofStart = valueAt(after.anchor.wall, part) - valueAt(before.anchor.wall, part);
      if (!after.rule[part.field]) this.stepShift -= ofStart * part.size;
    }
  }

  wallsFor(instant: Instant): WallTime[] {
    const { rule, anchor } = this.before;
    const asked = askedWalls(instant, anchor, timesAskedBy([onEveryDay(rule)], plainContext(anchor)));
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
