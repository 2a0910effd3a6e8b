import type { Span } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { didYouMean, nearMiss } from '../../diagnostics/near-miss.js';
import { halfWidth } from '../../syntax/read/input-text.js';
import { refuseWords, type Refusal } from './advice.js';
import type { ParserInput } from './combinators.js';
import type { Meaning, Grammar } from './meaning.js';

/** What a stretch of a sentence says. */
export interface Clause extends Span {
  readonly meaning: Meaning;
  /** Whether punctuation parts it from the clause before. */
  readonly isSetOff: boolean;
}

/** Each clause and filler is tried against the whole grammar, so their number bounds the time. */
const MOST_STEPS = 200;

/** A text as the grammar takes it, and the offset that each character has in the original. */
interface PlainText {
  readonly text: string;
  readonly offsets: readonly number[];
}

function plainCharacter(character: string): string {
  if (/\s/.test(character)) return ' ';
  if (/[‐-―−]/.test(character)) return '-';
  if (character === '’') return "'";
  const narrow = /[！-～]/.test(character) ? halfWidth(character) : character;
  return /[A-Z]/.test(narrow) ? narrow.toLowerCase() : narrow;
}

/** The expression for a gloss in brackets that may follow a word, as the grammar sees it. */
export function optionalGloss(gloss: string): string {
  const plain = [...gloss].map(plainCharacter).join('');
  return `(?: ?${plain.replace(/[()]/g, '\\$&')})?`;
}

/** Lower case and half-width, with one kind of dash and single spaces. */
function plainText(original: string, { variants }: Grammar): PlainText {
  const characters: string[] = [];
  const offsets: number[] = [];
  for (const [offset, written] of original.trimEnd().split('').entries()) {
    const character = variants.get(written) ?? plainCharacter(written);
    if (character === ' ' && (characters.at(-1) ?? ' ') === ' ') continue;
    characters.push(character);
    offsets.push(offset);
  }
  return { text: characters.join(''), offsets };
}

/** The place in the original of a stretch of the plain text, without any space around it. */
function originalSpan({ text, offsets }: PlainText, start: number, end: number): Span {
  const first = text[start] === ' ' ? start + 1 : start;
  const last = text[end - 1] === ' ' ? end - 2 : end - 1;
  return { start: offsets[first] ?? 0, end: (offsets[last] ?? 0) + 1 };
}

/** The word at which reading stopped: past whatever some rule could make sense of, unless that is the end. */
function stuckAt({ text, furthest }: ParserInput, at: number): [start: number, end: number] {
  const from = /^ ?[^ ,.;。]/.test(text.slice(furthest)) ? furthest : at;
  const word = /^ ?(?:[a-z\d'-]+|[^ ,.;。a-z]+|.)/su.exec(text.slice(from))?.[0] ?? '';
  return [from, Math.max(from + word.length, from === at ? furthest : 0)];
}

/** Refuses a sentence that cannot be read on from `at`, with the best reason that the language knows. */
function refuseUnknown(original: string, plain: PlainText, input: ParserInput, at: number, language: Grammar): never {
  const explain = (span: Span, reason: Refusal): never => refuseWords('unknown-words', original, span, reason);
  const span = originalSpan(plain, ...stuckAt(input, at));
  if (/^(?:freq|rrule)/.test(plain.text))
    explain(span, { text: 'is not understood here. This looks like a rule already.', advice: 'rule' });
  for (const [pattern, reason] of language.hints) {
    const found = pattern.exec(plain.text);
    if (found) explain(originalSpan(plain, found.index, found.index + found[0].length), reason);
  }
  const word = original.slice(span.start, span.end);
  const singular = word.toLowerCase().replace(/s$/, '');
  const isKnown = language.spellings.some((spelling) => spelling.toLowerCase() === singular);
  const guess = isKnown ? '' : didYouMean(nearMiss(word, language.spellings));
  const model = ` Write only when it repeats, as in "${language.example}".`;
  return explain(span, `is not understood here.${guess || model}`);
}

/** Reads a whole sentence as clauses. Any word that belongs to none is refused, and so is a clause with a refusal. */
export function readClauses(original: string, language: Grammar): Clause[] {
  const plain = plainText(original, language);
  const input: ParserInput = { text: plain.text, furthest: 0 };
  const clauses: Clause[] = [];
  let isSetOff = false;
  for (let at = 0, steps = 0; at < plain.text.length; steps++) {
    if (steps === MOST_STEPS) refuse('too-long', `A sentence may have ${MOST_STEPS / 2} clauses at most.`);
    const match = language.clause(input, at);
    const end = (match ?? language.filler(input, at))?.end ?? refuseUnknown(original, plain, input, at, language);
    if (match) {
      const span = originalSpan(plain, at, end);
      const { refusal } = match.value;
      if (refusal) refuseWords('unknown-words', original, span, refusal);
      clauses.push({ meaning: match.value, isSetOff, ...span });
    }
    isSetOff = !match && (isSetOff || /[,.;。(]/.test(plain.text.slice(at, end)));
    at = end;
  }
  return clauses;
}
