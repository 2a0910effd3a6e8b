import type { Frequency } from '../../../syntax/ast.js';
import { listed, weekdayName } from '../../phrasebook/intl-words.js';
import { isDayOfWeek, type OwnNoun } from '../../phrasebook/nouns.js';
import type { Noun } from '../../phrasebook/phrasebook.js';

/** The language's tag for `Intl`. */
export const TAG = 'fr';

/** "A, B and C". */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Each frequency's unit, as it stands after "par" or "chaque". */
export const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'seconde',
  MINUTELY: 'minute',
  HOURLY: 'heure',
  DAILY: 'jour',
  WEEKLY: 'semaine',
  MONTHLY: 'mois',
  YEARLY: 'an',
};

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'jour',
  workday: 'jour ouvré',
  weekday: 'jour de semaine',
  weekendDay: 'jour de week-end',
  week: 'semaine',
  occurrence: 'date',
};
const ORDINALS = ['deuxième', 'troisième', 'quatrième', 'cinquième'];

/** "Le premier", "la dernière", "l’avant-dernier". */
function ordinal(place: number, isFeminine: boolean): string {
  const [article, first, last] = isFeminine ? ['la', 'première', 'dernière'] : ['le', 'premier', 'dernier'];
  if (place === -2) return `l’avant-${last}`;
  if (Math.abs(place) === 1) return `${article} ${place === 1 ? first : last}`;
  return `${article} ${ORDINALS[place - 2] ?? `${place}e`}`;
}

/** "Le premier et le troisième lundi". */
export function onPlaces(places: readonly number[], noun: Noun): string {
  const ordinals = places.map((place) => ordinal(place, noun === 'week' || noun === 'occurrence'));
  return `${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** A day of a month. Only the first is an ordinal. */
export function dayNumber(day: number): string {
  return day === 1 ? '1er' : String(day);
}

/** "Une fois", "3 fois". */
export function timesOver(count: number): string {
  return `${count === 1 ? 'une' : count} fois`;
}
