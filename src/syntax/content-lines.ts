// The one reader of RFC 5545's content lines: where a line ends, what a fold is, and a line's name, parameters and value.
import { asciiUpper } from '../../grammar/keywords.js';
import { parseLine } from '../../grammar/parser.js';
import { unquoted } from '../../grammar/tokenizer.js';
import type { Span } from '../diagnostics/diagnostic.js';

/** A content line as it stands in a text, from its first character to its last. */
export interface FoldedLine extends Span {
  /** The number of its first physical line, from 1. */
  readonly number: number;
  /** Whether it goes on over more than one physical line. */
  readonly isFolded: boolean;
  /** The offset after its line break. */
  readonly next: number;
}

/**
 * A `rule` is checked, so all else stays in its lines to be reported. A `file` may have been saved in any way: its breaks may
 * be CR alone or have several CRs, and its empty lines are passed over, even inside a fold.
 */
type LineSource = 'rule' | 'file';

/** The character that ends each physical line of a file. */
function lineBreakOf(file: string): string {
  return file.includes('\n') ? '\n' : '\r';
}

/** The number of a file's physical lines. */
export function countLines(file: string): number {
  const lineBreak = lineBreakOf(file);
  let count = file.endsWith(lineBreak) ? 0 : 1;
  for (let at = file.indexOf(lineBreak); at >= 0; at = file.indexOf(lineBreak, at + 1)) count++;
  return count;
}

/** Gives each line of a text to `take`. A line break is LF or CRLF, and a space or a tab after it makes it a fold. */
export function eachFoldedLine(text: string, source: LineSource, take: (line: FoldedLine) => void): void {
  const isFile = source === 'file';
  const lineBreak = isFile ? lineBreakOf(text) : '\n';
  let line: { start: number; end: number; number: number; isFolded: boolean; next: number } | undefined;
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf(lineBreak, start);
    const next = found < 0 ? text.length : found + 1;
    let end = found < 0 ? text.length : found;
    if (isFile) while (end > start && text[end - 1] === '\r') end--;
    else if (found > start && text[found - 1] === '\r') end--;

    if (line && (text[start] === ' ' || text[start] === '\t')) {
      line.isFolded = true;
      line.end = end;
      line.next = next;
    } else if (end > start || !isFile) {
      if (line) take(line);
      line = { start, end, number, isFolded: false, next };
    }
    start = next;
  }
  if (line) take(line);
}

/** Matches each fold of a line that is folded: the line break, any empty lines, and the space or the tab that follows. */
function foldPattern(written: string, source: LineSource): RegExp {
  if (source === 'rule') return /\r?\n[ \t]/g;
  return lineBreakOf(written) === '\n' ? /(?<![\r\n])[\r\n]*\n[ \t]/g : /(?<!\r)\r+[ \t]/g;
}

/** A line's folds, one at a time, since one line of a file can have millions. */
export function* foldsOf(text: string, { start, end }: FoldedLine, source: LineSource): Generator<Span> {
  const written = text.slice(start, end);
  for (const { 0: fold, index } of written.matchAll(foldPattern(written, source)))
    yield { start: start + index, end: start + index + fold.length };
}

/** A line of a file without its folds. */
export function unfoldedText(file: string, { start, end, isFolded }: FoldedLine): string {
  const written = file.slice(start, end);
  return isFolded ? written.replace(foldPattern(written, 'file'), '') : written;
}

/** A span of a text, without some spans inside it, such as a rule without its folds. */
export function textWithout(text: string, { start, end }: Span, cuts: readonly Span[]): string {
  if (cuts.length === 0) return text.slice(start, end);
  let kept = '';
  let from = start;
  for (const cut of cuts) {
    kept += text.slice(from, cut.start);
    from = cut.end;
  }
  return kept + text.slice(from, end);
}

/** The line break at the end of a text's first physical line. It is empty if there is none. */
export function firstLineBreak(text: string): string {
  return (text.includes('\n') ? /(?<!\r)\r*\n/ : /\r/).exec(text)?.[0] ?? '';
}

/** The line break at the end of a text. It is empty at the end of a file that has none. */
export function lineEndOf(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\r' || text[end - 1] === '\n') end--;
  return text.slice(end);
}

const NAME = /^[A-Za-z][\w.-]{0,198}(?=\s*[:;])/;

/** The name of an unfolded line, in upper case. It is empty if the line has none. */
export function nameOf(text: string): string {
  return NAME.exec(text)?.[0].toUpperCase() ?? '';
}

/** A zone's name with an offset's colon in it, as in `GMT+05:45:20270302T140000`. A date has more than two digits. */
export const ZONE_WITH_COLON = String.raw`[^":;]*[+-]\d\d?:\d\d(?!\d)[^":;]*(?=[:;])`;

/** What may hold a colon that does not end the parameters. Only the first is valid, but programs write all three. */
const HOLDS_COLONS = [
  '(?<=[;=,])"[^"]*"', // ALTREP="https://example.org"
  '"[^":;][^";]*"', // CN=Lee "Ops: EU" Chan
  String.raw`;\s*TZID\s*=${ZONE_WITH_COLON}`, // TZID=GMT+05:45
];
const NEXT_COLON = new RegExp([':', ...HOLDS_COLONS].join('|'), 'gi');

/** The offset of the colon before an unfolded line's value; -1 if it has none. */
function colonOf(text: string): number {
  const first = text.indexOf(':');
  // Most lines have nothing before their first colon that could hold it.
  if (first < 0 || !/["\d]/.test(text.slice(0, first))) return first;
  NEXT_COLON.lastIndex = 0;
  for (let match = NEXT_COLON.exec(text); match; match = NEXT_COLON.exec(text)) {
    if (match[0] === ':') return match.index;
  }
  // A stray quote has paired with one in the value, as in `SUMMARY;LANGUAGE="en:Say "hi`.
  return first;
}

/** The value of an unfolded line, as it is written; `undefined` if it has no colon. */
export function valueOf(text: string): string | undefined {
  const colon = colonOf(text);
  return colon < 0 ? undefined : text.slice(colon + 1);
}

/** A parameter of a line. Its span begins with its semicolon. */
export interface Parameter extends Span {
  /** In upper case. */
  readonly name: string;
  /** Without its quotes. A list keeps those of its items. */
  readonly value: string;
}

/** The parameters of an unfolded line that has a name. A word with no `=` is not one. */
export function parametersOf(text: string): Parameter[] {
  const colon = colonOf(text);
  if (colon < 0) return [];
  // The grammar would cut free text into parts too, so it gets no value. Nor must it stop at a colon that lacks its quotes.
  const head = `${text.slice(0, colon).replaceAll(':', '_')}:`;
  const parameters: Parameter[] = [];
  for (const { name, values, start, end } of parseLine(head, 0, head.length).parameters) {
    if (!name) continue;
    const [piece] = values;
    const written = text.slice(piece.start, piece.end);
    const bare = unquoted({ text: written, start: piece.start, end: piece.end });
    const value = bare.includes('"') ? written : bare;
    parameters.push({ name: asciiUpper(name.text), value, start: start - 1, end });
  }
  return parameters;
}

/** An unfolded line without its parameters of some names. All else stays as it is written. */
export function withoutParameters(text: string, names: readonly string[]): string {
  const unwanted = parametersOf(text).filter(({ name }) => names.includes(name));
  return textWithout(text, { start: 0, end: text.length }, unwanted);
}
