import { asciiUpper } from '../../grammar/keywords.js';
import type { Span } from '../diagnostics/diagnostic.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { halfWidth } from '../syntax/read/input-text.js';
import type { Input } from './grammar.js';
import type { Meaning, Understanding } from './language.js';

/** What a stretch of a sentence says. */
export interface Clause extends Span {
  readonly meaning: Meaning;
}

/** Lower case and half-width, with every character in its place so that spans hold. */
function normalize(text: string): string {
  return text.replace(/[！-～]/g, halfWidth).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The word at which reading stopped: past whatever some rule could make sense of, unless that is the end. */
function stuckAt({ text, furthest }: Input, at: number): Span {
  const from = /\S/.test(text.slice(furthest)) && !/^\s*[,.;。]/.test(text.slice(furthest)) ? furthest : at;
  const [lead = '', word = ''] = /^(\s*)([a-z\d'-]+|[^\s,.;。a-z]+|\S)/.exec(text.slice(from))?.slice(1) ?? [];
  const start = from + lead.length;
  return { start, end: from === at && furthest > start + word.length ? furthest : start + word.length };
}

/** Reads a whole sentence as clauses. Any word that belongs to none is refused. */
export function readClauses(text: string, language: Understanding): Clause[] {
  const input: Input = { text: normalize(text).trimEnd(), furthest: 0 };
  const clauses: Clause[] = [];
  for (let at = 0; at < input.text.length;) {
    const match = language.clause(input, at);
    const end = (match ?? language.filler(input, at))?.end;
    if (end === undefined) {
      const span = stuckAt(input, at);
      const hint = /^(?:FREQ|RRULE)/.test(asciiUpper(text.trim())) ? ' This looks like a rule already.' : '';
      refuse('unknown-words', `${quote(text.slice(span.start, span.end))} is not understood here.${hint}`, span);
    }
    if (match)
      clauses.push({ meaning: match.value, start: at + Math.max(input.text.slice(at, end).search(/\S/), 0), end });
    at = end;
  }
  return clauses;
}
