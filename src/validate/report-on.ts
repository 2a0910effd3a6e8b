import type { PartField } from '../../grammar/parts.js';
import type { RuleCode } from '../diagnostics/codes.js';
import { partOf, partSpan, valuesSpan, type RuleLine } from '../syntax/read/reading.js';
import type { Explanation, Reporter } from '../syntax/read/reporter.js';

/** Which of a part's text a finding points at: all of it, its values, or the value with this index. */
export type Target = 'part' | 'values' | number;

/** Reports a finding at one of a rule's parts. */
export function reportOn(
  rule: RuleLine,
  field: PartField,
  target: Target,
  code: RuleCode,
  explanation: string | Explanation,
  reporter: Reporter,
): void {
  const part = partOf(rule, field);
  if (!part) return;
  const span = target === 'part' ? partSpan(part) : target === 'values' ? valuesSpan(part) : part.values[target];
  reporter.report(code, span ?? part, () => explanation);
}
