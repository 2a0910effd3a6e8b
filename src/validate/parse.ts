import { refuseErrors } from '../diagnostics/error.js';
import type { Recurrence, RuleInput } from '../syntax/ast.js';
import type { Reading } from '../syntax/read/reading.js';
import { examine } from './examine.js';
import { Findings } from './findings.js';
import type { Profile } from './profiles.js';
import { ruleText, seal } from './rule-text.js';
import { readProfile, validate, type ProfileOptions } from './validate.js';

/** Reads a rule that must be valid under a profile. */
export function readValid(rule: RuleInput, profile: Profile): Reading {
  const text = ruleText(rule);
  // Warnings cost a search and are wanted only beside an error.
  const findings = new Findings(profile, 'errors');
  const reading = examine(text, findings);
  if (findings.hasErrors) refuseErrors(validate(text, { profile }).diagnostics);
  return reading;
}

/** The AST of a rule. Throws `RepeatFlagError` exactly where `validate` says that the rule is not valid. */
export function parse(rule: RuleInput, options?: ProfileOptions): Recurrence {
  return seal(readValid(rule, readProfile(options)).recurrence);
}
