import { DAY, dateFromDay, dayFromDate, dayOfWall, daysInMonth, timeOfDay } from './civil.js';

/** A date or a time as it was written. */
export interface WrittenTime {
  /** Seconds on the wall clock, with any fraction. A date is its midnight. */
  readonly wall: number;
  readonly isDate: boolean;
  /** Seconds east of UTC, where the text names an instant. */
  readonly offset: number | undefined;
}

const TIME =
  /^(\d{4})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d{1,9})?))?)? ?(Z|[+-][\d:]{2,8})?)?$/i;
const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/;

/** Reads `Z`, `+08`, `+0800` or `+08:00` as seconds. */
export function readOffset(text: string): number | undefined {
  if (text === 'Z' || text === 'z') return 0;
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return ((sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))) | 0;
}

/** Reads an ISO 8601 or iCalendar date or time. Gives `undefined` for other text and for a day that does not exist. */
export function readTime(text: string): WrittenTime | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const year = Number(match[1]);
  const month = Number(match[3]);
  const day = Number(match[4]);
  if (year < 1 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const midnight = dayFromDate(year, month, day) * DAY;
  if (match[5] === undefined) return { wall: midnight, isDate: true, offset: undefined };

  const hour = Number(match[5]);
  const minute = Number(match[6] ?? 0);
  const second = Number(match[7]?.replace(',', '.') ?? 0);
  const offset = match[8] === undefined ? undefined : readOffset(match[8]);
  if (hour > 23 || minute > 59 || second >= 61 || (match[8] !== undefined && offset === undefined)) return undefined;
  // RFC 5545 asks that a leap second be read as second 59.
  return { wall: midnight + hour * 3600 + minute * 60 + (second >= 60 ? 59 : second), isDate: false, offset };
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

function printClock(seconds: number): string {
  return `${twoDigits((seconds / 3600) | 0)}:${twoDigits(((seconds / 60) | 0) % 60)}:${twoDigits(seconds % 60)}`;
}

/** A day as `2026-03-19`. */
export function printDay(day: number): string {
  const date = dateFromDay(day);
  return `${String(date.year).padStart(4, '0')}-${twoDigits(date.month)}-${twoDigits(date.day)}`;
}

/** A wall time as `2026-03-19T09:00:00`. */
export function printWall(wall: number): string {
  return `${printDay(dayOfWall(wall))}T${printClock(timeOfDay(wall))}`;
}

/** An offset as `+08:00`, with seconds only for the local mean times of the past. */
export function printOffset(offset: number): string {
  const clock = printClock(Math.abs(offset));
  return (offset < 0 ? '-' : '+') + (offset % 60 === 0 ? clock.slice(0, 5) : clock);
}
