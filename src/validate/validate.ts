import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { findingsOf, RepeatFlagError } from '../diagnostics/error.js';
import { failure, isError, type Finding } from '../diagnostics/finding.js';
import { diagnosticOf } from '../diagnostics/wording.js';
import { checkTraps } from './check-ast.js';
import { examine } from './examine.js';
import { readProfile, type ProfileOptions } from './profiles.js';
import { ruleText } from './rule-text.js';
import { TextFindings } from './text-findings.js';

/** A verdict and its reasons. */
export interface Validation {
  readonly valid: boolean;
  /** At most 100 findings, errors first. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What `validate` finds, errors first. */
export function findingsIn(rule: unknown, options?: ProfileOptions): readonly Finding[] {
  let findings: TextFindings;
  let text: string;
  try {
    findings = new TextFindings(readProfile(options), 'listed');
    text = ruleText(rule);
  } catch (error) {
    if (error instanceof RepeatFlagError) return findingsOf(error);
    return [failure('invalid-argument', 'The value could not be read as a rule.')];
  }
  const reading = examine(text, findings);
  checkTraps(reading, findings);
  return findings.list(reading.input);
}

/** The verdict that some findings make. */
export function verdictOf(findings: readonly Finding[]): Validation {
  return { valid: !findings.some(isError), diagnostics: findings.map(diagnosticOf) };
}

/**
 * Reports every mistake and trap in a rule, in one pass. It never throws, whatever it is given.
 *
 * @example
 * validate('RRULE:FREQ=DAILY;COUNT=3').valid; // => true
 * validate('RRULE:FREQ=DAYLY').diagnostics[0].fix; // => { start: 11, end: 16, text: 'DAILY' }
 *
 * @throws Nothing: every mistake is a finding.
 */
export function validate(rule: unknown, options?: ProfileOptions): Validation {
  return verdictOf(findingsIn(rule, options));
}
