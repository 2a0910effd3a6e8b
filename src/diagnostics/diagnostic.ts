import type { Code } from './codes.js';

/** A range of string offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A repair: replace the span with `text`. */
export interface Fix extends Span {
  readonly text: string;
}

/** An error makes its input invalid; a warning does not. */
export type Severity = 'error' | 'warning';

/** One finding. Its span is `0` to `0` where the cause is not a place in a text. */
export interface Diagnostic extends Span {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  /** Present only where the repair cannot change what the writer meant. */
  readonly fix?: Fix;
  /** From `build` and `repeatflag/lite`: the field that it is about, such as `until` or `rules[1].byDay`. */
  readonly field?: string;
}

/** A place as the caller knows it: offsets in the text as it was given, or the path of a field. */
export interface SourceLocation extends Span {
  readonly field?: string | undefined;
}
