import { isError, type Finding } from '../../diagnostics/finding.js';

function keyOf({ code, place, start }: Finding): string {
  return `${code} ${place?.number} ${start}`;
}

/** The findings of a second look at some records, without those that have the code and the place of one that was `said`. */
export function unsaid(findings: readonly Finding[], said: readonly Finding[]): Finding[] {
  const keys = new Set(said.map(keyOf));
  const errorKeys = new Set(said.filter(isError).map(keyOf));
  // A warning does not stand for an error.
  return findings.filter((finding) => !(isError(finding) ? errorKeys : keys).has(keyOf(finding)));
}
