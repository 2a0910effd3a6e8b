// The clauses that say when a series starts and ends or list its dates, and the dates and lengths that they are made of.
import { NO_SUCH_DATE, ROUGH_END } from '../advice.js';
import {
  after,
  alone,
  before,
  listOf,
  maybe,
  nameIn,
  notBefore,
  oneOf,
  optional,
  phrase,
  token,
  words,
  type Parser,
} from '../combinators.js';
import { wholePeriod, type Meaning } from '../meaning.js';
import {
  daysAhead,
  hasYear,
  isNextOfKind,
  isoDateOf,
  isoDatesIn,
  type Amount,
  type CalendarDate,
  type DateExpression,
  type ParsedDateTime,
} from '../parsed-date.js';
import { dayOfMonth } from './months.js';
import { AND, AND_ITS_ENDS, dayName, EVERY, inclusive, monthName, number, TO, unit } from './terms.js';
import { clock } from './times.js';

/** A year in four figures. */
const year = token('\\d{4}(?! ?(?:times?|x\\b))', Number);
/** A date from its numbers. */
const dateOf = (month: number, day: number, inYear?: number): CalendarDate => ({
  kind: 'date',
  year: inYear,
  month,
  day,
});
const whichYear = optional(
  oneOf<Pick<CalendarDate, 'year' | 'yearsAhead'>>(
    phrase([',?', year], (inYear) => ({ year: inYear })),
    token('(?:of )?(this|next) year', (_, which) => ({ yearsAhead: which === 'this' ? 0 : 1 })),
  ),
  {},
);
/** A month and a day, with or without a year. */
const calendarDate = oneOf<CalendarDate>(
  phrase([monthName, '(?:the)?', dayOfMonth, whichYear], (month, day, which) => ({ ...dateOf(month, day), ...which })),
  phrase(['(?:the)?', dayOfMonth, '(?:of)?', monthName, whichYear], (day, month, which) => ({
    ...dateOf(month, day),
    ...which,
  })),
  token('(\\d{4})([-/])(\\d\\d?)\\2(\\d\\d?)', (_, y, _mark, month, day) =>
    dateOf(Number(month), Number(day), Number(y)),
  ),
  // The order of 25/12/2027 shows, and that of 3/4/2027 does not.
  token('(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})', (_, first, _mark, second, y) => {
    const [small, large] = [Math.min(Number(first), Number(second)), Math.max(Number(first), Number(second))];
    return large > 12 || small === large ? dateOf(small, large, Number(y)) : undefined;
  }),
);

/** A length of time: "3 weeks". */
const amount = oneOf<Amount>(
  phrase([optional(oneOf(number, words('an?', 1)), 1), unit], (count, freq) => ({ count, unit: freq })),
  words('a fortnight', { count: 2, unit: 'WEEKLY' }),
  words('half a year', { count: 6, unit: 'MONTHLY' }),
);
/** A length of time in days or a longer unit. */
const wholeDays = phrase([amount], (by) => (/^(?:DAI|WEEK|MONTH|YEAR)LY$/.test(by.unit) ? by : undefined));
/** How many periods ahead one is: 0 for "this", and 1 for "next". */
const thisOrNext = optional(oneOf(words('the|this', 0), words('next', 1)), 0);
/** The first or the last day of a month or a year that is named: "March", "next month", "2028". */
const edgeOf = (day: 1 | -1): Parser<DateExpression> =>
  oneOf<DateExpression>(
    phrase([monthName, whichYear], (month, which) => ({ ...dateOf(month, day), ...which })),
    phrase([thisOrNext, 'month'], (monthsAhead) => ({ kind: 'dayOfMonth', monthsAhead, day })),
    phrase([thisOrNext, 'year'], (yearsAhead) => ({ ...dateOf(day === 1 ? 1 : 12, day), yearsAhead })),
    phrase([year], (inYear) => dateOf(day === 1 ? 1 : 12, day, inYear)),
  );
/** The first day of a month or a year that is named. */
const firstDayOf = edgeOf(1);
/** The last day of one. */
const lastDayOf = edgeOf(-1);

const weekdayOfDate = phrase(['(?:this coming|this|next)?', dayName, '(?<!days ?)'], (weekday) => weekday);
// In "starting March 2 Mon and Wed" the weekdays are those of the rule.
const loneWeekday = notBefore(before(dayName, '(?<!days ?)'), after(`(?:${AND}|${TO})?`, dayName));
/** A date that may have its weekday beside it: "Tue 2 Mar", "March 2 (Tuesday)". */
const dateAndWeekday = oneOf<CalendarDate>(
  calendarDate,
  phrase([calendarDate, loneWeekday], (day, weekday) => ({ ...day, weekday })),
  phrase([weekdayOfDate, ',?', calendarDate], (weekday, day) => ({ ...day, weekday })),
  phrase([weekdayOfDate, '\\(', calendarDate, '\\)'], (weekday, day) => ({ ...day, weekday })),
  phrase([calendarDate, '\\(', dayName, '\\)'], (day, weekday) => ({ ...day, weekday })),
);
// In "starting Monday the 1st, 15th" and "starting Monday the 4th weekday", the days are those of the rule.
const END_OF_DAY =
  '(?=$| ?[.;()]|,(?! ?(?:the |and |\\d+[snrt]))| (?:at|until|to|through|every|for|inclusive)\\b(?! (?:the )?\\d+[snrt]))';
const weekdayAndDay = phrase([weekdayOfDate, 'the', dayOfMonth, END_OF_DAY], (weekday, day): DateExpression => ({
  kind: 'dayOfMonth',
  day,
  weekday,
}));
const date = oneOf<DateExpression>(
  dateAndWeekday,
  weekdayAndDay,
  words('today|now', daysAhead(0)),
  words('tomorrow', daysAhead(1)),
  words('(?:the )?day after tomorrow', daysAhead(2)),
  phrase([oneOf(after('in', wholeDays), before(wholeDays, 'from (?:now|today)'))], (by) => ({ kind: 'later', by })),
  phrase(['(?:this coming|this)?', dayName, '(?<!days)'], (weekday) => ({ kind: 'weekday', weekday })),
  phrase(['next', dayName], (weekday) => ({ kind: 'nextWeekday', weekday })),
  after('(?:the )?(?:start|beginning) of', firstDayOf),
  after('(?:the )?end of', lastDayOf),
);
/** A start or an end, with its time of day if it has one. */
const dateTime = phrase(
  [date, maybe(after('at', clock)), inclusive(optional(words('utc', true), false))],
  (day, at, isUtc): ParsedDateTime | undefined => (isUtc && !at ? undefined : { date: day, clock: at, isUtc }),
);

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
  phrase([`${UNTIL}|to`, '(?:in)?', lastDayOf], () => ({ refusal: ROUGH_END })),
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
  phrase(['(?:on)?', calendarDate], ({ year: inYear }) =>
    inYear === undefined ? undefined : { refusal: NO_SUCH_DATE },
  ),
);
