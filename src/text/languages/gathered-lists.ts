// For a language whose prepositions or cases differ between the items of a list: "am 1. und 3., vom 10. bis zum 13. und am
// letzten Tag". It gives a phrase for each kind of item, and like items are gathered into one such phrase.
import type { Weekday } from '../../../grammar/keywords.js';
import { groupBy } from '../../collections/lists.js';
import type { ByDay } from '../../syntax/ast.js';
import type { DayPhrases, MonthPhrases, Noun } from '../say/phrasebook.js';
import { dayRuns, isMondayToFriday, isWeekend, weekdayRuns, type Run } from '../say/runs.js';

/** The phrase for each kind of item in a list of days or months. */
export interface ItemPhrases {
  /** "every Monday and Friday" */
  everyWeekday(days: readonly Weekday[]): string;
  /** "on Mondays and Fridays" */
  onWeekdays(days: readonly Weekday[]): string;
  /** "from Monday to Thursday" */
  weekdayRange(first: Weekday, last: Weekday): string;
  /** "on the first and the last Monday". The places are from 1 up, or -1 or -2. */
  onPlaces(places: readonly number[], noun: Noun): string;
  /** "on the third Monday from the end". The places are from 3 up. */
  onPlacesFromEnd(places: readonly number[], noun: Noun): string;
  /** "on the 1st and 15th". `isLunar` is for languages that have names for those days. */
  onMonthDays(days: readonly number[], isLunar: boolean): string;
  /** "from the 1st to the 7th" */
  monthDayRange(first: number, last: number): string;
  /** "on the last 3 days" */
  onLastDays(count: number): string;
  /** "on May 1 and 15" */
  onDates(month: number, days: readonly number[]): string;
  /** "in March and May" */
  inMonths(months: readonly number[]): string;
  /** "from March to June" */
  monthRange(first: number, last: number): string;
  /** Joins such phrases with "and". They may hold lists of their own. */
  join(phrases: readonly string[]): string;
}

/** Languages have words for the last and the one before it, and count the others "from the end". */
const isFarFromEnd = (place = 0): boolean => place < -2;

/** Joins the phrases that a list turned out to need. */
function joinPresent(items: ItemPhrases, phrases: readonly (string | false)[]): string {
  return items.join(phrases.flatMap((phrase) => phrase || []));
}

/** A phrase for each range, and one for each stretch of single values between them. */
function runPhrases<Value>(
  runs: readonly Run<Value>[],
  singles: (values: Value[]) => string,
  range: (first: Value, last: Value) => string,
): string[] {
  const phrases: string[] = [];
  const waiting: Value[] = [];
  for (const [first, last] of runs) {
    if (last === undefined) {
      waiting.push(first);
      continue;
    }
    if (waiting.length > 0) phrases.push(singles(waiting.splice(0)));
    phrases.push(range(first, last));
  }
  if (waiting.length > 0) phrases.push(singles(waiting));
  return phrases;
}

/** "On the third Monday from the end, and on the first Monday." In the other order, "from the end" might go with both. */
function onPlaces(items: ItemPhrases, places: readonly number[], noun: Noun): string {
  const near = places.filter((place) => !isFarFromEnd(place));
  const far = places.filter(isFarFromEnd).map(Math.abs);
  return joinPresent(items, [
    far.length > 0 && items.onPlacesFromEnd(far, noun),
    near.length > 0 && items.onPlaces(near, noun),
  ]);
}

function onMonthDays(items: ItemPhrases, days: readonly number[], isLunar: boolean): string {
  const [numbered, fromEnd] = [days.filter((day) => day > 0), days.filter((day) => day < 0)];
  // Lunar days have names, which make no ranges.
  const runs = isLunar ? numbered.map((day): Run<number> => [day]) : dayRuns(numbered);
  const phrases = runPhrases(runs, (some) => items.onMonthDays(some, isLunar), items.monthDayRange);
  return joinPresent(items, [items.join(phrases), onPlaces(items, fromEnd, 'day')]);
}

/** The weekdays that have no number, as one phrase. It is empty if there are none. */
function onPlainWeekdays(items: ItemPhrases, days: readonly ByDay[]): string {
  const phrases = runPhrases(
    weekdayRuns(days.filter(({ ordinal }) => !ordinal)),
    (some) => items.onWeekdays(some.map(({ weekday }) => weekday)),
    (first, last) => items.weekdayRange(first.weekday, last.weekday),
  );
  return items.join(phrases);
}

/** The phrases of the weekdays that have a number. Those of one weekday go together: "the first and third Monday". */
function numberedWeekdays(items: ItemPhrases, days: readonly ByDay[]): string[] {
  const numbered = days.filter(({ ordinal }) => ordinal);
  numbered.sort((a, b) => Number(isFarFromEnd(b.ordinal)) - Number(isFarFromEnd(a.ordinal)));
  const byWeekday = groupBy(numbered, ({ weekday }) => weekday);
  return Array.from(byWeekday, ([weekday, same]) => {
    const places = same.map(({ ordinal = 0 }) => ordinal);
    return onPlaces(items, places, weekday);
  });
}

/** A language's phrases for whole lists, made from those for their items. */
export function gatheredLists(items: ItemPhrases, months: MonthPhrases): DayPhrases {
  return {
    onWeekdays: (days) => onPlainWeekdays(items, days),
    onOwnWeekdays: (days) => {
      const plain = days.flatMap(({ weekday, ordinal }) => (ordinal ? [] : weekday));
      return joinPresent(items, [plain.length > 0 && items.everyWeekday(plain), ...numberedWeekdays(items, days)]);
    },
    ifWeekdays: (days, period) =>
      joinPresent(items, [onPlainWeekdays(items, days), ...numberedWeekdays(items, days).map(months.of[period])]),
    onPlaces: (places, noun) => onPlaces(items, places, noun),
    onPicked: (places, among) => {
      if (isMondayToFriday(among)) return onPlaces(items, places, 'weekday');
      return isWeekend(among) ? onPlaces(items, places, 'weekendDay') : undefined;
    },
    onMonthDays: (days, isLunar) => onMonthDays(items, days, isLunar),
    onLastDays: items.onLastDays,
    onDates: (month, days) => (dayRuns(days).length === days.length ? items.onDates(month, days) : undefined),
    inMonths: (runs) => items.join(runPhrases(runs, items.inMonths, items.monthRange)),
  };
}
