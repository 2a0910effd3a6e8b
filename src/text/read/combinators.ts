import { keysOf } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';

// Combinators for the languages' grammars. They work on characters, since Chinese has no spaces to make tokens from.

/** A text being read, in lower case and with single spaces, and how far any rule got in it. */
export interface ParserInput {
  readonly text: string;
  furthest: number;
}

/** What a rule read, and where it stopped. */
export interface Match<T> {
  readonly value: T;
  readonly end: number;
}

/** A rule of a grammar. */
export type Parser<T> = (input: ParserInput, at: number) => Match<T> | undefined;

/** A rule, or the text of a regular expression for fixed words. */
type PhraseItem = Parser<unknown> | string;

/** The values of the items that are rules. */
type ValuesOf<Items extends readonly PhraseItem[]> = Items extends readonly [
  infer First,
  ...infer Rest extends readonly PhraseItem[],
]
  ? First extends Parser<infer T>
    ? [T, ...ValuesOf<Rest>]
    : ValuesOf<Rest>
  : [];

/** Reads text that matches a regular expression, after any space. It never stops inside a Latin word or a number. */
export function token<T>(expression: string, valueOf: (...groups: string[]) => T | undefined): Parser<T> {
  const pattern = new RegExp(` ?(?:${expression})(?!(?<=[a-z])[a-z]|(?<=\\d)\\d)`, 'y');
  return (input, at) => {
    pattern.lastIndex = at;
    const match = pattern.exec(input.text);
    if (!match) return undefined;
    const read = match[0].trim();
    const value = valueOf(read, ...match.slice(1));
    if (value === undefined) return undefined;
    // Words that are optional and absent must not win a tie by the space before them.
    if (read === '') return { value, end: at };
    input.furthest = Math.max(input.furthest, pattern.lastIndex);
    return { value, end: pattern.lastIndex };
  };
}

/** Reads fixed words, and gives a fixed value. */
export function words<const T>(expression: string, value: T): Parser<T> {
  return token(expression, () => value);
}

/** Reads items in order. `build` gets the values of those that are rules, and may turn the match down. */
export function phrase<const Items extends readonly PhraseItem[], const T>(
  items: Items,
  build: (...values: ValuesOf<Items>) => T | undefined,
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
    // The loop above takes one value for each item that ValuesOf counts.
    const value = build(...(values as ValuesOf<Items>));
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

/** Reads a rule that may be absent. */
export function maybe<T>(parser: Parser<T>): Parser<T | undefined> {
  return optional(parser, undefined);
}

/** Reads a rule that comes after some fixed words. */
export function after<T>(expression: string, parser: Parser<T>): Parser<T> {
  return phrase([expression, parser], (value) => value);
}

/** Reads a rule and the fixed words that follow it. */
export function before<T>(parser: Parser<T>, expression: string): Parser<T> {
  return phrase([parser, expression], (value) => value);
}

/** Reads a rule, unless `next` could be read after it. */
export function notBefore<T>(parser: Parser<T>, next: Parser<unknown>): Parser<T> {
  return (input, at) => {
    const match = parser(input, at);
    return match && !next({ ...input }, match.end) ? match : undefined;
  };
}

/** Enough for each day of a year, counted from both ends. Lists multiply, as in "the 1st and 3rd Monday and Friday", so they need a bound. */
const LONGEST_LIST = 732;

/** Reads one item or more, with separators between them. `later` reads the items after the first. */
export function listOf<T>(item: Parser<T>, separator: string, later = item, most = LONGEST_LIST): Parser<T[]> {
  const next = after(separator, later);
  return (input, at) => {
    const first = item(input, at);
    if (!first) return undefined;
    const values = [first.value];
    let { end } = first;
    for (let match = next(input, end); match && match.end > end; match = next(input, end)) {
      if (values.length === most) refuse('too-long', `A list in a sentence may have ${most} items at most.`);
      values.push(match.value);
      end = match.end;
    }
    return { value: values, end };
  };
}

/** Reads a list whose items each stand for some values, as "1 to 3 and 9" does, and gives each value once. */
export function valuesOf<T>(item: Parser<readonly T[]>, separator: string, later = item): Parser<T[]> {
  return phrase([listOf(item, separator, later)], (lists) => [...new Set(lists.flat())]);
}

/** Reads one value as a list of one. */
export function alone<T>(parser: Parser<T>): Parser<T[]> {
  return phrase([parser], (value) => [value]);
}

/** Reads any of a table's names, and gives its key. */
export function nameIn<Key extends string>(names: Partial<Record<Key, string>>): Parser<Key> {
  return oneOf(...keysOf(names).map((key) => words((names[key] ?? '').toLowerCase(), key)));
}
