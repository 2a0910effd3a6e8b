import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { anchorAt, dayOn, type Anchor } from '../engine/anchor.js';
import { definitionsOf } from '../engine/defined-zone.js';
import { givenMoment, zoneNamed } from '../engine/moment-of.js';
import type { AddedDate, TimeValue, ZoneDefinition } from '../syntax/ast.js';
import { recurrenceOf } from '../syntax/recurrence.js';
import { isDateValue, isNode, valueTypeOf } from '../syntax/time-value.js';
import { timeOfDay } from '../time/civil.js';
import { printDuration, readLength, type DurationArgument } from '../time/duration.js';
import { instantOf, readMoment, type Moment, type TimeArgument } from '../time/moment.js';
import { printDay } from '../time/time-text.js';
import type { Zone } from '../time/zone.js';
import { examineData, refuseInvalid } from '../validate/check-ast.js';
import { Findings } from '../validate/findings.js';
import { instantValue, utcValue, wallValue } from './time-values.js';

/** An added occurrence with a length of its own. */
export type PeriodFields =
  | { readonly start: TimeArgument; readonly end: TimeArgument }
  | { readonly start: TimeArgument; readonly duration: DurationArgument };

/** A list field, which is empty if it is left out. */
export function listOf<T>(list: readonly T[] | undefined, name: string): readonly T[] {
  if (list !== undefined && !Array.isArray(list)) refuse('invalid-argument', `${name} must be a list.`);
  return [...(list ?? [])];
}

/** Definitions that may have been made by hand, once they have met the checks of any text. */
export function checkedZones(zones: readonly ZoneDefinition[] | undefined): readonly ZoneDefinition[] {
  if (zones === undefined) return [];
  const dates = listOf(zones, 'zones').map((zone) => ({ value: '2001-01-01T00:00:00', zone: zone?.name }));
  const findings = new Findings('lenient', 'listed');
  const ast = examineData({ ...recurrenceOf(undefined), dates, zones }, findings);
  refuseInvalid(ast, findings);
  return ast.recurrence.zones ?? [];
}

/** Turns the times that `build` and `edit` are given into nodes. */
export class DateFields {
  /** The definitions that were given, and those of the occurrences that were given as times. */
  readonly zones: ZoneDefinition[];

  constructor(zones: readonly ZoneDefinition[] = []) {
    this.zones = [...zones];
  }

  zoneNamed(name: string): Zone {
    return zoneNamed(name, this);
  }

  /** Reads a time argument or a node. */
  moment(value: unknown, name: string): Moment {
    const moment = givenMoment(value, name, this);
    // A node's zone is one of these already.
    for (const definition of isNode(value) ? [] : definitionsOf(moment.zone))
      if (!this.zones.includes(definition)) this.zones.push(definition);
    return moment;
  }

  /** A time as a node, in `zone` if there is one. */
  value(value: unknown, name: string, zone: Zone | undefined): TimeValue {
    if (isNode(value) && (value.zone !== undefined || !zone)) return value;
    const anchor = anchorAt(this.moment(value, name), zone);
    const isBareOffset = !zone && anchor.zone.isFixed && anchor.hasZone && !anchor.allDay;
    if (isBareOffset) return { value: utcValue(anchor.instant) };
    return anchor.zone.toInstant(anchor.wall) === anchor.instant
      ? wallValue(anchor.wall, anchor)
      : instantValue(anchor.instant, anchor);
  }

  addedDates(dates: readonly unknown[] | undefined, start: Anchor | undefined, zone: Zone | undefined): AddedDate[] {
    return listOf(dates, 'dates').map((date) => {
      const added = this.dayOfSeries(date, start) ?? this.addedDate(date, zone);
      if (!start || start.allDay || !isDateValue(added.value) || valueTypeOf(added) === 'PERIOD') return added;
      // A date takes the start's time of day, which other libraries must be told.
      return wallValue(this.moment(added, 'A date').wall + timeOfDay(start.wall), start);
    });
  }

  excludedDates(dates: readonly unknown[] | undefined, start: Anchor | undefined, zone: Zone | undefined): TimeValue[] {
    return listOf(dates, 'exDates').map(
      (date) => this.dayOfSeries(date, start) ?? this.value(date, 'An excluded date', zone),
    );
  }

  /** On an all-day series a time is written as its date, which converting it to UTC could change. */
  private dayOfSeries(date: unknown, start: Anchor | undefined): TimeValue | undefined {
    if (!start?.allDay || isNode(date) || (isRecord(date) && 'start' in date)) return undefined;
    return { value: printDay(dayOn(readMoment(date, 'A date'), start)) };
  }

  private addedDate(date: unknown, zone: Zone | undefined): AddedDate {
    if (isNode(date) && (date.end ?? date.duration) !== undefined) return date;
    if (!isRecord(date) || !('start' in date)) return this.value(date, 'A date', zone);
    checkKeys(date, ['start', 'end', 'duration'], 'period field');
    if ((date.end === undefined) === (date.duration === undefined))
      refuse('invalid-argument', 'A period needs either an end or a duration.');
    const start = this.value(date.start, "A period's start", zone);
    if (date.end === undefined)
      return { ...start, duration: printDuration(readLength(date.duration, "A period's duration")) };

    const first = anchorAt(this.moment(date.start, "A period's start"), zone);
    const end = this.value(date.end, "A period's end", first.hasZone ? first.zone : undefined);
    if (isDateValue(end.value) || (end.zone === start.zone && end.value.length === start.value.length))
      return { ...start, end: end.value };
    // Both ends of a period share one form, and UTC can hold any two.
    return { value: utcValue(first.instant), end: utcValue(instantOf(this.moment(end, 'end'), first.zone)) };
  }
}
