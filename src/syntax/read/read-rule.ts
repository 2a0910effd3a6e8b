import { asciiUpper, CALENDAR_PREFIX_NAMES } from '../../../grammar/keywords.js';
import { PARTS_BY_NAME, type KnownPart } from '../../../grammar/parts.js';
import type { Line, Part, Piece } from '../../../grammar/tree.js';
import { quote } from '../../diagnostics/quote.js';
import type { RuleValues } from '../ast.js';
import { partOf, partSpan, valuesSpan } from '../placed-ast.js';
import { blankValues } from '../recurrence.js';
import { replacing, reportTwice } from '../reporter.js';
import { checkDashes } from '../time-value.js';
import { kindNamed, typeOf } from '../value-types.js';
import { readOtherParts } from './read-other-parts.js';
import { readParameters } from './read-parameters.js';
import { checkSemicolons, isEmptyPart, reportStrayComma } from './read-separators.js';
import type { ReadContext, RuleLine, WrittenPart } from './reading.js';

const RULE_TYPES = ['RECUR'];

/** Reports a value that is really the next part, as in `FREQ=DAILY,COUNT=3`. */
function reportsCommaForSemicolon(piece: Piece, part: Part, { input, reporter }: ReadContext): boolean {
  const name = piece.value !== undefined || piece === part.values[0] ? undefined : /^\w+(?==)/.exec(piece.text)?.[0];
  if (!name || !PARTS_BY_NAME.has(asciiUpper(name))) return false;
  const start = input.normal.lastIndexOf(',', piece.start);
  const comma = { start, end: start + 1 };
  reporter.report('syntax-error', comma, () => ({
    message: `A semicolon, not a comma, goes before the next part, ${name}.`,
    fix: replacing(comma, ';'),
  }));
  return true;
}

function reportBadValue(piece: Piece, definition: KnownPart, { reporter }: ReadContext): void {
  const type = typeOf(definition);
  reporter.report(type.faultCode(piece.text), piece, () => {
    const { message, instead } = type.explain(piece.text, definition.name);
    return { message, fix: instead === undefined ? undefined : replacing(piece, instead) };
  });
}

function acceptValue({ value }: Piece, definition: KnownPart): unknown {
  return value === undefined ? undefined : typeOf(definition).accept(value);
}

/** Reports each mistake among a part's values. */
function reportBadValues(part: WrittenPart, context: ReadContext): void {
  const { definition } = part;
  const { name, isList } = definition;
  const { reporter } = context;
  if (part.values.every(({ text }) => text === '')) {
    return reporter.report('syntax-error', partSpan(part), () => `${name} needs a value after its equals sign.`);
  }
  let hasValue = false;
  for (const piece of part.values) {
    if (reporter.hasHeardEnough) return;
    if (piece.text === '') {
      reportStrayComma(piece, part, context);
      continue;
    }
    if (reportsCommaForSemicolon(piece, part, context)) return;
    if (!isList && hasValue) {
      const span = { start: piece.start, end: valuesSpan(part).end };
      return reporter.report(
        'syntax-error',
        span,
        () => `${name} takes one value, so ${quote(piece.text)} is one too many.`,
      );
    }
    hasValue = true;
    const value = acceptValue(piece, definition);
    if (value === undefined) reportBadValue(piece, definition, context);
    else checkDashes(piece, value, reporter);
  }
}

/** The part's value or list of values; `undefined` if any is wrong. */
function readValues(part: WrittenPart, context: ReadContext): unknown {
  const { definition, values: pieces } = part;
  if (definition.isList) {
    const values = pieces.map((piece) => acceptValue(piece, definition));
    if (values.includes(undefined)) return reportBadValues(part, context);
    pieces.forEach((piece, index) => checkDashes(piece, values[index], context.reporter));
    return values;
  }
  const value = acceptValue(pieces[0], definition);
  if (value === undefined || pieces.length > 1) return reportBadValues(part, context);
  checkDashes(pieces[0], value, context.reporter);
  return value;
}

/** Whether a part belongs in a kind of rule. In an `ERULE` whose kind is not known, a part of either kind does. */
function belongsIn(kind: RuleValues['kind'] | undefined, part: Part): part is WrittenPart {
  const kinds = part.definition?.kinds;
  if (!kinds) return false;
  return kind ? kinds.includes(kind) : kinds.some((each) => each !== 'frequency');
}

/** Reads the parts of a rule into its values. */
export function readRuleLine(line: Line, isErule: boolean, context: ReadContext): RuleLine {
  // An ERULE says its kind in NAME, which may come after the parts that depend on it.
  const kind = isErule
    ? kindNamed(line.body.find((part) => part.definition?.field === 'kind')?.values[0].value)
    : 'frequency';
  const values = blankValues(kind ?? 'forgettingCurve');
  const name = line.name?.value;
  const prefix = name === 'RRULE' ? undefined : CALENDAR_PREFIX_NAMES.find((each) => each === name);
  if (prefix) values.prefix = prefix;
  const role = name === 'EXRULE' ? 'exRules' : 'rules';
  const rule: RuleLine = { role, line, values, parts: [], inlineStart: undefined, inlineZone: undefined };
  // The table of parts ties each field to the type of its values.
  const fields: Record<string, unknown> = values;
  const isOther = (part: Part): boolean => !belongsIn(kind, part) && !isEmptyPart(part);

  readParameters(line, RULE_TYPES, context);
  checkSemicolons(line.body, false, context);
  for (const part of line.body) {
    if (!belongsIn(kind, part)) continue;
    if (partOf(rule, part.definition.field)) {
      reportTwice(part.definition.name, partSpan(part), context.reporter);
    } else {
      rule.parts.push(part);
      const value = readValues(part, context);
      if (value !== undefined) fields[part.definition.field] = value;
    }
  }
  readOtherParts(rule, isOther, context);
  return rule;
}
