import { refuse } from '../../diagnostics/error.js';
import { anchorOn, checkedWall, dayOn, type Anchor, type SeriesClock } from '../../engine/anchor.js';
import { nominalWallTimes, ruleTimesOf } from '../../engine/gap-times.js';
import { DAY, dayOfWall, timeOfDay, type Instant, type WallTime } from '../../time/civil.js';
import { instantOf, ownZone, wallOf, type Moment } from '../../time/moment.js';
import type { Resolved } from '../plan/resolve.js';

/** One occurrence, and where it is put. */
export interface Drag {
  /** The occurrence's instant. */
  readonly from: Instant;
  /** Its wall time. In a DST gap that is the one which its rule asked for. */
  readonly fromWall: WallTime;
  readonly toWall: WallTime;
  /** How the series tells the time afterwards. */
  readonly clock: SeriesClock;
}

/** Refuses a drag that no rule can follow. */
export function refuseDrag(reason: string): never {
  return refuse(
    'cannot-convert',
    `The series cannot follow this move: ${reason}. Give it a new rule, or move one date alone.`,
  );
}

function clockAfter(to: Moment, before: Anchor): SeriesClock {
  const { zone, hasZone } = before;
  if (to.isDate || !before.allDay) return { allDay: to.isDate, zone, hasZone };
  // A `Date` cannot be a plain date, so one at midnight leaves the series all-day.
  const isMidnight = to.offset !== undefined && timeOfDay(hasZone ? wallOf(to, zone) : to.wall) === 0;
  const own = hasZone || isMidnight ? undefined : ownZone(to);
  return own ? { allDay: false, zone: own, hasZone: true } : { allDay: isMidnight, zone, hasZone };
}

/** Where an occurrence starts once it is put at a time. A date makes it all-day, and a time makes it timed. */
export function landingAt(to: Moment, before: Anchor): Anchor {
  const clock = clockAfter(to, before);
  if (clock.allDay) return anchorOn(clock, checkedWall(dayOn(to, before) * DAY));
  return {
    ...clock,
    wall: checkedWall(Math.floor(wallOf(to, clock.zone))),
    instant: Math.floor(instantOf(to, clock.zone)),
  };
}

/** A series' anchor, moved to one of its instants. In a DST gap it has the wall time that the rules asked for. */
export function occurrenceAt(instant: Instant, { recurrence, context }: Resolved): Anchor {
  const [wall] = nominalWallTimes(instant, context.anchor, ruleTimesOf(recurrence.rules, context));
  return { ...context.anchor, wall, instant };
}

/** The drag of a series' occurrence at an instant. */
export function dragOf(resolved: Resolved, from: Instant, to: Moment): Drag {
  const { wall: fromWall, allDay } = occurrenceAt(from, resolved);
  const clock = landingAt(to, resolved.context.anchor);
  if (clock.instant === from && clock.allDay === allDay) return { from, fromWall, toWall: fromWall, clock };
  if (clock.instant !== clock.zone.toInstant(clock.wall))
    refuseDrag('the clocks show its target twice, and a rule means the first');
  return { from, fromWall, toWall: clock.wall, clock };
}

/** Whether a drag puts its occurrence back where it was. */
export function isNoMove({ fromWall, toWall, clock }: Drag, before: Anchor): boolean {
  return toWall === fromWall && clock.allDay === before.allDay;
}

/** A wall time that is moved as far as the dragged one. */
export function draggedWall({ fromWall, toWall, clock }: Drag, wall: WallTime): WallTime {
  if (clock.allDay) return toWall + (dayOfWall(wall) - dayOfWall(fromWall)) * DAY;
  return toWall + wall - fromWall;
}
