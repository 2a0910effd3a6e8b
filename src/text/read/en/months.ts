// The clauses that name months, and days of the year.
import type { ByMonth } from '../../../syntax/ast.js';
import {
  after,
  alone,
  listOf,
  notBefore,
  oneOf,
  optional,
  phrase,
  valuesOf,
  words,
  type Parser,
} from '../combinators.js';
import { both, type Meaning } from '../meaning.js';
import { datesMeaning, monthRange, numberRange, type DaysOfMonths } from '../parsed-days.js';
import { dayPlaces } from './day-lists.js';
import { easterDays, feast } from './feasts.js';
import {
  AND,
  bareNumber,
  dayName,
  EVERY,
  forward,
  inclusive,
  monthName,
  monthRun,
  ordinals,
  placeInFigures,
  TO,
} from './terms.js';

const month = oneOf<ByMonth>(
  monthName,
  after('month', bareNumber),
  phrase(['leap month', bareNumber], (n) => `${n}L`),
);
/** A list of months, which may hold runs. */
export const months = phrase([listOf(oneOf<readonly ByMonth[]>(alone(month), monthRun), AND)], (lists): Meaning => ({
  byMonth: [...new Set(lists.flat())],
  notes: { freq: 'YEARLY', isMonthRun: lists.some((list) => list.length > 1) },
}));

const inFigures = phrase([oneOf(bareNumber, placeInFigures)], (day) => (day <= 31 ? day : undefined));
/** A day of a month, in a date. */
export const dayOfMonth = oneOf(
  inFigures,
  phrase([forward], (day) => (day <= 31 ? day : undefined)),
);
const dayOrRun = (day: Parser<number>): Parser<number[]> =>
  oneOf(alone(day), inclusive(phrase([day, TO, day], numberRange)));
// In "May 1 and 5 June", the 5 is June's. In "the 1st of May and June 5", June has its own day.
const daysAfterMonth = valuesOf(
  notBefore(dayOrRun(dayOfMonth), dayName),
  AND,
  notBefore(dayOrRun(dayOfMonth), after('(?:of)?', monthName)),
);
const oneOrRun = oneOf(alone(monthName), monthRun);
const monthsAfterDay = valuesOf(oneOrRun, AND, notBefore(oneOrRun, dayOfMonth));

/** Some days of some months. `isCounted` marks "the last day of May", which nobody takes for a single date. */
const dateItem = oneOf<DaysOfMonths & { isCounted?: boolean | undefined }>(
  phrase([monthName, '(?:the)?', daysAfterMonth], (one, days) => ({ months: [one], days })),
  phrase(['(?:the)?', valuesOf(dayOrRun(inFigures), AND), '(?:of)?', monthsAfterDay], (days, all) => ({
    months: all,
    days,
  })),
  phrase([dayPlaces, 'of', monthsAfterDay], ({ byMonthDay = [], notes }, all) => ({
    months: all,
    days: byMonthDay,
    isCounted: notes?.countsDays === true || byMonthDay.some((day) => day < 0),
  })),
);

/** Days of the year: "March 11 and 22", "12 Feb, 12 May" or "Christmas". */
export const daysOfYear = oneOf(
  feast,
  easterDays,
  phrase([listOf(dateItem, AND)], (list) =>
    both(datesMeaning(list), { notes: { isDate: !list.some(({ isCounted }) => isCounted) } }),
  ),
);

const lead = optional(oneOf(words(`(?:on |in |of )?${EVERY}`, true), words('on', false)), false);
/** The rrule package puts no "in" before its months: "every 2 years March on the 2nd Tuesday". */
const AFTER_YEARS = `(?<=${EVERY} (?:\\w{1,15} )?years?,? ?)`;
/** There, its "on the 10th day" is a day of the year, where a person would mean one of the month. */
const countedDay = phrase(['on', ordinals, 'day'], () => true);
const YEARLY_OR_ONCE = 'can mean each year or one year. Write "in June through August", or give two dates.';

/** The clauses that name months or dates. */
export const monthsAndDates = oneOf<Meaning>(
  phrase(['(?:only )?on', easterDays], (meaning) => both(meaning, { notes: { suitsAnyPeriod: true } })),
  after('at(?= easter| pentecost| whitsun)', easterDays),
  phrase([`${EVERY} other`, easterDays], (meaning) => ({ ...meaning, freq: 'YEARLY', interval: 2 })),
  phrase([lead, daysOfYear], (repeats, meaning) => both(meaning, { notes: { repeats } })),
  phrase(
    ['(?:only )?(?:in|of|during|throughout)(?: the months? of)?', months, '(?:only(?! on))?'],
    (meaning) => meaning,
  ),
  phrase([`(?:in |of )?${EVERY}`, months], (meaning) => both(meaning, { notes: { repeats: true } })),
  after(AFTER_YEARS, notBefore(months, countedDay)),
  phrase([monthRun], (byMonth) => ({ byMonth, notes: { freq: 'YEARLY', isMonthRun: true } })),
  phrase(
    ['from|between', monthName, `${TO}|and`, inclusive(notBefore(monthName, oneOf(dayOfMonth, bareNumber)))],
    (first, last) => {
      const byMonth = monthRange(first, last);
      return byMonth && { byMonth, notes: { freq: 'YEARLY', isMonthRun: true, needsYear: YEARLY_OR_ONCE } };
    },
  ),
  phrase(
    ['of|in', ordinals, optional(words('lunar', true), false), 'months?(?! of (?:the|every|each) (?:quarter|year))'],
    (byMonth, isLunar) => ({
      byMonth,
      notes: { freq: 'YEARLY', needsLunar: true, prefix: isLunar ? 'LUNAR' : undefined },
    }),
  ),
);
