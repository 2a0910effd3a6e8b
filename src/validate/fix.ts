import type { Fix } from '../diagnostics/diagnostic.js';
import type { RuleInput } from '../syntax/ast.js';
import { examine } from './examine.js';
import { Findings } from './findings.js';
import { ruleText } from './rule-text.js';
import { readProfile, type ProfileOptions } from './validate.js';

/** One repair can uncover another, as a misspelt name hides a misspelt value. No chain is longer than this. */
const MOST_PASSES = 8;

/** Applies the repairs that do not overlap an earlier one. The rest are found again in the next pass. */
function applyFixes(text: string, fixes: Fix[]): string {
  let [result, done, lastInsertion] = ['', 0, -1];
  for (const { start, end, text: replacement } of fixes.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done || end === lastInsertion) continue;
    result += text.slice(done, start) + replacement;
    done = end;
    if (start === end) lastInsertion = end;
  }
  return result + text.slice(done);
}

/** The text with every repair applied that cannot change what the writer meant. Other mistakes stay in it. */
export function fix(rule: RuleInput, options?: ProfileOptions): string {
  const profile = readProfile(options);
  let text = ruleText(rule);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const findings = new Findings(profile, 'all');
    const fixes = findings.list(examine(text, findings).input).flatMap((diagnostic) => diagnostic.fix ?? []);
    if (fixes.length === 0) break;
    text = applyFixes(text, fixes);
  }
  return text;
}
