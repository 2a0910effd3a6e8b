import type { Fix } from '../../diagnostics/diagnostic.js';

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
export function applyFixes(text: string, fixes: readonly Fix[]): string {
  let result = '';
  let copiedTo = 0;
  for (const fix of fixes) {
    result += text.slice(copiedTo, fix.start) + fix.text;
    copiedTo = fix.end;
  }
  return result + text.slice(copiedTo);
}
