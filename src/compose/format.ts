import { checkKeys, checkSwitch } from '../diagnostics/arguments.js';
import type { RuleInput } from '../syntax/ast.js';
import { canonicalLines } from '../syntax/print/print-canonical.js';
import type { Reading } from '../syntax/read/reading.js';
import { readValid, validRule } from '../validate/parse.js';

/** How to print a rule. */
export interface FormatOptions {
  /** Prefixed, upper case, one order of lines and parts, lists sorted and without repeats, `INTERVAL` always written. */
  readonly canonical?: boolean | undefined;
}

function isCanonical(options: FormatOptions): boolean {
  checkKeys(options, ['canonical']);
  return checkSwitch('canonical', options.canonical);
}

function writtenLines({ lines, input }: Reading): string[] {
  return lines.filter(({ role }) => role !== 'blank').map(({ line }) => input.slice(line));
}

/** A rule's text: as it was written, byte for byte, or in canonical form. */
export function format(rule: RuleInput, options: FormatOptions = {}): string {
  if (isCanonical(options)) return canonicalLines(readValid(rule, 'lenient')).join('\n');
  return validRule(rule, 'lenient').recurrence.spelling ?? '';
}

/** A rule's lines, unfolded and without the empty ones, as in Google Calendar's `recurrence`. */
export function formatLines(rule: RuleInput, options: FormatOptions = {}): string[] {
  const reading = readValid(rule, 'lenient');
  return isCanonical(options) ? canonicalLines(reading) : writtenLines(reading);
}
