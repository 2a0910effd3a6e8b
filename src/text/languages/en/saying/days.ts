import type { ByDay, ByMonth } from '../../../../syntax/ast.js';
import { isByMonths } from '../../../../syntax/parts.js';
import { countOfLastDays, dayRuns, monthRuns, weekdayRuns } from '../../../say/runs.js';
import { isMondayToFriday, isWeekend, periodOfPlaces, type Wording } from '../../../say/saying.js';
import { DAYS, MONTHS } from '../vocabulary.js';
import { and, nth, nths } from './lists.js';

/** The word for a set of weekdays, if it has one. */
export function groupName(days: readonly ByDay[]): 'weekday' | 'weekend' | undefined {
  if (isMondayToFriday(days)) return 'weekday';
  return isWeekend(days) ? 'weekend' : undefined;
}

/** Weekdays by name: "Monday to Thursday and Saturday". `each` stands before those that have no number. */
export function sayWeekdays(days: readonly ByDay[], each = '', conjunction = 'and'): string {
  const [first] = days;
  if (first && days.every(({ weekday, ordinal }) => ordinal && weekday === first.weekday) && conjunction === 'and') {
    return `${nths(
      days.map(({ ordinal = 0 }) => ordinal),
      true,
    )} ${DAYS[first.weekday]}`;
  }
  const names = weekdayRuns(days).map(([{ weekday, ordinal }, last]) => {
    if (ordinal) return `the ${nth(ordinal, true)} ${DAYS[weekday]}`;
    return `${each}${DAYS[weekday]}${last ? ` to ${DAYS[last.weekday]}` : ''}`;
  });
  return and(names, conjunction);
}

function sayMonth(month: ByMonth, isGregorian: boolean): string {
  if (typeof month === 'string') return `leap month ${month.slice(0, -1)}`;
  return isGregorian ? (MONTHS[month - 1] ?? '') : `month ${month}`;
}

/** A rule's months. Those of other calendars have no English names, and are counted. */
export function sayMonths(rule: Wording): string {
  const { byMonth = [], isGregorian } = rule;
  if (!isGregorian && byMonth.every((month) => typeof month === 'number')) {
    return `${nths(byMonth)} month${byMonth.length > 1 ? 's' : ''}`;
  }
  const say = (month: ByMonth): string => sayMonth(month, isGregorian);
  return and(monthRuns(rule).map(([first, last]) => (last ? `${say(first)} through ${say(last)}` : say(first))));
}

function sayMonthDays(days: readonly number[]): string {
  const count = countOfLastDays(days);
  if (count) return `the last ${count} days`;
  const runs = dayRuns(days);
  const article = runs.length < days.length ? 'the ' : '';
  const places = and(runs.map(([first, last]) => `${article}${nth(first)}${last ? ` to the ${nth(last)}` : ''}`));
  return `${article ? '' : 'the '}${places}${days.some((day) => day < 0) ? ' day' : ''}`;
}

/** The days of a month with the month that they are in: "March 16", "the 1st of every month". */
function sayDates(rule: Wording, days: readonly number[]): string {
  const { freq, byMonth, isGregorian } = rule;
  if (freq !== 'YEARLY') return sayMonthDays(days) + (freq === 'MONTHLY' ? '' : ' of the month');
  if (isGregorian && byMonth?.length === 1 && days.every((day) => day > 0)) {
    return `${sayMonths(rule)} ${and(dayRuns(days).map(([first, last]) => (last ? `${first} to ${last}` : first)))}`;
  }
  return `${sayMonthDays(days)} of ${byMonth ? sayMonths(rule) : 'every month'}`;
}

/** The weekdays that a rule falls on. In a month, "on Monday" would be taken for one Monday. */
function sayOwnWeekdays({ freq, byWeekNo }: Wording, days: readonly ByDay[]): string {
  const group = groupName(days);
  return group ? `${group}s` : sayWeekdays(days, isByMonths(freq) && !byWeekNo ? 'every ' : '');
}

/** The days that a period yields, and then each further limit. `picked` stands for days that `BYSETPOS` picks. */
export function sayDays(rule: Wording, picked?: string): string {
  const { freq, byMonth, byWeekNo, byYearDay, byMonthDay, byDay, ttWorkday } = rule;
  const yearDays = byYearDay && `${nths(byYearDay)} day of the year`;
  const counted = picked ?? (ttWorkday && `the ${nth(ttWorkday, true)} workday`);
  const main =
    counted ?? (byMonthDay && sayDates(rule, byMonthDay)) ?? yearDays ?? (byDay && sayOwnWeekdays(rule, byDay));
  const isNumbered = byDay?.some(({ ordinal }) => ordinal) === true;
  const period = main === yearDays ? undefined : periodOfPlaces(rule, picked !== undefined);
  let text = main ? ` on ${main}${period ? ` of the ${period}` : ''}` : '';
  if (byMonth && !(byMonthDay && freq === 'YEARLY')) {
    const isPlaceInMonth = freq === 'YEARLY' && !byYearDay && (isNumbered || counted !== undefined);
    text += ` ${isPlaceInMonth ? 'of' : 'in'} ${sayMonths(rule)}`;
  }
  if (byWeekNo) text += ` in ${nths(byWeekNo)} week of the year`;
  if (yearDays && main !== yearDays) text += `, if it is ${yearDays}`;
  if (!byDay || !(byMonthDay ?? byYearDay)) return text;
  const condition = isMondayToFriday(byDay) ? 'a weekday' : sayWeekdays(byDay, 'a ', 'or');
  return `${text}, if it is ${condition}${freq === 'YEARLY' && !byMonth && isNumbered ? ' of the year' : ''}`;
}
