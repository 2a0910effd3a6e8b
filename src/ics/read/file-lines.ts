import { asciiUpper } from '../../../grammar/keywords.js';
import { parseLine } from '../../../grammar/parser.js';
import { unquoted } from '../../../grammar/tokenizer.js';
import { refuse } from '../../diagnostics/error.js';

const MOST_LINES = 5_000_000;
const NAME = /^([A-Za-z][\w.-]{0,198})\s*[:;]/;

/** One line of a file, unfolded. */
export interface FileLine {
  /** In upper case. It is empty if the line has no name. */
  readonly name: string;
  /** The name that it has in the file, if it is read under another. */
  readonly writtenName?: string;
  readonly text: string;
  /** The number of its first line in the file, from 1. */
  readonly number: number;
}

/** A property of an event or of a calendar. */
export interface IcsProperty {
  /** In upper case, as the names of its parameters are. */
  readonly name: string;
  readonly parameters: Readonly<Record<string, string>>;
  /** As it is written, with any escapes: only they tell a comma in a list from one in an item. */
  readonly value: string;
}

const NO_PARAMETERS = Object.freeze({});

/** An unfolded line, with its name. */
export function fileLine(text: string, number: number): FileLine {
  return { name: asciiUpper(NAME.exec(text)?.[1] ?? ''), text, number };
}

/** Gives each of a file's lines that is not empty to `take`, unfolded. */
export function eachLine(file: string, take: (line: FileLine) => void): void {
  const lineBreak = file.includes('\n') ? '\n' : '\r';
  let [text, first, number] = ['', 0, 0];
  for (let start = 0; start < file.length;) {
    const found = file.indexOf(lineBreak, start);
    const next = found < 0 ? file.length : found + 1;
    let end = found < 0 ? file.length : found;
    while (end > start && file[end - 1] === '\r') end--;
    if (++number > MOST_LINES)
      refuse('too-long', 'The file has more than 5 million lines. Split it into smaller files.');
    const isFold = file[start] === ' ' || file[start] === '\t';
    if (isFold && text !== '') {
      text += file.slice(start + 1, end);
    } else if (end > start) {
      if (text !== '') take(fileLine(text, first));
      // This also takes off the byte-order marks of files that were joined.
      text = file.slice(start, end).trimStart();
      first = number;
    }
    start = next;
  }
  if (text !== '') take(fileLine(text, first));
}

/** A line's name, parameters and value; `undefined` if it has no name or no colon. */
export function propertyOf({ name, text }: FileLine): IcsProperty | undefined {
  if (name === '') return undefined;
  if (text[name.length] === ':') return { name, parameters: NO_PARAMETERS, value: text.slice(name.length + 1) };
  // The grammar would cut the value into parts too, which is of no use for free text. So it is given no more than it needs.
  const valueStart = /^(?:[^:"]|"[^"]*")*:/.exec(text.slice(0, 10_000))?.[0].length ?? text.indexOf(':') + 1;
  if (valueStart === 0) return undefined;
  const parameters: Record<string, string> = {};
  for (const { name: key, values } of parseLine(text, 0, valueStart).parameters) {
    // A list keeps the quotes of its items.
    const [piece] = values;
    if (key) parameters[asciiUpper(key.text)] = unquoted(piece).includes('"') ? piece.text : unquoted(piece);
  }
  return { name, parameters: Object.freeze(parameters), value: text.slice(valueStart) };
}

/** The value of the first property that has a name. */
export function valueIn(properties: readonly IcsProperty[], name: string): string | undefined {
  return properties.find((property) => property.name === name)?.value;
}

/** A text value without its escapes. A backslash that escapes nothing stays, as in a Windows path. */
export function unescapeText(value: string): string {
  return value.includes('\\')
    ? value.replace(/\\([\\;,n])/gi, (_, character) => (/n/i.test(character) ? '\n' : character))
    : value;
}
