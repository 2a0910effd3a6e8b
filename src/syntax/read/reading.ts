import type { KnownPart, PartField } from '../../../grammar/parts.js';
import type { Line, Part, Piece } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import type { AddedDate, Draft, Extra, Recurrence, RuleValues, TimeValue } from '../ast.js';
import type { ZoneFinder } from '../zones/zone-finder.js';
import type { InputText } from './input-text.js';
import type { Reporter } from './reporter.js';

/** What a calendar file tells the reader of one event's lines. */
export interface Surroundings {
  /** The file's zones. A text that has zones of its own uses those. */
  readonly zones?: ZoneFinder | undefined;
  /** What the file calls the start and the end, where it is `DUE` or `RECURRENCE-ID`. Findings use these names. */
  readonly names?: Partial<Record<DateLine['role'], string>> | undefined;
}

/** What every reader needs. */
export interface ReadContext extends Surroundings {
  readonly input: InputText;
  readonly reporter: Reporter;
  isEventReported?: boolean;
}

/** A part that is in the table. */
export interface WrittenPart extends Part {
  readonly definition: KnownPart;
}

/** A line that holds a rule. */
export interface RuleLine {
  readonly role: 'rules' | 'exRules';
  readonly line: Line;
  /** The values that could be read. A part with a bad value is in `parts` but not here. */
  readonly values: Draft<RuleValues>;
  readonly parts: WrittenPart[];
  /** `DTSTART=` and `TZID=`, as old versions of rrule.js write them. */
  inlineStart: Part | undefined;
  inlineZone: Part | undefined;
}

/** A date or a period, and where it stands. */
export interface WrittenDate {
  readonly node: AddedDate;
  readonly span: Span;
}

/** A `DTSTART`, `DTEND`, `RDATE` or `EXDATE` line. */
export interface DateLine {
  readonly role: 'start' | 'end' | 'dates' | 'exDates';
  /** What to call it in a finding. */
  readonly name: string;
  readonly line: Line;
  readonly dates: readonly WrittenDate[];
  readonly extraParameters: readonly Extra[];
}

/** A `DURATION` line. */
export interface DurationLine {
  readonly role: 'duration';
  readonly line: Line;
  readonly value: Piece | undefined;
}

/** A line with no bearing on the dates. */
export interface OtherLine {
  readonly role: 'other' | 'blank';
  /** Its tree is not kept, since a text may have a million such lines. */
  readonly line: Span;
}

/** A line and what was read from it. */
export type ReadLine = RuleLine | DateLine | DurationLine | OtherLine;

/** A text, read: its AST, and the lines that checks and printing need. The AST is whole only if nothing was wrong. */
export interface Reading {
  readonly input: InputText;
  readonly lines: readonly ReadLine[];
  readonly recurrence: Recurrence;
  readonly zones: ZoneFinder | undefined;
}

/** What is kept of a line that has no bearing on the dates. */
export function otherLine({ start, end }: Span, role: OtherLine['role'] = 'other'): OtherLine {
  return { role, line: { start, end } };
}

/** Whether a line holds a rule. */
export function isRuleLine(line: ReadLine): line is RuleLine {
  return line.role === 'rules' || line.role === 'exRules';
}

/** Where a field's part stands in a rule, if it is written. */
export function partOf(rule: RuleLine, field: PartField): Part | undefined {
  for (const part of rule.parts) if (part.definition.field === field) return part;
  return undefined;
}

/** The span of a part's values. */
export function valuesSpan({ values }: Part): Span {
  return { start: values[0].start, end: (values.at(-1) ?? values[0]).end };
}

/** The span of a part without the spaces around it. */
export function partSpan(part: Part): Span {
  return { start: (part.name ?? part.values[0]).start, end: valuesSpan(part).end };
}

/** A node for a time in the AST. */
export function timeNode(value: string, zone: string | undefined, span: Span): TimeValue {
  return zone === undefined ? { value, span } : { value, zone, span };
}
