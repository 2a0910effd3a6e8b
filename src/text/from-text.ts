import { build } from '../compose/build.js';
import { checkKeys } from '../diagnostics/arguments.js';
import { findingsOf, refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { anchorAt } from '../engine/anchor.js';
import type { Recurrence } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import { dayOfWall } from '../time/civil.js';
import { readMoment, type TimeArgument } from '../time/moment.js';
import { readLocale, type Locale } from './locales.js';
import { grammar as en } from './read/en/grammar.js';
import { joinClauses } from './read/join-clauses.js';
import type { Grammar } from './read/meaning.js';
import { readClauses } from './read/read-clauses.js';
import { Sentence } from './read/sentence.js';
import { settleBounds, type IsoBounds } from './read/settle-bounds.js';
import { settleDays, settleMonthEnd } from './read/settle-days.js';
import { settleExceptedPlaces } from './read/settle-excepted-places.js';
import { settleFrequency, settleHabit } from './read/settle-frequency.js';
import { settlePlaces } from './read/settle-places.js';
import { earlyTimesIn, settleTimes, type EarlyTime } from './read/settle-times.js';
import { grammar as zh } from './read/zh/grammar.js';

/** How to read a sentence. */
export interface FromTextOptions {
  /** `'en'`, `'zh'`, or a tag of either. Default: `'zh'` if the text has Chinese characters, else `'en'`. */
  readonly locale?: string | undefined;
  /** The day from which words such as "tomorrow" count. The library has no clock, so without it they are refused. */
  readonly today?: TimeArgument | undefined;
  /** Called for each time such as "at 5:30", which is read as 05:30 though the afternoon may be meant. */
  readonly onEarlyTime?: ((time: EarlyTime) => void) | undefined;
}

const READERS: Record<Locale, Grammar> = { en, zh };

/** Enough for a list of a few thousand dates. */
const LONGEST_SENTENCE = 100_000;

/** The day that `today` shows on its own clock. */
function readToday(today: unknown): number | undefined {
  return today === undefined ? undefined : dayOfWall(anchorAt(readMoment(today, 'today'), undefined).wall);
}

function buildRule(sentence: Sentence, bounds: IsoBounds): Recurrence {
  const fields: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(sentence.said)) if (RULE_KEYS.includes(key)) fields[key] = value;
  try {
    return build(Object.assign(fields, bounds), { profile: 'lenient' });
  } catch (error) {
    // The spans of these findings are in rule text that the writer never saw.
    return sentence.unclear(undefined, `makes no valid rule: ${findingsOf(error)[0]?.text}`);
  }
}

/**
 * The rule that a sentence describes. Words that are not understood are an error with a span, and never ignored.
 *
 * @example
 * format(fromText('every other Monday')); // => 'RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO'
 * fromText('biweekly'); // throws unknown-words
 * fromText('daily every week'); // throws unclear-words
 *
 * @throws {RepeatFlagError} `unknown-words` for words that are unknown, have two readings or fit no rule;
 * `unclear-words` for clauses that disagree, unless one has a day of Easter.
 */
export function fromText(text: string, options: FromTextOptions = {}): Recurrence {
  checkKeys(options, ['locale', 'today', 'onEarlyTime']);
  const { onEarlyTime } = options;
  if (onEarlyTime !== undefined && typeof onEarlyTime !== 'function') {
    refuse('invalid-argument', `onEarlyTime must be a function, not ${quote(onEarlyTime)}.`);
  }
  if (typeof text !== 'string') refuse('invalid-argument', `fromText takes a string, not ${quote(text)}.`);
  if (text.length > LONGEST_SENTENCE) refuse('too-long', `A sentence may have ${LONGEST_SENTENCE} characters at most.`);
  const today = readToday(options.today);
  const usual = /\p{Script=Han}/u.test(text) ? 'zh' : 'en';
  const language = READERS[readLocale(options.locale, usual, 'fromText reads no other language.')];
  const sentence = new Sentence(text, readClauses(text, language));
  const step = joinClauses(sentence);
  if (sentence.said.doesNotRepeat) {
    return sentence.clauses.length === 1
      ? build({})
      : sentence.unclear(undefined, 'says both to repeat and not to. Keep one.');
  }
  if (!sentence.said.kind) {
    settleTimes(sentence, step);
    settleFrequency(sentence);
    settlePlaces(sentence);
    settleDays(sentence);
    settleExceptedPlaces(sentence);
    settleHabit(sentence);
    settleMonthEnd(sentence);
  }
  const recurrence = buildRule(sentence, settleBounds(sentence, today));
  for (const time of earlyTimesIn(sentence)) onEarlyTime?.(time);
  return recurrence;
}
