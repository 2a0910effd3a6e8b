import type { Frequency } from '../../syntax/ast.js';
import { isByMonths, isSubDaily, picksDays, picksTimes } from '../../syntax/parts.js';
import { dateFromDay, DAY } from '../../time/civil.js';
import { printDay, printWall } from '../../time/time-text.js';
import { LENGTH_OF_EACH } from './advice.js';
import type { Meaning } from './meaning.js';
import { secondsOf } from './said-clock.js';
import { addAmount, type Amount } from './said-date.js';
import type { Sentence } from './sentence.js';
import { occurrencesEach } from './settle-habit.js';
import { UNIT_SECONDS } from './settle-times.js';

/** Why words that count from today are refused without it. */
export const NEEDS_TODAY =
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
export function settleLength(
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
