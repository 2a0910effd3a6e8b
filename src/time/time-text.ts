import {
  clockTimeOf,
  dateFromDay,
  DAY,
  dayFromDate,
  dayOfWall,
  daysInMonth,
  timeOfDay,
  type Day,
  type WallTime,
} from './civil.js';

/** A date or a time as it was written. */
export interface WrittenTime {
  /** Seconds on the wall clock, with any fraction. A date is its midnight. */
  readonly wall: WallTime;
  readonly isDate: boolean;
  /** Seconds east of UTC, where the text names an instant. */
  readonly offset: number | undefined;
}

const TIME = /^\d{4}(-?)\d\d\1\d\d(?:[T ]\d\d(?::?\d\d(?::?\d\d(?:[.,]\d{1,9})?)?)? ?(?:Z|[+-][\d:]{2,8})?)?$/i;
const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/;

const COLON = 58;
const LETTER_Z = 90;

/** Reads `Z`, `+08`, `+0800` or `+08:00` as seconds. */
export function readOffset(text: string): number | undefined {
  if (text === 'Z' || text === 'z') return 0;
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return ((sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))) | 0;
}

/** The two-digit number at an index. */
function pairAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

function isDigitAt(text: string, index: number): boolean {
  return index < text.length && text.charCodeAt(index) >= 48 && text.charCodeAt(index) <= 57;
}

/** Reads an ISO 8601 or iCalendar date or time. Gives `undefined` for other text and for a day that does not exist. */
export function readTime(text: string): WrittenTime | undefined {
  return TIME.test(text) ? readWellShapedTime(text) : undefined;
}

/** `readTime` for text that is known to have the shape of a time. Reading its digits in place is cheaper than capturing them. */
export function readWellShapedTime(text: string): WrittenTime | undefined {
  const dash = isDigitAt(text, 4) ? 0 : 1;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 4 + dash);
  const day = pairAt(text, 6 + 2 * dash);
  if (year < 1 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const midnight = dayFromDate(year, month, day) * DAY;
  let index = 9 + 2 * dash;
  if (index > text.length) return { wall: midnight, isDate: true, offset: undefined };

  let seconds = 0;
  for (let unit = 3600; unit > 0 && isDigitAt(text, index); unit = (unit / 60) | 0) {
    const amount = pairAt(text, index);
    if (amount > (unit === 3600 ? 23 : unit === 60 ? 59 : 60)) return undefined;
    // RFC 5545 asks that a leap second be read as second 59.
    seconds += Math.min(amount, 59) * unit;
    index += index + 2 < text.length && text.charCodeAt(index + 2) === COLON ? 3 : 2;
  }
  if (index === text.length) return { wall: midnight + seconds, isDate: false, offset: undefined };
  if (index === text.length - 1 && text.charCodeAt(index) === LETTER_Z)
    return { wall: midnight + seconds, isDate: false, offset: 0 };
  // The APIs end every time in this way.
  if (text.length === index + 9 && text.endsWith('.000+0000'))
    return { wall: midnight + seconds, isDate: false, offset: 0 };
  const [, fraction = '', zone = ''] = /^[.,]?(\d*) ?(.*)/.exec(text.slice(index)) ?? [];
  const offset = readOffset(zone);
  return zone && offset === undefined
    ? undefined
    : { wall: midnight + seconds + Number(`0.${fraction}`), isDate: false, offset };
}

/** A number under 100 as two digits. */
export function twoDigits(value: number | string): string {
  return String(value).padStart(2, '0');
}

function printClock(seconds: number): string {
  const { hour, minute, second } = clockTimeOf(seconds);
  return `${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}`;
}

/** A day as `2026-03-19`. */
export function printDay(epochDay: Day): string {
  const { year, month, day } = dateFromDay(epochDay);
  return `${String(year).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** A wall time as `2026-03-19T09:00:00`. */
export function printWall(wall: WallTime): string {
  return `${printDay(dayOfWall(wall))}T${printClock(timeOfDay(wall))}`;
}

/** The three forms' characters, whose digits are written over on each call, and where each digit of the basic form goes. */
const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));
const DATE_CODES = codesOf('0000-00-00');
const WALL_CODES = codesOf('0000-00-00T00:00:00');
const UTC_CODES = codesOf('0000-00-00T00:00:00Z');
const DIGIT_PLACES = [0, 1, 2, 3, 5, 6, 8, 9, undefined, 11, 12, 14, 15, 17, 18];

/** `20260319T090000` as `2026-03-19T09:00:00`, with any `Z` kept. One call makes the text, so it needs no joining later. */
export function extendedForm(basic: string): string {
  const codes = basic.length === 8 ? DATE_CODES : basic.length === 15 ? WALL_CODES : UTC_CODES;
  for (let index = 0; index < basic.length; index++) {
    const place = DIGIT_PLACES[index];
    if (place !== undefined) codes[place] = basic.charCodeAt(index);
  }
  return String.fromCharCode.apply(null, codes);
}

/** An offset as `+08:00`, with seconds only for the local mean times of the past. */
export function printOffset(offset: number): string {
  const clock = printClock(Math.abs(offset));
  return (offset < 0 ? '-' : '+') + (offset % 60 === 0 ? clock.slice(0, 5) : clock);
}
