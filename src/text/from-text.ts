import { FREQUENCIES } from '../../grammar/keywords.js';
import { PARTS } from '../../grammar/parts.js';
import { build } from '../compose/build.js';
import { checkKeys } from '../diagnostics/arguments.js';
import type { Span } from '../diagnostics/diagnostic.js';
import { diagnosticsOf, refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import type { Draft, Recurrence, Rule } from '../syntax/ast.js';
import { countsWeekdays, namesTimes, usesExtension } from '../syntax/parts.js';
import { isDateValue } from '../syntax/time-value.js';
import { anchorAt } from '../engine/anchor.js';
import { dayOfWall } from '../time/civil.js';
import { readMoment, type TimeArgument } from '../time/moment.js';
import { printDay } from '../time/time-text.js';
import { weekdayRange, type Meaning, type Understanding } from './language.js';
import { understanding as en } from './languages/en/reading.js';
import { understanding as zh } from './languages/zh/reading.js';
import { readLocale, type Locale } from './locales.js';
import { readClauses, type Clause } from './read-clauses.js';

/** How to read a sentence. */
export interface FromTextOptions {
  /** `'en'`, `'zh'`, or a tag of either. Default: `'zh'` if the text has Chinese characters, else `'en'`. */
  readonly locale?: string | undefined;
  /** The day from which words such as "tomorrow" count. The library has no clock, so without it they are refused. */
  readonly today?: TimeArgument | undefined;
}

const READERS: Record<Locale, Understanding> = { en, zh };

/** Enough for a list of a few thousand dates. */
const LONGEST_SENTENCE = 100_000;

/** What the clauses say together. Two that say different things about one part are refused. */
function merge(clauses: readonly Clause[], text: string): Draft<Meaning> {
  const merged: Record<string, unknown> = {};
  for (const clause of clauses) {
    for (const [field, value] of Object.entries(clause.meaning)) {
      if (value === undefined || field === 'implied') continue;
      const earlier = merged[field];
      if (earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(value)) {
        refuse(
          'unclear-words',
          `${quote(text.slice(clause.start, clause.end))} does not agree with what comes before it.`,
          clause,
        );
      }
      merged[field] = value;
    }
  }
  return merged;
}

/** Fills in what the clauses only suggest, and refuses what a rule would read otherwise than its writer. */
function settle(meaning: Draft<Meaning>, clauses: readonly Clause[], whole: Span): void {
  const implied = clauses.flatMap((clause) => clause.meaning.implied ?? []);
  const suggests = (freq: string): boolean => implied.some((each) => each.freq === freq);
  const placeOf = (field: keyof Meaning): Span =>
    clauses.find((clause) => clause.meaning[field] !== undefined) ?? whole;
  // "Mondays in March" is weekly, and "Mondays on workdays only" too.
  meaning.freq ??= suggests('MONTHLY')
    ? 'MONTHLY'
    : suggests('WEEKLY') && !meaning.byMonthDay && !meaning.byWeekNo
      ? 'WEEKLY'
      : FREQUENCIES.findLast(suggests);
  if (!meaning.rscale) meaning.prefix ??= implied.find(({ prefix }) => prefix)?.prefix;
  const { freq, byDay, byMonthDay, byMonth } = meaning;
  if (!freq) refuse('unclear-words', 'This does not say how often. Add something like "every month".', whole);
  if (byDay?.some(({ ordinal }) => ordinal) && !countsWeekdays(meaning)) {
    refuse('unclear-words', 'A numbered weekday needs a month or a year to be counted in.', placeOf('byDay'));
  }
  if (byMonthDay && freq !== 'MONTHLY' && !suggests('MONTHLY') && !byMonth) {
    refuse(
      'unclear-words',
      'This does not say in which month that day is. Name one, or say "of every month".',
      placeOf('byMonthDay'),
    );
  }
  const unclear = clauses.find((clause) => clause.meaning.implied?.needsLunar && !meaning.prefix && !meaning.rscale);
  if (unclear)
    refuse('unclear-words', 'This could be a lunar or a Gregorian day. Say which, with 农历 or with 日.', unclear);
  const { exceptDays, start, until } = meaning;
  if (exceptDays) {
    if (!byDay && freq !== 'DAILY')
      refuse('unclear-words', 'This does not say which weekdays remain.', placeOf('exceptDays'));
    meaning.byDay = (byDay ?? weekdayRange('MO', 'SU')).filter(({ weekday }) => !exceptDays.includes(weekday));
  }
  if (start && isDateValue(start) && namesTimes({ ...meaning, kind: 'frequency' })) meaning.start = `${start}T00:00:00`;
  else if (start && isDateValue(start) && until && !isDateValue(until)) {
    refuse(
      'unclear-words',
      'This time could be that of the end or of each day. Put it before the dates.',
      placeOf('until'),
    );
  }
  meaning.interval ??= 1;
  // The app writes the month's first or last day beside TT_WORKDAY.
  if (meaning.ttWorkday && byMonthDay)
    refuse('unclear-words', 'A workday of the month cannot also be a fixed day.', placeOf('byMonthDay'));
  if (meaning.ttWorkday) meaning.byMonthDay = [meaning.ttWorkday];
  if (meaning.takesMonthEnd && !usesExtension({ ...meaning, kind: 'frequency' })) meaning.skip ??= 'BACKWARD';
  if (meaning.skip) meaning.rscale ??= 'GREGORIAN';
}

/** Refuses a clause that only a rule with a frequency can have, beside a list of dates or a forgetting curve. */
function checkKind(kind: Rule['kind'], clauses: readonly Clause[], text: string): void {
  const foreign = PARTS.filter(({ kinds }) => !kinds.includes(kind)).map(({ field }) => field);
  const fields = [...foreign, 'prefix', 'exceptDays', 'takesMonthEnd'] as const;
  const odd = clauses.find(({ meaning }) => fields.some((field) => meaning[field] !== undefined));
  if (!odd) return;
  const what = kind === 'dates' ? 'a list of dates' : 'the forgetting curve';
  refuse('unclear-words', `${quote(text.slice(odd.start, odd.end))} cannot go with ${what}.`, odd);
}

/** The rule that a sentence describes. Words that are not understood are an error with a span, and never ignored. */
export function fromText(text: string, options: FromTextOptions = {}): Recurrence {
  checkKeys(options, ['locale', 'today']);
  const today =
    options.today === undefined ? undefined : dayOfWall(anchorAt(readMoment(options.today, 'today'), undefined).wall);
  if (typeof text !== 'string') refuse('invalid-argument', `fromText takes a string, not ${quote(text)}.`);
  if (text.length > LONGEST_SENTENCE) refuse('too-long', `A sentence may have ${LONGEST_SENTENCE} characters at most.`);
  const whole = { start: 0, end: text.length };
  const clauses = readClauses(text, READERS[readLocale(options.locale, /\p{Script=Han}/u.test(text) ? 'zh' : 'en')]);
  const meaning = merge(clauses, text);
  if (meaning.startsIn !== undefined) {
    if (today === undefined) refuse('unknown-words', 'This start counts from today. Pass the option today.', whole);
    meaning.start = printDay(today + meaning.startsIn);
  }
  if (meaning.doesNotRepeat)
    return clauses.length === 1 ? build({}) : refuse('unclear-words', 'This says both to repeat and not to.', whole);
  if (meaning.kind) checkKind(meaning.kind, clauses, text);
  else settle(meaning, clauses, whole);
  try {
    const fields = { ...meaning, takesMonthEnd: undefined, exceptDays: undefined, startsIn: undefined };
    return build(fields, { profile: 'lenient' });
  } catch (error) {
    // The spans of these findings are in rule text that the writer never saw.
    return refuse('unclear-words', `This makes no valid rule: ${diagnosticsOf(error)[0]?.message}`, whole);
  }
}
