import type { Span } from '../diagnostics/diagnostic.js';
import type { Finding } from '../diagnostics/finding.js';
import type { Recurrence } from '../syntax/ast.js';
import { isRuleLine, type RuleLine } from '../syntax/read/reading.js';
import { examine } from '../validate/examine.js';
import { Findings } from '../validate/findings.js';
import { ruleText } from '../validate/rule-text.js';

/** The paths that stand before the fields of each rule, such as `rules[1].`. That of a rule among its set's fields is empty. */
export type RulePaths = Readonly<Record<RuleLine['role'], readonly string[]>>;

/** A finding of a text that `build` printed, with the field that its place in the text came from. */
export interface FieldFinding extends Finding {
  /** The path of its rule, if it is about one. */
  readonly rulePath?: string;
}

/** Tells each finding of a built text which field it is about. */
export function withFieldNames(
  findings: readonly Finding[],
  recurrence: Recurrence,
  paths: RulePaths,
): readonly FieldFinding[] {
  // With no place in a text, it could not even be printed.
  if (findings.every(({ code, end }) => end === 0 || code === 'too-long')) return findings;
  const { lines, input } = examine(ruleText(recurrence), new Findings('lenient', 'listed'));
  const holds = (span: Span, { start }: Finding): boolean => {
    const placed = input.locate(span);
    return placed.start <= start && start <= placed.end;
  };
  return findings.map((finding) => {
    const read = lines.find(({ line }) => holds(line, finding));
    if (!read || read.role === 'other' || read.role === 'blank') return finding;
    if (!isRuleLine(read)) return { ...finding, field: read.role };
    const rulePath = paths[read.role][lines.filter(({ role }) => role === read.role).indexOf(read)] ?? '';
    const part = read.parts.find((each) => holds(each, finding));
    const isOfName = read.line.name !== undefined && holds(read.line.name, finding);
    const ofName = read.values.prefix ? 'prefix' : 'kind';
    return { ...finding, rulePath, field: rulePath + (part?.definition.field ?? (isOfName ? ofName : 'extraParts')) };
  });
}
