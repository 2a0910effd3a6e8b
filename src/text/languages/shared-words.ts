// Small steps that several languages share.
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { ByMonth } from '../../syntax/ast.js';
import { monthCode } from '../../syntax/value-types.js';
import { printClock } from '../say/display-time.js';
import type { Noun } from '../say/phrasebook.js';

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

/** Some counted months, sorted into the plain ones and those that a leap month follows. */
export function plainAndLeap(months: readonly ByMonth[]): { plain: number[]; leaps: number[] } {
  const all = months.map(countedMonth);
  return {
    plain: all.flatMap(({ number, isLeap }) => (isLeap ? [] : number)),
    leaps: all.flatMap(({ number, isLeap }) => (isLeap ? number : [])),
  };
}

/** An hour of the day as `09:00–09:59`. */
export function hourSpan(hour: number): string {
  return `${printClock({ hour, minute: 0, second: 0 })}–${printClock({ hour, minute: 59, second: 0 })}`;
}
