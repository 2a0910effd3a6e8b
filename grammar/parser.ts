import { EmbeddedActionsParser } from 'chevrotain';
import { tokenize } from './tokenize.js';
import { Colon, Comma, Equals, LineBreak, ParameterText, Semicolon, Text, TOKENS, ValueText } from './tokens.js';
import type { Line, Part, Piece } from './tree.js';

const NONE: readonly never[] = [];

/** A line without its place. */
type Content = Pick<Line, 'name' | 'parameters' | 'body'>;

/**
 * The grammar of rule text. It recovers from errors by accepting them: whatever is missing becomes an empty piece, and
 * whatever is surplus joins a value. So every text has a tree, in linear time, and the reader names each mistake.
 */
export class RuleParser extends EmbeddedActionsParser {
  private source = '';
  private padding: Piece[] | undefined = undefined;

  /** `check` turns on Chevrotain's analysis of the grammar itself, which is for tests. */
  constructor(check = false) {
    super(TOKENS, { maxLookahead: 1, skipValidations: !check });
    this.performSelfAnalysis();
  }

  read(source: string): Line[] {
    this.source = source;
    this.input = tokenize(source);
    const lines = this.lines();
    const fault = this.errors[0];
    if (fault) throw new Error(`The grammar must accept every text: ${fault.message}`);
    // The tokens of a long text should not outlive it.
    if (source.length > 10_000) [this.source, this.input] = ['', []];
    return lines;
  }

  // Productions that capture nothing are made once, not on every call.
  private readonly valueText = (): unknown => this.CONSUME(ValueText);
  private readonly parameterText = (): unknown => this.CONSUME(ParameterText);

  private readonly name = (): Piece | undefined => {
    const start = this.offset();
    this.CONSUME(Text);
    const name = this.pieceFrom(start);
    this.CONSUME(Equals);
    return name;
  };

  private readonly nameIfAny = { GATE: (): boolean => this.atName(), DEF: this.name };

  private readonly lineForms = {
    IGNORE_AMBIGUITIES: true,
    DEF: [
      {
        GATE: (): boolean => this.atBareBody(),
        ALT: (): Content => ({ name: undefined, parameters: NONE, body: this.SUBRULE(this.body) }),
      },
      { ALT: (): Content => this.namedLine() },
    ],
  };

  private readonly colonAndBody = (): readonly Part[] => {
    this.CONSUME(Colon);
    return this.SUBRULE2(this.body);
  };

  private readonly lines = this.RULE('lines', (): Line[] => {
    const lines = [this.SUBRULE(this.line)];
    this.MANY(() => {
      this.CONSUME(LineBreak);
      lines.push(this.SUBRULE2(this.line));
    });
    return lines;
  });

  private readonly line = this.RULE('line', (): Line => {
    const start = this.offset();
    this.padding = undefined;
    const { name, parameters, body } = this.OR(this.lineForms);
    return { name, parameters, body, padding: this.padding ?? NONE, start, end: this.offset() };
  });

  private namedLine(): Content {
    const start = this.offset();
    this.MANY(this.parameterText);
    const name = this.pieceFrom(start);
    let parameters: Part[] | undefined;
    this.MANY2(() => {
      this.CONSUME(Semicolon);
      const parameter = this.SUBRULE(this.parameter);
      if (parameters) parameters.push(parameter);
      else parameters = [parameter];
    });
    return { name, parameters: parameters ?? NONE, body: this.OPTION(this.colonAndBody) ?? NONE };
  }

  private readonly parameter = this.RULE('parameter', (): Part => {
    const start = this.offset();
    const name = this.OPTION(this.nameIfAny);
    const valueStart = this.offset();
    this.MANY(this.parameterText);
    return { name, values: [this.pieceFrom(valueStart)], start, end: this.offset() };
  });

  private readonly body = this.RULE('body', (): Part[] => {
    const parts = [this.SUBRULE(this.part)];
    this.MANY(() => {
      this.CONSUME(Semicolon);
      parts.push(this.SUBRULE2(this.part));
    });
    return parts;
  });

  private readonly part = this.RULE('part', (): Part => {
    const start = this.offset();
    const name = this.OPTION(this.nameIfAny);
    const valueStart = this.offset();
    this.MANY(this.valueText);
    const values: [Piece, ...Piece[]] = [this.pieceFrom(valueStart)];
    this.MANY2(() => {
      this.CONSUME(Comma);
      const nextStart = this.offset();
      this.MANY3(() => this.CONSUME2(ValueText));
      values.push(this.pieceFrom(nextStart));
    });
    return { name, values, start, end: this.offset() };
  });

  private atName(): boolean {
    return this.LA(2).tokenType === Equals;
  }

  /** A line with no prefix begins with a part's name, or with a stray semicolon. */
  private atBareBody(): boolean {
    const first = this.LA(1);
    const second = this.LA(2);
    if (first.tokenType !== Text) return first.tokenType === Semicolon;
    if (second.tokenType !== Semicolon) return second.tokenType === Equals;
    return this.source.slice(first.startOffset, second.startOffset).trim() === '';
  }

  /** Where the next token starts. */
  private offset(): number {
    if (this.RECORDING_PHASE) return 0;
    const { startOffset } = this.LA(1);
    return startOffset >= 0 ? startOffset | 0 : this.source.length;
  }

  private pieceFrom(from: number): Piece {
    const to = this.offset();
    const raw = this.source.slice(from, to);
    const text = raw.trim();
    if (text.length === raw.length) return { text, start: from, end: to };
    const start = text ? to - raw.trimStart().length : to;
    const end = start + text.length;
    this.padding ??= [];
    if (start > from) this.padding.push({ text: raw.slice(0, start - from), start: from, end: start });
    if (end < to) this.padding.push({ text: raw.slice(end - from), start: end, end: to });
    return { text, start, end };
  }
}

let parser: RuleParser | undefined;

/** The lines of a text that is already unfolded and has only LF line breaks. */
export function parseLines(source: string): Line[] {
  return (parser ??= new RuleParser()).read(source);
}
