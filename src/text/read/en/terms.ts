// The numbers and names that English clauses are made of.
import { WEEKDAYS } from '../../../../grammar/keywords.js';
import type { ByDay, Frequency } from '../../../syntax/ast.js';
import { DAYS, MONTHS, ORDINALS } from '../../languages/en.js';
import {
  after,
  alone,
  before,
  listOf,
  nameIn,
  oneOf,
  phrase,
  token,
  valuesOf,
  words,
  type Parser,
} from '../combinators.js';
import type { PartOfDay } from '../parsed-clock.js';
import {
  endPlaces,
  MONDAY_TO_FRIDAY,
  monthRange,
  weekdayRange,
  WEEKEND_DAYS,
  type ParsedWeekdays,
} from '../parsed-days.js';

/** What parts the items of a list. */
export const AND = '(?:, ?)?(?:and|&|\\+)|,|/';
/** What parts weekdays. A space is enough in "Mon Wed Fri", but "every weekend Saturday" is no list. */
export const BETWEEN_DAYS = `${AND}|(?<!week-?(?:day|end)s? ?)`;
/** What parts the ends of a run. */
export const TO = 'to|through|thru|-';
/** The words for each period. "Ev" is the short form in task apps. */
export const EVERY = '(?:every|each|ev)(?: and every| single)?';
/** Any weekday's whole name. */
export const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day';
/** The names of a day that is worked, in the singular. */
export const WORKDAY = '(?:work|working|business)[ -]?day';

const INCLUSIVE = '(?:both (?:days |dates |ends )?)?(?:inclusive(?:ly)?|included|incl\\.|incl(?!\\.))';
// In "until May 1 incl. weekends" the word is about what follows it.
const NEXT_CLAUSE =
  ' ?(?:[,.;()-]|$)| (?:at|every|each|daily|weekly|from|to|through|until|except|starting|of (?:the|every|each))\\b';
/** What says that a run or a series takes in its ends, as each does anyway. */
export const AND_ITS_ENDS = `\\(${INCLUSIVE}\\)|(?:, ?)?${INCLUSIVE}(?=${NEXT_CLAUSE})`;

/** Reads a run or a bound, and any "inclusive" after it. */
export function inclusive<T>(parser: Parser<T>): Parser<T> {
  return before(parser, `(?:${AND_ITS_ENDS})?`);
}

/** The numbers from 1 that are written as words. */
const CARDINALS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
/** The tens from 20. */
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const indexIn = (names: readonly string[]): Parser<number> => token(names.join('|'), (name) => names.indexOf(name) + 1);
const tens = phrase([indexIn(TENS)], (index) => 10 * (index + 1));
const withTens = (ones: Parser<number>): Parser<number> =>
  phrase([tens, '-?', ones], (ten, one) => (one < 10 ? ten + one : undefined));

/** A number in words. */
export const speltNumber = oneOf(indexIn(CARDINALS), tens, withTens(indexIn(CARDINALS)));
/** A number in figures or in words. */
export const number = oneOf(token('\\d{1,15}', Number), speltNumber);
/** A number that is not the start of "5 times", of a place or of a time of day. */
export const bareNumber = token(
  "\\d{1,4}(?! ?(?:times?|x\\b|occurrences?|[ap]\\.?m\\b|o'? ?clock)|[:./]\\d|[a-z])",
  Number,
);
/** A place in figures: "3rd". */
export const placeInFigures = token('(\\d{1,3})(?:st|nd|rd|th)', (_, digits) => Number(digits));
/** A place counted from the start. */
export const forward = oneOf(
  placeInFigures,
  indexIn(ORDINALS),
  withTens(indexIn(ORDINALS)),
  words('twentieth', 20),
  words('thirtieth', 30),
);
/** A place counted from either end. */
export const ordinal = oneOf(
  forward,
  words('last|final', -1),
  words('penultimate|next[ -]to[ -](?:the )?last|last but one', -2),
  phrase([forward, '-to-last|-?last|-?from[ -](?:the )?(?:last|end)'], (n) => -n),
  // "The 25th to the last day" is more likely a run.
  phrase([forward, '-?to[ -](?:the )?last'], (n) => (n <= 10 ? -n : undefined)),
);
/** A list of places. */
export const ordinals = valuesOf(alone(after('(?:the)?', ordinal)), AND);
const whichEnd = oneOf<1 | -1>(words('first', 1), words('last|final', -1));
/** Places that are counted off from one end: "the first four", "the last 2". */
export const countedPlaces = phrase(['(?:the)?', whichEnd, number], (end, count) => endPlaces(end, count));

/** A unit of time. */
export const unit = nameIn<Frequency>({
  SECONDLY: 'seconds?|secs?',
  MINUTELY: 'minutes?|mins?',
  HOURLY: 'hours?|hrs?',
  DAILY: 'days?',
  WEEKLY: 'weeks?|wks?',
  MONTHLY: '(?:calendar )?months?|mos?',
  YEARLY: '(?:calendar )?years?|yrs?',
});
/** A part of the day. */
export const partOfDay = nameIn<PartOfDay>({
  morning: 'mornings?',
  afternoon: 'afternoons?',
  evening: 'evenings?',
  night: 'nights?',
});

/** A weekday's name, whole or short. */
export const dayName = oneOf(
  ...WEEKDAYS.map((day) =>
    words(`${DAYS[day].toLowerCase()}(?:'?s)?|${DAYS[day].slice(0, 3).toLowerCase()}(?:s|rs?)?\\.?`, day),
  ),
);
/** A month's name, whole or short, as its number. */
export const monthName = oneOf(
  ...MONTHS.map((name, index) => words(`${name.toLowerCase()}|${name.slice(0, 3).toLowerCase()}t?\\.?`, index + 1)),
);
/** A run of months: "June to August". */
export const monthRun = inclusive(phrase([monthName, TO, monthName], monthRange));

/** "Monday to Friday". */
const dayRun = oneOf<readonly ByDay[]>(
  inclusive(phrase([dayName, TO, dayName], weekdayRange)),
  inclusive(phrase(['from', dayName, `${TO}|until|till`, dayName], weekdayRange)),
  words('m-f', MONDAY_TO_FRIDAY),
);
/** Weekdays with no place: a name, a run, "weekdays" or "weekends". */
export const plainDays = oneOf<ParsedWeekdays>(
  phrase([dayName, "(?<=day'?s)"], (weekday) => ({ days: [{ weekday }], isPlural: true })),
  phrase([dayName], (weekday) => ({ days: [{ weekday }] })),
  phrase([dayRun], (days) => ({ days, isPlural: true })),
  words('week[ -]?days?', { days: MONDAY_TO_FRIDAY }),
  words('week-?end days?|week-?ends?', { days: WEEKEND_DAYS }),
  words('mwf', { days: [{ weekday: 'MO' }, { weekday: 'WE' }, { weekday: 'FR' }] }),
);
/** A list of them. */
export const plainDayList = listOf(plainDays, BETWEEN_DAYS);
