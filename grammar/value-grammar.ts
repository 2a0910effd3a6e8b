import { EmbeddedActionsParser, type IOrAlt, type ParserMethod, type TokenType } from 'chevrotain';
import { AnyValue, Comma, SurplusComma, tokenOf, Unknown } from './tokens.js';
import type { ValueForm, ValueSpelling } from './values.js';
import { Word } from './word.js';

/** One item or more. */
type Items<Item> = [Item, ...Item[]];

/** A production that reads the values of one part. */
export type ValuesProduction = ParserMethod<[], Items<Word>>;

/** Chevrotain first runs each production with no input, to record it. This then stands in for every token. */
const RECORDED = new Word(Unknown, '', 0);

/** The productions for values. The grammar of lines asks for those that it needs. */
export class ValueGrammar extends EmbeddedActionsParser {
  private readonly valueProductions = new Map<string, ValuesProduction>();

  /** Recovery: takes whatever stands where a value should, and gives it no meaning. */
  protected readonly mistake = this.RULE('mistake', (): Word => this.word(AnyValue));

  /**
   * The production for one value of a kind, such as `weekday`, or for a list of them, such as `weekdayList`. Values after
   * the only one are read too, so that the finding can name them.
   */
  protected valuesOf(form: ValueForm, isList: boolean): ValuesProduction {
    const name = isList ? `${form.name}List` : form.name;
    const known = this.valueProductions.get(name);
    if (known) return known;

    const value = this.firstOf([
      ...form.spellings.map((spelling) => this.meaningful(spelling)),
      () => this.SUBRULE(this.mistake),
    ]);
    const production = this.RULE(
      name,
      this.separated(isList ? Comma : SurplusComma, () => this.OR(value)),
    );
    this.valueProductions.set(name, production);
    return production;
  }

  /** One item or more, with a separator between them. */
  protected separated<Item>(separator: TokenType, item: () => Item): () => Items<Item> {
    // The language does not nest, so one list for each place in the grammar is enough.
    let items: Items<Item> | undefined;
    const add = (): void => {
      const next = item();
      if (items) items.push(next);
      else items = [next];
    };
    const repetition = { SEP: separator, DEF: add };
    return () => {
      this.AT_LEAST_ONE_SEP(repetition);
      const read = items;
      items = undefined;
      if (!read) throw new Error('Chevrotain reads one item at least.');
      return read;
    };
  }

  /** A choice of the first production that fits. A recovery production fits anything, so it goes last. */
  protected firstOf<Result>(alternatives: readonly (() => Result)[]): IOrAlt<Result>[] {
    return alternatives.map((ALT) => ({ ALT, IGNORE_AMBIGUITIES: true }));
  }

  protected word(type: TokenType): Word {
    const token = this.CONSUME(type);
    return token instanceof Word ? token : RECORDED;
  }

  /** The alternative that reads one spelling of a value, and gives the word its meaning. */
  private meaningful({ shape, meaning }: ValueSpelling): () => Word {
    const token = tokenOf(shape);
    return () => {
      const word = this.word(token);
      word.value = meaning(word.text, word.tokenType.name);
      return word;
    };
  }
}
