import type { IToken, TokenType } from 'chevrotain';
import { Colon, Comma, Equals, LineBreak, Quoted, Semicolon, Text } from './tokens.js';

const QUOTE = 34;
const LINE_FEED = 10;

function separatorOf(code: number): TokenType | undefined {
  if (code > 61) return undefined;
  if (code >= 58) return code === 61 ? Equals : code === 59 ? Semicolon : code === 58 ? Colon : undefined;
  return code === 44 ? Comma : code === LINE_FEED ? LineBreak : undefined;
}

function endOfQuoted(source: string, start: number): number {
  for (let end = start + 1; end < source.length && source.charCodeAt(end) !== LINE_FEED; end++) {
    if (source.charCodeAt(end) === QUOTE) return end + 1;
  }
  return start + 1;
}

/**
 * Cuts a text into tokens. Every character belongs to one, so this cannot fail. Chevrotain's own lexer would add a
 * tenth to the package's size. Tokens have no image: the parser slices the text by their offsets.
 */
export function tokenize(source: string): IToken[] {
  const tokens: IToken[] = [];
  for (let start = 0, end = 1; start < source.length; start = end++) {
    const code = source.charCodeAt(start);
    const tokenType = separatorOf(code) ?? (code === QUOTE ? Quoted : Text);
    if (tokenType === Quoted) end = endOfQuoted(source, start);
    else if (tokenType === Text) while (end < source.length && !separatorOf(source.charCodeAt(end))) end++;
    tokens.push({ image: '', startOffset: start, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0 });
  }
  return tokens;
}
