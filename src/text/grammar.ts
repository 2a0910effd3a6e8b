import { keysOf } from '../diagnostics/arguments.js';

// Combinators for the languages' grammars. They work on characters, since Chinese has no spaces to make tokens from.

/** A text being read, in lower case, and how far any rule got in it. */
export interface Input {
  readonly text: string;
  furthest: number;
}

/** What a rule read, and where it stopped. */
export interface Match<T> {
  readonly value: T;
  readonly end: number;
}

/** A rule of a grammar. */
export type Parser<T> = (input: Input, at: number) => Match<T> | undefined;

/** A rule, or the text of a regular expression for fixed words. */
type Item = Parser<unknown> | string;

/** The values of the items that are rules. */
type Values<Items extends readonly Item[]> = Items extends readonly [infer First, ...infer Rest extends readonly Item[]]
  ? First extends Parser<infer T>
    ? [T, ...Values<Rest>]
    : Values<Rest>
  : [];

/** Reads text that matches a regular expression, after any spaces. It never stops inside a Latin word or a number. */
export function token<T>(expression: string, valueOf: (...groups: string[]) => T | undefined): Parser<T> {
  const pattern = new RegExp(`\\s*(?:${expression.replaceAll(' ', '\\s+')})(?!(?<=[a-z])[a-z]|(?<=\\d)\\d)`, 'y');
  return (input, at) => {
    pattern.lastIndex = at;
    const match = pattern.exec(input.text);
    const value = match ? valueOf(match[0].trim(), ...match.slice(1)) : undefined;
    if (value === undefined) return undefined;
    input.furthest = Math.max(input.furthest, pattern.lastIndex);
    return { value, end: pattern.lastIndex };
  };
}

/** Reads fixed words, and gives a fixed value. */
export function words<const T>(expression: string, value: T): Parser<T> {
  return token(expression, () => value);
}

/** Reads items in order. `build` gets the values of those that are rules, and may turn the match down. */
export function phrase<const Items extends readonly Item[], const T>(
  items: Items,
  build: (...values: Values<Items>) => T | undefined,
): Parser<T> {
  const parsers = items.map((item) => (typeof item === 'string' ? words(item, true) : item));
  return (input, at) => {
    const values: unknown[] = [];
    let end = at;
    for (const [index, parser] of parsers.entries()) {
      const match = parser(input, end);
      if (!match) return undefined;
      if (typeof items[index] !== 'string') values.push(match.value);
      end = match.end;
    }
    // The loop above takes one value for each item that Values counts.
    const value = build(...(values as Values<Items>));
    return value === undefined ? undefined : { value, end };
  };
}

/** Reads whichever rule gets furthest. The earlier one wins a tie. */
export function oneOf<T>(...parsers: Parser<T>[]): Parser<T> {
  return (input, at) => {
    let best: Match<T> | undefined;
    for (const parser of parsers) {
      const match = parser(input, at);
      if (match && (!best || match.end > best.end)) best = match;
    }
    return best;
  };
}

/** Reads a rule if it is there, and else gives `fallback`. */
export function optional<T, const F>(parser: Parser<T>, fallback: F): Parser<T | F> {
  return (input, at) => parser(input, at) ?? { value: fallback, end: at };
}

/** Reads one item or more, with separators between them. `later` reads the items after the first. */
export function listOf<T>(item: Parser<T>, separator: string, later = item): Parser<T[]> {
  const next = phrase([separator, later], (value) => ({ value }));
  return (input, at) => {
    const first = item(input, at);
    if (!first) return undefined;
    const values = [first.value];
    let { end } = first;
    for (let match = next(input, end); match && match.end > end; match = next(input, end)) {
      values.push(match.value.value);
      end = match.end;
    }
    return { value: values, end };
  };
}

/** Reads any of a table's names, and gives its key. */
export function nameIn<Key extends string>(names: Partial<Record<Key, string>>): Parser<Key> {
  return oneOf(...keysOf(names).map((key) => words((names[key] ?? '').toLowerCase(), key)));
}
