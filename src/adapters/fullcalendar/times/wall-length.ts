import { checkKeys, isBlank, isRecord, type Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { quote } from '../../../diagnostics/quote.js';
import { addMonths, dateFromDay, DAY, dayOfWall, END_DAY, FIRST_DAY, type WallTime } from '../../../time/civil.js';

/** A duration as FullCalendar keeps it. All three parts count on the wall clock, and any may be negative. */
export interface WallLength {
  readonly months: number;
  readonly days: number;
  readonly seconds: number;
}

/** A length in seconds. It is exact where there are no months, and takes each month at its longest. */
export function roughSeconds({ months, days, seconds }: WallLength): number {
  return (months * 31 + days) * DAY + seconds;
}

/** The wall time that is a length after another. A day that the month lacks runs over: a month after January 31 is March 3. */
export function addToWall(wall: WallTime, { months, days, seconds }: WallLength): number {
  const day = dayOfWall(wall);
  const firstOfMonth = day - dateFromDay(day).day + 1;
  return wall + (addMonths(firstOfMonth, months) - firstOfMonth + days) * DAY + seconds;
}

/** An event's length. It has one of the two, or neither. */
export interface EventLength {
  /** In ISO 8601, for `expand`, whose hours are elapsed time. */
  readonly iso?: string | undefined;
  /** In one of FullCalendar's forms. */
  readonly wall?: WallLength | undefined;
}

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond'] as const;
const UNIT_NAMES = [...UNITS.flatMap((unit) => [`${unit}s`, unit]), 'ms'];

/** `-1.02:30:15.500` has a sign, days, hours, minutes, seconds and a fraction. */
const CLOCK = /^(-?)(?:(\d+)\.)?(\d+):(\d\d)(?::(\d\d)(?:\.\d+)?)?$/;

function lengthOfText(text: string): WallLength | undefined {
  const match = CLOCK.exec(text.trim());
  if (!match) return undefined;
  const sign = match[1] ? -1 : 1;
  const field = (index: number): number => sign * Number(match[index] ?? 0);
  return { months: 0, days: field(2), seconds: field(3) * 3600 + field(4) * 60 + field(5) };
}

function lengthOfUnits(units: Fields): WallLength {
  // A Luxon or Temporal duration gives its units through getters, and has other keys of its own.
  if (typeof units.toJSON !== 'function') checkKeys(units, UNIT_NAMES, 'duration unit');
  const amount = (unit: (typeof UNITS)[number]): number => Number(units[`${unit}s`] || units[unit] || 0);
  const milliseconds = amount('millisecond') || Number(units.ms || 0);
  const time = amount('hour') * 3_600_000 + amount('minute') * 60_000 + amount('second') * 1000 + milliseconds;
  return {
    months: amount('year') * 12 + amount('month'),
    days: amount('week') * 7 + amount('day'),
    seconds: Math.trunc(Math.round(time) / 1000),
  };
}

/** Reads a duration or a time of day in any of FullCalendar's forms, to the whole second. A null or empty one is absent. */
export function readWallLength(value: unknown, name: string): WallLength | undefined {
  if (isBlank(value)) return undefined;
  let length: WallLength | undefined;
  if (typeof value === 'string') length = lengthOfText(value);
  else if (typeof value === 'number') length = { months: 0, days: 0, seconds: Math.trunc(value / 1000) };
  else if (isRecord(value)) length = lengthOfUnits(value);
  const isWhole = length !== undefined && Object.values(length).every(Number.isInteger);
  if (length && isWhole && Math.abs(roughSeconds(length)) <= (END_DAY - FIRST_DAY) * DAY) return length;
  return refuse(
    'invalid-duration',
    `${name} is ${quote(value)}, which is not a duration. Write it like '01:30' or { days: 1, hours: 2 }, with whole days and months.`,
  );
}

/** Reads an event's `duration`. */
export function readEventDuration({ duration }: Fields): EventLength | undefined {
  if (typeof duration === 'string' && /^\+?P/i.test(duration)) return { iso: duration };
  const wall = readWallLength(duration, 'duration');
  if (wall && roughSeconds(wall) < 0) refuse('invalid-duration', 'The duration is negative.');
  return wall && { wall };
}
