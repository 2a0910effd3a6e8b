import { keysOf } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import {
  OpeningIndex,
  openingOfChoice,
  openingOfExpression,
  openingOfSequence,
  orEmpty,
  type Opening,
} from './opening.js';

// Combinators for the languages' grammars. They work on characters, since Chinese has no spaces to make tokens from.

/** A text being read, in lower case and with single spaces, and how far any rule got in it. */
export class ParserInput {
  furthest = 0;
  /** What each choice gave where it was last tried. Dozens of clauses begin with a number, which need be read only once. */
  readonly lastTries = new Map<Read<unknown>, { readonly at: number; readonly match: Match<unknown> | undefined }>();

  constructor(readonly text: string) {}
}

/** What a rule read, and where it stopped. */
export interface Match<T> {
  readonly value: T;
  readonly end: number;
}

/** Reads a rule at a place in a text. */
type Read<T> = (input: ParserInput, at: number) => Match<T> | undefined;

/** A rule of a grammar. */
export class Parser<T> {
  private knownOpening: Opening | undefined;

  constructor(
    readonly read: Read<T>,
    private readonly findOpening: () => Opening,
  ) {}

  /** How it can begin. That is found on first use, so a program does not pay for a language that it never reads. */
  get opening(): Opening {
    return (this.knownOpening ??= this.findOpening());
  }
}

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

/** The place after any space that is at `at`. */
function skipSpace(text: string, at: number): number {
  return text.startsWith(' ', at) ? at + 1 : at;
}

/** The pattern for an expression after any space. It never stops inside a Latin word or a number. */
function patternOf(expression: string): RegExp {
  return new RegExp(` ?(?:${expression})(?!(?<=[a-z])[a-z]|(?<=\\d)\\d)`, 'y');
}

/** The match of a pattern that read from `at` to `end`. */
function accept<T>(value: T, input: ParserInput, at: number, end: number): Match<T> {
  // Words that are optional and absent must not win a tie by the space before them.
  if (end <= skipSpace(input.text, at)) return { value, end: at };
  input.furthest = Math.max(input.furthest, end);
  return { value, end };
}

/** Reads text that matches a regular expression. `valueOf` gets that text and the groups, and may turn the match down. */
export function token<T>(expression: string, valueOf: (...groups: string[]) => T | undefined): Parser<T> {
  const pattern = patternOf(expression);
  const read: Read<T> = (input, at) => {
    pattern.lastIndex = at;
    const match = pattern.exec(input.text);
    if (!match) return undefined;
    const value = valueOf(match[0].trim(), ...match.slice(1));
    return value === undefined ? undefined : accept(value, input, at, pattern.lastIndex);
  };
  return new Parser(read, () => openingOfExpression(expression));
}

/** Reads fixed words, and gives a fixed value. */
export function words<const T>(expression: string, value: T): Parser<T> {
  const pattern = patternOf(expression);
  const read: Read<T> = (input, at) => {
    pattern.lastIndex = at;
    return pattern.test(input.text) ? accept(value, input, at, pattern.lastIndex) : undefined;
  };
  return new Parser(read, () => openingOfExpression(expression));
}

/** Reads items in order. `build` gets the values of those that are rules, and may turn the match down. */
export function phrase<const Items extends readonly PhraseItem[], const T>(
  items: Items,
  build: (...values: ValuesOf<Items>) => T | undefined,
): Parser<T> {
  const steps = items.map((item) =>
    typeof item === 'string' ? { parser: words(item, true), hasValue: false } : { parser: item, hasValue: true },
  );
  const read: Read<T> = (input, at) => {
    const values: unknown[] = [];
    let end = at;
    for (const { parser, hasValue } of steps) {
      const match = parser.read(input, end);
      if (!match) return undefined;
      if (hasValue) values.push(match.value);
      end = match.end;
    }
    // The loop above takes one value for each item that ValuesOf counts.
    const value = build(...(values as ValuesOf<Items>));
    return value === undefined ? undefined : { value, end };
  };
  return new Parser(read, () => openingOfSequence(steps, ({ parser }) => parser.opening));
}

/** Reads whichever rule gets furthest. The earlier one wins a tie. Those that cannot begin with the next words are not tried. */
export function oneOf<T>(...parsers: Parser<T>[]): Parser<T> {
  let index: OpeningIndex<Parser<T>> | undefined;
  const read: Read<T> = (input, at) => {
    const last = input.lastTries.get(read);
    // Only this choice writes its own entry, so the value is a T.
    if (last?.at === at) return last.match as Match<T> | undefined;
    index ??= new OpeningIndex(parsers);
    let best: Match<T> | undefined;
    for (const parser of index.rulesAt(input.text, skipSpace(input.text, at))) {
      const match = parser.read(input, at);
      if (match && (!best || match.end > best.end)) best = match;
    }
    input.lastTries.set(read, { at, match: best });
    return best;
  };
  return new Parser(read, () => openingOfChoice(parsers.map(({ opening }) => opening)));
}

/** Reads a rule if it is there, and else gives `fallback`. */
export function optional<T, const F>(parser: Parser<T>, fallback: F): Parser<T | F> {
  const read: Read<T | F> = (input, at) => parser.read(input, at) ?? { value: fallback, end: at };
  return new Parser(read, () => orEmpty(parser.opening));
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
  const read: Read<T> = (input, at) => {
    const match = parser.read(input, at);
    return match && !next.read(new ParserInput(input.text), match.end) ? match : undefined;
  };
  return new Parser(read, () => parser.opening);
}

/** Enough for each day of a year, counted from both ends. Lists multiply, as in "the 1st and 3rd Monday and Friday", so they need a bound. */
const LONGEST_LIST = 732;

/** Reads one item or more, with separators between them. `later` reads the items after the first. */
export function listOf<T>(item: Parser<T>, separator: string, later = item, most = LONGEST_LIST): Parser<T[]> {
  const next = after(separator, later);
  const read: Read<T[]> = (input, at) => {
    const first = item.read(input, at);
    if (!first) return undefined;
    const values = [first.value];
    let { end } = first;
    for (let match = next.read(input, end); match && match.end > end; match = next.read(input, end)) {
      if (values.length === most) refuse('too-long', `A list in a sentence may have ${most} items at most.`);
      values.push(match.value);
      end = match.end;
    }
    return { value: values, end };
  };
  return new Parser(read, () => openingOfSequence([item, maybe(next)], ({ opening }) => opening));
}

/** Each value of some lists, once. `flat` would take several times as long. */
function unionOf<T>(lists: readonly (readonly T[])[]): T[] {
  const values = new Set<T>();
  for (const list of lists) for (const value of list) values.add(value);
  return [...values];
}

/** Reads a list whose items each stand for some values, as "1 to 3 and 9" does, and gives each value once. */
export function valuesOf<T>(item: Parser<readonly T[]>, separator: string, later = item): Parser<T[]> {
  return phrase([listOf(item, separator, later)], (lists) => unionOf(lists));
}

/** Reads one value as a list of one. */
export function alone<T>(parser: Parser<T>): Parser<T[]> {
  return phrase([parser], (value) => [value]);
}

/** Reads any of a table's names, and gives its key. */
export function nameIn<Key extends string>(names: Partial<Record<Key, string>>): Parser<Key> {
  return oneOf(...keysOf(names).map((key) => words((names[key] ?? '').toLowerCase(), key)));
}
