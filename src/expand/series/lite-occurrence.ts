import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { DefinedZone } from '../../engine/defined-zone.js';
import { dateFromDay, DAY, dayOfWall, timeOfDay, weekdayOf, type Instant, type WallTime } from '../../time/civil.js';
import { instantAfterLength } from '../../time/start-to-end.js';
import { printDay, printOffset, printWall } from '../../time/time-text.js';
import type { Frame } from './frame.js';

/** The part of the `Temporal` namespace that an occurrence needs. The runtime's own and any polyfill have it. */
export interface TemporalNamespace<Zoned, Floating, Day> {
  readonly ZonedDateTime: { from(text: string): Zoned };
  readonly PlainDateTime: { from(text: string): Floating };
  readonly PlainDate: { from(text: string): Day };
}

/** The values of the global `Temporal`, if the caller's types declare one. */
export type GlobalTemporalValue = typeof globalThis extends {
  Temporal: TemporalNamespace<infer Zoned, infer Floating, infer Day>;
}
  ? Zoned | Floating | Day
  : unknown;

function isTemporal(value: unknown): value is TemporalNamespace<unknown, unknown, unknown> {
  return isRecord(value) && typeof value.ZonedDateTime === 'function';
}

/** The `Temporal` that was passed, or else the global one. Refuses if that is not there. */
function findTemporal(given: unknown): TemporalNamespace<unknown, unknown, unknown> {
  const temporal: unknown = given ?? Reflect.get(globalThis, 'Temporal');
  if (isTemporal(temporal)) return temporal;
  return refuse('invalid-argument', 'toTemporal needs Temporal: pass that of a polyfill if the runtime has none.');
}

// Private members are left out of the published types. They would make the ESM and CJS types differ, and Vue's too.

/** The class of the occurrences that an entry gives. */
export type OccurrenceClass<Made extends LiteOccurrence> = new (
  localDay: number,
  localSecond: number,
  utcOffset: number,
  frame: Frame,
) => Made;

/** One date or time of a series. It is immutable. The main entry's `Occurrence` adds what needs Luxon. */
export class LiteOccurrence {
  /** @internal */
  constructor(
    /** @internal */
    private readonly localDay: number,
    /** @internal */
    private readonly localSecond: number,
    /** @internal */
    protected readonly utcOffset: number,
    /** @internal */
    readonly frame: Frame,
  ) {}

  /** What its own clock shows, in seconds. @internal */
  get wall(): WallTime {
    return this.localDay * DAY + this.localSecond;
  }

  get year(): number {
    return dateFromDay(this.localDay).year;
  }

  /** 1 to 12. */
  get month(): number {
    return dateFromDay(this.localDay).month;
  }

  get day(): number {
    return dateFromDay(this.localDay).day;
  }

  get hour(): number {
    return (this.localSecond / 3600) | 0;
  }

  get minute(): number {
    return ((this.localSecond / 60) | 0) % 60;
  }

  get second(): number {
    return this.localSecond % 60;
  }

  /** 1 for Monday to 7 for Sunday, as in Luxon and Temporal. */
  get weekday(): number {
    return weekdayOf(this.localDay) + 1;
  }

  get allDay(): boolean {
    return this.frame.allDay;
  }

  /** The zone's name; `undefined` for a floating series, or an all-day one without a zone. */
  get zone(): string | undefined {
    return this.frame.hasZone ? this.frame.zoneName : undefined;
  }

  /** An all-day occurrence begins at midnight in its zone. Without a zone, the wall time counts as UTC. */
  get epochMilliseconds(): number {
    return (this.wall - this.utcOffset) * 1000;
  }

  /** The instant of its `end`. @internal */
  get endInstant(): Instant | undefined {
    const { frame } = this;
    const { length } = frame;
    if (!length) return undefined;
    const { wall, allDay } = this;
    return instantAfterLength({ wall, instant: wall - this.utcOffset, allDay, zone: frame.findZone() }, length);
  }

  /** Where it ends, exclusively; `undefined` if the series has no duration. */
  get end(): LiteOccurrence | undefined {
    return this.endAs(LiteOccurrence);
  }

