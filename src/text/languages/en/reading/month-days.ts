// Days of a month, by their places and their numbers.
import { after, alone, before, oneOf, optional, phrase, valuesOf, words, type Parser } from '../../../read/grammar.js';
import type { Meaning } from '../../../read/meaning.js';
import { numberRange } from '../../../read/said-days.js';
import { AND, bareNumber, countedPlaces, forward, inclusive, ordinal, placeInFigures, TO } from './terms.js';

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
