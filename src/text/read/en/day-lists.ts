// Lists of weekdays, and of days of a month.
import {
  after,
  alone,
  before,
  listOf,
  maybe,
  oneOf,
  optional,
  phrase,
  valuesOf,
  words,
  type Parser,
} from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { numberRange, weekdaysMeaning, withPlaces, type ParsedWeekdays } from '../parsed-days.js';
import {
  AND,
  bareNumber,
  BETWEEN_DAYS,
  countedPlaces,
  dayName,
  EVERY,
  forward,
  inclusive,
  ordinal,
  ordinals,
  placeInFigures,
  plainDays,
  TO,
} from './terms.js';

// A longer run, such as "the 1st to the 7th", is days of the month.
const placeRun = phrase(['(?:the)?', forward, TO, '(?:the)?', forward], (first, last) =>
  last <= 4 ? numberRange(first, last) : undefined,
);

/** "The first and third Monday", "first Mondays" and "the last two Mondays". */
export const numberedDays = oneOf<ParsedWeekdays>(
  phrase([oneOf(ordinals, placeRun), dayName, maybe(words("(?<=day'?s)", 'plural'))], (places, weekday, placesAre) => ({
    days: withPlaces(places, weekday),
    placesAre,
  })),
  phrase([countedPlaces, dayName], (places, weekday) => ({ days: withPlaces(places, weekday), placesAre: 'counted' })),
);
const anyDays = oneOf<ParsedWeekdays>(
  phrase([`${EVERY}|all`, plainDays], ({ days }) => ({ days, isEvery: true })),
  plainDays,
  numberedDays,
  after('the(?= week)', plainDays),
);
const laterDays = oneOf(anyDays, after('(?<=and ?)on', anyDays), after(EVERY, numberedDays));
/** A list of weekdays, with or without places. */
export const weekdays = phrase([listOf(anyDays, BETWEEN_DAYS, laterDays)], (list) => weekdaysMeaning(list));
/** The same after "if it is", where "a" and "or" have their use. */
export const conditionDays = listOf(
  oneOf(
    anyDays,
    phrase(['a', plainDays], ({ days }) => ({ days, isEvery: true })),
  ),
  `${AND}|or`,
);

const dayNumber = oneOf(forward, bareNumber);
const lastDay = words('last day|last|end', 31);
const dayItem = oneOf<readonly number[]>(
  alone(ordinal),
  inclusive(phrase([forward, TO, '(?:the)?', forward], numberRange)),
  phrase([bareNumber, '-', placeInFigures], numberRange),
  phrase([forward, 'through|thru', '(?:the)?', lastDay], numberRange),
  before(countedPlaces, '(?=days)'),
);
const edge = oneOf<readonly number[]>(
  words('the (?:beginning|begin|start)|(?:beginning|begin|start)(?= of)', [1]),
  words('the end|end(?= of)', [-1]),
);
/** Days by their places: "the 1st to the 5th and the last day". */
export const dayPlaces: Parser<Meaning> = phrase(
  [
    valuesOf(
      oneOf(
        edge,
        phrase(['(?:the)?', dayItem, '(?:days?(?! off))?'], (days) => days),
      ),
      AND,
    ),
    optional(words('(?<=(?:days?|beginning|begin|start|end) ?)', true), false),
  ],
  (byMonthDay, countsDays) => ({ byMonthDay, notes: { countsDays } }),
);
/** Days by their numbers: "5, 10-12 and 18". */
export const dayNumbers = valuesOf(oneOf(alone(dayNumber), phrase([dayNumber, TO, dayNumber], numberRange)), AND);

// "From 9 to 17" is hours.
const runStart = oneOf(after('from (?:the|day)', dayNumber), after('from', forward));
const runEnd = oneOf(dayNumber, lastDay);
/** A run with words for both of its ends: "from the 1st to the 7th". */
export const daysFromTo = oneOf(
  phrase([runStart, `${TO}|until|till`, '(?:the|day)?', runEnd], numberRange),
  phrase(['between the', forward, 'and', '(?:the)?', forward], numberRange),
);
