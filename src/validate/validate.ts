import { checkChoice, checkKeys } from '../diagnostics/arguments.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { failure, RepeatFlagError } from '../diagnostics/error.js';
import { checkTraps, examine } from './examine.js';
import { Findings } from './findings.js';
import { PROFILES, type Profile } from './profiles.js';
import { ruleText } from './rule-text.js';

/** The option of every function that judges text. */
export interface ProfileOptions {
  /** Default: `'standard'`. */
  readonly profile?: Profile | undefined;
}

/** A verdict and its reasons. */
export interface Validation {
  readonly valid: boolean;
  /** At most 100 findings, errors first. */
  readonly diagnostics: readonly Diagnostic[];
}

const PROFILE_KEYS = ['profile'];

/** The profile that the options name. */
export function readProfile(options: ProfileOptions | undefined): Profile {
  if (options === undefined) return 'standard';
  checkKeys(options, PROFILE_KEYS);
  return checkChoice('profile', options.profile, PROFILES) ?? 'standard';
}

/** Reports every mistake and trap in a rule, in one pass. It never throws, whatever it is given. */
export function validate(rule: unknown, options?: ProfileOptions): Validation {
  let findings: Findings;
  let text: string;
  try {
    findings = new Findings(readProfile(options), 'listed');
    text = ruleText(rule);
  } catch (error) {
    if (error instanceof RepeatFlagError) return { valid: false, diagnostics: error.diagnostics };
    return { valid: false, diagnostics: [failure('invalid-argument', 'The value could not be read as a rule.')] };
  }
  const reading = examine(text, findings);
  checkTraps(reading, findings);
  return { valid: !findings.hasErrors, diagnostics: findings.list(reading.input) };
}
