import { unquoted } from '../../../grammar/tokenizer.js';
import type { Line, Part, Piece } from '../../../grammar/tree.js';
import { duration as durationForm, readValue } from '../../../grammar/values.js';
import { quote } from '../../diagnostics/quote.js';
import { DURATION_FORMS, readDuration } from '../../time/duration.js';
import type { AddedDate } from '../ast.js';
import { partSpan, type PlacedDate } from '../placed-ast.js';
import {
  checkDashes,
  checkPeriod,
  checkZoneFits,
  DATE_PROPERTIES,
  explainBadTime,
  isoTime,
  readTimeValue,
  valueTypeOf,
} from '../time-value.js';
import { readParameters, type LineParameters } from './read-parameters.js';
import { checkSemicolons, isEmptyPart, reportStrayComma } from './read-separators.js';
import { timeNode, type DateLine, type DurationLine, type ReadContext } from './reading.js';

const TIME_TYPES = ['DATE-TIME', 'DATE'];
const ADDED_TYPES = [...TIME_TYPES, 'PERIOD'];

/** The line's one list of values. Anything more is reported. */
function soleList(line: Line, name: string, isList: boolean, context: ReadContext): Part | undefined {
  const { input, reporter } = context;
  checkSemicolons(line.body, false, context);
  const [part, second] = line.body.length === 1 ? line.body : line.body.filter((each) => !isEmptyPart(each));
  if (!part || isEmptyPart(part)) {
    reporter.report('syntax-error', line, () => `${name} needs a value after its colon.`);
    return undefined;
  }
  const surplus = part.name ? part : (second ?? (isList ? undefined : part.values[1]));
  if (!surplus) return part;
  const span = { start: surplus.start, end: line.end };
  reporter.report('syntax-error', span, () => {
    const expected = isList ? 'a list of dates with commas between them' : 'one value';
    return `${name} takes ${expected}, so ${quote(input.slice(span))} is out of place. Give a rule a line of its own.`;
  });
  return undefined;
}

/** Reads one date or time, or reports why it is none. One that the grammar did not expect there is read by itself. */
export function readTimePiece(piece: Piece, name: string, { reporter }: ReadContext): string | undefined {
  const value = typeof piece.value === 'string' ? isoTime(piece.value) : readTimeValue(piece.text);
  if (value === undefined) reporter.report('invalid-date', piece, () => explainBadTime(piece.text, name));
  else checkDashes(piece, value, reporter);
  return value;
}

function readDurationPiece(piece: Piece, { reporter }: ReadContext): string | undefined {
  const value = piece.value ?? readValue(piece.text, durationForm);
  if (typeof value === 'string' && readDuration(value)) return value;
  reporter.report('invalid-duration', piece, () => `${quote(piece.text)} is not a duration. ${DURATION_FORMS}`);
  return undefined;
}

function readPeriod(piece: Piece, zone: string | undefined, context: ReadContext): AddedDate | undefined {
  const slash = piece.text.indexOf('/');
  const first = { text: piece.text.slice(0, slash), start: piece.start, end: piece.start + slash };
  const second = { text: piece.text.slice(slash + 1), start: first.end + 1, end: piece.end };
  const hasDuration = /^[+-]?P/i.test(second.text);
  const value = readTimePiece(first, 'The start of a period', context);
  const limit = hasDuration
    ? readDurationPiece(second, context)
    : readTimePiece(second, 'The end of a period', context);
  if (value === undefined || limit === undefined) return undefined;
  const start = timeNode(value, zone, context.input.locate(piece));
  const period = hasDuration ? { ...start, duration: limit } : { ...start, end: limit };
  return checkPeriod(period, piece, context.reporter) ? period : undefined;
}

function checkAgainstParameters(
  line: Line,
  dates: readonly PlacedDate[],
  parameters: LineParameters,
  context: ReadContext,
): void {
  const { reporter } = context;
  const { valueType, zone } = parameters;
  const odd = valueType === '' ? undefined : dates.find(({ node }) => valueTypeOf(node) !== (valueType ?? 'DATE-TIME'));
  if (odd) {
    const needed = valueTypeOf(odd.node);
    if (valueType) {
      reporter.report('invalid-date', odd.span, () => ({
        message: `The line says VALUE=${valueType}, but this is a ${needed}.`,
        reason: 'wrong-value-type',
      }));
    } else {
      const end = line.name?.end ?? line.start;
      const isUniform = (): boolean => dates.every(({ node }) => valueTypeOf(node) === needed);
      reporter.report('missing-value-type', odd.span, () => ({
        message: `A ${needed.toLowerCase()} needs ;VALUE=${needed} before the line's colon.`,
        fix: isUniform() ? { start: end, end, text: `;VALUE=${needed}` } : undefined,
      }));
    }
  }
  if (zone) checkZoneFits(dates, partSpan(zone), reporter);
}

/** Reads a `DTSTART`, `DTEND`, `RDATE` or `EXDATE` line. */
export function readDateLine(line: Line, role: DateLine['role'], context: ReadContext): DateLine {
  const name = context.names?.[role] ?? DATE_PROPERTIES[role];
  const parameters = readParameters(line, role === 'dates' ? ADDED_TYPES : TIME_TYPES, context);
  const zone = parameters.zone && unquoted(parameters.zone.values[0]);
  const part = soleList(line, name, role === 'dates' || role === 'exDates', context);
  const dates: PlacedDate[] = [];
  for (const piece of part?.values ?? []) {
    let node: AddedDate | undefined;
    if (part && piece.text === '') {
      reportStrayComma(piece, part, context);
    } else if (role === 'dates' && piece.text.includes('/')) {
      node = readPeriod(piece, zone, context);
    } else {
      const value = readTimePiece(piece, name, context);
      node = value === undefined ? undefined : timeNode(value, zone, context.input.locate(piece));
    }
    if (node) dates.push({ node, span: piece });
  }
  checkAgainstParameters(line, dates, parameters, context);
  return { role, name, line, dates, extraParameters: parameters.extras };
}

/** Reads a `DURATION` line. */
export function readDurationLine(line: Line, context: ReadContext): DurationLine {
  readParameters(line, ['DURATION'], context);
  const piece = soleList(line, 'DURATION', false, context)?.values[0];
  return { role: 'duration', line, value: piece && readDurationPiece(piece, context) ? piece : undefined };
}
