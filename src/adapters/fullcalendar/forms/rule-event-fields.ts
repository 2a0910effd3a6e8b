import { isBlank, isRecord, type Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { quote } from '../../../diagnostics/quote.js';
import type { Recurrence, Rule, RuleInput } from '../../../syntax/ast.js';
import { isParsed, recurrenceOf } from '../../../syntax/recurrence.js';
import { mod } from '../../../time/civil.js';
import type { Moment } from '../../../time/moment.js';
import { readZone } from '../../../time/read-zone.js';
import type { Zone } from '../../../time/zone.js';
import { parse } from '../../../validate/parse.js';
import { ruleOfOptions } from '../../rrule/rrule-options.js';
import { readEventDuration, type EventLength } from '../times/wall-length.js';
import {
  isEmpty,
  itemsOf,
  readAllDay,
  readDate,
  readEventZone,
  readStart,
  wallDate,
  type ParsedDate,
} from './event-fields.js';

/** An `rrule` or an `exrule` in the plugin's object form, read. */
export interface ObjectRule {
  /** `undefined` for a `count` of 0, which gives no dates. */
  readonly rule: Rule | undefined;
  readonly start: ParsedDate | undefined;
  readonly zone: Zone | undefined;
  /** Those of its dates that are strings. The plugin learns from them alone whether the event has a time, or is in UTC. */
  readonly written: readonly Moment[];
  /** Whether its start is a `Date`, which says neither. */
  readonly startsAtDateObject: boolean;
}

/** A `TZDate` is a `Date` too, but it names a zone, which it keeps. */
function isPlainDate(date: ParsedDate | undefined): boolean {
  return date?.argument instanceof Date && date.moment.zone === undefined;
}

/**
 * Reads a rule object as the plugin does. It hands a `Date` to rrule as it is, and rrule takes the UTC fields for a wall
 * time. An `until` that is a date is that day's midnight, and not its end.
 */
function readRuleObject(object: unknown, name: string, firstDay = 1): ObjectRule {
  if (!isRecord(object)) refuse('invalid-argument', `${name} must be an object, not ${quote(object)}.`);
  const options = Object.fromEntries(Object.entries(object).filter(([, value]) => !isBlank(value)));
  const zone = options.tzid === undefined ? undefined : readZone(options.tzid);
  const [start, until] = [readDate(options.dtstart, 'dtstart'), readDate(options.until, 'until')];
  const startsAtDateObject = isPlainDate(start);
  const isWallDate = isPlainDate(until) && (startsAtDateObject || zone !== undefined);
  const limit = until && (until.moment.isDate || isWallDate) ? wallDate(until.moment.wall) : until;
  // FullCalendar counts the days of the week from Sunday, and rrule from Monday.
  const wkst = options.wkst ?? mod(firstDay - 1, 7);
  return {
    rule: options.count === 0 ? undefined : ruleOfOptions({ ...options, wkst }, limit?.argument),
    start: start && startsAtDateObject ? wallDate(start.moment.wall) : start,
    zone,
    written: writtenMoments([start, until]),
    startsAtDateObject,
  };
}

/** The moments of those dates that are strings. */
export function writtenMoments(dates: readonly (ParsedDate | undefined)[]): Moment[] {
  return dates.flatMap((date) => (typeof date?.argument === 'string' ? date.moment : []));
}

/** The fields of an event that has an `rrule`, each read on its own. */
export interface RuleEventFields {
  readonly recurrence: Recurrence;
  /** The `rrule`, if it is in the plugin's object form. */
  readonly object: ObjectRule | undefined;
  readonly exRules: readonly ObjectRule[];
  readonly exDates: readonly ParsedDate[];
  readonly start: ParsedDate | undefined;
  readonly end: ParsedDate | undefined;
  readonly duration: EventLength | undefined;
  readonly allDay: boolean | undefined;
  /** From `tzid`, or else from `timeZone`. */
  readonly zone: Zone | undefined;
}

/** `parse` checks the items of a list. */
function isRuleInput(rrule: unknown): rrule is RuleInput {
  return typeof rrule === 'string' || Array.isArray(rrule) || isParsed(rrule);
}

/** Reads the fields of an event. Without an `rrule`, it has its start alone. */
export function readRuleEventFields(event: Fields, firstDay: number | undefined): RuleEventFields {
  const rrule = isEmpty(event.rrule) ? '' : event.rrule;
  if (!isRuleInput(rrule) && !isRecord(rrule))
    refuse('invalid-argument', `rrule must be a string or an object, not ${quote(rrule)}.`);
  const object = isRuleInput(rrule) ? undefined : readRuleObject(rrule, 'rrule', firstDay);
  const end = readDate(event.end, 'end');
  // The plugin gives a rule its `duration`. A single event has its `end`, whatever else it has.
  const hasOwnEnd = end !== undefined && isEmpty(event.rrule);
  return {
    recurrence: isRuleInput(rrule) ? parse(rrule, { profile: 'lenient' }) : recurrenceOf(object?.rule),
    object,
    exRules: itemsOf(event.exrule).map((each) => readRuleObject(each, 'An exrule', firstDay)),
    exDates: itemsOf(event.exdate).flatMap((each) => readDate(each, 'An exdate') ?? []),
    start: readStart(event),
    end,
    duration: hasOwnEnd ? undefined : readEventDuration(event),
    allDay: readAllDay(event),
    zone: object?.zone ?? readEventZone(event),
  };
}
