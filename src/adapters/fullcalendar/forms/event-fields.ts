import { isBlank, isRecord, type Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { quote } from '../../../diagnostics/quote.js';
import { DAY, type WallTime } from '../../../time/civil.js';
import { readMoment, type Moment, type TimeArgument } from '../../../time/moment.js';
import { readZone } from '../../../time/read-zone.js';
import { printWall, readTime } from '../../../time/time-text.js';
import type { Zone } from '../../../time/zone.js';

/** One of an event's dates: as `expand` takes it, and read. */
export interface ParsedDate {
  readonly argument: TimeArgument;
  readonly moment: Moment;
}

function isTimeArgument(value: unknown): value is TimeArgument {
  return (
    typeof value === 'string' || typeof value === 'number' || (isRecord(value) && typeof value.toJSON === 'function')
  );
}

/** `[2026, 2, 19, 9]` as `2026-03-19T09:00:00`. */
function textOfList(list: readonly unknown[], name: string): string {
  const numbers = list.filter((each) => typeof each === 'number');
  const [year = NaN, month = 0, day = 1, hour = 0, minute = 0, second = 0] = numbers;
  const milliseconds = Date.UTC(year, month, day, hour, minute, second);
  if (numbers.length < list.length || Number.isNaN(milliseconds))
    refuse(
      'invalid-date',
      `${name} is a list, so it must hold numbers: the year, the month from 0, the day and so on.`,
    );
  return printWall(readMoment(milliseconds, name).wall);
}

/** Writes out the strings that FullCalendar takes and we otherwise do not: `2026`, `2026-03` and `2026-03-19T24:00`. */
function fullText(text: string): string {
  const [, year, month = '01'] = /^(\d{4})(?:-?(\d\d))?$/.exec(text) ?? [];
  if (year !== undefined) return `${year}-${month}-01`;
  const [, date = '', offset = ''] = /^([\d-]+)[T ]24:?00(?::?00(?:\.0+)?)?(Z|[+-].+)?$/.exec(text) ?? [];
  const day = readTime(date);
  return day ? printWall(day.wall + DAY) + offset : text;
}

/** Reads a date in any form that FullCalendar or `expand` takes. A null or empty one is absent. */
export function readDate(value: unknown, name: string): ParsedDate | undefined {
  if (isBlank(value)) return undefined;
  let argument = value;
  if (Array.isArray(value)) argument = textOfList(value, name);
  else if (typeof value === 'string') argument = fullText(value.trim());
  if (!isTimeArgument(argument)) refuse('invalid-argument', `${name} cannot be ${quote(value)}.`);
  return { argument, moment: readMoment(argument, name) };
}

/** A wall time as a date of an event. */
export function wallDate(wall: WallTime): ParsedDate {
  return { argument: printWall(Math.floor(wall)), moment: { wall, isDate: false, offset: undefined } };
}

/** An event's `start`, for which `date` is another name. */
export function readStart(event: Fields): ParsedDate | undefined {
  return readDate(event.start, 'start') ?? readDate(event.date, 'date');
}

/** An event's `allDay`, or `undefined` if its dates must say. FullCalendar takes null for false. */
export function readAllDay({ allDay }: Fields): boolean | undefined {
  return allDay === undefined ? undefined : Boolean(allDay);
}

/** The zone that an event names. */
export function readEventZone({ timeZone }: Fields): Zone | undefined {
  return isBlank(timeZone) || timeZone === 'local' ? undefined : readZone(timeZone);
}

/** Whether a field that could hold a rule or a list says nothing. */
export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  const isPlainObject = isRecord(value) && typeof value.toJSON !== 'function';
  return isBlank(value) || value === false || (isPlainObject && Object.values(value).every(isBlank));
}

/** The items of a field that holds one or a list, without the empty ones. */
export function itemsOf(value: unknown): unknown[] {
  return [value].flat().filter((item) => !isEmpty(item));
}
