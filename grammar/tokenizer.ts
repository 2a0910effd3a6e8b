import type { TokenType } from 'chevrotain';
import { asciiUpper } from './keywords.js';
import { Colon, Comma, LINE_NAMES, MissingColon, NAMES, OtherLineName, OtherName, Semicolon } from './tokens.js';
import type { Piece } from './tree.js';
import { valueTokenOf } from './value-token.js';
import { OtherValue } from './values.js';
import { Word } from './word.js';

const [QUOTE, COMMA, COLON, SEMICOLON, EQUALS] = [34, 44, 58, 59, 61];

// The tree keeps no separator, so one token serves for all of a kind.
const separator = (type: TokenType): Word => new Word(type, '', 0, 0);
const [comma, semicolon, colon, missingColon] = [
  separator(Comma),
  separator(Semicolon),
  separator(Colon),
  separator(MissingColon),
];

function isSeparator(code: number): boolean {
  return code <= EQUALS && (code === SEMICOLON || code === EQUALS || code === COMMA || code === COLON);
}

/** Whether a character is sure not to be a space of any kind. */
function isVisibleAscii(code: number): boolean {
  return code > 32 && code < 127;
}

/** A parameter's value without its quotes. */
export function unquoted({ text }: Piece): string {
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
}

/**
 * Cuts one line into tokens. Each name and each value is one token, whatever it holds, so this cannot fail, and the next
 * token always tells the parser which way to go. Chevrotain's own lexer would add a tenth to the package's size.
 */
export class Tokenizer {
  readonly tokens: Word[] = [];
  /** The spaces that were cut from the words. */
  padding: Piece[] | undefined = undefined;
  private at: number;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {
    this.at = start;
    if (this.isBareRule() || this.readHead()) this.readBody();
  }

  /** A line with no prefix begins with a part's name, or with a stray semicolon. */
  private isBareRule(): boolean {
    const nameEnd = this.endOfName();
    const next = this.codeAt(nameEnd);
    if (next === SEMICOLON) return this.text.slice(this.at, nameEnd).trim() === '';
    return next === EQUALS && nameEnd > this.at;
  }

  /** Reads `NAME;PARAMETER=value:`, and says whether the colon was there. */
  private readHead(): boolean {
    this.readKnown(this.endOfValue(COLON), LINE_NAMES, OtherLineName);
    while (this.take(SEMICOLON, semicolon)) {
      if (this.readEmptyParts()) continue;
      this.readName();
      const word = this.readWord(this.endOfValue(COLON));
      word.tokenType = valueTokenOf(unquoted(word));
    }
    if (this.take(COLON, colon)) return true;
    this.tokens.push(missingColon);
    return false;
  }

  /** Reads `NAME=value,value;NAME=value`. */
  private readBody(): void {
    do {
      if (this.readEmptyParts()) continue;
      this.readName();
      do {
        const word = this.readWord(this.endOfValue(COMMA));
        word.tokenType = valueTokenOf(word.text);
      } while (this.take(COMMA, comma));
    } while (this.take(SEMICOLON, semicolon));
  }

  /** Reads up to the last of a run of semicolons as one empty value, so that a million of them cost no more than two. */
  private readEmptyParts(): boolean {
    const from = this.at;
    if (this.codeAt(from) !== SEMICOLON) return false;
    while (this.codeAt(this.at + 1) === SEMICOLON) this.at++;
    const word = new Word(OtherValue, '', this.at, this.at);
    word.outer = { start: from, end: this.at };
    this.tokens.push(word);
    return true;
  }

  /** Reads `NAME=`, if it comes next. */
  private readName(): void {
    const nameEnd = this.endOfName();
    if (nameEnd === this.at || this.codeAt(nameEnd) !== EQUALS) return;
    this.readKnown(nameEnd, NAMES, OtherName);
    this.at++;
  }

  private readKnown(to: number, known: ReadonlyMap<string, TokenType>, other: TokenType): void {
    const word = this.readWord(to);
    let spelling = word.text;
    const type = known.get(spelling) ?? known.get((spelling = asciiUpper(spelling)));
    word.tokenType = type ?? other;
    if (type) word.value = spelling;
  }

  /** Makes a token of the text up to an offset, without the spaces around it. */
  private readWord(to: number): Word {
    const { text, at: from } = this;
    const isTight = from === to || (isVisibleAscii(text.charCodeAt(from)) && isVisibleAscii(text.charCodeAt(to - 1)));
    const word = isTight ? new Word(OtherValue, text.slice(from, to), from, to) : this.trimmedWord(from, to);
    this.at = to;
    this.tokens.push(word);
    return word;
  }

  private trimmedWord(from: number, to: number): Word {
    const raw = this.text.slice(from, to);
    const text = raw.trim();
    const start = text ? to - raw.trimStart().length : to;
    const word = new Word(OtherValue, text, start, start + text.length);
    if (text === raw) return word;
    word.outer = { start: from, end: to };
    this.padding ??= [];
    if (start > from) this.padding.push({ text: raw.slice(0, start - from), start: from, end: start });
    if (word.end < to) this.padding.push({ text: raw.slice(word.end - from), start: word.end, end: to });
    return word;
  }

  private take(code: number, token: Word): boolean {
    if (this.codeAt(this.at) !== code) return false;
    this.at++;
    this.tokens.push(token);
    return true;
  }

  private codeAt(offset: number): number {
    return offset < this.end ? this.text.charCodeAt(offset) : 0;
  }

  /** Where the next separator is. Quoted text is no name, so then it is the present offset. */
  private endOfName(): number {
    return this.codeAt(this.at) === QUOTE ? this.at : this.nextSeparator(this.at);
  }

  /** Where the value that begins here ends: at a semicolon or at `stop`. It may hold other separators, and any in quotes. */
  private endOfValue(stop: number): number {
    for (let offset = this.at; ; offset++) {
      while (this.codeAt(offset) === QUOTE) offset = this.endOfQuoted(offset);
      offset = this.nextSeparator(offset);
      const code = this.codeAt(offset);
      if (offset === this.end || code === SEMICOLON || code === stop) return offset;
    }
  }

  /** A quote that is never closed stands alone. */
  private endOfQuoted(start: number): number {
    for (let offset = start + 1; offset < this.end; offset++)
      if (this.text.charCodeAt(offset) === QUOTE) return offset + 1;
    return start + 1;
  }

  private nextSeparator(from: number): number {
    const { text, end } = this;
    let offset = from;
    while (offset < end && !isSeparator(text.charCodeAt(offset))) offset++;
    return offset;
  }
}
