import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { ByDay, ByMonth } from '../../syntax/ast.js';
import { ALL_MONTHS, mod } from '../../time/civil.js';
import { NEEDS_TWO_RULES, PLACE_OR_ALL, placeOfWorkday } from './advice.js';
import type { Meaning } from './meaning.js';

/** Monday to Friday. */
export const MONDAY_TO_FRIDAY: readonly ByDay[] = WEEKDAYS.slice(0, 5).map((weekday) => ({ weekday }));

/** Saturday and Sunday. */
export const WEEKEND_DAYS: readonly ByDay[] = [{ weekday: 'SA' }, { weekday: 'SU' }];

/** The values from one to another, going round the end if need be. */
function runRound<T>(all: readonly T[], first: T, last: T): T[] {
  const from = all.indexOf(first);
  return [...all, ...all].slice(from, from + 1 + ((all.indexOf(last) - from + all.length) % all.length));
}

/** The weekdays from one to another, round the weekend if need be. */
export function weekdayRange(first: Weekday, last: Weekday): ByDay[] {
  return runRound(WEEKDAYS, first, last).map((weekday) => ({ weekday }));
}

/** The months from one to another, round the new year if need be. */
export function monthRange(first: number, last: number): number[] | undefined {
  return first !== last && [first, last].every((month) => ALL_MONTHS.includes(month))
    ? runRound(ALL_MONTHS, first, last)
    : undefined;
}

/** The numbers from one to a later one, if they are no more than the weeks of a year. */
export function numberRange(first: number, last: number): number[] | undefined {
  const isRun = first < last && last - first < 53;
  return isRun ? Array.from({ length: last - first + 1 }, (_, index) => first + index) : undefined;
}

/** Weekdays as they were said. */
export interface ParsedWeekdays {
  readonly days: readonly ByDay[];
  /** They were said to be every such day. */
  readonly isEvery?: boolean;
  readonly isPlural?: boolean;
  /** How their places were put: in the plural, as in "first Fridays", or as a count, as in "the first two Fridays". */
  readonly placesAre?: 'plural' | 'counted' | undefined;
}

/** A weekday at each of some places. */
export function withPlaces(places: readonly number[], weekday: Weekday): ByDay[] {
  return places.map((ordinal) => ({ weekday, ordinal }));
}

/** The first or the last few places: "the last two" are -2 and -1. */
export function endPlaces(end: 1 | -1, count: number): number[] | undefined {
  return end === 1 ? numberRange(1, count) : numberRange(-count, -1);
}

/** Whether places alone speak of every month, as "first Fridays" and "the 1st and 3rd Friday" do. "The first two Fridays" may be two dates. */
function speaksOfMany(list: readonly ParsedWeekdays[]): boolean {
  if (list.some(({ placesAre }) => placesAre === 'counted')) return false;
  const numbered = list.flatMap(({ days }) => days).filter(({ ordinal }) => ordinal);
  return numbered.length > 1 || list.some(({ placesAre }) => placesAre === 'plural');
}

/** Joins a list of weekdays. In "the first Monday and Friday", the Friday is the first too. */
export function weekdaysMeaning(list: readonly ParsedWeekdays[]): Meaning {
  const joined = new Map<string, ByDay>();
  let ordinals: number[] = [];
  for (const { days, isEvery } of list) {
    const own = days.flatMap(({ ordinal }) => ordinal ?? []);
    if (own.length > 0 || isEvery) ordinals = own;
    const inherits = own.length === 0 && ordinals.length > 0 && days.length === 1;
    const all = inherits ? days.flatMap(({ weekday }) => withPlaces(ordinals, weekday)) : days;
    for (const day of all) joined.set(`${day.ordinal}${day.weekday}`, day);
  }
  const byDay = [...joined.values()];
  const wrapsWeek = list.some(({ days }) => days.slice(0, -1).some((day) => day.weekday === 'SU' && !day.ordinal));
  const repeats = list.some(({ isEvery, isPlural }) => isEvery === true || isPlural === true);
  const isNumbered = byDay.some(({ ordinal }) => ordinal);
  const firstEvery = list.findIndex(({ isEvery }) => isEvery);
  const everyBeside = firstEvery > 0 ? 'later' : firstEvery === 0 && isNumbered ? 'first' : undefined;
  const orMonthly = byDay.every(({ ordinal }) => ordinal) && speaksOfMany(list);
  return { byDay, notes: { repeats, wrapsWeek, everyBeside, orMonthly, freq: isNumbered ? undefined : 'WEEKLY' } };
}

