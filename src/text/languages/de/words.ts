import type { Frequency } from '../../../syntax/ast.js';
import { listed, weekdayName } from '../../phrasebook/intl-words.js';
import type { Noun } from '../../phrasebook/phrasebook.js';
import { isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';

/** The language's tag for `Intl`. */
export const TAG = 'de';

/** "A, B and C". */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** "Every" and each unit, in the accusative. */
export const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'jede Sekunde',
  MINUTELY: 'jede Minute',
  HOURLY: 'jede Stunde',
  DAILY: 'jeden Tag',
  WEEKLY: 'jede Woche',
  MONTHLY: 'jeden Monat',
  YEARLY: 'jedes Jahr',
};

/** "Per" and each unit. */
export const PER: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'pro Sekunde',
  MINUTELY: 'pro Minute',
  HOURLY: 'pro Stunde',
  DAILY: 'pro Tag',
  WEEKLY: 'pro Woche',
  MONTHLY: 'pro Monat',
  YEARLY: 'pro Jahr',
};

/** "Of each" and each unit. */
export const OF_EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'jeder Sekunde',
  MINUTELY: 'jeder Minute',
  HOURLY: 'jeder Stunde',
  DAILY: 'jedes Tages',
  WEEKLY: 'jeder Woche',
  MONTHLY: 'jedes Monats',
  YEARLY: 'jedes Jahres',
};

// "Werktag" would include Saturday.
const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'Tag',
  workday: 'Arbeitstag',
  weekday: 'Wochentag (Mo–Fr)',
  weekendDay: 'Wochenendtag',
  week: 'Kalenderwoche',
  occurrence: 'Termin',
};

/** "Am ersten Montag", "in der 20. Woche". The ordinals are in the dative. */
export function onNoun(ordinals: readonly string[], noun: Noun): string {
  const name = isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun];
  return `${noun === 'week' ? 'in der' : 'am'} ${and(ordinals)} ${name}`;
}

/** "Einmal", "zweimal", "3-mal". */
export function timesOver(count: number): string {
  return ['einmal', 'zweimal'][count - 1] ?? `${count}-mal`;
}
