import { refuse } from '../../diagnostics/error.js';
import { decode, textOrBytes } from '../../files/decode.js';
import { markedEncoding, type Decoded } from '../../files/encodings.js';
import { checkEncoding, tryDecode } from '../../files/text-decoder.js';

const LARGEST_CALENDAR = 100_000_000;
const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];

/**
 * Bytes with their folds joined. Some programs fold after 75 bytes, even inside a character, which then cannot be decoded. Each
 * line break that is taken out comes back as an empty line after the joined one, so that the lines keep their numbers.
 */
function joinFolds(bytes: Uint8Array, encoding: string | undefined): Uint8Array {
  const width = /^utf-?16/i.test(encoding ?? '') ? 2 : 1;
  const lowByte = /be$/i.test(encoding ?? '') ? width - 1 : 0;
  const unitAt = (index: number): number | undefined =>
    width === 2 && bytes[index + 1 - lowByte] !== 0 ? undefined : bytes[index + lowByte];
  const joined = new Uint8Array(bytes.length + 1);
  let length = 0;
  let owedBreaks = 0;
  let index = 0;
  while (index < bytes.length) {
    const lineFeed = unitAt(index) === CR ? index + width : index;
    const next = unitAt(lineFeed) === LF ? unitAt(lineFeed + width) : undefined;
    if (next === SPACE || next === TAB) {
      owedBreaks++;
      index = lineFeed + 2 * width;
      continue;
    }
    for (let byte = 0; byte < width; byte++) joined[length + byte] = bytes[index + byte] ?? 0;
    length += width;
    while (owedBreaks > 0 && unitAt(index) === LF) {
      joined[length + lowByte] = LF;
      length += width;
      owedBreaks--;
    }
    index += width;
  }
  return joined.subarray(0, length);
}

/** A calendar file's text, in whatever way it was saved. */
export function calendarText(content: string | Uint8Array | ArrayBuffer, encoding: string | undefined): Decoded {
  checkEncoding(encoding, 'encoding');
  const given = textOrBytes(content);
  if (given.length > LARGEST_CALENDAR)
    refuse(
      'too-long',
      `The file has ${given.length} bytes, and the limit for a calendar is 100 MB. Split it into smaller files.`,
    );
  if (typeof given === 'string') return decode(given, encoding);
  const known = encoding ?? markedEncoding(given);
  const sound = (known ?? 'utf-8') === 'utf-8' ? tryDecode(given, 'utf-8') : undefined;
  return decode(sound ?? joinFolds(given, known), encoding);
}
