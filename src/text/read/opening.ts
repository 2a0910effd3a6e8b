// How each rule of a grammar can begin, so that a choice among many rules need try only a few.
import { groupBy } from '../../collections/lists.js';

/** How a rule can begin: its FIRST set. It may allow too much, which only costs time, but never too little. */
export interface Opening {
  /** Whatever the rule reads begins with one of these, after any space. `''` allows anything. */
  readonly prefixes: readonly string[];
  /** Whether the rule can match and read nothing but spaces. */
  readonly mayBeEmpty: boolean;
}

const EMPTY: Opening = { prefixes: [], mayBeEmpty: true };

/** The opening of a rule that may be absent. */
export function orEmpty({ prefixes }: Opening): Opening {
  return { prefixes, mayBeEmpty: true };
}

/** The opening of a choice. */
export function openingOfChoice(options: readonly Opening[]): Opening {
  return {
    prefixes: [...new Set(options.flatMap(({ prefixes }) => prefixes))],
    mayBeEmpty: options.some(({ mayBeEmpty }) => mayBeEmpty),
  };
}

/** The opening of items in order: that of each, up to the first that must read something. */
export function openingOfSequence<Item>(items: readonly Item[], openingOf: (item: Item) => Opening): Opening {
  let prefixes: readonly string[] = [];
  for (const item of items) {
    const opening = openingOf(item);
    prefixes = prefixes.concat(opening.prefixes);
    if (!opening.mayBeEmpty) return { prefixes, mayBeEmpty: false };
  }
  return { prefixes, mayBeEmpty: true };
}

/**
 * One piece of a regular expression: the start of a group, a class, an escape, a count, some plain words, or any other character.
 * Plain words stop short of a letter that has a count, so `days?` is `day`, `s` and `?`.
 */
const PIECE = /\((?:\?:|\?<?[=!]|\?<\w+>)?|\[(?:\\.|[^\]])*\]|\\.|\{[\d,]+\}|[a-z一-鿿][a-z一-鿿 ]*(?![?*+{])|./g;
const LOOKAROUND = /^\(\?<?[=!]/;
const COUNT = /^[?*+{]/;
const COUNT_FROM_ZERO = /^(?:[?*]|\{0)/;
const READS_NOTHING = /^(?:[ ^$]|\\b)$/;
const DIGITS = '0123456789';
/** What is not worth listing: a dot, a negated class, a range, or an escape such as `\w`. */
const NOT_LISTED = /^\.$|^\[\^|[^[]-[^\]]|\\\w/;

/** The opening of a piece that is no group and no count: `monday`, `\(`, `\d` or `[ -]`. */
function openingOfPiece(piece: string): Opening {
  if (READS_NOTHING.test(piece)) return EMPTY;
  if (!/^[[\\.]/.test(piece)) return { prefixes: [piece], mayBeEmpty: false };
  // Any range of digits is taken for them all.
  const listed = piece.replace(/\\d|\d-\d/g, DIGITS);
  if (NOT_LISTED.test(listed)) return { prefixes: [''], mayBeEmpty: false };
  const characters = listed.replace(/^\[(.*)\]$/, '$1').replace(/\\(.)/g, '$1');
  return { prefixes: [...characters.replace(' ', '')], mayBeEmpty: characters.includes(' ') };
}

/** The opening of the pieces up to the end of their group, which it takes from `pieces`. */
function openingOfGroup(pieces: IterableIterator<string>): Opening {
  let items: Opening[] = [];
  const options = [items];
  for (const piece of pieces) {
    if (piece === ')') break;
    if (piece === '|') {
      items = [];
      options.push(items);
    } else if (piece.startsWith('(')) {
      const group = openingOfGroup(pieces);
      items.push(LOOKAROUND.test(piece) ? EMPTY : group);
    } else if (COUNT.test(piece)) {
      if (COUNT_FROM_ZERO.test(piece)) items.push(orEmpty(items.pop() ?? EMPTY));
    } else {
      items.push(openingOfPiece(piece));
    }
  }
  return openingOfChoice(options.map((option) => openingOfSequence(option, (item) => item)));
}

/** The opening of a regular expression. That of `(?:the )?last|finals?` is `the `, `last` and `final`. */
export function openingOfExpression(expression: string): Opening {
  return openingOfGroup((expression.match(PIECE) ?? []).values());
}

/** The rules that may match where a text goes on with a prefix. They are found on first use. */
interface Row<Rule> {
  readonly prefix: string;
  rules: readonly Rule[] | undefined;
}

/** The rules of a choice, by how they begin. */
export class OpeningIndex<Rule extends { readonly opening: Opening }> {
  /** A row for each of the rules' prefixes, by its first character, and longest first. */
  private readonly rows: ReadonlyMap<number, readonly Row<Rule>[]>;
  private readonly otherwise: Row<Rule> = { prefix: '', rules: undefined };

  constructor(private readonly rules: readonly Rule[]) {
    const { prefixes } = openingOfChoice(rules.map(({ opening }) => opening));
    const rows = prefixes.map((prefix) => ({ prefix, rules: undefined }));
    rows.sort((a, b) => b.prefix.length - a.prefix.length);
    this.rows = groupBy(rows, ({ prefix }) => prefix.charCodeAt(0));
  }

  /** The rules that may match at a place in a text that is no space, in their order. */
  rulesAt(text: string, at: number): readonly Rule[] {
    const rows = at < text.length ? this.rows.get(text.charCodeAt(at)) : undefined;
    const row = rows?.find(({ prefix }) => text.startsWith(prefix, at)) ?? this.otherwise;
    // Any other prefix that fits here is shorter, and so begins this one too.
    return (row.rules ??= this.rules.filter(({ opening }) => mayBegin(opening, row.prefix)));
  }
}

/** Whether a rule may match at the start of some words. */
function mayBegin({ prefixes, mayBeEmpty }: Opening, words: string): boolean {
  return mayBeEmpty || prefixes.some((prefix) => words.startsWith(prefix));
}
