import type { KnownPart } from './parts.js';
import type { Value } from './values.js';

/** A stretch of text without the spaces around it. It is empty where something is missing. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What a production read in it, or the upper-case spelling of a known name. It is absent from a mistake. */
  readonly value?: Value | undefined;
}

/** `NAME=value,value`, or values with no name. It stands between semicolons. A run of semicolons holds one empty part. */
export interface Part {
  /** Its row in the table, if it is a part that this kind of line can have. */
  readonly definition: KnownPart | undefined;
  readonly name: Piece | undefined;
  readonly values: readonly [Piece, ...Piece[]];
  readonly start: number;
  readonly end: number;
}

/** Which production read a line. The kinds of dates are named for the fields of the AST that hold them. */
export type LineKind =
  'frequencyRule' | 'erule' | 'bareRule' | 'start' | 'end' | 'dates' | 'exDates' | 'duration' | 'other';

/** One line: `NAME;PARAMETER=value:body`, or a body alone. */
export interface Line {
  readonly kind: LineKind;
  /** Absent where the line begins with a part, as in `FREQ=DAILY`. */
  readonly name: Piece | undefined;
  readonly parameters: readonly Part[];
  /** Empty where a named line has no colon. */
  readonly body: readonly Part[];
  /** The spaces that were cut from the line's pieces. */
  readonly padding: readonly Piece[];
  readonly start: number;
  readonly end: number;
}
