import { countBelow } from '../../collections/count-below.js';
import type { Fix, Span } from '../../diagnostics/diagnostic.js';
import { InputText } from '../read/input-text.js';
import { applyFixes } from './apply-fixes.js';

/** A text after some repairs. Findings and nodes still point into the text that the caller gave. */
export class MendedText extends InputText {
  /** Where the text of each repair begins in this text. */
  private readonly starts: number[] = [];

  /** The `fixes` are in order, do not overlap, and have the offsets of the original `before` them. */
  constructor(
    private readonly before: InputText,
    private readonly fixes: readonly Fix[],
  ) {
    super(applyFixes(before.original, fixes));
    let growth = 0;
    for (const { start, end, text } of fixes) {
      this.starts.push(start + growth);
      growth += text.length - (end - start);
    }
  }

  override get written(): string {
    return this.before.written;
  }

  override locate(span: Span): Span {
    return this.inWritten(this.inOriginal(span));
  }

  /** A repair of text that an earlier repair wrote has no place in the caller's text. `fix` finds it in a later pass. */
  override locateFix(fix: Fix): Fix | undefined {
    const own = this.fixInOriginal(fix);
    const { start, end } = this.inWritten(own);
    const isUntouched = this.written.slice(start, end) === this.original.slice(own.start, own.end);
    return isUntouched ? { start, end, text: fix.text } : undefined;
  }

  private inWritten(span: Span): Span {
    const start = this.offsetBefore(span.start, 'start');
    const earlier = { start, end: Math.max(this.offsetBefore(span.end, 'end'), start) };
    return this.before instanceof MendedText ? this.before.inWritten(earlier) : earlier;
  }

  /** Where one edge of a span was before the repairs. One inside a repair's text moves out to that edge of what it replaced. */
  private offsetBefore(offset: number, edge: 'start' | 'end'): number {
    const index = countBelow(this.starts, edge === 'start' ? offset + 1 : offset) - 1;
    const [fix, start] = [this.fixes[index], this.starts[index]];
    if (!fix || start === undefined) return offset;
    const beyond = offset - (start + fix.text.length);
    return beyond < 0 ? fix[edge] : fix.end + beyond;
  }
}
