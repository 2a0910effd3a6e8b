// Lists of weekdays.
import { after, listOf, maybe, oneOf, phrase, words } from '../../../read/grammar.js';
import { numberRange, weekdaysMeaning, withPlaces, type SaidDays } from '../../../read/said-days.js';
import { AND, BETWEEN_DAYS, countedPlaces, dayName, EVERY, forward, ordinals, plainDays, TO } from './terms.js';

// A longer run, such as "the 1st to the 7th", is days of the month.
const placeRun = phrase(['(?:the)?', forward, TO, '(?:the)?', forward], (first, last) =>
  last <= 4 ? numberRange(first, last) : undefined,
);

/** "The first and third Monday", "first Mondays" and "the last two Mondays". */
export const numberedDays = oneOf<SaidDays>(
  phrase([oneOf(ordinals, placeRun), dayName, maybe(words("(?<=day'?s)", 'plural'))], (places, weekday, placesAre) => ({
    days: withPlaces(places, weekday),
    placesAre,
  })),
  phrase([countedPlaces, dayName], (places, weekday) => ({ days: withPlaces(places, weekday), placesAre: 'counted' })),
);
const anyDays = oneOf<SaidDays>(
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
