import type { Frequency } from '../../../syntax/ast.js';
import { listed, weekdayName } from '../../phrasebook/intl-words.js';
import { isDayOfWeek, type OwnNoun } from '../../phrasebook/nouns.js';
import type { Noun } from '../../phrasebook/phrasebook.js';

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
  occurrence: 'fecha',
};
/** As they stand before a masculine noun. */
const MASCULINE = ['primer', 'segundo', 'tercer', 'cuarto', 'quinto'];
const FEMININE = ['primera', 'segunda', 'tercera', 'cuarta', 'quinta'];

function ordinal(place: number, isFeminine: boolean): string {
  if (place < 0) return (place === -1 ? 'últim' : 'penúltim') + (isFeminine ? 'a' : 'o');
  return (isFeminine ? FEMININE : MASCULINE)[place - 1] ?? `${place}.${isFeminine ? 'ª' : 'º'}`;
}

/** "El primer y el tercer lunes", "la última semana". */
export function onPlaces(places: readonly number[], noun: Noun): string {
  const isFeminine = noun === 'week' || noun === 'occurrence';
  const ordinals = places.map((place) => `${isFeminine ? 'la' : 'el'} ${ordinal(place, isFeminine)}`);
  return `${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** "Una vez", "3 veces". */
export function timesOver(count: number): string {
  return count === 1 ? 'una vez' : `${count} veces`;
}
