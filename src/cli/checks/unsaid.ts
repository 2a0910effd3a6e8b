import { isError, type Finding } from '../../diagnostics/finding.js';

function keyOf({ code, place, start }: Finding): string {
  return `${code} ${place?.number} ${start}`;
}

/** The findings of a second check of some records, without those that repeat the code and the place of one of the first. */
export function withoutRepeats(findings: readonly Finding[], earlier: readonly Finding[]): Finding[] {
  const keys = new Set(earlier.map(keyOf));
  const errorKeys = new Set(earlier.filter(isError).map(keyOf));
  // A warning does not stand for an error.
  return findings.filter((finding) => !(isError(finding) ? errorKeys : keys).has(keyOf(finding)));
}
