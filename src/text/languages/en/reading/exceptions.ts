// The clauses that leave days out.
import { EXCEPTS_DATES } from '../../../read/advice.js';
import { after, listOf, oneOf, phrase, words } from '../../../read/grammar.js';
import type { Meaning } from '../../../read/meaning.js';
import { exceptionsMeaning } from '../../../read/said-days.js';
import { daysOfYear, months } from './months.js';
import { dayPlaces } from './month-days.js';
import { AND, dayName, ordinals, plainDays, WORKDAY } from './terms.js';

/** The words that bring in an exception. */
export const EXCEPT =
  'except(?:ing)?|skip(?:ping|s)?|exclud(?:ing|e)|but not|but(?! (?:on|in|at|for|during)\\b)|not|other than|apart from|without';

/** In "except holidays, on Mondays" the comma ends the list. */
const SEPARATOR = `(?!, (?:on|in|during|at)\\b)(?:${AND}|or|nor)`;

const excepted = oneOf<Meaning>(
  words('(?:the )?weekends?', { ttSkip: ['WEEKEND'] }),
  words('(?:public |bank |national )?holidays', { ttSkip: ['HOLIDAY'] }),
  words(`${WORKDAY}s`, { ttSkip: ['OFFICIAL_WORKDAY'] }),
  phrase([plainDays], ({ days }) => ({ exceptDays: days.map(({ weekday }) => weekday) })),
  phrase([months], ({ byMonth }) => ({ exceptMonths: byMonth })),
  phrase([dayPlaces, '(?:of (?:the|every|each) month)?'], ({ byMonthDay }) => ({ exceptMonthDays: byMonthDay })),
  phrase(
    [
      oneOf<unknown>(
        daysOfYear,
        phrase([ordinals, dayName], () => true),
      ),
    ],
    () => ({ doubt: EXCEPTS_DATES }),
  ),
);

/** The clauses that leave days out. */
export const exceptions = oneOf<Meaning>(
  phrase([EXCEPT, listOf(after('(?:for)? ?(?:on|in|during|at)?', excepted), SEPARATOR)], (list) => ({
    ...exceptionsMeaning(list),
    notes: { openSide: 'after' },
  })),
  words(`(?:only )?(?:on )?${WORKDAY}s(?: only)?`, { ttSkip: ['HOLIDAY', 'WEEKEND'], notes: { freq: 'DAILY' } }),
  words(`(?:only )?(?:on )?(?:days off|non-?${WORKDAY}s)(?: only)?`, {
    ttSkip: ['OFFICIAL_WORKDAY'],
    notes: { freq: 'DAILY' },
  }),
);
