import { lineEndOf, nameOf } from '../../syntax/content-lines.js';
import type { Component } from '../../syntax/outline.js';
import { fileLine, type FileLine } from '../read/file-lines.js';
import { fold } from '../write-lines.js';

/** A line of a block with its folds, as it stands in the file. */
interface Entry {
  readonly raw: string;
  /** It is missing on a `BEGIN`, an `END`, an empty line, and a line of an alarm. */
  readonly line: FileLine | undefined;
}

function lastNumberIn({ first, lines, inner, end }: Component<FileLine>): number {
  const numbers = [...lines.map(({ number }) => number), ...inner.map(lastNumberIn)];
  return end?.number ?? numbers.reduce((a, b) => Math.max(a, b), first.number);
}

/** An event's lines, open to change. Each line that is not changed keeps its bytes. */
export class Block {
  private readonly original: string;
  /** That of its `BEGIN` line, which new lines get. */
  private readonly lineEnd: string;

  private constructor(
    private readonly component: Component<FileLine>,
    private entries: Entry[],
    /** The number of its last line, which is the index after it in `writtenLines`. */
    readonly end: number,
  ) {
    this.original = this.toString();
    this.lineEnd = lineEndOf(entries[0]?.raw ?? '');
  }

  /** The block of a component, from its file's `writtenLines`. */
  static of(component: Component<FileLine>, fileLines: readonly string[]): Block {
    const own = new Map(component.lines.map((line) => [line.number, line]));
    const entries: Entry[] = [];
    const last = lastNumberIn(component);
    for (let number = component.first.number; number <= last; number++) {
      const raw = fileLines[number - 1];
      if (raw) entries.push({ raw, line: own.get(number) });
    }
    return new Block(component, entries, last);
  }

  /** Whether it is still there, and is not as it was. */
  get isChanged(): boolean {
    return this.entries.length > 0 && this.toString() !== this.original;
  }

  /** Its own lines of some names. */
  named(...names: string[]): FileLine[] {
    return this.entries.flatMap(({ line }) => (line && names.includes(line.name) ? line : []));
  }

  /** Puts a new line in the place of one. It is unfolded, and escaped already. */
  replace(old: FileLine, text: string): void {
    if (text === old.text) return;
    this.entries = this.entries.flatMap((entry) => (entry.line === old ? this.entriesOf([text]) : entry));
  }

  remove(lines: readonly FileLine[]): void {
    const gone = new Set(lines);
    this.entries = this.entries.filter(({ line }) => !line || !gone.has(line));
  }

  /** Adds lines after one that it has. Otherwise they go before its alarms, where RFC 5545 wants them. */
  add(texts: readonly string[], after?: FileLine): void {
    const { entries } = this;
    if (entries.length === 0) return;
    const edge = entries.findIndex(({ line, raw }, index) => index > 0 && !line && raw !== lineEndOf(raw));
    const index = after ? entries.findIndex(({ line }) => line === after) + 1 : edge < 0 ? entries.length : edge;
    this.entries = [...entries.slice(0, index), ...this.entriesOf(texts), ...entries.slice(index)];
  }

  /** Replaces the first line of a text's name, or adds it. */
  set(text: string, after?: FileLine): void {
    const [old] = this.named(nameOf(text));
    if (old) this.replace(old, text);
    else this.add([text], after);
  }

  /** Takes the whole event out of its file. */
  delete(): void {
    this.entries = [];
  }

  /** A new event with the same lines. It gets an `END` if this one has lost its own. */
  copy(): Block {
    const { component, lineEnd } = this;
    const end = component.end ? [] : [{ raw: `END:${component.name}${lineEnd}`, line: undefined }];
    return new Block(component, [...this.entries, ...end], this.end);
  }

  /** Puts another component before it. */
  precedeWith(texts: readonly string[]): void {
    const raw = this.entriesOf(texts).map((entry) => entry.raw);
    const [begin, ...others] = this.entries;
    this.entries = [{ raw: raw.join('') + (begin?.raw ?? ''), line: undefined }, ...others];
  }

  /** Its own lines as they are now, for reading. */
  toComponent(): Component<FileLine> {
    return { ...this.component, lines: this.entries.flatMap(({ line }) => line ?? []) };
  }

  toString(): string {
    return this.entries.map(({ raw }) => raw).join('');
  }

  private entriesOf(texts: readonly string[]): Entry[] {
    return texts.map((text) => ({ raw: fold(text, this.lineEnd) + this.lineEnd, line: fileLine(text, 0) }));
  }
}
