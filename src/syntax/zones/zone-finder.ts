import type { Span } from '../../diagnostics/diagnostic.js';
import type { ZoneDefinition } from '../ast.js';

/** A `VTIMEZONE` in a text, from its `BEGIN` to its `END`. */
export interface ZoneBlock extends Span {
  readonly key: string;
  /** Its definition, or a clause that says why it cannot be used. It is absent until a `TZID` stands for this block. */
  read?: ZoneDefinition | string;
}

/** Where a text's `TZID`s find their definitions: in the text itself, or in the file that it was taken from. */
export interface ZoneFinder {
  /** The `VTIMEZONE`s that are in the text itself. */
  readonly blocks: readonly ZoneBlock[];
  /** The definitions that were needed so far. */
  readonly used: readonly ZoneDefinition[];
  /** The definition that a `TZID` stands for, or why that cannot be used; `undefined` if it stands for none. */
  find(name: string): ZoneDefinition | string | undefined;
}
