import type { Draft, Rule, RuleValues } from '../ast.js';
import { RULE_KEYS } from '../parts.js';
import type { RuleLine } from './reading.js';

// While a rule is worked on, it has every field, with `undefined` for a part that is left out. All rules then have one
// shape, which makes the checks and the engine about a tenth faster. An AST that is handed out has only what is written.

// The copy is what turns a table of keys into an object of fixed shape.
const BLANK = { ...Object.fromEntries(RULE_KEYS.map((key) => [key, undefined])) };

/** The values of a rule that has no part yet. */
export function blankValues(kind: Rule['kind']): Draft<RuleValues> {
  return { ...BLANK, kind };
}

/** A rule with only the fields that are written, in the order of its text. */
export function writtenFields({ values, parts }: RuleLine): RuleValues {
  const written: Draft<RuleValues> = { kind: values.kind };
  const fields: Record<string, unknown> = written;
  if (values.prefix) written.prefix = values.prefix;
  for (const { definition } of parts) fields[definition.field] = values[definition.field];
  if (values.extraParts) written.extraParts = values.extraParts;
  if (values.span) written.span = values.span;
  if (values.spelling !== undefined) written.spelling = values.spelling;
  return written;
}
