import type { PartField } from '../../grammar/parts.js';
import type { RuleCode } from '../diagnostics/codes.js';
import { partOf, partSpan, valuesSpan, type RuleLine } from '../syntax/read/reading.js';
import type { Explanation, Reporter } from '../syntax/read/reporter.js';

/** Which of a part's text a finding points at: all of it, its values, or the value with this index. */
export type PartFocus = 'part' | 'values' | number;

/** Reports a finding at one of a rule's parts, if the rule has that part. */
export type PartReporter = (
  field: PartField,
  code: RuleCode,
  explanation: string | Explanation,
  target?: PartFocus,
) => void;

/** The way to report findings at the parts of one rule. They point at the whole part, unless a `target` is given. */
export function reportingOn(rule: RuleLine, reporter: Reporter): PartReporter {
  return (field, code, explanation, target = 'part') => {
    const part = partOf(rule, field);
    if (!part) return;
    const span = target === 'part' ? partSpan(part) : target === 'values' ? valuesSpan(part) : part.values[target];
    reporter.report(code, span ?? part, () => explanation);
  };
}
