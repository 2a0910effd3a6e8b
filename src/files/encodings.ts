import { warning, type Finding } from '../diagnostics/finding.js';
import { decodeDamaged, tryDecode } from './text-decoder.js';

/** A file's text, with a warning if its encoding is in doubt. */
export interface Decoded {
  readonly text: string;
  readonly findings: readonly Finding[];
}

/** This many runs of bytes outside ASCII are enough to tell an encoding by. */
const MOST_RUNS = 10_000;

/** The encoding that a byte-order mark names, or that the zero bytes of mostly ASCII text give away. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zeros(1) > head.length / 4 ? 'utf-16le' : zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function isLetter(byte: number | undefined): boolean {
  return byte !== undefined && /[a-z]/i.test(String.fromCharCode(byte));
}

/** Each stretch of bytes outside ASCII, and whether an ASCII letter stands beside it. */
function* highRuns(bytes: Uint8Array): Generator<{ run: Uint8Array; isInWord: boolean }> {
  let start = bytes.findIndex((byte) => byte > 0x7f);
  for (let count = 0; start >= 0 && count < MOST_RUNS; count++) {
    let end = start;
    while ((bytes[end] ?? 0) > 0x7f) end++;
    yield { run: bytes.subarray(start, end), isInWord: isLetter(bytes[start - 1]) || isLetter(bytes[end]) };
    const gap = bytes.subarray(end).findIndex((byte) => byte > 0x7f);
    start = gap < 0 ? -1 : end + gap;
  }
}

/**
 * The shares of the bytes outside ASCII that could be Chinese, and that are its common characters. Accented letters come one or
 * two at a time inside a word, as in "Fußgängerführung" and "Größe", while Chinese has two such bytes for each character.
 */
function chineseShares(bytes: Uint8Array): { possible: number; common: number } {
  let [all, possible, common] = [0, 0, 0];
  for (const { run, isInWord } of highRuns(bytes)) {
    all += run.length;
    if (run.length === 1 || (run.length === 2 && isInWord)) continue;
    possible += run.length;
    // These are the bytes of GB2312. Half of those in UTF-8's Chinese are lower.
    if (run.length % 2 === 0 && run.every((byte) => byte > 0xa0)) common += run.length;
  }
  return { possible: possible / all, common: common / all };
}

/** How many of the characters outside ASCII are sound and how many damaged, in a text that was read as UTF-8. */
function damageIn(text: string): { sound: number; damaged: number } {
  let [sound, damaged] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0xfffd) damaged++;
    else if (code > 0x7f) sound++;
  }
  return { sound, damaged };
}

function guessed(text: string, name: string, isDoubtful: boolean): Decoded {
  const doubt = `The file does not name its encoding, and was read as ${name}.`;
  return { text, findings: isDoubtful ? [warning('ambiguous-encoding', { text: doubt, advice: 'encoding' })] : [] };
}

/** The text of bytes whose encoding nobody has named. */
export function decodeUnnamed(bytes: Uint8Array): Decoded {
  const marked = markedEncoding(bytes);
  const unicode = marked ?? 'utf-8';
  const whole = tryDecode(bytes, unicode);
  if (whole !== undefined) return { text: whole, findings: [] };

  const patched = decodeDamaged(bytes, unicode);
  const { sound, damaged } = damageIn(patched);
  const chinese = tryDecode(bytes, 'gb18030');
  const { possible, common } = chinese === undefined ? { possible: 0, common: 0 } : chineseShares(bytes);
  // A code page makes a sound character of UTF-8 only by chance, which in Chinese is about once for every six damaged ones.
  const isUtf8 = sound >= 4 * damaged || (common < 0.9 && 2 * sound >= damaged);
  if (marked !== undefined || isUtf8) {
    // A damaged byte in one title is no reason to lose the file, or to garble every other title.
    const text = `The file has bytes that are not ${unicode.toUpperCase()}. Each is read as \ufffd.`;
    return { text: patched, findings: [warning('ambiguous-encoding', text)] };
  }
  if (chinese !== undefined && possible >= 0.5) return guessed(chinese, 'GB18030', possible < 0.75);
  const western = tryDecode(bytes, 'windows-1252') ?? '';
  return guessed(western, 'Windows-1252', possible > 0.25 || /[\u0080-\u00ff]{6}|[ÂÃ][\u00a0-\u00bf]/.test(western));
}
