import { decode, textOrBytes } from '../../files/decode.js';
import { markedEncoding, type Decoded } from '../../files/encodings.js';
import { decodeDamaged, tryDecode } from '../../files/text-decoder.js';
import { calendarText } from '../read/calendar-text.js';
import { eachLine } from '../read/file-lines.js';
import { fold } from '../write/content-lines.js';
import { endOfFolds, lineEndOf, physicalLines } from './physical-lines.js';

/** A calendar's text as it stands in the file. */
export interface EditableText extends Decoded {
  /** The byte-order mark, if the file has one. */
  readonly mark: string;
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
  const lines = physicalLines(whole);
  eachLine(whole, ({ number, text }) => {
    const right = intended.get(number) ?? text;
    if (right === text) return;
    const [first, end] = [number - 1, endOfFolds(lines, number - 1)];
    const refolded = fold(right, lineEndOf(lines[first] ?? '')) + lineEndOf(lines[end - 1] ?? '');
    lines.fill('', first, end);
    lines[first] = refolded;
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
