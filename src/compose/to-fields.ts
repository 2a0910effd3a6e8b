import { anchorAt, untilEnd, type Anchor } from '../engine/anchor.js';
import { definitionsOf } from '../engine/defined-zone.js';
import { placeAddedDate, placeExcludedDate } from '../engine/listed-dates.js';
import { momentOf } from '../engine/moment-of.js';
import { endAsRead, writtenLength } from '../engine/written-length.js';
import type { AddedDate, Recurrence, Rule, RuleInput, RuleValues, TimeValue, ZoneDefinition } from '../syntax/ast.js';
import { isParsed } from '../syntax/recurrence.js';
import { instantOf, ownZone, wallOf } from '../time/moment.js';
import { printDay, printWall } from '../time/time-text.js';
import { parse } from '../validate/parse.js';
import type { ProfileOptions } from '../validate/profiles.js';
import { addedValue, utcValue } from './time-values.js';

/** One rule's fields, in the forms that a form shows. A field is absent where the rule leaves its part out. */
export interface PlainRuleFields extends Partial<Omit<RuleValues, 'byDay' | 'until' | 'span' | 'spelling'>> {
  /** Such as `MO` or `-1FR`. */
  readonly byDay?: readonly string[];
  /** The local date, if the rule lasts to the end of it. Otherwise a time, as in `start`. */
  readonly until?: string;
}

/** What `toFields` gives. The first rule's fields stand among the set's. Times are ISO wall times in `zone` wherever they can be. */
export interface PlainFields extends PlainRuleFields {
  readonly start?: string;
  readonly zone?: string;
  readonly end?: string;
  readonly duration?: string;
  /** The rules after the first. */
  readonly rules?: readonly PlainRuleFields[];
  readonly exRules?: readonly PlainRuleFields[];
  readonly dates?: readonly (
    string | { readonly start: string; readonly end: string } | { readonly start: string; readonly duration: string }
  )[];
  readonly exDates?: readonly string[];
  readonly zones?: readonly ZoneDefinition[];
}

type PlainDate = NonNullable<PlainFields['dates']>[number];

/** Writes an AST's times on the clock of its start. */
class LocalTimes {
  private readonly anchor: Anchor | undefined;

  constructor(private readonly recurrence: Recurrence) {
    this.anchor = recurrence.start && anchorAt(momentOf(recurrence.start, recurrence), undefined);
  }

  /** The zone of the start, as it is written. */
  get zone(): string | undefined {
    return this.recurrence.start?.zone ?? (this.anchor?.hasZone ? 'UTC' : undefined);
  }

  time(node: TimeValue): string {
    const { anchor } = this;
    const moment = momentOf(node, this.recurrence);
    const zone = moment.isDate ? undefined : ownZone(moment);
    if (!zone) return node.value;
    const instant = instantOf(moment, zone);
    if (!anchor?.hasZone) {
      const isNamed = moment.zone && moment.offset === undefined && definitionsOf(zone).length === 0;
      return isNamed ? `${node.value}[${zone.name}]` : utcValue(instant);
    }
    // A time in a gap stays as it is written. The second pass of a repeated hour has no wall time of its own.
    const wall = wallOf(moment, anchor.zone);
    return anchor.zone.toInstant(wall) === instant ? printWall(wall) : utcValue(instant);
  }

  until(until: string): string {
    const { anchor } = this;
    if (!anchor) return until;
    const end = untilEnd({ until }, anchor);
    const isWholeDay = anchor.allDay || anchor.zone.isMidnight(end);
    // On a floating series, a UTC time is placed only by the zone that `expand` is given.
    const isPlaced = anchor.allDay || anchor.hasZone || !until.endsWith('Z');
    return isWholeDay && isPlaced ? printDay(anchor.zone.dayAt(end - 1)) : this.time({ value: until });
  }

  added(date: AddedDate): PlainDate {
    const { anchor, recurrence } = this;
    if (anchor?.allDay) {
      const { instant, length } = placeAddedDate(date, anchor, recurrence);
      const { value, duration } = addedValue(instant, length, anchor);
      return duration === undefined ? value : { start: value, duration };
    }
    const start = this.time(date);
    if (date.end !== undefined) return { start, end: this.time({ ...date, value: date.end }) };
    return date.duration === undefined ? start : { start, duration: date.duration };
  }

  excluded(date: TimeValue): string {
    const [day] = this.anchor ? placeExcludedDate(date, this.anchor, this.recurrence).days : [];
    return day === undefined ? this.time(date) : printDay(day);
  }
}

/** A copy of an object without the fields that hold nothing. */
function filled<Fields extends object>(fields: Fields): Partial<Fields> {
  const copy: Partial<Fields> = {};
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) copy[key] = value;
  }
  return copy;
}

function ruleFields(rule: Rule, times: LocalTimes): PlainRuleFields {
  const { kind, byDay, until } = rule;
  return filled({
    ...rule,
    span: undefined,
    spelling: undefined,
    // `build` tells the other kinds by their fields.
    kind: kind === 'forgettingCurve' ? kind : undefined,
    byDay: byDay?.map(({ weekday, ordinal }) => `${ordinal ?? ''}${weekday}`),
    until: until === undefined ? undefined : times.until(until),
  });
}

/**
 * The inverse of `build`: a rule's fields, for a form to show. Times are on the clock of the start, and `until` is the local date
 * that was entered, so saving the form unchanged gives the same rule.
 *
 * @example
 * toFields('DTSTART;TZID=America/Denver:20270301T090000\nRRULE:FREQ=MONTHLY;BYDAY=1MO;UNTIL=20270701T055959Z');
 * // => { start: '2027-03-01T09:00:00', zone: 'America/Denver', freq: 'MONTHLY', byDay: ['1MO'], until: '2027-06-30' }
 * toFields('RRULE:FREQ=DAYLY'); // throws unknown-value
 *
 * @throws {RepeatFlagError} With the code of the first mistake in a rule that is not valid, such as `unknown-value`.
 */
export function toFields(rule: RuleInput, options?: ProfileOptions): PlainFields {
  const recurrence = parse(rule, options ?? (isParsed(rule) ? { profile: 'lenient' } : undefined));
  const { start, duration, zones } = recurrence;
  // An end that gives no length would be refused when the form is saved.
  const end = start && !writtenLength(recurrence) ? undefined : endAsRead(recurrence);
  const times = new LocalTimes(recurrence);
  const [first, ...rules] = recurrence.rules.map((each) => ruleFields(each, times));
  return filled({
    start: start && times.time(start),
    zone: times.zone,
    end: end && times.time(end),
    duration,
    ...first,
    rules,
    exRules: recurrence.exRules.map((each) => ruleFields(each, times)),
    dates: recurrence.dates.map((date) => times.added(date)),
    exDates: recurrence.exDates.map((date) => times.excluded(date)),
    zones,
  });
}
