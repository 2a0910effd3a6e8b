import type { Fix } from '../../diagnostics/diagnostic.js';

/** One repair can uncover another, as a misspelt name hides a misspelt value. No chain is longer than this. */
export const MOST_PASSES = 8;

/** Whether a repair can follow another in one pass. Two that overlap cannot, nor two insertions at one place. */
export function canFollow(previous: Fix | undefined, fix: Fix): boolean {
  return !previous || (fix.start >= previous.end && fix.end > previous.start);
}

/** Orders repairs by their place. */
export function byPlaceOfFix(a: Fix, b: Fix): number {
  return a.start - b.start || a.end - b.end;
}

/** Applies the repairs that do not overlap an earlier one. The rest are found again in the next pass. */
export function applyFixes(text: string, fixes: readonly Fix[]): string {
  let result = '';
  let previous: Fix | undefined;
  for (const fix of fixes.toSorted(byPlaceOfFix)) {
    if (!canFollow(previous, fix)) continue;
    result += text.slice(previous?.end ?? 0, fix.start) + fix.text;
    previous = fix;
  }
  return result + text.slice(previous?.end ?? 0);
}
