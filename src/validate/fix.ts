import type { RuleInput } from '../syntax/ast.js';
import { InputText } from '../syntax/read/input-text.js';
import { repairInRounds } from '../syntax/repair.js';
import { examine } from './examine.js';
import { readProfile, type ProfileOptions } from './profiles.js';
import { ruleText } from './rule-text.js';
import { TextFindings } from './text-findings.js';

/**
 * The text with every repair applied that cannot change what the writer meant. Other mistakes stay in it.
 *
 * @example
 * fix('RRULE:FREQ=DAYLY;'); // => 'RRULE:FREQ=DAILY'
 * fix(42); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for a value that is no rule, or `too-long`. A mistake in the text is
 * never thrown.
 */
export function fix(rule: RuleInput, options?: ProfileOptions): string {
  const profile = readProfile(options);
  return repairInRounds(new InputText(ruleText(rule)), (input) => {
    const findings = new TextFindings(profile, 'all');
    const reading = examine(input.original, findings);
    const fixes = findings.list(reading.input).flatMap((finding) => finding.fix ?? []);
    return { result: input.original, input, fixes };
  });
}
