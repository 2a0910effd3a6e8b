import type { Line, Part, Piece } from '../../../grammar/tree.js';
import { quote } from '../../diagnostics/quote.js';
import { replacing } from '../reporter.js';
import { halfWidth } from './input-text.js';
import type { ReadContext } from './reading.js';

/** Whether nothing stands between a part's semicolons. */
export function isEmptyPart({ name, values }: Part): boolean {
  return name === undefined && values.length === 1 && values[0].text === '';
}

/** Reports each run of semicolons that separates nothing. `opened` says that one precedes the first part too. */
export function checkSemicolons(parts: readonly Part[], opened: boolean, { reporter }: ReadContext): void {
  let first: Part | undefined;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (!part || !isEmptyPart(part)) continue;
    first ??= part;
    const next = parts[index + 1];
    if (next && isEmptyPart(next)) continue;
    const isLeading = !opened && first === parts[0];
    const span = { start: first.start - (isLeading ? 0 : 1), end: isLeading && next ? next.start : part.end };
    first = undefined;
    if (isLeading && !next) continue;
    reporter.report('stray-semicolon', span, () => ({
      message: 'This semicolon separates nothing. Remove it.',
      fix: replacing(span, ''),
    }));
  }
}

/** Reports an empty place in a list of values. */
export function reportStrayComma(value: Piece, part: Part, { reporter }: ReadContext): void {
  const isFirst = value === part.values[0];
  const neighbour = isFirst ? (part.values[1]?.start ?? value.end) : value.start - 1;
  const span = isFirst ? { start: value.start, end: neighbour } : { start: neighbour, end: value.end };
  reporter.report('syntax-error', span, () => ({
    message: 'This comma separates nothing. Remove it, or add the missing value.',
    fix: replacing(span, ''),
  }));
}

/** Reports the spaces around a line's pieces, up to an offset. */
export function checkPadding(line: Line, end: number, { reporter }: ReadContext): void {
  for (const spaces of line.padding) {
    if (spaces.start >= end) return;
    reporter.report('stray-whitespace', spaces, () => ({
      message: spaces.text.includes('\ufeff')
        ? 'A byte-order mark is not part of a rule. Remove it.'
        : 'Rule text has no spaces around its names, values and separators. Remove them.',
      fix: replacing(spaces, ''),
    }));
  }
}

/** Reports a full-width character that does the work of a separator. Those inside free text are left alone. */
export function checkFullWidth(line: Line, hasFreeText: boolean, { input, reporter }: ReadContext): void {
  const check = (start: number): void => {
    const typed = input.unfolded[start];
    if (start < line.start || start >= line.end || typed === undefined || typed === input.normal[start]) return;
    const span = { start, end: start + 1 };
    reporter.report('full-width-punctuation', span, () => ({
      message: `${quote(typed)} is a full-width character. Type ${quote(halfWidth(typed))} instead.`,
      fix: replacing(span, halfWidth(typed)),
    }));
  };
  const body = hasFreeText ? [] : line.body;
  for (const part of [...line.parameters, ...body]) {
    // An empty part may stand for a run of semicolons.
    const last = isEmptyPart(part) ? part.end - 1 : part.start - 1;
    for (let offset = part.start - 1; offset <= last; offset++) check(offset);
    if (part.name) check(input.normal.indexOf('=', part.name.end));
    if (/^X-/i.test(part.name?.text ?? '')) continue;
    for (const value of part.values.slice(1)) check(input.normal.lastIndexOf(',', value.start - 1));
  }
  if (hasFreeText && line.body[0]) check(line.body[0].start - 1);
}
