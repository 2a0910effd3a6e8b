import { readFile, stat } from 'node:fs/promises';
import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { escapeControls } from '../../diagnostics/quote.js';
import { checkFileSize, decode } from '../../files/decode.js';
import { checkEncoding } from '../../files/text-decoder.js';
import { printNotes, reporting } from '../output/findings.js';
import { adviceOn, adviceOnMissingFile, type ArgumentKind } from './advice.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  // An empty flag still has its line break. With no bytes at all, the command before this one has most likely failed.
  if (size === 0) refuse('invalid-file', 'Standard input is empty. For the empty flag, give an empty line or "".');
  return Buffer.concat(chunks);
}

/** A file's bytes, or those of standard input for `-`. */
async function readBytes(path: string): Promise<Uint8Array> {
  if (path === '-') return readStandardInput();
  const refuseFile = (error: unknown): never => {
    const code = String(isRecord(error) ? error.code : error);
    const advice = code === 'ENOENT' ? adviceOnMissingFile(path) : '';
    return refuse('invalid-file', `"${escapeControls(path)}" cannot be read: ${REASONS[code] ?? code}.${advice}`);
  };
  checkFileSize((await stat(path).catch(refuseFile)).size);
  return readFile(path).catch(refuseFile);
}

/** The bytes of a file that `--encoding` may name the encoding of. */
export function readEncodedFile(path: string, encoding: string | undefined): Promise<Uint8Array> {
  checkEncoding(encoding, '--encoding');
  return readBytes(path);
}

/** A file's text, in whatever encoding it was saved. */
export async function readTextFile(path: string): Promise<string> {
  return decode(await readBytes(path)).text;
}

/** An argument's text. `-` stands for standard input, without its last line break. */
export async function readArgument(argument: string): Promise<string> {
  return argument === '-' ? (await readTextFile(argument)).replace(/\r?\n$/, '') : argument;
}

/** Runs a command on an argument's text. Bad input is shown with a caret, and with the command that would take it. */
export function withArgument(
  argument: string,
  asJson: boolean | undefined,
  action: (text: string) => Promise<void>,
  expected: ArgumentKind = 'rule',
): Promise<void> {
  return reporting(undefined, asJson, async () => {
    const text = await readArgument(argument);
    await reporting(text, asJson, () => action(text));
    if (process.exitCode === 1 && !asJson) await printNotes(adviceOn(text, expected));
  });
}
