import type { KnownPart } from '../../../grammar/parts.js';
import type { Line, Part, Piece } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import type { Draft, Extra, RuleValues, TimeValue } from '../ast.js';
import type { OtherLine, PlacedAst, PlacedDates, PlacedDuration, PlacedRule } from '../placed-ast.js';
import type { Reporter } from '../reporter.js';
import type { ZoneFinder } from '../zones/zone-finder.js';
import type { InputText } from './input-text.js';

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
export interface RuleLine extends PlacedRule<WrittenPart> {
  readonly line: Line;
  readonly values: Draft<RuleValues>;
  readonly parts: WrittenPart[];
  /** `DTSTART=` and `TZID=`, as old versions of rrule.js write them. */
  inlineStart: Part | undefined;
  inlineZone: Part | undefined;
}

/** A `DTSTART`, `DTEND`, `RDATE` or `EXDATE` line. */
export interface DateLine extends PlacedDates {
  readonly line: Line;
  readonly extraParameters: readonly Extra[];
}

/** A `DURATION` line. */
export interface DurationLine extends PlacedDuration {
  readonly line: Line;
  readonly value: Piece | undefined;
}

/** A line and what was read from it. */
export type ReadLine = RuleLine | DateLine | DurationLine | OtherLine;

/** A text, read: its AST, and the lines that checks and printing need. The AST is whole only if nothing was wrong. */
export interface Reading extends PlacedAst {
  readonly input: InputText;
  readonly lines: readonly ReadLine[];
  readonly zones: ZoneFinder | undefined;
}

/** What is kept of a line that has no bearing on the dates. */
export function otherLine({ start, end }: Span, role: OtherLine['role'] = 'other'): OtherLine {
  return { role, line: { start, end } };
}

/** A node for a time in the AST. */
export function timeNode(value: string, zone: string | undefined, span: Span): TimeValue {
  return zone === undefined ? { value, span } : { value, zone, span };
}
