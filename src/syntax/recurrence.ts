import { isRecord } from '../diagnostics/arguments.js';
import type { Draft, Recurrence, Rule, RuleValues } from './ast.js';
import { RULE_KEYS } from './parts.js';
import { isRuleLine, partOf, type PlacedAst, type PlacedRule, type RuleRole } from './placed-ast.js';

// While a rule is worked on, it has every field, with `undefined` for a part that is left out. All rules then have one
// shape, which makes the checks and the engine about a tenth faster. An AST that is handed out has only what is written.

// The copy is what turns a table of keys into an object of fixed shape.
const BLANK = { ...Object.fromEntries(RULE_KEYS.map((key) => [key, undefined])) };

/** The values of a rule that has no part yet. */
export function blankValues(kind: Rule['kind']): Draft<RuleValues> {
  return { ...BLANK, kind };
}

/** A rule with only the fields that are written, in the order of its text. */
export function writtenFields({ values, parts }: PlacedRule): RuleValues {
  const written: Draft<RuleValues> = { kind: values.kind };
  const fields: Record<string, unknown> = written;
  if (values.prefix) written.prefix = values.prefix;
  for (const { definition } of parts) fields[definition.field] = values[definition.field];
  if (values.extraParts) written.extraParts = values.extraParts;
  if (values.span) written.span = values.span;
  if (values.spelling !== undefined) written.spelling = values.spelling;
  return written;
}

/** Whether the values have all that their kind of rule needs. */
export function isWholeRule(values: RuleValues): values is RuleValues & Rule {
  if (values.kind === 'frequency') return values.freq !== undefined;
  return values.kind === 'forgettingCurve' || values.byDate !== undefined;
}

/** The zone that a text names for its start, even where it has no start. */
export function zoneNamedIn({ start, rules }: Recurrence): string | undefined {
  if (start) return start.zone;
  for (const rule of rules) for (const { name, value } of rule.extraParts ?? []) if (name === 'TZID') return value;
  return undefined;
}

/** An AST that holds one rule, or none. */
export function recurrenceOf(rule: Rule | undefined): Recurrence {
  return { rules: rule ? [rule] : [], exRules: [], dates: [], exDates: [] };
}

/** Whether a rule argument is meant as an AST. Printing it checks the rest of its shape. */
export function isParsed(rule: unknown): rule is Recurrence {
  return isRecord(rule) && 'rules' in rule;
}

/** The parts that a rule cannot do without, each with the sentence for its absence. */
export const REQUIRED_PARTS = {
  FREQ: 'A rule needs FREQ, such as FREQ=DAILY.',
  NAME: 'An ERULE needs NAME=CUSTOM or NAME=FORGETTINGCURVE.',
  BYDATE: 'NAME=CUSTOM needs BYDATE with its dates, such as BYDATE=20260319.',
};

/** The part that a rule needs and lacks, if any. */
export function missingPart(rule: PlacedRule): keyof typeof REQUIRED_PARTS | undefined {
  const { kind } = rule.values;
  if (kind === 'frequency') return partOf(rule, 'freq') ? undefined : 'FREQ';
  if (!partOf(rule, 'kind')) return 'NAME';
  return kind === 'dates' && !partOf(rule, 'byDate') ? 'BYDATE' : undefined;
}

function freezeDeeply(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) freezeDeeply(inner);
  Object.freeze(value);
}

/** An AST that was just read and found valid, with only the fields that are written, frozen for handing out. */
export function frozenAst({ recurrence, lines }: PlacedAst): Recurrence {
  const written: Record<RuleRole, Rule[]> = { rules: [], exRules: [] };
  for (const line of lines) {
    if (!isRuleLine(line)) continue;
    const rule = writtenFields(line);
    if (isWholeRule(rule)) written[line.role].push(rule);
  }
  const ast = { ...recurrence, rules: written.rules, exRules: written.exRules };
  freezeDeeply(ast);
  return ast;
}
