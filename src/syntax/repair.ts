import { countBelow } from '../collections/lists.js';
import type { Fix, Span } from '../diagnostics/diagnostic.js';
import { InputText } from './read/input-text.js';

/** Whether a repair can follow another in one round. Two that overlap cannot, nor two insertions at one place. */
function canFollow(previous: Fix | undefined, fix: Fix): boolean {
  return !previous || (fix.start >= previous.end && fix.end > previous.start);
}

/** Those of some repairs that can be made together, in order. The rest are found again in the next round. */
export function compatibleFixes(fixes: readonly Fix[]): Fix[] {
  const chosen: Fix[] = [];
  for (const fix of [...new Set(fixes)].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (canFollow(chosen.at(-1), fix)) chosen.push(fix);
  }
  return chosen;
}

/** A text after some repairs, which are in order and do not overlap. */
function applyFixes(text: string, fixes: readonly Fix[]): string {
  let result = '';
  let copiedTo = 0;
  for (const fix of fixes) {
    result += text.slice(copiedTo, fix.start) + fix.text;
    copiedTo = fix.end;
  }
  return result + text.slice(copiedTo);
}

/** A text after some repairs. Findings and nodes still point into the text that the caller gave. */
class MendedText extends InputText {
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

/** One repair can uncover another, as a misspelt name hides a misspelt value. No chain is longer than this. */
const MOST_REPAIRS = 8;

/** What one look at a text found. */
interface Round<Result> {
  /** The outcome, if this round is the last. */
  readonly result: Result;
  /** The text that was looked at, which may have been mended on the way. */
  readonly input: InputText;
  /** The repairs that it needs, with the offsets of its `original`. */
  readonly fixes: readonly Fix[];
}

/**
 * Looks at a text, repairs it, and looks again, until it needs no more. Each text remembers the way back to the first one's
 * offsets. `look` is told when its repairs will no longer be made.
 */
export function repairInRounds<Result>(
  first: InputText,
  look: (input: InputText, isLast: boolean) => Round<Result>,
): Result {
  let next = first;
  for (let repairs = 0; ; repairs++) {
    const isLast = repairs === MOST_REPAIRS;
    const { result, input, fixes } = look(next, isLast);
    if (isLast || fixes.length === 0) return result;
    next = new MendedText(input, compatibleFixes(fixes));
  }
}
