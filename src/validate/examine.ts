import { findForms, readMended } from '../syntax/forms/find-forms.js';
import { InputText } from '../syntax/read/input-text.js';
import { readText } from '../syntax/read/read-text.js';
import type { Reading, Surroundings } from '../syntax/read/reading.js';
import { checkValues, type Setting } from './check-ast.js';
import { checkAudience } from './check-audience.js';
import { checkFlagLayout, checkPrefixes, checkPrefixesAmongLines } from './check-spelling.js';
import type { TextFindings } from './text-findings.js';

/** Reads a text and runs every check that can make it invalid. */
export function examine(
  text: string | InputText,
  findings: TextFindings,
  setting?: Setting,
  surroundings?: Surroundings,
): Reading {
  const { profile } = findings;
  const isLenient = profile === 'lenient';
  const input = typeof text === 'string' ? new InputText(text) : text;
  const reading = (isLenient ? readMended : readText)(input, findings, surroundings);
  // Of two errors at one place, the first to be reported gives a refusal its code. So this order must stay.
  if (profile === 'ticktick') checkPrefixes(reading, findings);
  checkValues(reading, findings, setting);
  if (profile === 'ticktick') checkFlagLayout(reading, findings);
  checkAudience(reading, findings);
  if (profile === 'rfc5545') checkPrefixesAmongLines(reading, findings);
  if (!isLenient && findings.hasSymptoms) findings.refuseForms(findForms(reading, 'read'));
  return reading;
}
