import { refuse } from '../diagnostics/error.js';
import type { FrequencyRule, Rule } from '../syntax/ast.js';
import { DAY, dayOfWall, END_DAY, FIRST_DAY, type Day, type Instant, type WallTime } from '../time/civil.js';
import { instantOf, isUtcTime, ownZone, readMoment, wallOf, type Moment } from '../time/moment.js';
import { UTC, type Zone } from '../time/zone.js';

/** Where a series starts, and the clock that it keeps. */
export interface Anchor {
  /** The start on the wall clock. In a DST gap it is the time asked for, which later days return to. */
  readonly wall: WallTime;
  readonly instant: Instant;
  readonly allDay: boolean;
  /** UTC for a series without a zone. */
  readonly zone: Zone;
  readonly hasZone: boolean;
}

/** A rule with a `FREQ`, and its start. */
export interface AnchoredRule {
  readonly rule: FrequencyRule;
  readonly anchor: Anchor;
}

/** How a series tells the time. */
export type SeriesClock = Pick<Anchor, 'allDay' | 'zone' | 'hasZone'>;

/** The anchor for a start, in `given` or else in its own zone. A fraction of a second is cut off. */
export function anchorAt(start: Moment, given: Zone | undefined): Anchor {
  const named = given ?? ownZone(start);
  const zone = named ?? UTC;
  const wall = Math.floor(wallOf(start, zone));
  return {
    wall,
    instant: Math.floor(instantOf(start, zone)),
    allDay: start.isDate,
    zone,
    hasZone: named !== undefined,
  };
}

/** The anchor for a wall time. Without a zone it floats. */
export function anchorAtWall(wall: WallTime, allDay: boolean, zone?: Zone): Anchor {
  return anchorAt({ wall, isDate: allDay, offset: undefined }, zone);
}

/** The anchor for a wall time on a series' clock. */
export function anchorOn({ allDay, zone, hasZone }: SeriesClock, wall: WallTime): Anchor {
  return { wall, instant: zone.toInstant(wall), allDay, zone, hasZone };
}

/** Whether a wall time is in the years 1 to 9999. */
export function isInRange(wall: WallTime): boolean {
  return wall >= FIRST_DAY * DAY && wall < END_DAY * DAY;
}

/** A wall time that a change has led to. Refuses one that cannot be written. */
export function checkedWall(wall: WallTime): WallTime {
  return isInRange(wall) ? wall : refuse('invalid-date', 'The change would take a date out of the years 1 to 9999.');
}

/** The first instant that is past an inclusive limit. A date lasts through its local day. */
export function instantAfter(until: Moment, { zone }: Anchor): Instant {
  return until.isDate ? zone.startOfDay(dayOfWall(until.wall) + 1) : instantOf(until, zone) + 1;
}

/** The first instant that is past a rule's `UNTIL`; `Infinity` if it has none. */
export function untilEnd({ until }: Pick<Rule, 'until'>, anchor: Anchor): Instant {
  return until === undefined ? Infinity : instantAfter(readMoment(until, 'UNTIL'), anchor);
}

/** The date that a moment stands for on an all-day series: the one in its zone, or else the one that is written. */
export function dayOn(moment: Moment, anchor: Anchor | undefined): Day {
  return dayOfWall(anchor?.hasZone ? wallOf(moment, anchor.zone) : moment.wall);
}

/**
 * The wall time that an `EXDATE` or an `RDATE` has on an all-day series: the one that is written. But Exchange writes a day
 * as its local midnight in UTC, so `20270608T220000Z` is June 9 in Berlin.
 */
export function allDayWall(moment: Moment, zone: Zone): WallTime {
  if (!isUtcTime(moment)) return moment.wall;
  const instant = instantOf(moment, UTC);
  return zone.isMidnight(instant) ? zone.dayAt(instant) * DAY : moment.wall;
}

/** Refuses an `end` that is an instant beside a floating start, since the length would depend on the viewer's zone. */
export function checkEndFloats(end: Moment, start: Anchor): void {
  if (start.allDay || start.hasZone || ownZone(end) === undefined) return;
  refuse(
    'conflicting-parts',
    'end is an instant, but the start has no zone. Pass the zone too, or give end as a wall time.',
  );
}
