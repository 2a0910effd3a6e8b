import { isBlank, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { DAY, dayOfWall, timeOfDay, type Day, type Instant } from '../../time/civil.js';
import { fixedZone } from '../../time/find-zone.js';
import { instantOf, readMoment, type Moment } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import type { Zone } from '../../time/zone.js';
import { isAllDay } from './loose-values.js';

/** A task's zone, and its two dates as instants. */
export interface TaskDates {
  /** The task's own zone, or else the one that the caller gave, or else UTC. */
  readonly zone: Zone;
  readonly namesZone: boolean;
  readonly start: Instant | undefined;
  readonly due: Instant | undefined;
  /**
   * The zone that the dates are stored in. It differs from `zone` only for an all-day task that names none and is not at
   * midnight in `zone`. It is then the offset at which the stored time is midnight, and `start` and `due` are those days in `zone`.
   */
  readonly storedZone: Zone;
  /** Whether it is all-day, and its first date was stored near a midnight that has taken its place. */
  readonly isNearMidnight: boolean;
}

/** Epoch milliseconds nearer to 1970 than this are more likely to be seconds, or a date such as 20270302. */
const LEAST_MILLISECONDS = 1e11;

function readDate(task: Fields, name: string): Moment | undefined {
  const value = task[name];
  if (isBlank(value)) return undefined;
  if (typeof value === 'number' && Math.abs(value) < LEAST_MILLISECONDS) {
    refuse('invalid-date', `${name} is the number ${value}. Write it like 2026-03-19T01:00:00+0000.`);
  }
  return readMoment(value, name);
}

/** The day of the midnight that is nearest to an instant. */
export function nearestDay(instant: Instant, zone: Zone): Day {
  return dayOfWall(zone.toWall(instant) + DAY / 2);
}

/** The midnight that an all-day task's instant stands for, if one is within two hours. The app's zone data may be newer than ours. */
export function nearbyMidnight(instant: Instant, zone: Zone): Instant | undefined {
  const midnight = zone.startOfDay(nearestDay(instant, zone));
  return Math.abs(midnight - instant) <= 2 * 3600 ? midnight : undefined;
}

/**
 * The offset at which an instant is midnight: the one that it is written with, or else the one nearest to UTC. So
 * `2027-03-02T23:00Z` is taken for March 3 at +01:00.
 */
export function zoneOfMidnight({ wall, offset = 0 }: Moment): Zone {
  if (timeOfDay(wall) === 0) return fixedZone(offset);
  const instant = Math.floor(wall - offset);
  return fixedZone(Math.round(instant / DAY) * DAY - instant);
}

/** Reads a task's zone, and its two dates in whichever order they are. */
export function readDates(task: Fields, fallbackZone: string | undefined): TaskDates {
  const namesZone = !isBlank(task.timeZone);
  const zone = readZone(namesZone ? task.timeZone : (fallbackZone ?? 'UTC'));
  const moments = [readDate(task, 'startDate'), readDate(task, 'dueDate')];
  const anchor = moments[0] ?? moments[1];
  const isAdrift =
    isAllDay(task) && !namesZone && anchor?.offset !== undefined && !zone.isMidnight(instantOf(anchor, zone));
  const storedZone = isAdrift ? zoneOfMidnight(anchor) : zone;
  function instantFor(moment: Moment): number {
    const instant = Math.floor(instantOf(moment, storedZone));
    if (isAdrift) return zone.startOfDay(nearestDay(instant, storedZone));
    const isStoredDay = isAllDay(task) && moment.offset !== undefined;
    return isStoredDay ? (nearbyMidnight(instant, zone) ?? instant) : instant;
  }
  const [start, due] = moments.map((moment) => moment && instantFor(moment));
  const isNearMidnight = !isAdrift && anchor !== undefined && (start ?? due) !== Math.floor(instantOf(anchor, zone));
  return { zone, namesZone, start, due, storedZone, isNearMidnight };
}
