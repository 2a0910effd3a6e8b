import { BoundedCache } from '../../collections/bounded-cache.js';
import type { Finding } from '../../diagnostics/finding.js';
import { eachFoldedLine, nameOf, parametersOf, unfoldedText, valueOf } from '../../syntax/content-lines.js';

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
  return { name: nameOf(text), text, number };
}

/** A line up to its first colon or semicolon, which is all that decides its name. It is empty if the line has neither. */
function leadOf(text: string): string {
  for (let index = 0; index < text.length; index++)
    if (text[index] === ':' || text[index] === ';') return text.slice(0, index + 1);
  return '';
}

/** Gives each of a file's lines that is not empty to `take`, unfolded. */
export function eachLine(file: string, take: (line: FileLine) => void): void {
  // A file has a few dozen names, and all the lines of a name share one string.
  const names = new BoundedCache(1000, nameOf);
  eachFoldedLine(file, 'file', (line) => {
    // This also takes off the byte-order marks of files that were joined.
    const text = unfoldedText(file, line).trimStart();
    if (text !== '') take({ name: names.get(leadOf(text)), text, number: line.number });
  });
}

/** A line's name, parameters and value; `undefined` if it has no name or no colon. */
export function propertyOf({ name, text }: FileLine): IcsProperty | undefined {
  if (name === '') return undefined;
  if (text[name.length] === ':') return { name, parameters: NO_PARAMETERS, value: text.slice(name.length + 1) };
  const value = valueOf(text);
  if (value === undefined) return undefined;
  const parameters: Record<string, string> = {};
  for (const parameter of parametersOf(text)) parameters[parameter.name] = parameter.value;
  return { name, parameters: Object.freeze(parameters), value };
}

/** The properties of some lines, without the lines that are none. */
export function propertiesOf(lines: readonly FileLine[]): IcsProperty[] {
  return lines.map(propertyOf).filter((property) => property !== undefined);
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

/** A finding with its line, and its event's summary if it has one. Its offsets and fix were in the event's lines alone, so they go. */
export function atLine(finding: Finding, line: number, summary?: string): Finding {
  return { ...finding, start: 0, end: 0, fix: undefined, place: { noun: 'Line', number: line, title: summary } };
}

/** Orders findings by their lines. Those about the whole file come first. */
export function byLine(a: Finding, b: Finding): number {
  return (a.place?.number ?? 0) - (b.place?.number ?? 0);
}
