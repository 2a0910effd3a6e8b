import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { ByMonth } from '../../syntax/ast.js';
import { monthCode } from '../../syntax/value-types.js';
import type { Noun } from './phrasebook.js';

/** Whether a noun is a day of the week, whose name comes from `Intl`. */
export function isDayOfWeek(noun: Noun): noun is Weekday {
  return WEEKDAYS.some((weekday) => weekday === noun);
}

/** The nouns that a language must name itself. */
export type OwnNoun = Exclude<Noun, Weekday>;

/** A month of a calendar that counts them: 5L is the leap month after the fifth. */
export function countedMonth(month: ByMonth): { number: number; isLeap: boolean } {
  return { number: Math.floor(monthCode(month)), isLeap: typeof month === 'string' };
}
