import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { expandTimes } from '../../engine/patterns/clock-times.js';
import { plainContext } from '../../engine/plain-context.js';
import { countBelow, type Times } from '../../engine/times.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';
import { isSubDaily } from '../../syntax/parts.js';
import { clockFromSeconds, DAY, dayOfWall, timeOfDay } from '../../time/civil.js';

const DAILY: FrequencyRule = { kind: 'frequency', freq: 'DAILY' };

/** A rule and its start. With no rule, or an `ERULE`, the start alone gives the time of day. */
export interface Started {
  readonly rule: Rule | undefined;
  readonly anchor: Anchor;
}

function clockRule({ rule }: Started): FrequencyRule {
  return rule?.kind === 'frequency' ? rule : DAILY;
}

/** How one rule's times of day move when its start, its zone or its time parts change. */
export class TimeShift {
  /** Each day's times before and after. A rule that is finer than daily has none that are the same on every day. */
  private readonly times: { readonly before: Times; readonly after: Times } | undefined;
  /** How far the start moves the times. `BYHOUR=9` keeps the hour, so a move from 09:00 to 10:30 is then 30 minutes. */
  readonly seconds: number;

  constructor(
    private readonly before: Started,
    private readonly after: Started,
  ) {
    const { byHour, byMinute, bySecond } = clockRule(after);
    const free = ({ anchor }: Started): number => {
      const { hour, minute, second } = clockFromSeconds(timeOfDay(anchor.wall));
      return (byHour ? 0 : hour * 3600) + (byMinute ? 0 : minute * 60) + (bySecond ? 0 : second);
    };
    this.seconds = free(after) - free(before);
    const timesOf = (side: Started): Times => expandTimes(clockRule(side), plainContext(side.anchor));
    const isFine = isSubDaily(clockRule(before).freq) || isSubDaily(clockRule(after).freq);
    this.times = isFine ? undefined : { before: timesOf(before), after: timesOf(after) };
  }

  /** Whether every occurrence stays where it is. */
  get isNone(): boolean {
    const [old, moved] = [this.before.anchor, this.after.anchor];
    const isSameClock = old.zone === moved.zone && old.hasZone === moved.hasZone && old.allDay === moved.allDay;
    return isSameClock && this.seconds === 0 && String(this.times?.before) === String(this.times?.after);
  }

  /** The new wall time of the occurrence at an instant; `undefined` if that is not at one of the rule's times of day. */
  wallFor(instant: number): number | undefined {
    const { zone } = this.before.anchor;
    const shown = zone.toWall(instant);
    if (!this.times) return shown + this.seconds;
    const { before, after } = this.times;
    // On the day that skips from 02:00 to 03:00, the occurrence at 03:30 is the one that was asked for at 02:30.
    for (const wall of [instant + zone.offsetAt(instant - DAY), shown]) {
      const index = countBelow(before, timeOfDay(wall));
      if (before[index] !== timeOfDay(wall) || zone.toInstant(wall) !== instant) continue;
      const time = before.length === after.length ? after[index] : undefined;
      return time === undefined ? wall + this.seconds : dayOfWall(wall) * DAY + time;
    }
    return undefined;
  }

  /** The first instant that is past the rule's `UNTIL` after the move: one that keeps the last occurrence, and lets in no other. */
  endAfter(rule: Rule): number {
    const [oldZone, zone] = [this.before.anchor.zone, this.after.anchor.zone];
    const last = untilEnd(rule, this.before.anchor) - 1;
    const wall = oldZone.toWall(last);
    const day = dayOfWall(wall);
    const isEndOfDay = timeOfDay(wall) === DAY - 1;
    const shifted = zone.toInstant(wall + this.seconds);
    if (!this.times) return shifted + 1;

    const { before, after } = this.times;
    const passed = before.filter((time) => oldZone.toInstant(day * DAY + time) <= last).length;
    const kept = passed === before.length ? after.length : Math.min(passed, after.length);
    const [lastKept, firstCut] = [after[kept - 1], after[kept]];
    const earliest = lastKept === undefined ? zone.startOfDay(day) - 1 : zone.toInstant(day * DAY + lastKept);
    const latest = (firstCut === undefined ? zone.startOfDay(day + 1) : zone.toInstant(day * DAY + firstCut)) - 1;
    return Math.max(Math.min(isEndOfDay ? latest : shifted, latest), earliest) + 1;
  }
}
