import { keptBy } from '../../engine/patterns/skip-pattern.js';
import { clockTimeOf } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import { printClock, type Saying, type SetWording, type SpokenTime } from '../say/saying.js';
import { sayListedDates } from '../say/shared-years.js';
import { amount, checkRuntimeHas } from './intl-words.js';
import type { Phrasebook } from './phrasebook.js';
import { sayFrequency } from './say-frequency.js';

function sayTime({ times, marks }: Phrasebook, time: SpokenTime, isYearShared = false): string {
  const date = times.date(time, !isYearShared);
  const text = time.clock ? times.dateAt(date, printClock(time.clock)) : date;
  return time.zone ? marks.bracketed(text, time.zone) : text;
}

function sayLength({ tag, times }: Phrasebook, { days, seconds }: Length): string {
  const { hour, minute, second } = clockTimeOf(seconds);
  const counts = [
    [days, 'DAILY'],
    [hour, 'HOURLY'],
    [minute, 'MINUTELY'],
    [second, 'SECONDLY'],
  ] as const;
  const amounts = counts.flatMap(([count, unit]) => (count > 0 ? amount(tag, count, unit) : []));
  return times.length(amounts.length > 0 ? amounts : [amount(tag, 0, 'MINUTELY')]);
}

function saySet({ sets, times, marks }: Phrasebook, set: SetWording): string {
  const { rules, exRules, start, length, dates, exDates } = set;
  const on = times.onDates;
  const [firstRule, ...otherRules] = rules;
  const alone = start ? sets.once(on([start])) : sets.doesNotRepeat;
  const beforeDates = start ? on([start]) : sets.onStartDate;
  const text = [
    firstRule ?? (dates.length > 0 ? beforeDates : alone),
    ...otherRules.map(sets.andRule),
    firstRule && start && sets.allStarting(start),
    dates.length > 0 && sets.also(on(dates)),
    // After an excluded rule, these would read as exceptions to it.
    exDates.length > 0 && sets.butNot(on(exDates)),
    ...exRules.map(sets.leavingOut),
    set.excludedAreUncounted && sets.uncounted,
    length && sets.lasting(length),
  ]
    .filter(Boolean)
    .join(marks.semicolon);
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** How the language of a phrasebook says rules. */
export function sayingOf(book: Phrasebook): Saying {
  checkRuntimeHas(book.tag);
  const { times, clauses, sets, marks } = book;
  const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(marks.comma);
  const saying: Saying = {
    frequency: (rule, only) => sayFrequency(book, rule, only),
    dates: (dates) => times.onDates(sayListedDates(dates, saying)),
    curve: (review) => joined(clauses.curve, review > 1 && clauses.fromReview(review)),
    rule: (pattern, { ttSkip, start, count, until }) =>
      joined(
        pattern,
        ttSkip && clauses.kept[keptBy(ttSkip)],
        start && clauses.starting(sayTime(book, start)),
        count !== undefined && clauses.count(count),
        until && clauses.until(sayTime(book, until)),
      ),
    time: (time, isYearShared) => sayTime(book, time, isYearShared),
    yearAt: times.yearAt,
    length: (length) => sayLength(book, length),
    period: (start, length) => marks.bracketed(start, sets.lasting(length)),
    set: (set) => saySet(book, set),
  };
  return saying;
}
