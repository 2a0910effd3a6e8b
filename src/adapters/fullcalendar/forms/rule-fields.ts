import { isRecord, type Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { quote } from '../../../diagnostics/quote.js';
import type { Recurrence, RuleInput } from '../../../syntax/ast.js';
import { recurrenceOf } from '../../../syntax/read/assemble.js';
import type { Zone } from '../../../time/zone.js';
import { parse } from '../../../validate/parse.js';
import { isParsed } from '../../../validate/rule-text.js';
import { readDuration, type EventLength } from './event-duration.js';
import { isEmpty, itemsOf, readAllDay, readDate, readEventZone, readStart, type EventDate } from './event-fields.js';
import { readRuleObject, type ObjectRule } from './rule-object.js';

/** The fields of an event that has an `rrule`, each read on its own. */
export interface RuleFields {
  readonly recurrence: Recurrence;
  /** The `rrule`, if it is in the plugin's object form. */
  readonly object: ObjectRule | undefined;
  readonly exRules: readonly ObjectRule[];
  readonly exDates: readonly EventDate[];
  readonly start: EventDate | undefined;
  readonly end: EventDate | undefined;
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
export function readRuleFields(event: Fields, firstDay: number | undefined): RuleFields {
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
    duration: hasOwnEnd ? undefined : readDuration(event),
    allDay: readAllDay(event),
    zone: object?.zone ?? readEventZone(event),
  };
}
