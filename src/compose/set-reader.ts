import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import { anchorAt, anchorAtWall, type Anchor } from '../engine/anchor.js';
import type { AddedDate, Recurrence, Rule, TimeValue, ZoneDefinition } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import type { RuleRole } from '../syntax/placed-ast.js';
import { isNode } from '../syntax/time-value.js';
import { readLength, type DurationArgument } from '../time/duration.js';
import type { TimeArgument } from '../time/moment.js';
import { printLength } from '../time/start-to-end.js';
import type { Zone } from '../time/zone.js';
import { checkedZones, DateFields, listOf, type PeriodFields } from './date-fields.js';
import { FieldErrors } from './field-errors.js';
import { withGivenUntil } from './rfc-forms.js';
import { changedValues, wholeOrStandIn, type RuleChanges, type RuleFields } from './rule-fields.js';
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

/** The same as a form gives them: any field may be `null` or `undefined`, and a rule's lists may be strings. */
export type FormFields = RuleChanges & {
  readonly [Field in Exclude<keyof RecurrenceFields, keyof RuleFields>]?:
    (Field extends 'rules' | 'exRules' ? readonly RuleChanges[] : RecurrenceFields[Field]) | null | undefined;
};

const SET_KEYS = ['start', 'zone', 'end', 'duration', 'rules', 'exRules', 'dates', 'exDates', 'zones'];

/** Reads a set's fields into an AST that is not checked yet. A bad field goes into `errors`, and is left out. */
export class SetReader {
  readonly errors = new FieldErrors();
  readonly paths: Record<RuleRole, string[]> = { rules: [], exRules: [] };
  readonly anchor: Anchor | undefined;
  private readonly times: DateFields;
  private readonly given: Zone | undefined;

  constructor(private readonly fields: FormFields) {
    this.errors.checkKeys(fields, [...SET_KEYS, ...RULE_KEYS], 'field');
    this.times = new DateFields(this.read('zones', checkedZones));
    this.given = this.read('zone', (name) => this.times.zoneNamed(name));
    this.anchor = this.read('start', (start) => anchorAt(this.times.moment(start, 'start'), this.given));
  }

  recurrence(isLenient: boolean): Recurrence {
    const { anchor, given, times } = this;
    const { start } = this.fields;
    const zone = anchor?.hasZone ? anchor.zone : given;
    const rules = [...this.ownRule(), ...this.listedRules('rules')];
    return {
      start: anchor && (isNode(start) && !given ? start : startValue(anchor, rules)),
      end: this.read('end', (end) => times.value(end, 'end', zone)),
      duration: this.read('duration', (duration) =>
        printLength(readLength(duration, 'duration', isLenient), anchor?.allDay ?? false),
      ),
      rules,
      exRules: this.listedRules('exRules'),
      dates: this.read('dates', (dates) => times.addedDates(dates, anchor, zone)) ?? [],
      exDates: this.read('exDates', (dates) => times.excludedDates(dates, anchor, zone)) ?? [],
      zones: times.zones,
    };
  }

  /** What `make` makes of a field; `undefined` if it is left out or refused. */
  private read<Field extends keyof FormFields, Result>(
    field: Field,
    make: (value: NonNullable<FormFields[Field]>) => Result,
  ): Result | undefined {
    const value = this.fields[field];
    return value === undefined || value === null ? undefined : this.errors.attempt(field, () => make(value));
  }

  /** The rule whose fields stand among the set's, if any do. */
  private ownRule(): Rule[] {
    const own = Object.entries(this.fields).filter(([key]) => RULE_KEYS.includes(key) && key !== 'spelling');
    if (own.every(([, value]) => value === undefined || value === null)) return [];
    return [this.rule(Object.fromEntries(own), 'rules', this.errors)];
  }

  private listedRules(role: RuleRole): Rule[] {
    const list = this.read(role, (rules) => listOf(rules, role)) ?? [];
    return list.flatMap((fields, index) => {
      if (isRecord(fields)) return this.rule(fields, role, this.errors.within(role, index));
      this.errors.attempt(`${role}[${index}]`, () => checkKeys(fields, [], 'rule field'));
      return [];
    });
  }

  private rule(fields: RuleChanges, role: RuleRole, errors: FieldErrors): Rule {
    const { anchor, given } = this;
    // Without a start, the zone still places an UNTIL that is a wall time.
    const clock = anchor ?? (given && anchorAtWall(0, false, given));
    this.paths[role].push(errors.path);
    return withGivenUntil(wholeOrStandIn(changedValues(undefined, fields, clock, errors)), anchor);
  }
}
