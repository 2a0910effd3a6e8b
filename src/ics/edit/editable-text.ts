import { decode, textOrBytes } from '../../files/decode.js';
import { markedEncoding, type Decoded } from '../../files/encodings.js';
import { decodeDamaged, tryDecode } from '../../files/text-decoder.js';
import { eachFoldedLine, firstLineBreak, lineEndOf } from '../../syntax/content-lines.js';
import { calendarText } from '../read/calendar-text.js';
import { eachLine } from '../read/file-lines.js';
import { fold } from '../write-lines.js';

/** A calendar's text as it stands in the file. */
export interface EditableText extends Decoded {
  /** The byte-order mark, if the file has one. */
  readonly mark: string;
}

/**
 * A file's lines as they stand, each with its folds and its line break. Line 1 is at index 0, and the numbers that folds use up
 * hold nothing. So `'A\n B\nC'` gives `['A\n B\n', '', 'C']`, and joining them gives the file again.
 */
export function writtenLines(text: string): string[] {
  const lines: string[] = [];
  let from = 0;
  eachFoldedLine(text, 'file', ({ start, next, number }) => {
    while (lines.length < number - 1) lines.push('');
    // Any empty lines before it are kept as one.
    if (start > from) lines[number - 2] = text.slice(from, start);
    lines.push(text.slice(start, next));
    from = next;
  });
  lines.push(text.slice(from));
  return lines;
}

/**
 * Bytes as text, with their folds where they were. `joined` is the same file with its folds joined before it was decoded. A
 * line that then reads otherwise has a fold inside a character, which no string can hold, so it is folded anew.
 */
function withOwnFolds(bytes: Uint8Array, joined: string, encoding: string | undefined): string {
  const whole =
    encoding === undefined ? decode(bytes).text : (tryDecode(bytes, encoding) ?? decodeDamaged(bytes, encoding));
  if (whole === joined) return whole;
  const intended = new Map<number, string>();
  eachLine(joined, ({ number, text }) => intended.set(number, text));
  const lines = writtenLines(whole);
  eachLine(whole, ({ number, text }) => {
    const right = intended.get(number) ?? text;
    if (right === text) return;
    const written = lines[number - 1] ?? '';
    lines[number - 1] = fold(right, firstLineBreak(written)) + lineEndOf(written);
  });
  return lines.join('');
}

/** The text of a calendar that is to be written back. */
export function editableText(content: string | Uint8Array | ArrayBuffer, encoding: string | undefined): EditableText {
  const { text, findings } = calendarText(content, encoding);
  const given = textOrBytes(content);
  if (typeof given === 'string') return { text, findings, mark: given.slice(0, given.length - text.length) };
  const hasMark = markedEncoding(given) === 'utf-8';
  return { text: withOwnFolds(given, text, encoding), findings, mark: hasMark ? '\ufeff' : '' };
}
