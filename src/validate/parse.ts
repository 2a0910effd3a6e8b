import type { Recurrence, RuleInput } from '../syntax/ast.js';
import type { Reading } from '../syntax/read/reading.js';
import { isParsed } from '../syntax/recurrence.js';
import { examineData, refuseInvalid } from './check-ast.js';
import { examine } from './examine.js';
import { Findings } from './findings.js';
import { readProfile, type Profile, type ProfileOptions } from './profiles.js';
import { isKnownValid, ruleText, seal } from './rule-text.js';
import { TextFindings } from './text-findings.js';

/** A rule that is valid. It has a reading unless it came as an AST that needed none. */
export interface ValidRule {
  readonly recurrence: Recurrence;
  readonly reading: Reading | undefined;
  /** Whether it was checked as data. Its `spelling` may then be stale, and its text is what printing it gives. */
  readonly isData?: boolean | undefined;
}

/** Reads a rule that must be valid under a profile. */
export function readValid(rule: RuleInput, profile: Profile): Reading {
  const findings = new TextFindings(profile, 'listed');
  const reading = examine(ruleText(rule), findings);
  refuseInvalid(reading, findings);
  return reading;
}

/** Checks a rule under a profile. An AST that we made, and found valid then, goes straight on. */
export function validRule(rule: RuleInput, profile: Profile): ValidRule {
  if (isKnownValid(rule, profile)) return { recurrence: rule, reading: undefined };
  const reading = readValid(rule, profile);
  return { recurrence: reading.recurrence, reading };
}

/**
 * `validRule`, for a caller that needs no text. An AST is checked as data. It is printed and read only to give a finding its place,
 * or under a profile that may find fault with its spelling.
 */
export function validValues(rule: RuleInput, profile: Profile): ValidRule {
  if (!isParsed(rule) || profile !== 'lenient' || isKnownValid(rule, profile)) return validRule(rule, profile);
  const findings = new Findings(profile, 'listed');
  const { recurrence } = examineData(rule, findings);
  return findings.hasSymptoms ? validRule(rule, profile) : { recurrence, reading: undefined, isData: true };
}

/**
 * The AST of a rule. Throws `RepeatFlagError` exactly where `validate` says that the rule is not valid.
 *
 * @example
 * parse('RRULE:FREQ=WEEKLY;BYDAY=MO').rules[0].byDay; // => [{ weekday: 'MO' }]
 * parse('RRULE:FREQ=DAYLY'); // throws unknown-value
 *
 * @throws {RepeatFlagError} With the code of the first mistake in a rule that is not valid, such as `unknown-value`.
 */
export function parse(rule: RuleInput, options?: ProfileOptions): Recurrence {
  const profile = readProfile(options);
  const { recurrence, reading } = validRule(rule, profile);
  return reading ? seal(reading, profile) : recurrence;
}
