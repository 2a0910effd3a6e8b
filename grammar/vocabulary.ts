import type { TokenType } from 'chevrotain';

/** A fixed word, in upper case, and its token. */
export interface Entry {
  readonly spelling: string;
  readonly token: TokenType;
}

const [LOWER_A, LOWER_Z, CASE_DISTANCE] = [97, 122, 32];
const BUCKETS = 256;

/** The same for a word in either case, since the lowest five bits of a letter are its place in the alphabet. */
function bucketOf(text: string, from: number, to: number): number {
  return ((to - from) * 32 + (text.charCodeAt(from) & 31)) % BUCKETS;
}

function isSpelt(spelling: string, text: string, from: number): boolean {
  for (let index = 0; index < spelling.length; index++) {
    const code = text.charCodeAt(from + index);
    const upper = code >= LOWER_A && code <= LOWER_Z ? code - CASE_DISTANCE : code;
    if (upper !== spelling.charCodeAt(index)) return false;
  }
  return true;
}

/** Finds fixed words in any letter case where they stand in a text. A `Map` would need a copy of each, in upper case. */
export class Vocabulary {
  private readonly buckets = Array.from({ length: BUCKETS }, (): Entry[] => []);

  constructor(tokens: ReadonlyMap<string, TokenType>) {
    for (const [spelling, token] of tokens)
      this.buckets[bucketOf(spelling, 0, spelling.length)]?.push({ spelling, token });
  }

  /** The word that fills the text between two offsets, if it is one of these. */
  find(text: string, from: number, to: number): Entry | undefined {
    if (from === to) return undefined;
    for (const entry of this.buckets[bucketOf(text, from, to)] ?? []) {
      if (entry.spelling.length === to - from && isSpelt(entry.spelling, text, from)) return entry;
    }
    return undefined;
  }
}
