import { countBelow } from '../../collections/lists.js';
import type { Fix, Span } from '../../diagnostics/diagnostic.js';
import { eachFoldedLine, foldsOf, textWithout } from '../content-lines.js';

/** Full-width separators, as a Chinese keyboard types them. */
const FULL_WIDTH = /[：；，＝]/g;

/** The ASCII form of a full-width character. */
export function halfWidth(character: string): string {
  return String.fromCharCode(character.charCodeAt(0) - 0xfee0);
}

/** What the grammar does not see of a text: its folds, and the CR of each CRLF. */
function foldsAndCrs(text: string): Span[] {
  const spans: Span[] = [];
  eachFoldedLine(text, 'rule', (line) => {
    const { isFolded, end } = line;
    if (isFolded) for (const fold of foldsOf(text, line, 'rule')) spans.push(fold);
    if (text[end] === '\r') spans.push({ start: end, end: end + 1 });
  });
  return spans;
}

/** Text without its folds, and with LF for CRLF. */
export function unfold(text: string): string {
  return new InputText(text).unfolded;
}

/** Each offset in the unfolded text at which characters were cut, and the total cut up to there. */
interface Cuts {
  readonly offsets: number[];
  readonly totals: number[];
}

/** Rule text made ready for the grammar, with the way back to the offsets of the original. */
export class InputText {
  /** Without folds, and with LF for CRLF. */
  readonly unfolded: string;
  /** The same with ASCII separators for full-width ones. */
  readonly normal: string;
  /** Whether the text is printable ASCII and LF with no fold, so that nothing unusual need be looked for. */
  readonly isPlain: boolean;
  /** The kind of line break that the text uses. */
  readonly lineBreak: string = '\n';
  private readonly cuts: Cuts | undefined;

  constructor(readonly original: string) {
    this.isPlain = !/[^ -~\n]|\n /.test(original);
    this.unfolded = this.normal = original;
    if (this.isPlain) return;
    if (original.includes('\r\n')) this.lineBreak = '\r\n';
    const cuts: Cuts = (this.cuts = { offsets: [], totals: [] });
    let total = 0;
    const spans = foldsAndCrs(original);
    for (const { start, end } of spans) {
      cuts.offsets.push(start - total);
      cuts.totals.push((total += end - start));
    }
    this.unfolded = textWithout(original, { start: 0, end: original.length }, spans);
    this.normal = this.unfolded.replace(FULL_WIDTH, halfWidth);
  }

  /** The unfolded text of a span. */
  slice({ start, end }: Span): string {
    return this.unfolded.slice(start, end);
  }

  /** The text that the caller gave. It is the original, unless that was mended. */
  get written(): string {
    return this.original;
  }

  /** The caller's span for a span of the unfolded text. */
  locate(span: Span): Span {
    return this.inOriginal(span);
  }

  /** A repair of the unfolded text, as one of the caller's. */
  locateFix(fix: Fix): Fix | undefined {
    return this.fixInOriginal(fix);
  }

  /** The original's span for a span of the unfolded text. Folds at its edges are left outside. */
  inOriginal({ start, end }: Span): Span {
    if (!this.cuts) return { start, end };
    const last = end + this.cutBefore(end);
    return { start: Math.min(start + this.cutBefore(start + 1), last), end: last };
  }

  /** A repair of the unfolded text, as one of the original. One that begins with a line break takes its CR too. */
  fixInOriginal(fix: Fix): Fix {
    const { start, end } = this.inOriginal(fix);
    const takesCr = start < end && start > 0 && this.original.startsWith('\r\n', start - 1);
    return { start: takesCr ? start - 1 : start, end, text: fix.text };
  }

  /** The original text of a span, with the folds inside it. */
  spelling(span: Span): string {
    const { start, end } = this.inOriginal(span);
    return this.original.slice(start, end);
  }

  /** The original text of a span, with the folds inside it and just before it. Such spellings tile the text. */
  spellingWithLead({ start, end }: Span): string {
    return this.original.slice(start + this.cutBefore(start), end + this.cutBefore(end));
  }

  private cutBefore(offset: number): number {
    if (!this.cuts) return 0;
    const { offsets, totals } = this.cuts;
    return totals[countBelow(offsets, offset) - 1] ?? 0;
  }
}

/** The lines of an unfolded text that are not empty, from an offset on. */
export function* linesOf(text: string, from = 0): Generator<Span> {
  const line = /[^\n]+/g;
  line.lastIndex = from;
  for (const { 0: content, index } of text.matchAll(line)) yield { start: index, end: index + content.length };
}
