import type { Span } from '../../diagnostics/diagnostic.js';
import type { ZoneDefinition } from '../ast.js';
import { nameOf, valueOf } from '../content-lines.js';
import type { Component } from '../outline.js';
import { zoneKey } from './definitions.js';

/** A `VTIMEZONE` of a text or a file. */
export interface ZoneBlock {
  readonly component: Component;
  /** Its `TZID`, as it is written. */
  readonly name: string;
  readonly key: string;
  /** Its definition, or a clause that says why it cannot be used. It is absent until a `TZID` stands for this block. */
  read?: ZoneDefinition | string;
  /** The sentence of a warning, if it is damaged and its times were placed all the same. */
  damage?: string;
}

/** A `VTIMEZONE` that is not read yet. */
export function zoneBlock(component: Component): ZoneBlock {
  // A TZID that comes after an observance with no END is among that one's lines.
  const lines = [component, ...component.inner].flatMap((each) => each.lines);
  const names = lines.map(({ text }) => (nameOf(text) === 'TZID' ? valueOf(text) : undefined));
  const name = names.find((each) => each !== undefined) ?? '';
  return { component, name, key: zoneKey(name) };
}

/** Where a text's `TZID`s find their definitions: in the text itself, or in the file that it was taken from. */
export interface ZoneFinder {
  /** The `VTIMEZONE`s that are in the text itself, each from its `BEGIN` to its `END`. */
  readonly blocks: readonly (ZoneBlock & Span)[];
  /** The definitions that were needed so far. */
  readonly used: readonly ZoneDefinition[];
  /** The definition that a `TZID` stands for, or why that cannot be used; `undefined` if it stands for none. */
  find(name: string): ZoneDefinition | string | undefined;
}
