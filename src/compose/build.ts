import { checkKeys } from '../diagnostics/arguments.js';
import { anchorAt, anchorAtWall } from '../engine/anchor.js';
import type { AddedDate, Recurrence, Rule, TimeValue, ZoneDefinition } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import { isDateValue, isNode } from '../syntax/time-value.js';
import { printDuration, readLength, type DurationArgument } from '../time/duration.js';
import type { TimeArgument } from '../time/moment.js';
import { parse } from '../validate/parse.js';
import type { ProfileOptions } from '../validate/validate.js';
import { checkedZones, DateFields, listOf, type PeriodFields } from './date-fields.js';
import { timedExclusions, withGivenUntil } from './rfc-forms.js';
import { applyFields, type RuleFields } from './rule-fields.js';
import { startValue } from './time-values.js';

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
  /** The zones of an AST, for the names that stand for them. */
  readonly zones?: readonly ZoneDefinition[];
}

const SET_KEYS = ['start', 'zone', 'end', 'duration', 'rules', 'exRules', 'dates', 'exDates', 'zones'];

/**
 * A checked `Recurrence` from one rule's fields or from a set's.
 *
 * @example
 * format(build({ freq: 'monthly', byDay: '-1FR', count: 3 })); // => 'RRULE:FREQ=MONTHLY;COUNT=3;BYDAY=-1FR'
 * build({ interval: 2 }); // throws missing-part
 *
 * @throws {RepeatFlagError} `invalid-argument` for an unknown field, or the code that its text would get, such as
 * `missing-part`.
 */
export function build(fields: RecurrenceFields, options?: ProfileOptions): Recurrence {
  checkKeys(fields, [...SET_KEYS, ...RULE_KEYS], 'field');
  const { start, zone: zoneName, end, duration, rules, exRules, dates, exDates, zones, ...own } = fields;
  const times = new DateFields(checkedZones(zones));
  const given = zoneName === undefined ? undefined : times.zoneNamed(zoneName);
  const anchor = start === undefined ? undefined : anchorAt(times.moment(start, 'start'), given);
  const zone = anchor?.hasZone ? anchor.zone : given;
  // Without a start, the zone still places an UNTIL that is a wall time.
  const clock = anchor ?? (given && anchorAtWall(0, false, given));
  const toRule = (each: RuleFields): Rule => withGivenUntil(applyFields(undefined, each, clock), anchor);
  const hasOwnRule = Object.entries(own).some(([key, value]) => value !== undefined && key !== 'spelling');
  const allRules = [...(hasOwnRule ? [own] : []), ...listOf(rules, 'rules')].map(toRule);

  const recurrence: Recurrence = {
    start: isNode(start) && !given ? start : anchor && startValue(anchor, allRules),
    end: end === undefined ? undefined : times.value(end, 'end', zone),
    duration:
      duration === undefined
        ? undefined
        : printDuration(readLength(duration, 'duration', options?.profile === 'lenient')),
    rules: allRules,
    exRules: listOf(exRules, 'exRules').map(toRule),
    dates: times.addedDates(dates, anchor, zone),
    exDates: times.excludedDates(exDates, anchor, zone),
    zones: times.zones,
  };
  const isTimed = anchor && !anchor.allDay && recurrence.exDates.some(({ value }) => isDateValue(value));
  if (!isTimed) return parse(recurrence, options);
  // Only checked rules can be asked for their times.
  const checked = parse(recurrence, { profile: 'lenient' });
  return parse({ ...recurrence, exDates: timedExclusions(checked, anchor) }, options);
}
