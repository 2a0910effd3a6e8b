import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import type { Recurrence, RuleInput } from '../syntax/ast.js';
import { printRecurrence } from '../syntax/print/print.js';
import type { Reading } from '../syntax/read/reading.js';
import { frozenAst, isParsed } from '../syntax/recurrence.js';
import { LONGEST_TEXT } from '../syntax/reporter.js';
import type { Profile } from './profiles.js';

/** The ASTs that we made, and the profile that each passed. They are frozen, so their spelling is still their text. */
const pristine = new WeakMap<object, Profile>();

/** The AST of a text that was just read and found valid. It needs no second check under that profile. */
export function seal(reading: Reading, profile: Profile): Recurrence {
  const sealed = frozenAst(reading);
  pristine.set(sealed, profile);
  return sealed;
}

/** Whether a rule argument is an AST of ours that needs no second check. What passes any profile passes `lenient`. */
export function isKnownValid(rule: RuleInput, profile: Profile): rule is Recurrence {
  const passed = typeof rule === 'object' ? pristine.get(rule) : undefined;
  return passed !== undefined && (passed === profile || profile === 'lenient');
}

function textOf(rule: unknown): string {
  if (Array.isArray(rule) && rule.every((line) => typeof line === 'string')) return rule.join('\n');
  if (!isParsed(rule)) {
    refuse(
      'invalid-argument',
      `A rule must be a string, an array of strings or the result of parse, not ${quote(rule)}.`,
    );
  }
  return (pristine.has(rule) ? rule.spelling : undefined) ?? printRecurrence(rule);
}

/** The text of a rule argument. An AST that was made or changed by hand is printed, so that it meets the same checks as any text. */
export function ruleText(rule: unknown): string {
  const text = typeof rule === 'string' ? rule : textOf(rule);
  if (text.length <= LONGEST_TEXT) return text;
  const message = `The text has ${text.length} characters, and the limit is ${LONGEST_TEXT} (1 MiB).`;
  return refuse('too-long', message, { start: LONGEST_TEXT, end: text.length });
}
