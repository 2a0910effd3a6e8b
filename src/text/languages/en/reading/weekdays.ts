// Lists of weekdays.
import { after, listOf, oneOf, phrase } from '../../../read/grammar.js';
import { weekdaysMeaning, type SaidDays } from '../../../read/said-days.js';
import { AND, BETWEEN_DAYS, dayName, EVERY, ordinals, plainDays } from './terms.js';

/** "The first and third Monday". */
export const numberedDays = phrase([ordinals, dayName], (places, weekday): SaidDays => ({
  days: places.map((place) => ({ weekday, ordinal: place })),
}));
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
