import type { RuleCode } from '../../diagnostics/codes.js';
import { readMended } from '../forms/find-forms.js';
import { InputText } from '../read/input-text.js';
import { readText } from '../read/read-text.js';
import type { Reading } from '../read/reading.js';
import { isSpoiling, LONGEST_TEXT } from '../reporter.js';

/**
 * Reads a node's `spelling`, as it stands or with its producers' forms mended. One that was lost or spoilt by hand is no
 * hint, and gives `undefined`.
 */
export function readSpelling(spelling: unknown, manner: 'as-written' | 'mended'): Reading | undefined {
  if (typeof spelling !== 'string' || spelling.length > LONGEST_TEXT) return undefined;
  let isSound = true;
  const reporter = {
    hasSymptoms: true,
    startAgain: () => void (isSound = true),
    report: (code: RuleCode) => void (isSound &&= !isSpoiling(code)),
  };
  const read = manner === 'mended' ? readMended : readText;
  const reading = read(new InputText(spelling), reporter);
  return isSound ? reading : undefined;
}
