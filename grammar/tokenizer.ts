import type { TokenType } from 'chevrotain';
import { asciiUpper } from './keywords.js';
import {
  Colon,
  Comma,
  LINE_NAMES,
  MissingColon,
  NAMES,
  OtherLineName,
  OtherName,
  Semicolon,
  tokenOf,
  Tzid,
  Unknown,
} from './tokens.js';
import type { Piece } from './tree.js';
import { shapeOf } from './values.js';
import { PaddedWord, Word } from './word.js';

const [QUOTE, COMMA, COLON, SEMICOLON, EQUALS] = [34, 44, 58, 59, 61];

// The tree keeps no separator, so one token serves for all of a kind.
const sharedToken = (type: TokenType): Word => new Word(type, '', 0);
const [comma, semicolon, colon, missingColon] = [
  sharedToken(Comma),
  sharedToken(Semicolon),
  sharedToken(Colon),
  sharedToken(MissingColon),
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
 * token always tells the parser which way to go. Chevrotain's own lexer tries patterns, which cannot know where a value stands.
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
    const firstStop = this.endOfRun(start);
    if (this.isBareRule(firstStop) || this.readHead(firstStop)) this.readBody();
  }

  /** A line with no prefix begins with a part's name, or with a stray semicolon. */
  private isBareRule(firstStop: number): boolean {
    const next = this.codeAt(firstStop);
    if (next === SEMICOLON) return this.text.slice(this.at, firstStop).trim() === '';
    return next === EQUALS && firstStop > this.at;
  }

  /** Reads `NAME;PARAMETER=value:`, and says whether the colon was there. */
  private readHead(firstStop: number): boolean {
    this.readKnown(this.endOfValue(firstStop, COLON), LINE_NAMES, OtherLineName);
    while (this.take(SEMICOLON, semicolon)) {
      const stop = this.readName();
      const isZone = this.tokens.at(-1)?.tokenType === Tzid;
      const word = this.readWord(this.endOfValue(stop, COLON));
      if (!isZone) word.tokenType = tokenOf(shapeOf(unquoted(word)));
      this.joinEmpties(SEMICOLON, semicolon);
    }
    if (this.take(COLON, colon)) return true;
    this.tokens.push(missingColon);
    return false;
  }

  /** Reads `NAME=value,value;NAME=value`. */
  private readBody(): void {
    do {
      this.readValue(this.readName());
      for (let count = 1; this.take(COMMA, comma); count++) {
        this.readValue(this.endOfRun(this.at));
        // Each stray comma gets a finding of its own, but far fewer than this can be listed.
        if (count > 1000) this.joinEmpties(COMMA, comma);
      }
      this.joinEmpties(SEMICOLON, semicolon);
    } while (this.take(SEMICOLON, semicolon));
  }

  private readValue(firstStop: number): void {
    const word = this.readWord(this.endOfValue(firstStop, COMMA));
    word.tokenType = tokenOf(shapeOf(word.text));
  }

  /** Joins an empty part or value to an empty one before it, so that a million stray separators cost no more than two. */
  private joinEmpties(code: number, separator: Word): void {
    const { tokens } = this;
    const count = tokens.length;
    const last = tokens[count - 1];
    if (last?.text !== '' || count < 3 || tokens[count - 2] !== separator) return;
    const previous = tokens[count - 3];
    const opener = count > 3 ? tokens[count - 4] : separator;
    if (previous?.text !== '' || (opener !== separator && opener !== colon)) return;
    tokens.length -= 3;
    this.tokens.push(new PaddedWord(last, previous.outerStart, last.end));
    // The rest of the run need not be read one by one, since its last item is joined to this one too.
    while (this.codeAt(this.at) === code && this.codeAt(this.at + 1) === code && this.codeAt(this.at + 2) === code)
      this.at++;
  }

  /** Reads `NAME=`, if it comes next. Gives the first stop in the value, so that no text is searched twice. */
  private readName(): number {
    const stop = this.endOfRun(this.at);
    if (stop === this.at || this.codeAt(stop) !== EQUALS) return stop;
    this.readKnown(stop, NAMES, OtherName);
    return this.endOfRun(++this.at);
  }

  private readKnown(to: number, known: ReadonlyMap<string, TokenType>, other: TokenType): void {
    const word = this.readWord(to);
    const spelling = asciiUpper(word.text);
    const token = known.get(spelling);
    word.tokenType = token ?? other;
    word.value = token && spelling;
  }

  /** Makes a token of the text up to an offset, without the spaces around it. */
  private readWord(to: number): Word {
    const { text, at: from } = this;
    const isTight = from === to || (isVisibleAscii(text.charCodeAt(from)) && isVisibleAscii(text.charCodeAt(to - 1)));
    const word = isTight ? new Word(Unknown, text.slice(from, to), from) : this.trimmedWord(from, to);
    this.at = to;
    this.tokens.push(word);
    return word;
  }

  private trimmedWord(from: number, to: number): Word {
    const raw = this.text.slice(from, to);
    const text = raw.trim();
    const start = text ? to - raw.trimStart().length : to;
    const word = new Word(Unknown, text, start);
    if (text === raw) return word;
    this.padding ??= [];
    if (start > from) this.padding.push({ text: raw.slice(0, start - from), start: from, end: start });
    if (word.end < to) this.padding.push({ text: raw.slice(word.end - from), start: word.end, end: to });
    return new PaddedWord(word, from, to);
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

  /** Where a value ends, from its first stop on: at a semicolon or at `last`. It may hold other separators, and any in quotes. */
  private endOfValue(firstStop: number, last: number): number {
    let stop = firstStop;
    while (stop < this.end) {
      const code = this.text.charCodeAt(stop);
      if (code === SEMICOLON || code === last) break;
      stop = this.endOfRun(code === QUOTE ? this.endOfQuoted(stop) : stop + 1);
    }
    return stop;
  }

  /** A quote that is never closed stands alone. */
  private endOfQuoted(start: number): number {
    for (let offset = start + 1; offset < this.end; offset++)
      if (this.text.charCodeAt(offset) === QUOTE) return offset + 1;
    return start + 1;
  }

  /** The next stop: a separator, or the end of the line. A quote is a stop only at the very start. */
  private endOfRun(from: number): number {
    const { text, end } = this;
    if (this.codeAt(from) === QUOTE) return from;
    let offset = from;
    while (offset < end && !isSeparator(text.charCodeAt(offset))) offset++;
    return offset;
  }
}
