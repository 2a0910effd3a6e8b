// The clauses that say when a series starts and ends, and lists of dates.
import { NO_SUCH_DATE, ROUGH_END } from '../../../read/advice.js';
import { alone, listOf, maybe, nameIn, oneOf, phrase, words } from '../../../read/grammar.js';
import { wholePeriod, type Meaning } from '../../../read/meaning.js';
import { daysAhead, hasYear, isNextOfKind, isoDateOf, isoDatesIn } from '../../../read/said-date.js';
import {
  amount,
  calendarDate,
  dateAndWeekday,
  dateOf,
  dateTime,
  firstDayOf,
  lastDayOf,
  thisOrNext,
  wholeDays,
  year,
} from './dates.js';
import { dayOfMonth } from './months.js';
import { AND, AND_ITS_ENDS, EVERY, inclusive, monthName, number } from './terms.js';
import { clock } from './times.js';

const STARTING = '(?:starting|starts?|beginning|begins?|commencing|effective)(?: on| from| at)?|from|as of';
const UNTIL =
  '(?:up )?(?:until|till|til)(?: and including)?|(?:ending|ends?|stopping|stops?)(?: on| at)?|(?:up to|to|through) and including';
const AT_END = '(?= ?(?:[,.;]|$)| (?:until|starting))';
const TIMES = 'times?|occurrences?|repetitions?|repeats|x';
const listedDate = phrase([calendarDate], isoDateOf);
const dateWithoutYear = phrase([calendarDate], (date) => (isNextOfKind(date) ? date : undefined));
/** "May 4 and June 11, 2028". */
const datesOfYear = oneOf(
  alone(listedDate),
  phrase([listOf(dateWithoutYear, AND), AND, calendarDate], (earlier, last) =>
    isoDatesIn(last.year, [...earlier, last]),
  ),
);
const listedDates = listOf(datesOfYear, `${AND}|;`, datesOfYear, Infinity);

/** The clauses that bound a series or list its dates. */
export const bounds = oneOf<Meaning>(
  phrase([STARTING, dateTime], (start) => ({ start })),
  phrase([STARTING, '(?:in)?', firstDayOf], (first) => ({ start: { date: first, isRough: true } })),
  phrase(['(?:starting|beginning) at', clock], (at) => ({
    start: { date: daysAhead(0), clock: at },
    notes: { needsHours: true },
  })),
  phrase(['(?:starting|beginning)(?: on| from)? the', dayOfMonth, '(?! ?of\\b)'], (day) => ({
    start: { date: { kind: 'dayOfMonth', day } },
  })),
  phrase([UNTIL, dateTime], (until) => ({ until })),
  phrase(['through|thru|(?:up )?to|-', dateTime], (until) =>
    until.date.kind === 'weekday' ? undefined : { until, notes: { mayEndRun: !hasYear(until.date) } },
  ),
  phrase(['through|thru|for the rest of', inclusive(lastDayOf)], (last) => ({
    until: { date: last },
    notes: { mayEndRun: true },
  })),
  phrase([UNTIL, lastDayOf, AND_ITS_ENDS], (last) => ({ until: { date: last } })),
  phrase([`${UNTIL}|to`, '(?:in)?', lastDayOf], () => ({ doubt: ROUGH_END })),
  phrase(['between', dateAndWeekday, 'and', inclusive(dateAndWeekday)], (first, last) => ({
    start: { date: first },
    until: { date: last },
  })),
  phrase(['in|during', maybe(monthName), year], (month, inYear) =>
    wholePeriod(dateOf(month ?? 12, -1, inYear), !month),
  ),
  phrase(['(?=this|next)', thisOrNext, 'month'], (monthsAhead) =>
    wholePeriod({ kind: 'dayOfMonth', monthsAhead, day: -1 }, false),
  ),
  phrase(['(?=this|next)', thisOrNext, 'year'], (yearsAhead) => wholePeriod({ ...dateOf(12, -1), yearsAhead }, true)),
  phrase(['for(?: up to)?', amount], (length) => ({ length })),
  phrase(['(?:for|over|during) the (?:next|coming)', amount], (length) => ({ length, notes: { fromToday: true } })),
  phrase(['(?:ending|ends?|stopping|stops?) after', wholeDays], (length) => ({ length })),
  phrase(['(?:for )?(?:up to|a total of)|for|(?:ending|ends?|stopping|stops?) after', number, TIMES], (count) => ({
    count,
  })),
  // "3 times every Monday" is not 3 in all.
  phrase(
    [number, `(?:${TIMES})(?: in all| in total| total| only)?(?! (?:${EVERY}\\b|on [a-z]+days?\\b))`],
    (count) => ({ count }),
  ),
  phrase(
    [nameIn({ 1: `(?:(?<=, ?)|only |just )once${AT_END}|once only`, 2: `(?<=, ?)twice${AT_END}|twice in all` })],
    (count) => ({ count: Number(count) }),
  ),
  words('forever|indefinitely|with no end(?: date)?', { notes: { isEndless: true } }),
  phrase(['(?:on)?', listedDates], (years) => ({ kind: 'dates', byDate: years.flat() })),
  phrase(['once,?(?: on)?', listedDate], (only) => ({ kind: 'dates', byDate: [only], count: 1 })),
  phrase(['(?:on)?', calendarDate], ({ year: inYear }) => (inYear === undefined ? undefined : { doubt: NO_SUCH_DATE })),
);
