import { EmbeddedActionsParser, Lexer, type IToken } from 'chevrotain';
import { Colon, Comma, Equals, LineBreak, ParameterText, Semicolon, Text, TOKENS, ValueText } from './tokens.js';
import type { Line, Part, Piece } from './tree.js';

const NONE: readonly never[] = [];

/**
 * The grammar of rule text. It recovers from errors by accepting them: whatever is missing becomes an empty piece, and
 * whatever is surplus joins a value. So every text has a tree, in linear time, and the reader names each mistake.
 */
export class RuleParser extends EmbeddedActionsParser {
  private source = '';
  private padding: Piece[] | undefined;

  /** `check` turns on Chevrotain's analysis of the grammar itself, which is for tests. */
  constructor(check = false) {
    super(TOKENS, { maxLookahead: 1, skipValidations: !check });
    this.performSelfAnalysis();
  }

  read(source: string, tokens: IToken[]): Line[] {
    this.source = source;
    this.input = tokens;
    const lines = this.lines();
    const [fault] = this.errors;
    if (fault) throw new Error(`The grammar must accept every text: ${fault.message}`);
    return lines;
  }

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
    let name: Piece | undefined;
    let parameters: readonly Part[] = NONE;
    this.padding = undefined;
    const body = this.OR<readonly Part[]>({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { GATE: this.atBareBody, ALT: () => this.SUBRULE(this.body) },
        {
          ALT: () => {
            name = this.SUBRULE(this.word);
            const found: Part[] = [];
            this.MANY(() => {
              this.CONSUME(Semicolon);
              found.push(this.SUBRULE(this.parameter));
            });
            parameters = found;
            const parts = this.OPTION(() => {
              this.CONSUME(Colon);
              return this.SUBRULE2(this.body);
            });
            return parts ?? NONE;
          },
        },
      ],
    });
    return { name, parameters, body, padding: this.padding ?? NONE, start, end: this.offset() };
  });

  private readonly parameter = this.RULE('parameter', (): Part => {
    const start = this.offset();
    const name = this.OPTION({ GATE: this.atName, DEF: () => this.SUBRULE(this.name) });
    return { name, values: [this.SUBRULE(this.word)], start, end: this.offset() };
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
    const name = this.OPTION({ GATE: this.atName, DEF: () => this.SUBRULE(this.name) });
    const values: [Piece, ...Piece[]] = [this.SUBRULE(this.value)];
    this.MANY(() => {
      this.CONSUME(Comma);
      values.push(this.SUBRULE2(this.value));
    });
    return { name, values, start, end: this.offset() };
  });

  private readonly name = this.RULE('name', (): Piece => {
    const start = this.offset();
    this.CONSUME(Text);
    const name = this.pieceFrom(start);
    this.CONSUME(Equals);
    return name;
  });

  private readonly value = this.RULE('value', (): Piece => {
    const start = this.offset();
    this.MANY(() => this.CONSUME(ValueText));
    return this.pieceFrom(start);
  });

  private readonly word = this.RULE('word', (): Piece => {
    const start = this.offset();
    this.MANY(() => this.CONSUME(ParameterText));
    return this.pieceFrom(start);
  });

  private atName(): boolean {
    return this.LA(2).tokenType === Equals;
  }

  /** A line with no prefix begins with a part's name, or with a stray semicolon. */
  private atBareBody(): boolean {
    const { tokenType, image } = this.LA(1);
    if (tokenType !== Text) return tokenType === Semicolon;
    return this.atName() || (this.LA(2).tokenType === Semicolon && image.trim() === '');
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

let machinery: { lexer: Lexer; parser: RuleParser } | undefined;

/** The lines of a text that is already unfolded and has only LF line breaks. */
export function parseLines(source: string): Line[] {
  // Made on first use. Safe mode skips an analysis that negated character classes gain nothing from.
  machinery ??= {
    lexer: new Lexer(TOKENS, { positionTracking: 'onlyOffset', safeMode: true, skipValidations: true }),
    parser: new RuleParser(),
  };
  return machinery.parser.read(source, machinery.lexer.tokenize(source).tokens);
}
