import { isRecord, type Fields } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { DAY, END_DAY, FIRST_DAY, type Instant, type WallTime } from './civil.js';
import { fixedZone } from './find-zone.js';
import { readZone } from './read-zone.js';
import { readTime, type WrittenTime } from './time-text.js';
import { UTC, Zone } from './zone.js';

/** A Luxon, Temporal, moment or Day.js value, or an `Occurrence`: each writes itself as ISO 8601. */
export interface TimeObject {
  toJSON(): string | null;
}

/** An ISO or iCalendar string, a `Date`, epoch milliseconds, a Luxon, Temporal, moment, Day.js or TZDate value, or an `Occurrence`. */
export type TimeArgument = string | number | Date | TimeObject;

/** A time argument, read: a date, a wall time or an instant, and the zone that it names, if any. */
export interface Moment extends WrittenTime {
  readonly zone?: Zone | undefined;
}

const ANNOTATED = /^([^[]+)(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/;

/** Reads a time argument, or refuses it. `name` says which argument it is. */
export function readMoment(value: unknown, name: string): Moment {
  if (typeof value === 'string') return readTime(value) ?? fromAnnotated(value, name);
  if (typeof value === 'number') return fromEpoch(value, name);
  if (value instanceof Date) return inOwnZone(fromEpoch(value.getTime(), name), value);
  if (isRecord(value) && typeof value.toJSON === 'function') {
    const text: unknown = value.toJSON();
    if (typeof text !== 'string') refuse('invalid-date', `${name} is an invalid date object.`);
    const moment = readMoment(text, name);
    // Luxon writes the offsets of local mean time without their seconds.
    const offset =
      value.isLuxonDateTime && typeof value.offset === 'number' ? Math.round(value.offset * 60) : moment.offset;
    return inOwnZone({ ...moment, offset, zone: zoneOfObject(value) ?? moment.zone }, value);
  }
  return refuse(
    'invalid-argument',
    `${name} must be an ISO string, a Date or another time value, not ${quote(value)}.`,
  );
}

/** The instant of another library's value as the wall time that the value shows, if it has a zone. */
function inOwnZone(moment: Moment, value: unknown): Moment {
  const zone = zoneOfLibraryValue(value);
  if (!zone) return moment;
  const instant = instantOf(moment, zone);
  const offset = zone.offsetAt(instant);
  return { wall: instant + offset, isDate: false, offset, zone: zone.isFixed ? undefined : zone };
}

/** The zone that Luxon values and occurrences have but leave out of their JSON. */
function zoneOfObject(value: Fields): Zone | undefined {
  if (value.isLuxonDateTime) return value.isOffsetFixed ? undefined : readZone(value.zoneName);
  if (typeof value.zone !== 'string') return undefined;
  // An occurrence's zone may be one that only its text defines, which its name would not find.
  const { frame } = value;
  const own: unknown = isRecord(frame) && typeof frame.findZone === 'function' ? frame.findZone() : undefined;
  if (own instanceof Zone) return own.isFixed ? undefined : own;
  return value.zone.startsWith('UTC') ? undefined : readZone(value.zone);
}

function fromEpoch(milliseconds: number, name: string): Moment {
  const wall = milliseconds / 1000;
  // A day to spare, since the years 1 to 9999 are counted on the series' own wall clock.
  if (!(wall >= (FIRST_DAY - 1) * DAY && wall <= (END_DAY + 1) * DAY)) {
    refuse('invalid-date', `${name} is not a time in the years 1 to 9999: its epoch milliseconds are ${milliseconds}.`);
  }
  return { wall, isDate: false, offset: 0 };
}

function fromAnnotated(text: string, name: string): Moment {
  const [, body = '', zoneName] = ANNOTATED.exec(text.trim()) ?? [];
  const time = readTime(body);
  if (!time) {
    const forms = 'Write it like 2026-03-19, 2026-03-19T09:00 or 2026-03-19T09:00+08:00.';
    refuse('invalid-date', `${name} is ${quote(text)}, which is not a real date or time. ${forms}`);
  }
  if (zoneName === undefined) return time;
  const zone = readZone(zoneName);
  if (time.offset === undefined || /z$/i.test(body)) return { ...time, zone };
  // Temporal rounds the offsets of local mean time to the minute.
  const offset = zone.offsetAt(time.wall - time.offset);
  if (Math.abs(offset - time.offset) > 30) {
    refuse('invalid-date', `${name} is ${quote(text)}, but ${zone.name} has another offset at that time.`);
  }
  return { ...time, offset, zone };
}

/** The instant of a moment. A date, and a wall time that names no zone of its own, are read in `zone`. */
export function instantOf(moment: Moment, zone: Zone): Instant {
  if (moment.offset !== undefined) return moment.wall - moment.offset;
  return (moment.isDate ? zone : (moment.zone ?? zone)).toInstant(moment.wall);
}

/** The zone that a moment names, by name or by offset. */
export function ownZone(moment: Moment): Zone | undefined {
  if (moment.zone || moment.offset === undefined) return moment.zone;
  return moment.offset === 0 ? UTC : fixedZone(moment.offset);
}

/** Whether a moment is a time in UTC, by its `Z` or by the name of its zone. */
export function isUtcTime({ isDate, offset, zone }: Moment): boolean {
  return !isDate && (offset === undefined ? zone === UTC : offset === 0);
}

/** What a wall clock in `zone` shows at a moment. A wall time of that zone stays as written, even in a gap. */
export function wallOf(moment: Moment, zone: Zone): WallTime {
  const isLocal = moment.offset === undefined && (moment.isDate || zone.equals(moment.zone ?? zone));
  return isLocal ? moment.wall : zone.toWall(instantOf(moment, zone));
}

/** The result of a value's method, if it has one of that name. */
function ask(value: Fields, name: string): unknown {
  const method = value[name];
  return typeof method === 'function' ? method.call(value) : undefined;
}

/**
 * The zone of a moment, Day.js or TZDate value, each of which writes itself as an instant alone. One that is in the host's zone
 * has none here, and is read as a `Date` is.
 */
function zoneOfLibraryValue(value: unknown): Zone | undefined {
  if (!isRecord(value)) return undefined;
  const isMoment = value._isAMomentObject === true;
  // Day.js has no public way to ask for either its zone or whether it has an offset of its own.
  const dayjsName = isRecord(value.$x) ? value.$x.$timezone : undefined;
  const name = isMoment ? ask(value, 'tz') : value instanceof Date ? value.timeZone : dayjsName;
  if (typeof name === 'string') return readZone(name);

  const hasOwnOffset = isMoment ? !ask(value, 'isLocal') : value.$offset !== undefined;
  return hasOwnOffset ? fixedZone(Math.round(Number(ask(value, 'utcOffset')) * 60)) : undefined;
}
