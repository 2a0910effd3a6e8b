import { refuse } from '../diagnostics/error.js';
import { warning, type Finding } from '../diagnostics/finding.js';
import { quote } from '../diagnostics/quote.js';

/** The largest file that is read. */
const LARGEST_FILE = 256_000_000;

/** Refuses a file that is too large, before any of it is read. */
export function checkFileSize(size: number): void {
  if (size > LARGEST_FILE)
    refuse('too-long', `The file has ${size} bytes, and the limit is 256 MB. Split it into smaller files.`);
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Decoding as a stream avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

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

/** The share of the non-ASCII runs that look Chinese. Accented letters misread as GB18030 stand alone inside a word. */
function chineseShare(text: string): number {
  let [runs, strays] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    const isInWord = /[a-z]/i.test(`${text[index - 1] ?? ''}${text[index + run.length] ?? ''}`);
    if (run.length === 1 && isInWord) strays++;
    if (++runs === 10_000) break;
  }
  return 1 - strays / runs;
}

/** Whether text that was read as UTF-8 has far more sound characters outside ASCII than damaged ones. A code page has few. */
function isMostlySound(text: string): boolean {
  let [sound, damaged] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0xfffd) damaged++;
    else if (code > 0x7f) sound++;
  }
  return sound >= 4 * damaged;
}

/** A file's text, in UTF-8, UTF-16, GB18030 or Windows-1252, or in the encoding given. */
export function decode(
  input: string | Uint8Array | ArrayBuffer,
  encoding?: string,
): { text: string; findings: Finding[] } {
  const content = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    refuse('invalid-argument', `A file's content must be bytes or text, not ${quote(content)}.`);
  }
  checkFileSize(content.length);
  const done = (text: string, ...findings: Finding[]): ReturnType<typeof decode> => ({
    text: text.replace(/^\ufeff+/, ''),
    findings,
  });
  if (typeof content === 'string') return done(content);

  if (encoding !== undefined) {
    return done(
      tryDecode(content, encoding) ??
        refuse('invalid-file', `The file cannot be read as ${quote(encoding)}. It may be damaged or cut short.`),
    );
  }
  const marked = markedEncoding(content);
  const unicode = tryDecode(content, marked ?? 'utf-8');
  if (unicode !== undefined) return done(unicode);
  // A damaged byte in one title is no reason to lose the file, or to garble every other title.
  const patched = new TextDecoder(marked ?? 'utf-8').decode(content);
  if (marked !== undefined || isMostlySound(patched)) {
    const message = `The file has bytes that are not ${(marked ?? 'utf-8').toUpperCase()}. Each is read as \ufffd.`;
    return done(patched, warning('ambiguous-encoding', message));
  }
  const chinese = tryDecode(content, 'gb18030');
  const share = chinese === undefined ? 0 : chineseShare(chinese);
  const [text, name] =
    chinese !== undefined && share >= 0.5
      ? [chinese, 'GB18030']
      : [tryDecode(content, 'windows-1252') ?? '', 'Windows-1252'];
  const isDoubtful =
    (share > 0.25 && share < 0.75) || (name !== 'GB18030' && /[\u0080-\u00ff]{6}|[ÂÃ][\u00a0-\u00bf]/.test(text));
  if (!isDoubtful) return done(text);
  return done(
    text,
    warning(
      'ambiguous-encoding',
      `The file does not name its encoding, and was read as ${name}. If titles look wrong, save it as UTF-8.`,
    ),
  );
}
