import { decode, textOrBytes } from '../../files/decode.js';
import { markedEncoding, type Decoded } from '../../files/encodings.js';
import { checkEncoding, tryDecode } from '../../files/text-decoder.js';
import { countLines, eachFoldedLine, foldsOf } from '../../syntax/content-lines.js';
import { checkCalendarSize, checkLimits, checkLineCount } from './file-limits.js';

/** A function takes only so many arguments. */
const CHARACTERS_AT_ONCE = 8192;

/** A character for each byte, or for each pair of bytes in UTF-16. It is no true decoding, but shows the breaks and the folds. */
function codeUnits(bytes: Uint8Array, width: number, isBigEndian: boolean): string {
  const pairAt = (index: number): number => {
    const first = bytes[2 * index] ?? 0;
    const second = bytes[2 * index + 1] ?? 0;
    return isBigEndian ? first * 256 + second : second * 256 + first;
  };
  const units = width === 1 ? bytes : new Uint16Array(Math.ceil(bytes.length / 2)).map((_, index) => pairAt(index));
  let text = '';
  for (let from = 0; from < units.length; from += CHARACTERS_AT_ONCE)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(from, from + CHARACTERS_AT_ONCE));
  return text;
}

/**
 * Bytes with their folds joined. Some programs fold after 75 bytes, even inside a character, which then cannot be decoded. The
 * line break of each fold moves to the end of its line, so that the lines keep their numbers.
 */
function joinFolds(bytes: Uint8Array, encoding: string | undefined): Uint8Array {
  const width = /^utf-?16/i.test(encoding ?? '') ? 2 : 1;
  const units = codeUnits(bytes, width, /be$/i.test(encoding ?? ''));
  checkLineCount(countLines(units));
  const joined = new Uint8Array(units.length * width);
  let length = 0;
  let copiedTo = 0;
  const copy = (start: number, end: number): void => {
    joined.set(bytes.subarray(start * width, end * width), length);
    length += (end - start) * width;
  };
  eachFoldedLine(units, 'file', (line) => {
    if (!line.isFolded) return;
    for (const fold of foldsOf(units, line, 'file')) {
      copy(copiedTo, fold.start);
      copiedTo = fold.end;
    }
    copy(copiedTo, line.end);
    copiedTo = line.end;
    for (const fold of foldsOf(units, line, 'file')) copy(fold.start, fold.end - 1);
  });
  copy(copiedTo, units.length);
  return joined.subarray(0, length);
}

/** Bytes as text. Their folds are joined first, unless they are sound UTF-8 as they stand. */
function decodeCalendar(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const known = encoding ?? markedEncoding(bytes);
  const sound = (known ?? 'utf-8') === 'utf-8' ? tryDecode(bytes, 'utf-8') : undefined;
  return decode(sound ?? joinFolds(bytes, known), encoding);
}

/** A calendar file's text, in whatever way it was saved. Refuses one that is past a limit. */
export function calendarText(content: string | Uint8Array | ArrayBuffer, encoding: string | undefined): Decoded {
  checkEncoding(encoding, 'encoding');
  const given = textOrBytes(content);
  checkCalendarSize(given.length);
  const decoded = typeof given === 'string' ? decode(given, encoding) : decodeCalendar(given, encoding);
  checkLimits(decoded.text);
  return decoded;
}
