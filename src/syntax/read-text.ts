import { parseLines } from '../../grammar/parser.js';
import type { Line } from '../../grammar/tree.js';
import { quote } from '../diagnostics/quote.js';
import { assemble } from './assemble.js';
import { readLine } from './read-line.js';
import { checkFullWidth, checkPadding } from './read-separators.js';
import type { ReadContext, Reading, ReadLine } from './reading.js';
import { replacing, type Reporter } from './reporter.js';
import { SourceText } from './source-text.js';

/** Components whose own `DTSTART`, `RRULE` and `DURATION` are not the event's. */
const IGNORED_COMPONENT = /^BEGIN:(VALARM|VTIMEZONE)$/i;

/** Marks the lines of alarms and zone definitions, apart from those that open them. */
function linesToIgnore(lines: readonly Line[], { source, reporter }: ReadContext): Set<Line> {
  const ignored = new Set<Line>();
  let open: { line: Line; closing: string } | undefined;
  let events = 0;
  for (const line of lines) {
    const text = source.slice(line).trim();
    if (open) {
      ignored.add(line);
      if (text.toUpperCase() === open.closing) open = undefined;
      continue;
    }
    const component = IGNORED_COMPONENT.exec(text)?.[1];
    if (component) open = { line, closing: `END:${component.toUpperCase()}` };
    if (/^BEGIN:V(?:EVENT|TODO|JOURNAL)$/i.test(text) && ++events === 2) {
      reporter.report('duplicate', line, () => 'A text holds one event. Give each event on its own.');
    }
    if (events > 1) ignored.add(line);
  }
  const unclosed = open;
  if (unclosed) reporter.report('syntax-error', unclosed.line, () => `This is never closed by ${unclosed.closing}.`);
  return ignored;
}

/** Reports a control character in text that is kept without being read. Elsewhere it spoils a name or a value. */
function checkControls(read: ReadLine, { source, reporter }: ReadContext): void {
  const { line } = read;
  const isKept = read.role === 'other' || line.parameters.length > 0 || ('values' in read && read.values.extraParts);
  const index = isKept
    ? source
        .slice(line)
        .trimEnd()
        .search(/(?!\t)\p{Cc}/u)
    : -1;
  if (index < 0) return;
  const span = { start: line.start + index, end: line.start + index + 1 };
  reporter.report(
    'syntax-error',
    span,
    () => `Rule text cannot hold the control character ${quote(source.slice(span))}.`,
  );
}

function checkLayout(read: ReadLine, isLast: boolean, context: ReadContext): void {
  const { source, reporter } = context;
  const { line, role } = read;
  if (role === 'blank' && !isLast) {
    const span = { start: line.start, end: line.end + 1 };
    return reporter.report('stray-whitespace', span, () => ({
      message: 'Remove this empty line.',
      fix: replacing(span, ''),
    }));
  }
  const hasFreeText = role === 'other';
  checkPadding(line, hasFreeText ? (line.body[0]?.start ?? line.start) : line.end, context);
  // A line with no colon is reported whole already.
  if (source.isPlain || line.body.length === 0) return;
  checkFullWidth(line, hasFreeText, context);
  checkControls(read, context);
}

/** Reads a text into its AST, and reports what is wrong with each line taken alone. */
export function readText(text: string, reporter: Reporter): Reading {
  const source = new SourceText(text);
  const context = { source, reporter };
  const parsed = parseLines(source.normal);
  const ignored = parsed.length > 1 && /BEGIN:/i.test(source.normal) ? linesToIgnore(parsed, context) : undefined;
  const lines = parsed.map((line, index): ReadLine => {
    if (ignored?.has(line)) return { role: 'other', line };
    const read = readLine(line, context);
    checkLayout(read, index === parsed.length - 1, context);
    return read;
  });
  return { source, lines, recurrence: assemble(lines, context) };
}
