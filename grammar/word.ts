import type { IToken, TokenType } from 'chevrotain';
import type { Part, Piece } from './tree.js';
import type { Value } from './values.js';

/** A token. It is also the tree's piece for its text, so that reading a line makes one object for each word. */
export class Word implements IToken, Piece {
  value: Value | undefined = undefined;

  constructor(
    public tokenType: TokenType,
    readonly text: string,
    readonly start: number,
  ) {}

  get end(): number {
    return this.start + this.text.length;
  }

  /** Where it starts, with any spaces before it. */
  get outerStart(): number {
    return this.start;
  }

  /** Where it ends, with any spaces after it. */
  get outerEnd(): number {
    return this.end;
  }

  get tokenTypeIdx(): number {
    return this.tokenType.tokenTypeIdx ?? 0;
  }

  get image(): string {
    return this.text;
  }

  get startOffset(): number {
    return this.start;
  }
}

/** A word with spaces or stray semicolons around it. Most have none, and are smaller for not having room for them. */
export class PaddedWord extends Word {
  constructor(
    { tokenType, text, start }: Word,
    private readonly from: number,
    private readonly to: number,
  ) {
    super(tokenType, text, start);
  }

  override get outerStart(): number {
    return this.from;
  }

  override get outerEnd(): number {
    return this.to;
  }
}

/** A part of the tree. Its place is that of its words, so it takes no room for one. */
export class PartOfWords implements Part {
  constructor(
    readonly definition: Part['definition'],
    readonly name: Word | undefined,
    readonly values: readonly [Word, ...Word[]],
  ) {}

  get start(): number {
    return (this.name ?? this.values[0]).outerStart;
  }

  get end(): number {
    return (this.values.at(-1) ?? this.values[0]).outerEnd;
  }
}
