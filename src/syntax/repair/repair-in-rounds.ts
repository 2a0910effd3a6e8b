import type { Fix } from '../../diagnostics/diagnostic.js';
import type { InputText } from '../read/input-text.js';
import { compatibleFixes } from './apply-fixes.js';
import { MendedText } from './mended-text.js';

/** One repair can uncover another, as a misspelt name hides a misspelt value. No chain is longer than this. */
const MOST_REPAIRS = 8;

/** What one look at a text found. */
export interface Round<Result> {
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
