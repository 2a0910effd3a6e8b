import type { RuleCode } from '../../diagnostics/codes.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { outranksDefinitions } from '../../time/find-zone.js';
import { printOffset, readOffset } from '../../time/time-text.js';
import { checkZonesShape } from '../ast-shape.js';
import type { Observance, Recurrence, Rule, ZoneDefinition } from '../ast.js';
import { printDateValue, printUtcOffset, printZoneName } from '../print/print-values.js';
import { isWholeRule, writtenFields } from '../recurrence.js';
import { isSpoiling, type Reporter } from '../reporter.js';
import { readTimeValue } from '../time-value.js';
import { explainStandIn, isOnceAYear, nameStandsIn, usableObservances, zoneKey } from '../zones/definitions.js';
import { FieldPlaces } from './field-places.js';
import { RuleData } from './read-rule-data.js';

/** An observance's rule, or `undefined` if it is spoilt or is not one change in a year. */
function readOnsetRule(rule: Rule): Rule | undefined {
  let isSpoilt = false;
  const report = (code: RuleCode): void => void (isSpoilt ||= isSpoiling(code));
  const mends = (code: RuleCode): boolean => {
    report(code);
    return false;
  };
  const values = writtenFields(
    new RuleData(rule, 'rules', '', { places: new FieldPlaces(), reporter: { report, mends } }),
  );
  return !isSpoilt && isWholeRule(values) && isOnceAYear(values) ? values : undefined;
}

function readOnset(value: string): string | undefined {
  return readTimeValue(printDateValue({ value }, "An observance's time"));
}

/** An observance, or `undefined` if any of it cannot be read. */
function readObservance(given: Observance): Observance | undefined {
  const start = readOnset(given.start);
  const rules = given.rules.flatMap((rule) => readOnsetRule(rule) ?? []);
  const dates = given.dates.flatMap((date) => readOnset(date) ?? []);
  const from = readOffset(printUtcOffset(given.offsetFrom));
  const to = readOffset(printUtcOffset(given.offsetTo));
  if (start === undefined || from === undefined || to === undefined) return undefined;
  if (rules.length < given.rules.length || dates.length < given.dates.length) return undefined;
  const kind = given.kind === 'daylight' ? 'daylight' : 'standard';
  return { kind, start, offsetFrom: printOffset(from), offsetTo: printOffset(to), rules, dates };
}

/** A definition, or a clause that says why it cannot be used. */
function readDefinition({ name, observances: given }: ZoneDefinition): ZoneDefinition | string {
  const read = given.flatMap((observance) => readObservance(observance) ?? []);
  if (read.length < given.length)
    return 'an observance needs a start, two offsets, and rules with one change in a year';
  const observances = usableObservances(read);
  return typeof observances === 'string' ? observances : { name, observances };
}

/** The zones that an AST defines for itself. */
export class ZoneData {
  /** The definitions that a `TZID` has stood for so far. */
  readonly used = new Set<ZoneDefinition>();
  private readonly byKey = new Map<string, ZoneDefinition | string>();
  /** The first format kept a `VTIMEZONE` only in the text. */
  private readonly areOnlyInText: boolean;

  constructor({ zones, spelling }: Pick<Recurrence, 'zones' | 'spelling'>) {
    this.areOnlyInText = zones === undefined && typeof spelling === 'string' && /BEGIN:VTIMEZONE/i.test(spelling);
    if (zones === undefined) return;
    checkZonesShape(zones);
    for (const definition of zones) this.byKey.set(zoneKey(printZoneName(definition.name)), readDefinition(definition));
  }

  /** The definition that a `TZID` stands for, or why that cannot be used; `undefined` if it stands for none. */
  find(name: string, place: Span, reporter: Reporter): ZoneDefinition | string | undefined {
    const defined = this.byKey.size > 0 ? this.byKey.get(zoneKey(name)) : undefined;
    if ((defined === undefined && !this.areOnlyInText) || outranksDefinitions(name)) return undefined;
    if (defined === undefined) return "it is only in the AST's spelling. Store the result of parse again";
    if (typeof defined !== 'string') this.used.add(defined);
    if (typeof defined !== 'string' || !nameStandsIn(name)) return defined;
    reporter.report('damaged-zone', place, () => explainStandIn(name, defined));
    return undefined;
  }
}
