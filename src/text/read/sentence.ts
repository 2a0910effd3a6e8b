import { keysOf } from '../../diagnostics/arguments.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import type { Draft, Frequency } from '../../syntax/ast.js';
import { refuseWords, type Refusal } from './advice.js';
import type { Meaning, ClauseNotes } from './meaning.js';
import type { Clause } from './read-clauses.js';

/** Exceptions add up. Any other field may be given only one value. */
const EXCEPTIONS: readonly string[] = ['ttSkip', 'exceptDays', 'exceptPlaces', 'exceptMonths', 'exceptMonthDays'];

/** A sentence's clauses, and what they say together. Each step that settles it rewrites `said`. */
export class Sentence {
  readonly said: Draft<Meaning> = {};
  readonly whole: Span;

  constructor(
    private readonly text: string,
    readonly clauses: readonly Clause[],
  ) {
    this.whole = { start: 0, end: text.length };
  }

  /** Adds what a clause says. Two that say different things about one part are refused. */
  add(clause: Clause, meaning = clause.meaning): void {
    const said: Record<string, unknown> = this.said;
    for (const field of keysOf<keyof Meaning>(meaning)) {
      const [earlier, value] = [said[field], meaning[field]];
      if (value === undefined || field === 'notes') continue;
      if (EXCEPTIONS.includes(field) && Array.isArray(earlier) && Array.isArray(value)) {
        said[field] = [...new Set<unknown>([...earlier, ...value])];
      } else if (earlier === undefined || JSON.stringify(earlier) === JSON.stringify(value)) {
        said[field] = value;
      } else {
        this.unclear(clause, 'does not agree with what comes before it. Keep one, or write a sentence for each.');
      }
    }
  }

  /** The first clause that gives a field. */
  giving(field: keyof Meaning): Clause | undefined {
    return this.clauses.find(({ meaning }) => meaning[field] !== undefined);
  }

  /** The first clause that has a note. */
  noting(note: keyof ClauseNotes): Clause | undefined {
    return this.clauses.find(({ meaning }) => meaning.notes?.[note]);
  }

  /** Whether some clause suggests a frequency. */
  suggests(freq: Frequency): boolean {
    return this.clauses.some(({ meaning }) => meaning.notes?.freq === freq);
  }

  /** Refuses words that do not make one rule with the rest. Without a clause, the whole sentence is blamed. */
  unclear(place: Span | undefined, reason: Refusal): never {
    // A code is a promise, and every refusal of a sentence with a day of Easter has had `unknown-words`.
    const code = this.giving('byEaster') ? 'unknown-words' : 'unclear-words';
    return refuseWords(code, this.text, place ?? this.whole, reason);
  }

  /** Refuses words to which no one meaning can be given. */
  unknown(place: Span | undefined, reason: Refusal): never {
    return refuseWords('unknown-words', this.text, place ?? this.whole, reason);
  }
}
