// All that the library asks of `TextDecoder`, which jsdom and small engines lack.
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';

function hasDecoder(): boolean {
  return typeof TextDecoder === 'function';
}

function needDecoder(): void {
  if (hasDecoder()) return;
  refuse(
    'unsupported-runtime',
    'This runtime has no TextDecoder, so it can read bytes only if they are sound UTF-8. Pass the file as a string.',
  );
}

/** Refuses the name of an encoding that the runtime does not know. `name` is that of the option or the flag. */
export function checkEncoding(label: string | undefined, name: string): void {
  if (label === undefined || !hasDecoder()) return;
  try {
    new TextDecoder(label);
  } catch {
    refuse('invalid-argument', `${name} must be a label such as 'windows-1252' or 'shift_jis', not ${quote(label)}.`);
  }
}

/** UTF-8 by way of a URL's escapes, which every engine can read: the bytes C3 A9 are `%c3%a9`, which is é. */
function decodeByEscapes(bytes: Uint8Array): string {
  const escapes = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return decodeURIComponent(escapes.join('')).replace(/^\ufeff/, '');
}

/** Some bytes as text; `undefined` if they are not in that encoding. */
export function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  const isUtf8 = /^utf-?8$/i.test(encoding);
  if (!isUtf8) needDecoder();
  try {
    if (!hasDecoder()) return decodeByEscapes(bytes);
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Decoding as a stream avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
    return isUtf8 ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Some bytes as text, with U+FFFD for each that is not in the encoding. */
export function decodeDamaged(bytes: Uint8Array, encoding: string): string {
  needDecoder();
  return new TextDecoder(encoding).decode(bytes);
}
