import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { anchorAt, anchorAtWall, dayOn, type Anchor } from '../engine/anchor.js';
import type { AddedDate, Recurrence, Rule, TimeValue } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import { checkDateKeys } from '../syntax/print/print-values.js';
import { isDateValue } from '../syntax/time-value.js';
import { printDuration, readLength, type DurationArgument } from '../time/duration.js';
import { readZone } from '../time/read-zone.js';
import { instantOf, readMoment, type Moment, type TimeArgument } from '../time/moment.js';
import { printDay } from '../time/time-text.js';
import type { Zone } from '../time/zone.js';
import { parse } from '../validate/parse.js';
import type { ProfileOptions } from '../validate/validate.js';
import { applyFields, type RuleFields } from './rule-fields.js';
import { instantValue, startValue, utcValue, wallValue } from './time-values.js';

/** An added occurrence with a length of its own. */
export type PeriodFields =
  | { readonly start: TimeArgument; readonly end: TimeArgument }
  | { readonly start: TimeArgument; readonly duration: DurationArgument };

/** A set's fields. One rule's fields may stand among them, for the first rule. Nodes of an AST are taken too. */
export interface RecurrenceFields extends RuleFields {
  readonly start?: TimeArgument | TimeValue;
  /** The zone of the start and of every other wall time. */
  readonly zone?: string;
  readonly end?: TimeArgument | TimeValue;
  readonly duration?: DurationArgument;
  readonly rules?: readonly RuleFields[];
  readonly exRules?: readonly RuleFields[];
  readonly dates?: readonly (TimeArgument | PeriodFields | AddedDate)[];
  readonly exDates?: readonly (TimeArgument | TimeValue)[];
}

const SET_KEYS = ['start', 'zone', 'end', 'duration', 'rules', 'exRules', 'dates', 'exDates'];

function isNode(value: unknown): value is AddedDate {
  return isRecord(value) && typeof value.value === 'string';
}

function momentOfField(value: unknown, name: string): Moment {
  if (!isNode(value)) return readMoment(value, name);
  checkDateKeys(value);
  const moment = readMoment(value.value, name);
  return value.zone === undefined ? moment : { ...moment, zone: readZone(value.zone) };
}

function timeValue(value: unknown, name: string, zone: Zone | undefined): TimeValue {
  if (isNode(value) && (value.zone !== undefined || !zone)) return value;
  const anchor = anchorAt(momentOfField(value, name), zone);
  const isBareOffset = !zone && anchor.zone.isFixed && anchor.hasZone && !anchor.allDay;
  if (isBareOffset) return { value: utcValue(anchor.instant) };
  return anchor.zone.toInstant(anchor.wall) === anchor.instant
    ? wallValue(anchor.wall, anchor)
    : instantValue(anchor.instant, anchor);
}

function addedDate(date: unknown, zone: Zone | undefined): AddedDate {
  if (isNode(date) && (date.end ?? date.duration) !== undefined) return date;
  if (!isRecord(date) || !('start' in date)) return timeValue(date, 'A date', zone);
  checkKeys(date, ['start', 'end', 'duration'], 'period field');
  if ((date.end === undefined) === (date.duration === undefined))
    refuse('invalid-argument', 'A period needs either an end or a duration.');
  const start = timeValue(date.start, "A period's start", zone);
  if (date.end === undefined)
    return { ...start, duration: printDuration(readLength(date.duration, "A period's duration")) };

  const first = anchorAt(momentOfField(date.start, "A period's start"), zone);
  const end = timeValue(date.end, "A period's end", first.hasZone ? first.zone : undefined);
  if (isDateValue(end.value) || (end.zone === start.zone && end.value.length === start.value.length))
    return { ...start, end: end.value };
  // Both ends of a period share one form, and UTC can hold any two.
  return { value: utcValue(first.instant), end: utcValue(instantOf(momentOfField(end, 'end'), first.zone)) };
}

function listOf<T>(list: readonly T[] | undefined, name: string): readonly T[] {
  if (list !== undefined && !Array.isArray(list)) refuse('invalid-argument', `${name} must be a list.`);
  return [...(list ?? [])];
}

/** A checked `Recurrence` from one rule's fields or from a set's. */
export function build(fields: RecurrenceFields, options?: ProfileOptions): Recurrence {
  checkKeys(fields, [...SET_KEYS, ...RULE_KEYS], 'field');
  const { start, zone: zoneName, end, duration, rules, exRules, dates, exDates, ...own } = fields;
  const given = zoneName === undefined ? undefined : readZone(zoneName);
  const anchor: Anchor | undefined = start === undefined ? undefined : anchorAt(momentOfField(start, 'start'), given);
  const zone = anchor?.hasZone ? anchor.zone : given;
  // Without a start, the zone still places an UNTIL that is a wall time.
  const clock = anchor ?? (given && anchorAtWall(0, false, given));
  const toRule = (each: RuleFields): Rule => applyFields(undefined, each, clock);
  // On an all-day series a time is written as its date, which converting it to UTC could change.
  const asDate = (date: unknown): TimeValue | undefined =>
    anchor?.allDay && !isNode(date) && !(isRecord(date) && 'start' in date)
      ? { value: printDay(dayOn(readMoment(date, 'A date'), anchor)) }
      : undefined;
  const hasOwnRule = Object.entries(own).some(([key, value]) => value !== undefined && key !== 'spelling');
  const allRules = [...(hasOwnRule ? [own] : []), ...listOf(rules, 'rules')].map(toRule);

  const recurrence: Recurrence = {
    start: isNode(start) && !given ? start : anchor && startValue(anchor, allRules),
    end: end === undefined ? undefined : timeValue(end, 'end', zone),
    duration:
      duration === undefined
        ? undefined
        : printDuration(readLength(duration, 'duration', options?.profile === 'lenient')),
    rules: allRules,
    exRules: listOf(exRules, 'exRules').map(toRule),
    dates: listOf(dates, 'dates').map((date) => asDate(date) ?? addedDate(date, zone)),
    exDates: listOf(exDates, 'exDates').map((date) => asDate(date) ?? timeValue(date, 'An excluded date', zone)),
  };
  return parse(recurrence, options);
}
