import { WEEKDAYS } from '../../../grammar/keywords.js';
import { isByMonths, namesDays, namesTimes } from '../../syntax/parts.js';
import { dateFromDay, DAY, END_DAY, weekdayOf } from '../../time/civil.js';
import { printDay, printWall } from '../../time/time-text.js';
import { NO_SUCH_DATE } from './advice.js';
import { lacksHalfOfDay, secondsOf } from './said-clock.js';
import { hasYear, isNextOfKind, isNextWeekdayClear, nearestDate, resolveDate, type SaidTime } from './said-date.js';
import type { Sentence } from './sentence.js';
import { NEEDS_TODAY, settleLength } from './settle-length.js';
import { EITHER_HALF } from './settle-times.js';

/** A series' start and end, as ISO values. */
export interface Bounds {
  readonly start: string | undefined;
  readonly until: string | undefined;
}

/** The day of the start or the end, counted from `from` if it needs that. */
function dayOfBound(sentence: Sentence, field: 'start' | 'until', time: SaidTime, from: number | undefined): number {
  const { date, clock } = time;
  const clause = sentence.giving(field);
  if (clock && lacksHalfOfDay([clock])) sentence.unknown(clause, EITHER_HALF);
  if (date.kind === 'date' && !hasYear(date) && (sentence.said.prefix ?? sentence.said.rscale)) {
    sentence.unknown(clause, 'could be in either calendar. Write the Gregorian date with its year.');
  }
  const base = hasYear(date) ? 0 : (from ?? sentence.unknown(clause, NEEDS_TODAY));
  const day = resolveDate(date, base);
  if (day === undefined || day >= END_DAY) return sentence.unknown(clause, NO_SUCH_DATE);
  if (date.kind === 'nextWeekday' && !isNextWeekdayClear(date.weekday, base)) {
    sentence.unknown(clause, `can be ${printDay(day)} or ${printDay(day + 7)}. Write the date.`);
  }
  if ('weekday' in date && date.weekday !== WEEKDAYS[weekdayOf(day)]) {
    sentence.unclear(clause, `has a weekday that ${printDay(day)} does not fall on. Correct one of them, or the year.`);
  }
  return day;
}

/** The first day. A start with no year is the next such date, unless the end or today shows that it may be another. */
function firstDay(sentence: Sentence, start: SaidTime, today: number | undefined): number {
  const { freq, until } = sentence.said;
  const { date, isRough } = start;
  const clause = sentence.giving('start');
  if (isRough && (freq === 'WEEKLY' || isByMonths(freq)) && !namesDays(sentence.said)) {
    sentence.unknown(clause, 'names no day for the rule to repeat on. Give the first date.');
  }
  if (date.kind !== 'date' || !isNextOfKind(date)) return dayOfBound(sentence, 'start', start, today);

  // "From March 3 to March 9, 2027" has one year for both.
  const last = until && hasYear(until.date) ? resolveDate(until.date, 0) : undefined;
  const beforeEnd = last === undefined ? undefined : nearestDate(date, last, -1);
  const day = dayOfBound(sentence, 'start', start, today ?? beforeEnd);
  // On December 20, "from December 1 to December 31" and "starting in December" may well have begun.
  const previous = today === undefined || day === today ? undefined : nearestDate(date, today, -1);
  const previousEnd =
    until && previous !== undefined && isNextOfKind(until.date) ? resolveDate(until.date, previous) : undefined;
  const isThisMonth = isRough && today !== undefined && dateFromDay(today).month === date.month;
  const mayHaveBegun = isThisMonth || (previousEnd ?? -Infinity) >= (today ?? Infinity);
  const rival = mayHaveBegun ? previous : beforeEnd;
  if (rival !== undefined && rival !== day) {
    sentence.unknown(clause, `can be ${printDay(rival)} or ${printDay(day)}. Write the year.`);
  }
  return day;
}

/** "Every other Monday" from a Wednesday would skip the coming Monday, since the start's own week is the first. */
function checkFirstWeek(sentence: Sentence, first: number): void {
  const { freq, interval = 1, byDay, wkst } = sentence.said;
  const stepsByWeekday = sentence.giving('byDay')?.meaning.interval !== undefined;
  if (freq !== 'WEEKLY' || interval === 1 || !byDay || wkst || !stepsByWeekday) return;
  const gaps = byDay.map(({ weekday }) => WEEKDAYS.indexOf(weekday) - weekdayOf(first));
  if (gaps.some((gap) => gap >= 0)) return;
  const coming = printDay(first + Math.min(...gaps) + 7);
  sentence.unclear(
    sentence.giving('start'),
    `may or may not take in ${coming}. Start on the first date that you want.`,
  );
}

/** The last day. One with no year is the first such date from the start on. */
function lastDay(sentence: Sentence, until: SaidTime, first: number | undefined, today: number | undefined): number {
  const { freq, clocks, start } = sentence.said;
  const { date, clock } = until;
  const clause = sentence.giving('until');
  // "Every year from March 1 to May 1" is a season, and does not end in the first May.
  const saysYearly = freq === 'YEARLY' || sentence.clauses.some(({ meaning }) => meaning.freq === 'YEARLY');
  const isInEachPeriod =
    (saysYearly && date.kind === 'date' && !hasYear(date) && !date.yearsAhead) ||
    (freq === 'MONTHLY' && date.kind === 'dayOfMonth' && date.monthsAhead === 0) ||
    (freq === 'WEEKLY' && date.kind === 'weekday' && isNextOfKind(date));
  if (isInEachPeriod)
    sentence.unknown(clause, 'can end each period or the whole series. Write the last date with its year.');
  if (
    clock &&
    !start?.clock &&
    (start !== undefined || !hasYear(date)) &&
    !clocks &&
    !namesTimes({ kind: 'frequency', freq })
  ) {
    sentence.unclear(clause, 'has a time that could be that of the end or of each day. Put the time before the dates.');
  }
  return dayOfBound(sentence, 'until', until, isNextOfKind(date) ? (first ?? today) : today);
}

function isoValue(day: number, { clock, isUtc }: SaidTime): string {
  return clock ? printWall(day * DAY + secondsOf(clock)) + (isUtc ? 'Z' : '') : printDay(day);
}

/** Settles when the series starts and ends. `today` is the caller's day, if one was given. */
export function settleBounds(sentence: Sentence, today: number | undefined): Bounds {
  const { said } = sentence;
  const endless = sentence.noting('isEndless');
  if (endless && (said.until ?? said.count ?? said.length))
    sentence.unclear(endless, 'does not agree with the end that is given. Keep one.');
  const first = said.start && firstDay(sentence, said.start, today);
  if (first !== undefined) checkFirstWeek(sentence, first);
  const last = said.until && lastDay(sentence, said.until, first, today);
  if (first !== undefined && last !== undefined && last < first) {
    sentence.unclear(sentence.giving('until'), `is before the start, ${printDay(first)}. Give a later end.`);
  }
  const lengthEnd = said.length && settleLength(sentence, said.length, first, today);
  const start = said.start && first !== undefined ? isoValue(first, said.start) : undefined;
  const needsTime =
    start !== undefined && !said.start?.clock && namesTimes({ ...said, until: undefined, kind: 'frequency' });
  return {
    start: needsTime ? `${start}T00:00:00` : start,
    until: said.until && last !== undefined ? isoValue(last, said.until) : lengthEnd,
  };
}
