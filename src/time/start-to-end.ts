// How a start, an end and a length give one another. Every reader and writer of events asks here, so that they agree.
import { DAY, type Instant, type WallTime } from './civil.js';
import { nominalSeconds, printDuration, type Length } from './duration.js';
import { instantOf, type Moment } from './moment.js';
import type { Zone } from './zone.js';

/** A date or a time, placed in a zone. */
export interface PlacedTime {
  /** In a DST gap it is the time that was asked for. */
  readonly wall: WallTime;
  readonly instant: Instant;
  readonly allDay: boolean;
  readonly zone: Zone;
}

/** The length from a start to an end: days up to a date, and elapsed time up to a time. It is `undefined` if the end comes first. */
export function lengthBetween(start: PlacedTime, end: PlacedTime): Length | undefined {
  const seconds = end.allDay ? end.wall - start.wall : end.instant - start.instant;
  if (seconds < 0) return undefined;
  return end.allDay ? { days: Math.ceil(seconds / DAY), seconds: 0 } : { days: 0, seconds };
}

/** The same for an end that is not placed yet. One that names no zone is in the start's. */
export function lengthTo(start: PlacedTime, end: Moment): Length | undefined {
  const { zone } = start;
  return lengthBetween(start, { wall: end.wall, instant: Math.floor(instantOf(end, zone)), allDay: end.isDate, zone });
}

/** The instant that is a length after a start. From noon before the clocks go forward, `P1D` is noon and `PT24H` is 13:00. */
export function instantAfterLength({ wall, instant, zone }: PlacedTime, { days, seconds }: Length): Instant {
  return (days === 0 ? instant : zone.toInstant(wall + days * DAY)) + seconds;
}

/** A length as days alone, such as `PT48H` as `P2D`; `undefined` if it has part of a day. */
export function exactDays(length: Length): Length | undefined {
  if (length.seconds === 0) return length;
  return length.seconds % DAY === 0 ? { days: nominalSeconds(length) / DAY, seconds: 0 } : undefined;
}

/** The length that an event has as an all-day one: each day that it reaches into, and at least one. */
export function roundUpToDays(length: Length): Length {
  return { days: Math.max(Math.ceil(nominalSeconds(length) / DAY), 1), seconds: 0 };
}

/** A length as the `DURATION` beside a start. Beside a date RFC 5545 allows only days, so `PT0S` is `P0D` there. */
export function printLength(length: Length, allDay: boolean): string {
  const inDays = allDay ? exactDays(length) : undefined;
  return inDays ? `P${inDays.days}D` : printDuration(length);
}
