import type { Anchor, SeriesClock } from '../engine/anchor.js';
import { momentOf } from '../engine/moment-of.js';
import { needsHolidays } from '../engine/patterns/skip-pattern.js';
import { endAsRead } from '../engine/written-length.js';
import type { AddedDate, Recurrence, Rule, RuleValues, TimeValue } from '../syntax/ast.js';
import { isDateValue } from '../syntax/time-value.js';
import { DAY, dayOfWall, END_DAY, FIRST_DAY, type Instant, type WallTime } from '../time/civil.js';
import { printDuration, readLength, type Length } from '../time/duration.js';
import { instantOf, ownZone } from '../time/moment.js';
import { instantAfterLength, printLength } from '../time/start-to-end.js';
import { printDay, printWall } from '../time/time-text.js';
import { UTC } from '../time/zone.js';

/** An instant as a UTC value. */
export function utcValue(instant: Instant): string {
  return `${printWall(UTC.toWall(instant))}Z`;
}

/** A wall time as a value in the form of a series. */
export function wallValue(wall: WallTime, { allDay, zone, hasZone }: SeriesClock): TimeValue {
  if (allDay) return { value: printDay(dayOfWall(wall)) };
  if (!hasZone) return { value: printWall(wall) };
  return zone === UTC ? { value: utcValue(UTC.toInstant(wall)) } : { value: printWall(wall), zone: zone.name };
}

/** An instant as a value in the form of a series. The second pass of a repeated time has no wall time, so it is in UTC. */
export function instantValue(instant: Instant, clock: SeriesClock): TimeValue {
  const wall = clock.zone.toWall(instant);
  return clock.allDay || clock.zone.toInstant(wall) === instant ? wallValue(wall, clock) : { value: utcValue(instant) };
}

/** An occurrence's start as a value. The second pass of a repeated time has no wall time, so it is in UTC. */
export function placeValue(place: Anchor): TimeValue {
  return place.zone.toInstant(place.wall) === place.instant
    ? wallValue(place.wall, place)
    : instantValue(place.instant, place);
}

/** An instant as an `RDATE`: a period if it has a length of its own. */
export function addedValue(instant: Instant, length: Length | undefined, clock: SeriesClock): AddedDate {
  const date = instantValue(instant, clock);
  if (!length) return date;
  return { ...date, value: clock.allDay ? `${date.value}T00:00:00` : date.value, duration: printDuration(length) };
}

/** Whether an all-day rule's dates depend on its zone, which picks the work calendar and places a UTC `UNTIL`. */
function dependsOnZone(rule: RuleValues): boolean {
  return needsHolidays(rule.ttSkip) || rule.ttWorkday !== undefined || rule.until?.endsWith('Z') === true;
}

/**
 * An anchor as the `DTSTART` of some rules. RFC 5545 has no `TZID` on a date or a UTC time, so one is written there only
 * where the dates would otherwise change.
 */
export function startValue(anchor: Anchor, rules: readonly Rule[]): TimeValue {
  const { wall, instant, zone } = anchor;
  if (zone.toInstant(wall) !== instant) return { value: utcValue(instant), zone: zone.name };
  const value = wallValue(wall, anchor);
  return anchor.allDay && zone !== UTC && rules.some(dependsOnZone) ? { ...value, zone: zone.name } : value;
}

/** The same as a series' new start. A date keeps any `TZID` that it had. */
export function restartedValue({ start: old }: Recurrence, anchor: Anchor, rules: readonly Rule[]): TimeValue {
  const value = startValue(anchor, rules);
  return anchor.allDay && old?.zone && isDateValue(old.value) ? { ...value, zone: anchor.zone.name } : value;
}

/** The `DTEND` that is some length after a start. */
export function endValue(start: Anchor, length: Length): TimeValue {
  const { days, seconds } = length;
  // Whole days keep the wall time that was asked for, even in a gap.
  if (days > 0 && seconds === 0) return wallValue(start.wall + days * DAY, start);
  return instantValue(instantAfterLength(start, length), start);
}

/** The same in the zone of the old `DTEND`, which for a flight is not that of the start. */
export function movedEndValue(old: Recurrence, start: Anchor, length: Length): TimeValue {
  const oldEnd = endAsRead(old);
  const moment = oldEnd && momentOf(oldEnd, old);
  const zone = moment && !moment.isDate ? ownZone(moment) : undefined;
  if (!moment || !zone || start.allDay || !start.hasZone) return endValue(start, length);
  const instant = instantAfterLength(start, length);
  if (instant === instantOf(moment, zone)) return oldEnd;
  const moved = instantValue(instant, { ...start, zone });
  return moved.zone === undefined ? moved : { ...moved, zone: oldEnd.zone };
}

/** A `DURATION` beside a new start. It keeps its spelling, unless it has hours and the start is a date. */
export function keptDuration(duration: string, start: SeriesClock): string {
  return start.allDay && duration.includes('T') ? printLength(readLength(duration, 'DURATION'), true) : duration;
}

/** The `UNTIL` that ends a series just before an instant, in the form that RFC 5545 wants beside its start. */
export function untilBefore(instant: Instant, { allDay, zone, hasZone }: SeriesClock): string {
  const last = Math.min(Math.max(instant - 1, FIRST_DAY * DAY), END_DAY * DAY - 1);
  if (allDay) return printDay(Math.min(Math.max(zone.dayAt(last), FIRST_DAY), END_DAY - 1));
  return hasZone ? utcValue(last) : printWall(zone.toWall(last));
}
