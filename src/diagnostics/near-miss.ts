/** The word that a misspelling most likely stands for. */
export interface NearMiss {
  readonly word: string;
  /** Safe to apply unasked. Two slips are not: BIWEEKLY is two letters from WEEKLY. */
  readonly certain: boolean;
}

/** The one candidate within two slips of `typed`, if no other is as close. Letter case is ignored. */
export function nearMiss(typed: string, candidates: readonly string[]): NearMiss | undefined {
  if (typed.length < 4 || typed.length > 32) return undefined;
  const upper = typed.toUpperCase();
  for (const slips of typed.length > 5 ? [1, 2] : [1]) {
    const [word, rival] = candidates.filter((candidate) => isWithin(slips, upper, candidate.toUpperCase(), 0, 0));
    if (word !== undefined) return rival === undefined ? { word, certain: slips === 1 } : undefined;
  }
  return undefined;
}

/** The closing question of a message, or nothing. */
export function didYouMean(miss: NearMiss | undefined): string {
  return miss ? ` Did you mean ${miss.word}?` : '';
}

/** A slip is a letter added, dropped or changed, or two neighbours swapped. */
function isWithin(slips: number, a: string, b: string, i: number, j: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length && j >= b.length) return true;
  if (slips === 0) return false;
  return (
    isWithin(slips - 1, a, b, i + 1, j + 1) ||
    isWithin(slips - 1, a, b, i + 1, j) ||
    isWithin(slips - 1, a, b, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(slips - 1, a, b, i + 2, j + 2))
  );
}
