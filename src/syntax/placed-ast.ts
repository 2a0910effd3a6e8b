// What the checks are given: an AST's values, each with a place to report it at. In a text a place is a range of offsets. In an
// AST that is read as data it only stands for a field. The checks never look inside a place, so they serve both.
import type { KnownPart, PartField } from '../../grammar/parts.js';
import type { RuleCode } from '../diagnostics/codes.js';
import type { Fix, SourceLocation, Span } from '../diagnostics/diagnostic.js';
import type { AddedDate, Recurrence, RuleValues } from './ast.js';
import type { Explanation, Reporter } from './reporter.js';

/** Which list of the AST a rule is in. */
export type RuleRole = 'rules' | 'exRules';

/** A part that is in the table. */
export interface PlacedPart extends Span {
  readonly definition: KnownPart;
  readonly name: Span | undefined;
  readonly values: readonly [Span, ...Span[]];
}

/** A rule. */
export interface PlacedRule<Part extends PlacedPart = PlacedPart> {
  readonly role: RuleRole;
  /** The whole rule, and its prefix. */
  readonly line: Span & { readonly name: Span | undefined };
  /** The values that could be read. A part with a bad value is in `parts` but not here. */
  readonly values: RuleValues;
  readonly parts: readonly Part[];
}

/** A date or a period. */
export interface PlacedDate {
  readonly node: AddedDate;
  readonly span: Span;
}

/** A start, an end, or some listed dates. */
export interface PlacedDates {
  readonly role: 'start' | 'end' | 'dates' | 'exDates';
  /** What to call them in a finding. */
  readonly name: string;
  readonly line: Span;
  readonly dates: readonly PlacedDate[];
}

/** A duration. It has no value if that could not be read. */
export interface PlacedDuration {
  readonly role: 'duration';
  readonly line: Span;
  readonly value: (Span & { readonly text: string }) | undefined;
}

/** A line with no bearing on the dates. */
export interface OtherLine {
  readonly role: 'other' | 'blank';
  /** Its tree is not kept, since a text may have a million such lines. */
  readonly line: Span;
}

/** A line of a text, or what would be one. */
export type PlacedLine = PlacedRule | PlacedDates | PlacedDuration | OtherLine;

/** Turns places into those that the caller knows. */
export interface Locator {
  locate(span: Span): SourceLocation;
  locateFix?(fix: Fix): Fix | undefined;
}

/** An AST and its places. The AST is whole only if nothing was wrong. */
export interface PlacedAst {
  readonly recurrence: Recurrence;
  readonly lines: readonly PlacedLine[];
  readonly input: Locator;
}

/** Whether a line holds a rule. */
export function isRuleLine<Line extends PlacedLine>(line: Line): line is Extract<Line, { role: RuleRole }> {
  return line.role === 'rules' || line.role === 'exRules';
}

/** Where a field's part stands in a rule, if it is written. */
export function partOf<Part extends PlacedPart>(rule: PlacedRule<Part>, field: PartField): Part | undefined {
  for (const part of rule.parts) if (part.definition.field === field) return part;
  return undefined;
}

/** The span of a part's values. */
export function valuesSpan({ values }: Pick<PlacedPart, 'values'>): Span {
  return { start: values[0].start, end: (values.at(-1) ?? values[0]).end };
}

/** The span of a part without the spaces around it. */
export function partSpan(part: Pick<PlacedPart, 'name' | 'values'>): Span {
  return { start: (part.name ?? part.values[0]).start, end: valuesSpan(part).end };
}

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
export function reportingOn(rule: PlacedRule, reporter: Reporter): PartReporter {
  return (field, code, explanation, target = 'part') => {
    const part = partOf(rule, field);
    if (!part) return;
    const span = target === 'part' ? partSpan(part) : target === 'values' ? valuesSpan(part) : part.values[target];
    reporter.report(code, span ?? part, () => explanation);
  };
}
