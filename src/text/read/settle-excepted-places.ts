import type { Weekday } from '../../../grammar/keywords.js';
import type { ByDay } from '../../syntax/ast.js';
import { picksDays } from '../../syntax/parts.js';
import { EXCEPTS_DATES } from './advice.js';
import type { ExceptedPlace, Meaning } from './meaning.js';
import { weekdayRange, withPlaces } from './parsed-days.js';
import type { Sentence } from './sentence.js';

const FROM_START = [1, 2, 3, 4, 5];
const FROM_END = [-1, -2, -3, -4, -5];
const LAST_OF_WHAT =
  'may count in each month or in the whole series. Add "of the month" (每月), or give the first and the last date that you want.';

/** The days that a place stands for in a month with four of the weekday, and in one with five: -1 is "4 of 4" and "5 of 5". */
function daysAt(place: number): string[] {
  const counts = [4, 5].filter((count) => Math.abs(place) <= count);
  return counts.map((count) => `${place > 0 ? place : count + 1 + place} of ${count}`);
}

/**
 * The places that give some days without others, if any do. They are counted from one end where that is enough. All
 * Fridays but the first are 2, 3, 4 and 5, and all but the first and the last are 2, 3 and -2.
 */
function remainingPlaces(places: readonly number[], excepted: readonly number[]): number[] | undefined {
  const gone = excepted.flatMap(daysAt);
  const wanted = new Set(places.flatMap(daysAt).filter((day) => !gone.includes(day)));
  for (const candidates of [FROM_START, FROM_END, [...FROM_START, ...FROM_END]]) {
    const missing = new Set(wanted);
    const chosen: number[] = [];
    for (const place of candidates) {
      const days = daysAt(place);
      if (!days.every((day) => wanted.has(day)) || !days.some((day) => missing.has(day))) continue;
      chosen.push(place);
      for (const day of days) missing.delete(day);
    }
    if (missing.size === 0) return chosen;
  }
  return undefined;
}

/** What is left of one of a rule's weekdays, if a rule can name it. */
function remainingDays(byDay: readonly ByDay[], weekday: Weekday, all: readonly ExceptedPlace[]): ByDay[] | undefined {
  const own = byDay.filter((day) => day.weekday === weekday);
  const excepted = all.filter((place) => (place.weekday ?? weekday) === weekday).map(({ ordinal }) => ordinal);
  if (excepted.length === 0) return own;
  const places = remainingPlaces(
    own.flatMap(({ ordinal }) => ordinal ?? FROM_START),
    excepted,
  );
  return places && withPlaces(places, weekday);
}

/** Whether an exception falls on any of a rule's days. The last Monday is never the first or the third. */
function meetsDays(byDay: readonly ByDay[], place: ExceptedPlace): boolean {
  const own = byDay.filter(({ weekday }) => weekday === (place.weekday ?? weekday));
  const days = own.flatMap(({ ordinal }) => ordinal ?? FROM_START).flatMap(daysAt);
  return daysAt(place.ordinal).some((day) => days.includes(day));
}

/** Whether a rule picks its days by weekday alone, and has the same dates if it is counted by month. */
function goesByWeekday(said: Meaning): boolean {
  const { freq, interval, byDay, byMonth } = said;
  if (picksDays(said, 'byDay', 'byMonth')) return false;
  if (interval !== 1 || (said.bySetPos ?? said.timesEach ?? said.prefix ?? said.rscale) !== undefined) return false;
  if (freq === 'DAILY') return true;
  return (
    byDay !== undefined && (freq === 'WEEKLY' || freq === 'MONTHLY' || (freq === 'YEARLY' && byMonth !== undefined))
  );
}

/** Whether "the last Friday" could be the last of the series, or of the months that are named. */
function mayCountInSeries(sentence: Sentence): boolean {
  const { freq, start, until, count, length } = sentence.said;
  return freq !== 'MONTHLY' && (start ?? until ?? count ?? length ?? sentence.giving('byMonth')) !== undefined;
}

/** Takes "except the last Friday of the month" out of a rule's weekdays. That gives a monthly rule of the Fridays that remain. */
export function settleExceptedPlaces(sentence: Sentence): void {
  const { said } = sentence;
  const { exceptPlaces } = said;
  if (!exceptPlaces) return;
  const byDay = said.byDay ?? weekdayRange('MO', 'SU');
  const clause = sentence.giving('exceptPlaces');
  if (!goesByWeekday(said) || exceptPlaces.some(({ ordinal }) => daysAt(ordinal).length === 0 || ordinal === 0)) {
    sentence.unknown(clause, EXCEPTS_DATES);
  }
  if (!exceptPlaces.some(({ isInMonth }) => isInMonth) && mayCountInSeries(sentence))
    sentence.unknown(clause, LAST_OF_WHAT);

  const weekdays = [...new Set(byDay.map(({ weekday }) => weekday))];
  if (!exceptPlaces.every(({ weekday }) => (weekday ? weekdays.includes(weekday) : weekdays.length === 1))) {
    sentence.unknown(clause, 'must name a weekday that the rule has, as in "every Friday except the last Friday".');
  }
  if (!exceptPlaces.every((place) => meetsDays(byDay, place))) {
    sentence.unknown(
      clause,
      'leaves out a day of the month that the rule does not have. Drop it, or give the last date.',
    );
  }
  said.byDay = weekdays.flatMap(
    (weekday) => remainingDays(byDay, weekday, exceptPlaces) ?? sentence.unknown(clause, EXCEPTS_DATES),
  );
  if (said.byDay.length === 0) sentence.unknown(clause, 'leaves out every day of the rule. Drop an exception.');
  said.freq = 'MONTHLY';
}
