import type { ParserMethod, TokenType } from 'chevrotain';
import { LookaheadOnFirstUse } from './lookahead.js';
import type { KnownPart } from './parts.js';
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
  ZoneName,
} from './tokens.js';
import type { Line, LineKind, Part } from './tree.js';
import { ValueGrammar, type ValuesProduction } from './value-grammar.js';
import { addedDate, dateOrTime, duration, otherValue, valueType, type ValueForm } from './values.js';
import { PartOfWords, type Word } from './word.js';

type Production<Result> = ParserMethod<[], Result>;

const LONG_LINE = 10_000;
const NONE: readonly never[] = [];

const takesFrequency = ({ kinds }: KnownPart): boolean => kinds.includes('frequency');
const takesErule = ({ kinds }: KnownPart): boolean => kinds.some((kind) => kind !== 'frequency');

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
    return new PartOfWords(undefined, name, this.SUBRULE(this.otherValues));
  });

  /** `FREQ=WEEKLY`, `BYDAY=MO,FR`, `COUNT=3`, `TT_WORKDAY=-1` and the like. */
  private readonly frequencyPart = this.choice('frequencyPart', [
    ...this.rows(takesFrequency),
    () => this.SUBRULE(this.otherPart),
  ]);
  /** `NAME=CUSTOM`, `BYDATE=20260319`, `CYCLE=0`, `COUNT=3` and the like. */
  private readonly erulePart = this.choice('erulePart', [...this.rows(takesErule), () => this.SUBRULE(this.otherPart)]);
  /** A rule that has lost its prefix may be of either kind. */
  private readonly anyPart = this.choice('anyPart', [
    ...this.rows((part) => !takesFrequency(part)),
    () => this.SUBRULE(this.frequencyPart),
  ]);

  /** `TZID=Asia/Shanghai` or `VALUE=DATE`, between a line's name and its colon. */
  private readonly parameter = this.choice('parameter', [
    () => new PartOfWords(undefined, this.word(Tzid), [this.word(ZoneName)]),
    this.named(undefined, ValueParameter, this.valuesOf(valueType, false), 0),
    () => this.SUBRULE(this.otherPart),
  ]);

  // Lines

  private readonly lineForms = [
    // RRULE:FREQ=WEEKLY;BYDAY=MO and LUNAR:FREQ=YEARLY;BYMONTH=8;BYMONTHDAY=15
    this.namedLine('frequencyRule', 'frequencyRule', Prefix, this.parts(this.frequencyPart)),
    // ERULE:NAME=CUSTOM;BYDATE=20260319,20260320
    this.namedLine('erule', 'erule', Erule, this.parts(this.erulePart)),
    // DTSTART;TZID=Asia/Shanghai:20260319T090000
    this.namedLine('startLine', 'start', Start, this.onlyValues(dateOrTime, false)),
    this.namedLine('endLine', 'end', End, this.onlyValues(dateOrTime, false)),
    // RDATE;VALUE=DATE:20260319,20260320
    this.namedLine('addedDates', 'dates', Added, this.onlyValues(addedDate, true)),
    this.namedLine('excludedDates', 'exDates', Excluded, this.onlyValues(dateOrTime, true)),
    // DURATION:PT1H
    this.namedLine('durationLine', 'duration', Length, this.onlyValues(duration, false)),
    // FREQ=DAILY, as backups write it
    this.bareLine('bareRule', this.parts(this.anyPart)),
    // Recovery: SUMMARY:Lunch, a misspelt prefix, or an empty line
    this.namedLine('otherLine', 'other', AnyLineName, this.parts(this.otherPart)),
  ];

  private readonly line = this.choice(
    'line',
    this.lineForms.map((form) => () => this.SUBRULE(form)),
  );

  /** `check` turns on Chevrotain's analysis of the grammar itself, which is for tests. */
  constructor(check = false) {
    const lookaheadStrategy = new LookaheadOnFirstUse({ maxLookahead: 1 });
    super(TOKENS, { maxLookahead: 1, lookaheadStrategy, skipValidations: !check });
    this.performSelfAnalysis();
  }

  read(text: string, start: number, end: number): Line {
    this.tokenizer = new Tokenizer(text, start, end);
    this.input = this.tokenizer.tokens;
    const line = this.line();
    if (!line) throw new Error(`The grammar must accept every text: ${this.errors[0]?.message}`);
    // The tokens of a long line should not outlive it.
    if (end - start > LONG_LINE) [this.tokenizer, this.input] = [undefined, []];
    return line;
  }

  /** A production that is a choice. */
  private choice<Result>(name: string, alternatives: readonly (() => Result)[]): Production<Result> {
    const choice = this.firstOf(alternatives);
    return this.RULE(name, () => this.OR(choice));
  }

  /** One alternative for each of some rows in the table of parts. */
  private rows(belongs: (part: KnownPart) => boolean): (() => Part)[] {
    return PART_TOKENS.filter(({ definition }) => belongs(definition)).map(({ definition, token }, index) =>
      this.named(definition, token, this.valuesOf(definition.form, definition.isList), index),
    );
  }

  /** `NAME=` and its values. Chevrotain tells two uses of one production apart by their `index`. */
  private named(definition: Part['definition'], name: TokenType, values: ValuesProduction, index: number): () => Part {
    return () => new PartOfWords(definition, this.word(name), this.subrule(index, values));
  }

  /** One part or more, with semicolons between them. */
  private parts(part: Production<Part>): () => readonly Part[] {
    return this.separated(Semicolon, () => this.SUBRULE(part));
  }

  /** The values of a line that has no parts. Any that it has all the same are read, so that the finding can name them. */
  private onlyValues(form: ValueForm, isList: boolean): () => readonly Part[] {
    const values = this.valuesOf(form, isList);
    const choice = this.firstOf([
      () => new PartOfWords(undefined, undefined, this.SUBRULE(values)),
      () => this.SUBRULE(this.otherPart),
    ]);
    return this.separated(SurplusSemicolon, () => this.OR2(choice));
  }

  /** A name, any parameters, a colon and a body. */
  private namedLine(
    production: string,
    kind: LineKind,
    name: TokenType,
    body: () => readonly Part[],
  ): Production<Line> {
    const parameters: Part[] = [];
    const addParameter = (): void => {
      this.CONSUME(Semicolon);
      parameters.push(this.SUBRULE(this.parameter));
    };
    const rest = this.firstOf<readonly Part[]>([
      () => this.CONSUME(Colon) && body(),
      () => this.CONSUME(MissingColon) && NONE,
    ]);
    return this.RULE(production, () => {
      const word = this.word(name);
      this.MANY(addParameter);
      return this.lineOf(kind, word, parameters.length > 0 ? parameters.splice(0) : NONE, this.OR(rest));
    });
  }

  private bareLine(kind: LineKind, body: () => readonly Part[]): Production<Line> {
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
