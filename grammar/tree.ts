/** A stretch of text without the spaces around it. It is empty where something is missing. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** `NAME=value,value`, or values with no name. It stands between semicolons. */
export interface Part {
  readonly name: Piece | undefined;
  readonly values: readonly [Piece, ...Piece[]];
  readonly start: number;
  readonly end: number;
}

/** One line: `NAME;PARAMETER=value:body`, or a body alone. */
export interface Line {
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
