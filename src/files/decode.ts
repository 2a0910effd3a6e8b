import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { decodeUnnamed, type Decoded } from './encodings.js';
import { tryDecode } from './text-decoder.js';

/** The largest file that is read. */
const LARGEST_FILE = 256_000_000;

/** Refuses a file that is too large, before any of it is read. */
export function checkFileSize(size: number): void {
  if (size > LARGEST_FILE)
    refuse('too-long', `The file has ${size} bytes, and the limit is 256 MB. Split it into smaller files.`);
}

/** A file's content as its text or its bytes. Refuses anything else. */
export function textOrBytes(content: unknown): string | Uint8Array {
  if (typeof content === 'string') return content;
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  const isView = ArrayBuffer.isView(content);
  // `instanceof` would miss the bytes of another realm, such as a test runner's.
  if (isView && 'BYTES_PER_ELEMENT' in content && content.BYTES_PER_ELEMENT === 1)
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  const given = isView ? `a ${content.constructor.name}` : quote(content);
  return refuse('invalid-argument', `A file's content must be a string, a Uint8Array or an ArrayBuffer, not ${given}.`);
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined): Decoded {
  if (encoding === undefined) return decodeUnnamed(bytes);
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return { text, findings: [] };
  return refuse('invalid-file', `The file cannot be read as ${quote(encoding)}. It may be damaged or cut short.`);
}

/** A file's text, in UTF-8, UTF-16, GB18030 or Windows-1252, or in the encoding given. */
export function decode(input: string | Uint8Array | ArrayBuffer, encoding?: string): Decoded {
  const content = textOrBytes(input);
  checkFileSize(content.length);
  const { text, findings } =
    typeof content === 'string' ? { text: content, findings: [] } : decodeBytes(content, encoding);
  return { text: text.replace(/^\ufeff+/, ''), findings };
}
