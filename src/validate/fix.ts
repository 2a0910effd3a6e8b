import type { RuleInput } from '../syntax/ast.js';
import { applyFixes, MOST_PASSES } from '../syntax/repair/apply-fixes.js';
import { examine } from './examine.js';
import { Findings } from './findings.js';
import { ruleText } from './rule-text.js';
import { readProfile, type ProfileOptions } from './validate.js';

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
