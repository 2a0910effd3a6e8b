import { WEEKDAYS } from '../../../grammar/keywords.js';
import type { Frequency } from '../../syntax/ast.js';
import { isByMonths, isSubDaily, namesDays, namesTimes, picksDays, picksTimes } from '../../syntax/parts.js';
import { dateFromDay, DAY, END_DAY, weekdayOf } from '../../time/civil.js';
import { printDay, printWall } from '../../time/time-text.js';
import { LENGTH_OF_EACH, NO_SUCH_DATE } from './advice.js';
import type { Meaning } from './meaning.js';
import { lacksHalfOfDay, secondsOf } from './parsed-clock.js';
import {
  addAmount,
  hasYear,
  isNextOfKind,
  isNextWeekdayClear,
  nearestDate,
  resolveDate,
  type Amount,
  type ParsedDateTime,
} from './parsed-date.js';
import type { Sentence } from './sentence.js';
import { occurrencesEach } from './settle-frequency.js';
import { EITHER_HALF, UNIT_SECONDS } from './settle-times.js';

/** Why words that count from today are refused without it. */
const NEEDS_TODAY =
  'counts from today, and the library has no clock. Pass the option today, or write a date with its year.';

/** The seconds in a unit. A month is a twelfth of an average year, so that months and years compare exactly. */
function secondsIn(unit: Frequency): number {
  if (isByMonths(unit)) return (unit === 'YEARLY' ? 12 : 1) * 2_629_746;
  return UNIT_SECONDS[unit] ?? (unit === 'WEEKLY' ? 7 * DAY : DAY);
}

/** How many occurrences a length holds, if that is the same wherever it starts: 8 weeks have 8 Mondays. */
function occurrencesIn(said: Meaning, length: Amount): number | undefined {
  const { freq = 'DAILY', interval = 1, byDay, byMonthDay, byMonth } = said;
  const isLimited =
    (said.ttSkip ?? said.ttTimes) !== undefined || picksDays(said, 'byDay', 'byMonthDay', 'byMonth', 'ttWorkday');
  if (isLimited || isByMonths(freq) !== isByMonths(length.unit) || (byMonth && freq !== 'YEARLY')) return undefined;
  const periods = (length.count * secondsIn(length.unit)) / (interval * secondsIn(freq));
  if (!picksDays(said) && !picksTimes(said)) return Math.ceil(periods);
  if (!Number.isInteger(periods) || isSubDaily(freq)) return undefined;
  const each = occurrencesEach(said);
  if (freq === 'DAILY' && byDay) {
    return interval === 1 && periods % 7 === 0 && !byMonthDay ? (periods / 7) * byDay.length * (each ?? 1) : undefined;
  }
  // Some months lack a 30th or a fifth Friday, and two places counted from opposite ends can be one day.
  const places = [...(byMonthDay ?? []), ...(byDay?.flatMap(({ ordinal }) => ordinal ?? []) ?? [])];
  const most = byDay ? 4 : 28;
  const isSteady =
    places.every((place) => place > 0 && place <= most) || places.every((place) => place < 0 && place >= -most);
  const isFiltered = byMonthDay !== undefined && (byDay !== undefined || !isByMonths(freq));
  return each !== undefined && isSteady && !isFiltered ? periods * each : undefined;
}

/** Whether a rule's day differs between months, so that six months from a given day may hold five of it, or seven. */
function shiftsByMonth({ freq, byDay, byMonthDay }: Meaning, from: number): boolean {
  const days = byMonthDay ?? [dateFromDay(from).day];
  return isByMonths(freq) && (byDay !== undefined || days.some((day) => day < 0 || day > 28));
}

/**
 * Settles "for 6 weeks". Where it can, it sets a count, which holds whatever start the rule is later given. Otherwise
 * it gives the end, counted from the start or from today.
 */
function settleLength(
  sentence: Sentence,
  length: Amount,
  first: number | undefined,
  today: number | undefined,
): string | undefined {
  const { said } = sentence;
  const { freq = 'DAILY', interval = 1, byDay, ttSkip, start } = said;
  const clause = sentence.giving('length');
  if (said.until ?? said.count) sentence.unclear(clause, 'is a second end for the series. Keep one.');
  const [whole, period] = [length.count * secondsIn(length.unit), interval * secondsIn(freq)];
  // "Every month for 3 days" is three days in each month.
  const fitsInPeriod = whole < period || (isSubDaily(length.unit) && !isSubDaily(freq));
  if (fitsInPeriod) sentence.unknown(clause, LENGTH_OF_EACH);
  if (length.unit === 'DAILY' && (ttSkip !== undefined || (byDay?.length ?? 0) > 1)) {
    sentence.unknown(
      clause,
      `can count every day or only the rule's days. Write "${length.count} times", or give the last date.`,
    );
  }
  if (sentence.giving('byMonth') && length.unit !== 'YEARLY' && first === undefined && !sentence.noting('fromToday')) {
    sentence.unclear(clause, 'can count from today or from the month that is named. Give the first date.');
  }
  const from = first ?? today;
  const count = occurrencesIn(said, length);
  const isGregorian = !said.prefix && !said.rscale;
  const prefersDate = from !== undefined && isGregorian && (sentence.noting('fromToday') ?? shiftsByMonth(said, from));
  if (count !== undefined && (!prefersDate || isSubDaily(length.unit))) {
    said.count = count;
    return undefined;
  }
  if (isSubDaily(length.unit) || ((said.prefix ?? said.rscale) && isByMonths(length.unit))) {
    sentence.unknown(clause, 'gives no clear end here. Give the number of times, or the last date.');
  }
  const end = addAmount(from ?? sentence.unknown(clause, NEEDS_TODAY), length);
  if (!start?.clock) return printDay(end - 1);
  return printWall(end * DAY + secondsOf(start.clock) - 1) + (start.isUtc ? 'Z' : '');
}

/** A series' start and end, as ISO values. */
export interface IsoBounds {
  readonly start: string | undefined;
  readonly until: string | undefined;
}

/** The day of the start or the end, counted from `from` if it needs that. */
function dayOfBound(
  sentence: Sentence,
  field: 'start' | 'until',
  time: ParsedDateTime,
  from: number | undefined,
): number {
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
function firstDay(sentence: Sentence, start: ParsedDateTime, today: number | undefined): number {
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
function lastDay(
  sentence: Sentence,
  until: ParsedDateTime,
  first: number | undefined,
  today: number | undefined,
): number {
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

function isoValue(day: number, { clock, isUtc }: ParsedDateTime): string {
  return clock ? printWall(day * DAY + secondsOf(clock)) + (isUtc ? 'Z' : '') : printDay(day);
}

/** Settles when the series starts and ends. `today` is the caller's day, if one was given. */
export function settleBounds(sentence: Sentence, today: number | undefined): IsoBounds {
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
