import type { Line, Part, Piece } from '../../grammar/tree.js';
import type { CalendarPrefix } from '../calendars/scales.js';
import { quote } from '../diagnostics/quote.js';
import type { Draft, RuleValues } from './ast.js';
import { PARTS_BY_NAME, ruleKind, type PartDefinition } from './parts.js';
import { readOtherParts } from './read-other-parts.js';
import { readParameters } from './read-parameters.js';
import { checkSemicolons, isEmptyPart, reportStrayComma } from './read-separators.js';
import { partOf, partSpan, valuesSpan, type ReadContext, type RuleLine } from './reading.js';
import { replacing, reportTwice } from './reporter.js';
import { asciiUpper } from './source-text.js';
import { checkDashes } from './time-value.js';

/** A name that a rule can stand under. */
export type RulePrefix = 'RRULE' | 'EXRULE' | 'ERULE' | CalendarPrefix;

const RULE_TYPES = ['RECUR'];

function definitionOf({ name }: Part): PartDefinition | undefined {
  return name && (PARTS_BY_NAME.get(name.text) ?? PARTS_BY_NAME.get(asciiUpper(name.text)));
}

/** Reports a value that is really the next part, as in `FREQ=DAILY,COUNT=3`. */
function reportsCommaForSemicolon(piece: Piece, part: Part, { source, reporter }: ReadContext): boolean {
  const name = piece === part.values[0] ? undefined : /^\w+(?==)/.exec(piece.text)?.[0];
  if (!name || !PARTS_BY_NAME.has(asciiUpper(name))) return false;
  const start = source.normal.lastIndexOf(',', piece.start);
  const comma = { start, end: start + 1 };
  reporter.report('syntax-error', comma, () => ({
    message: `A semicolon, not a comma, goes before the next part, ${name}.`,
    fix: replacing(comma, ';'),
  }));
  return true;
}

function readValue(piece: Piece, { name, type }: PartDefinition, { reporter }: ReadContext): unknown {
  const value = type.read(piece.text) ?? type.read(asciiUpper(piece.text));
  if (value === undefined) {
    reporter.report(type.faultCode(piece.text), piece, () => {
      const { message, instead } = type.explain(piece.text, name);
      return { message, fix: instead === undefined ? undefined : replacing(piece, instead) };
    });
  } else if (typeof value === 'string' && value[4] === '-') {
    checkDashes(piece, value, reporter);
  }
  return value;
}

/** The part's value or list of values; `undefined` if any is wrong. */
function readValues(part: Part, definition: PartDefinition, context: ReadContext): unknown {
  const { name, isList } = definition;
  const values: unknown[] = [];
  if (part.values.every((piece) => piece.text === '')) {
    context.reporter.report('syntax-error', partSpan(part), () => `${name} needs a value after its equals sign.`);
    return undefined;
  }
  for (const piece of part.values) {
    if (piece.text === '') {
      reportStrayComma(piece, part, context);
    } else if (reportsCommaForSemicolon(piece, part, context)) {
      return undefined;
    } else if (!isList && values.length > 0) {
      const span = { start: piece.start, end: valuesSpan(part).end };
      context.reporter.report(
        'syntax-error',
        span,
        () => `${name} takes one value, so ${quote(piece.text)} is one too many.`,
      );
      return undefined;
    } else {
      values.push(readValue(piece, definition, context));
    }
  }
  if (values.length < part.values.length || values.includes(undefined)) return undefined;
  // The copy drops the room that the array grew to spare.
  return isList ? values.slice() : values[0];
}

/** An `ERULE` says its kind in `NAME`, which may come after the parts that depend on it. */
function eruleKind(line: Line): RuleValues['kind'] | undefined {
  const name = line.body.find((part) => definitionOf(part)?.field === 'kind')?.values[0].text ?? '';
  return ruleKind.read(asciiUpper(name));
}

/** Reads the parts of a rule into its values. */
export function readRuleLine(line: Line, prefix: RulePrefix, context: ReadContext): RuleLine {
  const kind = prefix === 'ERULE' ? eruleKind(line) : 'frequency';
  const values: Draft<RuleValues> = { kind: kind ?? 'forgettingCurve' };
  if (prefix !== 'RRULE' && prefix !== 'EXRULE' && prefix !== 'ERULE') values.prefix = prefix;
  const role = prefix === 'EXRULE' ? 'exRules' : 'rules';
  const rule: RuleLine = { role, line, values, parts: [], inlineStart: undefined, inlineZone: undefined };
  // The table of parts ties each field to the type of its values.
  const fields: Record<string, unknown> = values;
  const others: Part[] = [];

  readParameters(line, RULE_TYPES, context);
  checkSemicolons(line.body, false, context);
  for (const part of line.body) {
    const definition = definitionOf(part);
    const fits =
      definition && (kind ? definition.kinds.includes(kind) : definition.kinds.some((each) => each !== 'frequency'));
    if (!fits) {
      if (!isEmptyPart(part)) others.push(part);
    } else if (partOf(rule, definition.field)) {
      reportTwice(definition.name, partSpan(part), context.reporter);
    } else {
      rule.parts.push({ definition, part });
      const value = readValues(part, definition, context);
      if (value !== undefined) fields[definition.field] = value;
    }
  }
  readOtherParts(rule, others, context);
  return rule;
}
