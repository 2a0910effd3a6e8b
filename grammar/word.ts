import type { IToken, TokenType } from 'chevrotain';
import type { Piece, Value } from './tree.js';

/** A token. It is also the tree's piece for its text, so that reading a line makes one object for each word. */
export class Word implements IToken, Piece {
  value: Value | undefined = undefined;
  /** Where it starts and ends with the spaces around it, if it has any. */
  outer: { readonly start: number; readonly end: number } | undefined = undefined;

  constructor(
    public tokenType: TokenType,
    readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}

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
