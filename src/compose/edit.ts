import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refuseErrors } from '../diagnostics/error.js';
import { anchorAt } from '../engine/anchor.js';
import type { Recurrence, RuleInput } from '../syntax/ast.js';
import { momentOf } from '../syntax/time-value.js';
import { examine } from '../validate/examine.js';
import { Findings } from '../validate/findings.js';
import { parse, readValid } from '../validate/parse.js';
import { ruleText } from '../validate/rule-text.js';
import { applyFields, type RuleChanges } from './rule-fields.js';

function standardErrors(text: string): Diagnostic[] {
  const findings = new Findings('standard', 'all');
  return findings.list(examine(text, findings).input).filter(({ severity }) => severity === 'error');
}

/** The errors of the new text that the old one did not have. */
function addedErrors(before: string, after: string): Diagnostic[] {
  const errors = standardErrors(after);
  if (errors.length === 0) return errors;
  // A part that was wrong in the same way before is no new error, even with another value.
  const keyOf = ({ code, start, end }: Diagnostic, text: string): string =>
    `${code} ${text.slice(start, end).split('=')[0]}`;
  const known = new Set(standardErrors(before).map((error) => keyOf(error, before)));
  return errors.filter((error) => !known.has(keyOf(error, after)));
}

/**
 * A checked copy with some fields of the first rule changed. All else keeps its spelling and place. It refuses only the
 * errors that the change adds, so a rule with an unknown part can still be edited.
 */
export function edit(rule: RuleInput, changes: RuleChanges): Recurrence {
  const { recurrence, input } = readValid(rule, 'lenient');
  const [first, ...others] = recurrence.rules;
  const anchor = recurrence.start && anchorAt(momentOf(recurrence.start), undefined);
  const text = ruleText({ ...recurrence, rules: [applyFields(first, changes, anchor), ...others] });
  refuseErrors(addedErrors(input.original, text).slice(0, 100));
  return parse(text, { profile: 'lenient' });
}
