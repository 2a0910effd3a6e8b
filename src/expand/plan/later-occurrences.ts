import { askedWalls, timesAskedBy } from '../../engine/asked-walls.js';
import type { Source } from '../../engine/source.js';
import { BoundedSource } from '../../engine/sources/bounded-source.js';
import { DisplacedSource, type Displacement } from '../../engine/sources/displaced-source.js';
import { union } from '../../engine/sources/set-sources.js';
import { dayOfWall } from '../../time/civil.js';
import type { Plan, Planned } from './plan.js';

/** What takes the occurrence at `named` to an override's start. It is on the wall clock, so 10:00 stays 10:00 in summer. */
function displacementOf({ plan: master, recurrence }: Planned, named: number, override: Plan): Displacement {
  const [from, to] = [master.context.anchor, override.context.anchor];
  const askedTimes = timesAskedBy(recurrence.rules, master.context);
  const wallAt = (instant: number): number => askedWalls(instant, from, askedTimes)[0];
  // An override that is written in another zone, as in UTC, does not take the series out of its own.
  const keepsClock = from.hasZone && to.hasZone && !from.allDay && !to.allDay;
  const newWall = keepsClock && !from.zone.equals(to.zone) ? from.zone.toWall(to.instant) : to.wall;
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
export function withLaterOccurrences(override: Plan, planned: Planned, named: number, end: number): Plan {
  const master = planned.plan;
  const { workspace, anchor } = master.context;
  const displacement = displacementOf(planned, named, override);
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
