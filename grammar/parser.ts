import { tokenMatcher, type ParserMethod, type TokenType } from 'chevrotain';
import { RULE_KINDS, type KnownPart } from './parts.js';
import { Tokenizer } from './tokenizer.js';
import {
  Added,
  AnyLineName,
  AnyName,
  Colon,
  End,
  Erule,
  Excluded,
  Length,
  MissingColon,
  PART_TOKENS,
  Prefix,
  Semicolon,
  Start,
  SurplusSemicolon,
  TOKENS,
  Tzid,
  ValueParameter,
} from './tokens.js';
import type { Line, LineKind, Part, Value } from './tree.js';
import { ValueGrammar, type ValuesProduction } from './value-grammar.js';
import { valueTokenOf } from './value-token.js';
import { addedDate, dateOrTime, duration, otherValue, valueType, zone, type ValueForm } from './values.js';
import { Word } from './word.js';

type Production<Result> = ParserMethod<[], Result>;

const NONE: readonly never[] = [];

const isShared = ({ kinds }: KnownPart): boolean => kinds.length === RULE_KINDS.length;
const needsFrequency = (part: KnownPart): boolean => !isShared(part) && part.kinds.includes('frequency');
const needsErule = ({ kinds }: KnownPart): boolean => !kinds.includes('frequency');

/**
 * The grammar of one line. It accepts every text: what fits nothing else falls to one of the recovery productions
 * `otherLine`, `otherPart` and `mistake`, from which the readers in src/syntax make one finding each.
 */
export class RuleParser extends ValueGrammar {
  private tokenizer: Tokenizer | undefined = undefined;

  // Parts

  /** Recovery: a part or a parameter with a name that is unknown here, or with no name. */
  private readonly otherValues = this.valuesOf(otherValue, true);
  private readonly otherPart = this.RULE('otherPart', (): Part => {
    const name = this.OPTION(() => this.word(AnyName));
    return this.partOf(undefined, name, this.SUBRULE(this.otherValues));
  });

  /** `FREQ=WEEKLY`, `BYDAY=MO,FR`, `TT_WORKDAY=-1` and the like. */
  private readonly frequencyPart = this.partsWhere('frequencyPart', needsFrequency);
  /** `NAME=CUSTOM`, `BYDATE=20260319` and `CYCLE=0`. */
  private readonly erulePart = this.partsWhere('erulePart', needsErule);
  /** `COUNT=3`, `UNTIL=20261231` and `TT_SKIP=WEEKEND`, which go with any rule. */
  private readonly sharedPart = this.partsWhere('sharedPart', isShared);

  /** `TZID=Asia/Shanghai` or `VALUE=DATE`, between a line's name and its colon. */
  private readonly parameter = this.choice('parameter', [
    this.named(undefined, Tzid, this.valuesOf(zone, false), 0),
    this.named(undefined, ValueParameter, this.valuesOf(valueType, false), 0),
    () => this.SUBRULE(this.otherPart),
  ]);

  // Lines

  private readonly lineForms = [
    // RRULE:FREQ=WEEKLY;BYDAY=MO and LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15
    this.namedLine('frequencyRule', 'frequencyRule', Prefix, this.parts(this.frequencyPart, this.sharedPart)),
    // ERULE:NAME=CUSTOM;BYDATE=20260319,20260320
    this.namedLine('erule', 'erule', Erule, this.parts(this.erulePart, this.sharedPart)),
    // DTSTART;TZID=Asia/Shanghai:20260319T090000
    this.namedLine('startLine', 'start', Start, this.onlyValues(dateOrTime, false)),
    this.namedLine('endLine', 'end', End, this.onlyValues(dateOrTime, false)),
    // RDATE;VALUE=DATE:20260319,20260320
    this.namedLine('addedDates', 'dates', Added, this.onlyValues(addedDate, true)),
    this.namedLine('excludedDates', 'exDates', Excluded, this.onlyValues(dateOrTime, true)),
    // DURATION:PT1H
    this.namedLine('durationLine', 'duration', Length, this.onlyValues(duration, false)),
    // FREQ=DAILY, as backups write it
    this.bareLine('bareRule', this.parts(this.frequencyPart, this.erulePart, this.sharedPart)),
    // Recovery: SUMMARY:Lunch, a misspelt prefix, or an empty line
    this.namedLine('otherLine', 'other', AnyLineName, this.parts()),
  ];

  private readonly line = this.choice(
    'line',
    this.lineForms.map((form) => () => this.SUBRULE(form)),
  );

