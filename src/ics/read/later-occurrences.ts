import type { Anchor } from '../../engine/anchor.js';
import type { Source } from '../../engine/source.js';
import { BoundedSource } from '../../engine/sources/bounded-source.js';
import { DisplacedSource, type Displacement } from '../../engine/sources/displaced-source.js';
import { union } from '../../engine/sources/set-sources.js';
import type { Plan } from '../../expand/plan/plan.js';
import { DAY, dayOfWall, timeOfDay } from '../../time/civil.js';

/** The wall time of a series' occurrence. One that a DST gap took from 02:30 to 03:30 moves from 02:30, as the others do. */
function wallOfOccurrence(instant: number, { zone, allDay, wall }: Anchor): number {
  if (allDay) return zone.dayAt(instant) * DAY;
  const asked = zone.askedWall(instant);
  return timeOfDay(asked) === timeOfDay(wall) ? asked : zone.toWall(instant);
}

/** The move that takes the occurrence at `named` to an override's start. It is on the wall clock, so 10:00 stays 10:00 in summer. */
function displacementOf(master: Plan, named: number, override: Plan): Displacement {
  const [from, to] = [master.context.anchor, override.context.anchor];
  const wallAt = (instant: number): number => wallOfOccurrence(instant, from);
  // An override that is written in another zone, as in UTC, does not take the series out of its own.
  const keepsClock = from.hasZone && to.hasZone && !from.allDay && !to.allDay;
  const newWall = keepsClock && from.zone !== to.zone ? from.zone.toWall(to.instant) : to.wall;
  const days = dayOfWall(newWall) - dayOfWall(wallAt(named));
  const seconds = newWall - wallAt(named);
  const clock = keepsClock ? from.zone : to.zone;
  const instantFor = (instant: number): number =>
    to.allDay ? clock.startOfDay(dayOfWall(wallAt(instant)) + days) : clock.toInstant(wallAt(instant) + seconds);
  return { fromZone: from.zone, toZone: to.zone, days, instantFor };
}

/**
 * The plan of an override with `RANGE=THISANDFUTURE`: its own occurrence, and those of its master after `named` and before
 * `end`, with its shift and its length.
 */
export function withLaterOccurrences(override: Plan, master: Plan, named: number, end: number): Plan {
  const { workspace, anchor } = master.context;
  const displacement = displacementOf(master, named, override);
  const displaced = (source: Source): Source =>
    new DisplacedSource(new BoundedSource(source, anchor.zone, named + 1, end), displacement, workspace);
  const later = displaced(master.source);
  return {
    ...override,
    source: union([override.source, later], workspace) ?? later,
    unbounded: end === Infinity && master.unbounded ? displaced(master.unbounded) : undefined,
    context: { ...override.context, workspace },
    usesForecasts: master.usesForecasts,
    expectedSize: master.expectedSize,
  };
}

/** A master's plan, up to the first occurrence that such an override takes. */
export function endedAt(master: Plan, end: number): Plan {
  const source = new BoundedSource(master.source, master.context.anchor.zone, -Infinity, end);
  return { ...master, source, unbounded: undefined };
}
