import type { Frequency } from '../../../syntax/ast.js';
import { listed, weekdayName } from '../../phrasebook/intl-words.js';
import type { Noun } from '../../phrasebook/phrasebook.js';
import { isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';

/** The language's tag for `Intl`. */
export const TAG = 'es';

/** "A, B and C". */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Each frequency's unit. */
export const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'segundo',
  MINUTELY: 'minuto',
  HOURLY: 'hora',
  DAILY: 'día',
  WEEKLY: 'semana',
  MONTHLY: 'mes',
  YEARLY: 'año',
};

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'día',
  workday: 'día hábil',
  weekday: 'día entre semana',
  weekendDay: 'día de fin de semana',
  week: 'semana',
  occurrence: 'repetición',
};
/** As they stand before a masculine noun. */
const MASCULINE = ['primer', 'segundo', 'tercer', 'cuarto', 'quinto'];
const FEMININE = ['primera', 'segunda', 'tercera', 'cuarta', 'quinta'];
/** Without the last vowel, which shows the gender. */
const LAST = ['últim', 'penúltim', 'antepenúltim'];

function ordinal(place: number, isFeminine: boolean, isInDigits: boolean): string {
  if (place < 0) return `${LAST[-place - 1]}${isFeminine ? 'a' : 'o'}`;
  if (!isInDigits) return `${(isFeminine ? FEMININE : MASCULINE)[place - 1]}`;
  if (isFeminine) return `${place}.ª`;
  // "Vigésimo primer" and "decimotercer" lose their vowel too, but "undécimo" does not.
  return [1, 3].includes(place % 10) && place % 100 !== 11 ? `${place}.er` : `${place}.º`;
}

/** "El primer y el tercer lunes", "en la última semana". A place from the end is -1, -2 or -3. */
export function onPlaces(places: readonly number[], noun: Noun): string {
  const isFeminine = noun === 'week' || noun === 'occurrence';
  const isInDigits = places.some((place) => place > 5);
  const ordinals = places.map((place) => `${isFeminine ? 'la' : 'el'} ${ordinal(place, isFeminine, isInDigits)}`);
  return `${noun === 'week' ? 'en ' : ''}${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** "Una vez", "3 veces". */
export function timesOver(count: number): string {
  return count === 1 ? 'una vez' : `${count} veces`;
}
