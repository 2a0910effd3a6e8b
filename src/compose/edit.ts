import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refuseErrors } from '../diagnostics/error.js';
import { anchorAt } from '../engine/anchor.js';
import { momentOf } from '../engine/zones/moment-of.js';
import type { Recurrence, RuleInput } from '../syntax/ast.js';
import { printRecurrence } from '../syntax/print/print.js';
import type { Reading } from '../syntax/read/reading.js';
import { examine } from '../validate/examine.js';
import { Findings } from '../validate/findings.js';
import { parse, readValid } from '../validate/parse.js';
import { ruleText, seal } from '../validate/rule-text.js';
import { withGivenUntil } from './rfc-forms.js';
import { applyFields, type RuleChanges } from './rule-fields.js';

/** Reads a text, and gives every error that it has under the standard profile. */
function readStrictly(text: string): { reading: Reading; errors: Diagnostic[] } {
  const findings = new Findings('standard', 'all');
  const reading = examine(text, findings);
  const errors = findings.hasErrors ? findings.list(reading.input).filter(({ severity }) => severity === 'error') : [];
  return { reading, errors };
}

/** Those of the new text's errors that the old one did not have. */
function addedErrors(before: string, after: string, errors: readonly Diagnostic[]): Diagnostic[] {
  // A part that was wrong in the same way before is no new error, even with another value.
  const keyOf = ({ code, start, end }: Diagnostic, text: string): string =>
    `${code} ${text.slice(start, end).split('=')[0]}`;
  const known = new Set(readStrictly(before).errors.map((error) => keyOf(error, before)));
  return errors.filter((error) => !known.has(keyOf(error, after)));
}

/**
 * A checked copy with some fields of the first rule changed. All else keeps its spelling and place. It refuses only the
 * errors that the change adds, so a rule with an unknown part can still be edited.
 */
export function edit(rule: RuleInput, changes: RuleChanges): Recurrence {
  const reading = readValid(rule, 'lenient');
  const { recurrence, input } = reading;
  const [first, ...others] = recurrence.rules;
  const anchor = recurrence.start && anchorAt(momentOf(recurrence.start, recurrence), undefined);
  const changed = applyFields(first, changes, anchor);
  const text = ruleText(
    printRecurrence(
      { ...recurrence, rules: [changes.until ? withGivenUntil(changed, anchor) : changed, ...others] },
      reading,
    ),
  );
  const edited = readStrictly(text);
  if (edited.errors.length === 0) return seal(edited.reading, 'standard');
  refuseErrors(addedErrors(input.original, text, edited.errors).slice(0, 100));
  return parse(text, { profile: 'lenient' });
}