/** Whether a list of places may begin with a day of the month, as "the 15th and last weekday" does. */
export function mayHoldMonthDay(places: readonly number[]): boolean {
  return places.length > 1 && places.some((place) => place > 5);
}

/** The workday at some place in a month. Only the first and the last have a rule, and not together. */
export function workdayMeaning(places: readonly number[]): Meaning {
  if (mayHoldMonthDay(places)) return { refusal: NEEDS_TWO_RULES };
  const far = places.find((place) => Math.abs(place) > 1);
  if (far !== undefined) return { refusal: placeOfWorkday(far) };
  const [only, other] = places;
  return (only === 1 || only === -1) && other === undefined ? { ttWorkday: only } : { refusal: NEEDS_TWO_RULES };
}

/** Some days in each of some months. */
export interface DaysOfMonths {
  readonly months: readonly ByMonth[];
  readonly days: readonly number[];
}

/** The parts for some days of the year, if one rule can hold them: January 15 and July 1 would bring January 1 along. */
export function datesMeaning(list: readonly DaysOfMonths[]): Meaning {
  const daysByMonth = new Map<ByMonth, Set<number>>();
  for (const { months, days } of list) {
    for (const month of months) daysByMonth.set(month, new Set([...(daysByMonth.get(month) ?? []), ...days]));
  }
  const byMonthDay = [...new Set(list.flatMap(({ days }) => days))];
  if ([...daysByMonth.values()].some(({ size }) => size < byMonthDay.length)) return { refusal: NEEDS_TWO_RULES };
  return { byMonth: [...daysByMonth.keys()], byMonthDay, notes: { freq: 'YEARLY' } };
}

/** A day of the Gregorian year that has a name. */
export function fixedFeast(month: number, day: number): Meaning {
  return { byMonth: [month], byMonthDay: [day], notes: { freq: 'YEARLY', isDate: true, isGregorian: true } };
}

/** A day of the lunar year that has a name. */
export function lunarFeast(month: number, day: number): Meaning {
  return { byMonth: [month], byMonthDay: [day], notes: { freq: 'YEARLY', isDate: true, prefix: 'LUNAR' } };
}

/** The days that are some number after Western Easter Sunday. */
export function easterFeast(offsets: readonly number[]): Meaning {
  return { byEaster: [...new Set(offsets)], notes: { freq: 'YEARLY' } };
}

/** The nearest day with a weekday that is before or after a day, each as its number of days after Easter Sunday. */
export function weekdayBeside(offset: number, direction: 1 | -1, weekday: Weekday): number {
  const daysAfterSunday = WEEKDAYS.indexOf(weekday) + 1;
  return offset + direction * (mod(direction * (daysAfterSunday - offset), 7) || 7);
}

/** The exception of weekdays at some places. */
export function exceptedPlaces({ days }: ParsedWeekdays, isInMonth: boolean): Meaning {
  return { exceptPlaces: days.map(({ weekday, ordinal = 0 }) => ({ weekday, ordinal, isInMonth })) };
}

/** The days that a list of exceptions leaves out, as one clause. */
export function exceptionsMeaning(list: readonly Meaning[]): Meaning {
  const all = <T>(pick: (each: Meaning) => readonly T[] | undefined): T[] | undefined =>
    list.some(pick) ? [...new Set(list.flatMap((each) => pick(each) ?? []))] : undefined;
  const placeAt = list.findIndex(({ exceptPlaces }) => exceptPlaces);
  const mayInherit = placeAt >= 0 && list.slice(placeAt).some(({ exceptDays }) => exceptDays);
  return {
    refusal: list.find(({ refusal }) => refusal)?.refusal ?? (mayInherit ? PLACE_OR_ALL : undefined),
    exceptPlaces: all((each) => each.exceptPlaces),
    ttSkip: all((each) => each.ttSkip),
    exceptDays: all((each) => each.exceptDays),
    exceptMonths: all((each) => each.exceptMonths),
    exceptMonthDays: all((each) => each.exceptMonthDays),
  };
}
