// Single dates and lengths of time, as a series' bounds are made of.
import {
  after,
  before,
  maybe,
  notBefore,
  oneOf,
  optional,
  phrase,
  token,
  words,
  type Parser,
} from '../../../read/grammar.js';
import { daysAhead, type Amount, type CalendarDate, type SaidDate, type SaidTime } from '../../../read/said-date.js';
import { dayOfMonth } from './months.js';
import { AND, dayName, inclusive, monthName, number, TO, unit } from './terms.js';
import { clock } from './times.js';

/** A year in four figures. */
export const year = token('\\d{4}(?! ?(?:times?|x\\b))', Number);
/** A date from its numbers. */
export const dateOf = (month: number, day: number, inYear?: number): CalendarDate => ({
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
export const calendarDate = oneOf<CalendarDate>(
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
export const amount = oneOf<Amount>(
  phrase([optional(oneOf(number, words('an?', 1)), 1), unit], (count, freq) => ({ count, unit: freq })),
  words('a fortnight', { count: 2, unit: 'WEEKLY' }),
  words('half a year', { count: 6, unit: 'MONTHLY' }),
);
/** A length of time in days or a longer unit. */
export const wholeDays = phrase([amount], (by) => (/^(?:DAI|WEEK|MONTH|YEAR)LY$/.test(by.unit) ? by : undefined));
/** How many periods ahead one is: 0 for "this", and 1 for "next". */
export const thisOrNext = optional(oneOf(words('the|this', 0), words('next', 1)), 0);
/** The first or the last day of a month or a year that is named: "March", "next month", "2028". */
const edgeOf = (day: 1 | -1): Parser<SaidDate> =>
  oneOf<SaidDate>(
    phrase([monthName, whichYear], (month, which) => ({ ...dateOf(month, day), ...which })),
    phrase([thisOrNext, 'month'], (monthsAhead) => ({ kind: 'dayOfMonth', monthsAhead, day })),
    phrase([thisOrNext, 'year'], (yearsAhead) => ({ ...dateOf(day === 1 ? 1 : 12, day), yearsAhead })),
    phrase([year], (inYear) => dateOf(day === 1 ? 1 : 12, day, inYear)),
  );
/** The first day of a month or a year that is named. */
export const firstDayOf = edgeOf(1);
/** The last day of one. */
export const lastDayOf = edgeOf(-1);

const weekdayOfDate = phrase(['(?:this coming|this|next)?', dayName, '(?<!days ?)'], (weekday) => weekday);
// In "starting March 2 Mon and Wed" the weekdays are those of the rule.
const loneWeekday = notBefore(before(dayName, '(?<!days ?)'), after(`(?:${AND}|${TO})?`, dayName));
/** A date that may have its weekday beside it: "Tue 2 Mar", "March 2 (Tuesday)". */
export const dateAndWeekday = oneOf<CalendarDate>(
  calendarDate,
  phrase([calendarDate, loneWeekday], (day, weekday) => ({ ...day, weekday })),
  phrase([weekdayOfDate, ',?', calendarDate], (weekday, day) => ({ ...day, weekday })),
  phrase([weekdayOfDate, '\\(', calendarDate, '\\)'], (weekday, day) => ({ ...day, weekday })),
  phrase([calendarDate, '\\(', dayName, '\\)'], (day, weekday) => ({ ...day, weekday })),
);
// In "starting Monday the 1st, 15th" and "starting Monday the 4th weekday", the days are those of the rule.
const END_OF_DAY =
  '(?=$| ?[.;()]|,(?! ?(?:the |and |\\d+[snrt]))| (?:at|until|to|through|every|for|inclusive)\\b(?! (?:the )?\\d+[snrt]))';
const weekdayAndDay = phrase([weekdayOfDate, 'the', dayOfMonth, END_OF_DAY], (weekday, day): SaidDate => ({
  kind: 'dayOfMonth',
  day,
  weekday,
}));
const date = oneOf<SaidDate>(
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
export const dateTime = phrase(
  [date, maybe(after('at', clock)), inclusive(optional(words('utc', true), false))],
  (day, at, isUtc): SaidTime | undefined => (isUtc && !at ? undefined : { date: day, clock: at, isUtc }),
);
