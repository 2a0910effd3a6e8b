// The clauses that leave days out.
import { DAYS_OFF_GLOSS } from '../../languages/en.js';
import { EXCEPTS_DATES } from '../advice.js';
import { after, before, listOf, oneOf, optional, phrase, words } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { exceptedPlaces, exceptionsMeaning } from '../parsed-days.js';
import { optionalGloss } from '../read-clauses.js';
import { dayPlaces, numberedDays } from './day-lists.js';
import { daysOfYear, months } from './months.js';
import { AND, countedPlaces, ordinals, plainDays, WEEKDAY, WORKDAY } from './terms.js';

/** The words that bring in an exception. */
export const EXCEPT =
  'except(?:ing)?|skip(?:ping|s)?|exclud(?:ing|e)|but not|but(?! (?:on|in|at|for|during)\\b)|not (?:including|counting)|not|other than|(?:apart|aside) from|without|with (?:the )?exceptions? of|save|barring|omitting|leaving out|exclusive of|excl\\.?';

/** In "except holidays, on Mondays" the comma ends the list. */
const SEPARATOR = `(?!, (?:on|in|during|at)\\b)(?:${AND}|or|nor)`;

const OF_MONTH = '(?:of|in) (?:the |every |each |a |any )?month';
// In "the last Friday of December" the place is not in every month.
const isInMonth = before(optional(words(OF_MONTH, true), false), '(?! ?(?:of|in|during)\\b)');

/** Places with no weekday, which are those of the rule's own: "the last one". */
function placesAlone(places: readonly number[], inMonth: boolean): Meaning {
  return { exceptPlaces: places.map((ordinal) => ({ ordinal, isInMonth: inMonth })) };
}

/** "The last one" and "the first two". */
const placesOfOnes = oneOf(before(ordinals, 'ones?'), before(countedPlaces, '(?= of\\b| ?[,.;)]|$)'));

const AFTER_WEEKDAY = `(?<=${WEEKDAY}s?(?: ${OF_MONTH})?,? \\(?)`;
// Straight after a weekday, "except the last" is the last of them. With a figure or with "of", it may be a date.
const placesOfWeekday = phrase(
  [`${AFTER_WEEKDAY}(?:${EXCEPT})(?: for)?(?![^.;)]*\\d(?:st|nd|rd|th))`, ordinals, '(?= ?[,.;)]|$)'],
  (places) => placesAlone(places, false),
);

const excepted = oneOf<Meaning>(
  words('(?:the )?weekends?', { ttSkip: ['WEEKEND'] }),
  words('(?:public |bank |national )?holidays', { ttSkip: ['HOLIDAY'] }),
  words(`${WORKDAY}s`, { ttSkip: ['OFFICIAL_WORKDAY'] }),
  phrase([plainDays], ({ days }) => ({ exceptDays: days.map(({ weekday }) => weekday) })),
  phrase(['(?:the months? of)?', months], ({ byMonth }) => ({ exceptMonths: byMonth })),
  phrase([dayPlaces, '(?:of (?:the|every|each) month)?'], ({ byMonthDay }) => ({ exceptMonthDays: byMonthDay })),
  phrase([numberedDays, isInMonth], exceptedPlaces),
  phrase([placesOfOnes, isInMonth], placesAlone),
  phrase([oneOf<unknown>(daysOfYear, numberedDays)], () => ({ refusal: EXCEPTS_DATES })),
);

/** The clauses that leave days out. */
export const exceptions = oneOf<Meaning>(
  placesOfWeekday,
  phrase([EXCEPT, listOf(after('(?:for)? ?(?:on|in|during|at)?', excepted), SEPARATOR)], (list) => ({
    ...exceptionsMeaning(list),
    notes: { openSide: 'after' },
  })),
  words(`(?:only )?(?:on )?${WORKDAY}s(?: only)?`, { ttSkip: ['HOLIDAY', 'WEEKEND'], notes: { freq: 'DAILY' } }),
  words(`(?:only )?(?:on )?(?:days off|non-?${WORKDAY}s)${optionalGloss(DAYS_OFF_GLOSS)}(?: only)?`, {
    ttSkip: ['OFFICIAL_WORKDAY'],
    notes: { freq: 'DAILY' },
  }),
);
