import {
  asciiUpper,
  CALENDAR_PREFIX_NAMES,
  type CalendarPrefix,
  type Rscale,
  type Weekday,
} from '../../grammar/keywords.js';
import { PARTS, RULE_KINDS, type KnownPart } from '../../grammar/parts.js';
import { checkChoice, checkKeys, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { failure } from '../diagnostics/finding.js';
import { quote } from '../diagnostics/quote.js';
import { dayOn, type Anchor } from '../engine/anchor.js';
import { checkRuleShape } from '../syntax/ast-shape.js';
import type { ByDay, ByMonth, Draft, Extra, Frequency, Rule, RuleValues, SkippedDays } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import { printExtraPart } from '../syntax/print/print-values.js';
import { isWholeRule } from '../syntax/recurrence.js';
import { readItem, typeOf } from '../syntax/value-types.js';
import { instantOf, ownZone, readMoment, type TimeArgument } from '../time/moment.js';
import { printDay, printWall } from '../time/time-text.js';
import { FieldErrors } from './field-errors.js';
import { utcValue } from './time-values.js';

type AnyCase<T extends string> = T | Lowercase<T>;
type OneOrMore<T> = T | readonly T[];

/** One rule's fields, as in the AST or as people type them. */
export interface RuleFields {
  /** Default: `'dates'` with `byDate`, `'forgettingCurve'` with `cycle`, else `'frequency'`. */
  readonly kind?: Rule['kind'];
  readonly prefix?: AnyCase<CalendarPrefix>;
  readonly freq?: AnyCase<Frequency>;
  readonly interval?: number;
  readonly count?: number;
  readonly until?: TimeArgument;
  readonly wkst?: AnyCase<Weekday>;
  readonly byMonth?: OneOrMore<ByMonth>;
  readonly byWeekNo?: OneOrMore<number>;
  readonly byYearDay?: OneOrMore<number>;
  readonly byMonthDay?: OneOrMore<number>;
  readonly byDay?: OneOrMore<ByDay | AnyCase<Weekday> | `${number}${AnyCase<Weekday>}`>;
  readonly byHour?: OneOrMore<number>;
  readonly byMinute?: OneOrMore<number>;
  readonly bySecond?: OneOrMore<number>;
  readonly bySetPos?: OneOrMore<number>;
  readonly byEaster?: OneOrMore<number>;
  readonly rscale?: AnyCase<Rscale>;
  readonly skip?: AnyCase<'OMIT' | 'BACKWARD' | 'FORWARD'>;
  readonly ttSkip?: OneOrMore<AnyCase<SkippedDays>>;
  readonly ttWorkday?: 1 | -1;
  readonly ttTimes?: number;
  readonly byDate?: OneOrMore<TimeArgument>;
  readonly cycle?: number;
  readonly extraParts?: readonly Extra[];
}

/** The fields that a form gives as a list of strings. */
type ListField = Extract<keyof RuleFields, `by${string}` | 'ttSkip'>;

/** Changes to a rule: `null` removes a field, and `undefined` leaves it. */
export type RuleChanges = {
  readonly [Field in keyof RuleFields]?:
    RuleFields[Field] | (Field extends ListField ? readonly string[] : never) | null | undefined;
};

/** An `UNTIL` as a date, a floating time or a UTC time. A wall time is placed in the series' zone. */
function untilValue(value: unknown, anchor: Anchor | undefined): string {
  const moment = readMoment(value, 'until');
  if (moment.isDate || anchor?.allDay) return printDay(dayOn(moment, anchor));
  const zone = anchor?.hasZone ? anchor.zone : ownZone(moment);
  if (zone === undefined) return printWall(Math.floor(moment.wall));
  return utcValue(Math.floor(instantOf(moment, zone)));
}

function itemValue(item: unknown, definition: KnownPart, anchor: Anchor | undefined): unknown {
  const { name, field } = definition;
  if (field === 'until') return untilValue(item, anchor);
  if (field === 'byDate') return printDay(dayOn(readMoment(item, field), anchor));
  const isPrimitive = typeof item === 'string' || typeof item === 'number';
  if (!isPrimitive && !(field === 'byDay' && isRecord(item)))
    refuse('invalid-argument', `${field} cannot be ${quote(item)}.`);
  if (!isPrimitive) checkKeys(item, ['weekday', 'ordinal'], 'byDay field');
  const type = typeOf(definition);
  const text = isPrimitive ? String(item) : type.print(item);
  return readItem(text, definition) ?? refuse(type.faultCode(text), type.explain(text, name).message);
}

/** A part's value as the AST has it. `null` gives none. */
function partValue(change: unknown, definition: KnownPart, anchor: Anchor | undefined): unknown {
  if (change === null) return undefined;
  if (!definition.isList) return itemValue(change, definition, anchor);
  const items: unknown[] = Array.isArray(change) ? [...change] : [change];
  if (items.length === 0)
    refuse('invalid-argument', `${definition.field} is an empty list. Give it a value, or leave it out.`);
  return items.map((item) => itemValue(item, definition, anchor));
}

/** Extra parts, once it is clear that they can stand in a rule. */
function checkedExtras(extraParts: readonly Extra[] | undefined): readonly Extra[] | undefined {
  const rule = { kind: 'frequency', extraParts } as const;
  checkRuleShape(rule);
  for (const extra of extraParts ?? []) printExtraPart(extra, rule);
  return extraParts;
}

/** The values of a rule with some fields changed. A bad field goes into `errors`, and is left out. */
export function changedValues(
  rule: Rule | undefined,
  changes: RuleChanges,
  anchor: Anchor | undefined,
  errors: FieldErrors,
): RuleValues {
  errors.checkKeys(changes, RULE_KEYS, 'rule field');
  const implied = changes.byDate != null ? 'dates' : changes.cycle != null ? 'forgettingCurve' : 'frequency';
  const kind = errors.attempt('kind', () => checkChoice('kind', changes.kind ?? undefined, RULE_KINDS));
  const values: Draft<RuleValues> = { ...rule, kind: kind ?? rule?.kind ?? implied };
  // The table of parts ties each field to the type of its values.
  const fields: Record<string, unknown> = values;

  for (const definition of PARTS) {
    const { field } = definition;
    if (changes[field] === undefined || field === 'kind') continue;
    fields[field] = errors.attempt(field, () => partValue(changes[field], definition, anchor));
  }
  const { prefix, extraParts } = changes;
  if (prefix !== undefined) {
    const name = typeof prefix === 'string' ? asciiUpper(prefix) : (prefix ?? undefined);
    values.prefix = errors.attempt('prefix', () => checkChoice('prefix', name, CALENDAR_PREFIX_NAMES));
  }
  if (extraParts !== undefined)
    values.extraParts = errors.attempt('extraParts', () => checkedExtras(extraParts ?? undefined));

  const [needed, message] =
    values.kind === 'dates'
      ? ['byDate', 'A rule of dates needs byDate.']
      : ['freq', "A rule needs freq, such as 'daily'."];
  if (!isWholeRule(values) && !errors.has(needed)) errors.add(needed, failure('missing-part', message));
  return values;
}

/** A rule with some fields changed. Without a rule to start from, a new one. */
export function applyFields(rule: Rule | undefined, changes: RuleChanges, anchor: Anchor | undefined): Rule {
  const errors = new FieldErrors();
  const values = changedValues(rule, changes, anchor, errors);
  errors.refuseAny();
  return wholeOrStandIn(values);
}

/** Values as a rule. Where they lack their `freq` or their dates, any will do to check the other fields by. */
export function wholeOrStandIn(values: RuleValues): Rule {
  if (isWholeRule(values)) return values;
  const { count, until, ttSkip } = values;
  if (values.kind === 'dates') return { kind: 'dates', count, until, ttSkip, byDate: ['2001-01-01'] };
  // No part is forbidden in a yearly rule.
  return { ...values, kind: 'frequency', freq: 'YEARLY', byDate: undefined, cycle: undefined };
}