  /** @internal */
  protected endAs<Made extends LiteOccurrence>(type: OccurrenceClass<Made>): Made | undefined {
    const { endInstant } = this;
    return endInstant === undefined ? undefined : makeOccurrence(type, endInstant, this.frame.lasting(undefined));
  }

  /** Whether it rests on a forecast: a year with no official holidays yet, or a lunar year beyond the tables. */
  get provisional(): boolean {
    return this.frame.provisional;
  }

  /**
   * Its instant as a `Date`.
   *
   * @example
   * const first = expand('', { start: '2027-03-01T09:00', zone: 'Asia/Tokyo' }).at(0);
   * first.toDate().toISOString(); // => '2027-03-01T00:00:00.000Z'
   *
   * @throws Nothing.
   */
  toDate(): Date {
    return new Date(this.epochMilliseconds);
  }

  /**
   * Its date on its own wall clock. The date of `toDate().toISOString()` is the one in UTC, which may be another.
   *
   * @example
   * expand('', { start: '2027-03-01T07:00', zone: 'Asia/Tokyo' }).at(0).toISODate(); // => '2027-03-01'
   *
   * @throws Nothing.
   */
  toISODate(): string {
    return printDay(this.localDay);
  }

  /**
   * A `PlainDate` if it is all-day, a `PlainDateTime` if it has no zone, and else a `ZonedDateTime`.
   *
   * @example
   * const first = expand('', { start: '2027-03-01T09:00', zone: 'Asia/Tokyo' }).at(0);
   * first.toTemporal(Temporal).timeZoneId; // => 'Asia/Tokyo'
   * first.toTemporal({}); // throws invalid-argument
   *
   * @throws {RepeatFlagError} `invalid-argument` if there is no Temporal.
   */
  toTemporal<Zoned, Floating, Day>(temporal: TemporalNamespace<Zoned, Floating, Day>): Zoned | Floating | Day;
  /** The same, from the global `Temporal`. */
  toTemporal(): GlobalTemporalValue;
  toTemporal(given?: unknown): unknown {
    const { PlainDate, PlainDateTime, ZonedDateTime } = findTemporal(given);
    const { allDay, hasZone, zoneName } = this.frame;
    if (allDay) return PlainDate.from(this.toString());
    if (!hasZone) return PlainDateTime.from(this.toString());
    // Temporal knows a fixed offset only as +08:00, and a text's own zone not at all.
    const zone = this.frame.findZone();
    const isNamed = zoneName === 'UTC' || !(zone.isFixed || zone instanceof DefinedZone);
    const id = isNamed ? zoneName : printOffset(this.utcOffset).slice(0, 6);
    return ZonedDateTime.from(`${this.toDate().toISOString()}[${id}]`);
  }

  /** `2026-03-19`, `2026-03-19T09:00:00`, `2026-03-19T09:00:00Z` or `2026-03-19T09:00:00+08:00`. */
  toString(): string {
    const { allDay, hasZone, zoneName } = this.frame;
    if (allDay) return this.toISODate();
    const wall = printWall(this.wall);
    return hasZone ? wall + (zoneName === 'UTC' ? 'Z' : printOffset(this.utcOffset)) : wall;
  }

  toJSON(): string {
    return this.toString();
  }

  /** Its epoch milliseconds, so that `a < b` and `a - b` compare instants. */
  valueOf(): number {
    return this.epochMilliseconds;
  }

  /** `+` would otherwise take `valueOf`, and `'' + occurrence` would be a number. @internal */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? this.valueOf() : this.toString();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { provisional } = this.frame;
    const zone = this.frame.findZone();
    return `Occurrence(${this.toString()}${zone.isFixed ? '' : ` ${zone.name}`}${provisional ? ', provisional' : ''})`;
  }
}

/** The occurrence at an instant. @internal */
export function makeOccurrence<Made extends LiteOccurrence>(
  type: OccurrenceClass<Made>,
  instant: Instant,
  frame: Frame,
): Made {
  const zone = frame.findZone();
  const wall = frame.allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant);
  return new type(dayOfWall(wall), timeOfDay(wall), (wall - instant) | 0, frame);
}