  /** `check` turns on Chevrotain's analysis of the grammar itself, which is for tests. */
  constructor(check = false) {
    super(TOKENS, { maxLookahead: 1, skipValidations: !check });
    this.performSelfAnalysis();
  }

  read(text: string, start: number, end: number): Line {
    this.tokenizer = new Tokenizer(text, start, end);
    this.input = this.tokenizer.tokens;
    const line = this.line();
    if (!line) throw new Error(`The grammar must accept every text: ${this.errors[0]?.message}`);
    // The tokens of a long line should not outlive it.
    if (end - start > 10_000) [this.tokenizer, this.input] = [undefined, []];
    return line;
  }

  /** A production that is a choice. */
  private choice<Result>(name: string, alternatives: readonly (() => Result)[]): Production<Result> {
    const choice = this.firstOf(alternatives);
    return this.RULE(name, () => this.OR(choice));
  }

  /** A production with one alternative for each of some rows in the table of parts. */
  private partsWhere(name: string, belongs: (part: KnownPart) => boolean): Production<Part> {
    const rows = PART_TOKENS.filter(({ definition }) => belongs(definition));
    return this.choice(
      name,
      rows.map(({ definition, token }, index) =>
        this.named(definition, token, this.valuesOf(definition.form, definition.isList), index),
      ),
    );
  }

  /** `NAME=` and its values. Chevrotain tells two uses of one production apart by their `index`. */
  private named(definition: Part['definition'], name: TokenType, values: ValuesProduction, index: number): () => Part {
    return () => this.partOf(definition, this.word(name), this.subrule(index, values));
  }

  /** One part or more of some kinds, with semicolons between them. */
  private parts(...kinds: Production<Part>[]): () => Part[] {
    return this.separated(
      Semicolon,
      [...kinds, this.otherPart].map((kind) => () => this.SUBRULE(kind)),
    );
  }

  /** The values of a line that has no parts. Any that it has all the same are read, so that the finding can name them. */
  private onlyValues(form: ValueForm, isList: boolean): () => Part[] {
    const values = this.valuesOf(form, isList);
    return this.separated(SurplusSemicolon, [
      () => this.partOf(undefined, undefined, this.SUBRULE(values)),
      () => this.SUBRULE(this.otherPart),
    ]);
  }

  private separated(separator: TokenType, alternatives: readonly (() => Part)[]): () => Part[] {
    const choice = this.firstOf(alternatives);
    let parts: Part[] = [];
    const repetition = { SEP: separator, DEF: (): void => void parts.push(this.OR2(choice)) };
    return () => {
      this.AT_LEAST_ONE_SEP(repetition);
      const read = parts;
      parts = [];
      return read;
    };
  }

  /** A name, any parameters, a colon and a body. */
  private namedLine(production: string, kind: LineKind, name: TokenType, body: () => Part[]): Production<Line> {
    let parameters: Part[] | undefined;
    const addParameter = (): void => {
      this.CONSUME(Semicolon);
      (parameters ??= []).push(this.SUBRULE(this.parameter));
    };
    const rest = this.firstOf<readonly Part[]>([
      () => this.CONSUME(Colon) && body(),
      () => this.CONSUME(MissingColon) && NONE,
    ]);
    return this.RULE(production, () => {
      const word = this.word(name);
      this.MANY(addParameter);
      const read = parameters ?? NONE;
      parameters = undefined;
      return this.lineOf(kind, word, read, this.OR(rest));
    });
  }

  private bareLine(kind: LineKind, body: () => Part[]): Production<Line> {
    return this.RULE(kind, () => this.lineOf(kind, undefined, NONE, body()));
  }

  private lineOf(kind: LineKind, name: Word | undefined, parameters: readonly Part[], body: readonly Part[]): Line {
    const { padding = NONE, start = 0, end = 0 } = this.tokenizer ?? {};
    return { kind, name, parameters, body, padding, start, end };
  }
}

let parser: RuleParser | undefined;

/** The tree of the line between two offsets of a text that is already unfolded. */
export function parseLine(text: string, start: number, end: number): Line {
  return (parser ??= new RuleParser()).read(text, start, end);
}

/** What one value means by itself, as `build` is given it; `undefined` if it is not of this kind. */
export function parseValue(text: string, { spellings }: ValueForm): Value | undefined {
  // Making the parser is what settles the tokens' categories.
  parser ??= new RuleParser();
  const word = new Word(valueTokenOf(text), text, 0, text.length);
  return spellings.find(({ token }) => tokenMatcher(word, token))?.meaning(text, word.tokenType.name);
}
