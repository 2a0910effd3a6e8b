import type { RuleCode } from '../../diagnostics/codes.js';
import { readText } from '../read/read-text.js';
import type { Reading } from '../read/reading.js';

/** The longest text that is read: 1 MiB, counted in UTF-16 code units. */
export const LONGEST_TEXT = 1 << 20;

/** Findings after which a reading does not show all that the text holds. */
const SPOILING: readonly RuleCode[] = [
  'syntax-error',
  'full-width-punctuation',
  'unknown-prefix',
  'unknown-value',
  'out-of-range',
  'invalid-date',
  'invalid-duration',
  'missing-part',
  'duplicate',
];

/** Reads a node's `spelling`. One that was lost or spoilt by hand is no hint, and gives `undefined`. */
export function readSpelling(spelling: unknown): Reading | undefined {
  if (typeof spelling !== 'string' || spelling.length > LONGEST_TEXT) return undefined;
  let isSound = true;
  const reading = readText(spelling, {
    report(code) {
      if (SPOILING.includes(code)) isSound = false;
    },
  });
  return isSound ? reading : undefined;
}
