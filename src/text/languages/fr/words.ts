import type { Frequency } from '../../../syntax/ast.js';
import { listed, weekdayName } from '../../phrasebook/intl-words.js';
import type { Noun } from '../../phrasebook/phrasebook.js';
import { isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';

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
  weekday: 'jour de semaine (lun.–ven.)',
  weekendDay: 'jour de week-end',
  week: 'semaine',
  occurrence: 'occurrence',
};
const ORDINALS = ['deuxième', 'troisième', 'quatrième', 'cinquième'];

/** "1er", "1re", "8e". */
export function inDigits(place: number, isFeminine = false): string {
  if (place > 1) return `${place}e`;
  return isFeminine ? '1re' : '1er';
}

/** "Le premier", "la dernière", "l’avant-dernier". */
function ordinal(place: number, isFeminine: boolean, isInDigits: boolean): string {
  const [article, first, last] = isFeminine ? ['la', 'première', 'dernière'] : ['le', 'premier', 'dernier'];
  if (place < 0) return place === -1 ? `${article} ${last}` : `l’avant-${last}`;
  return `${article} ${isInDigits ? inDigits(place, isFeminine) : (ORDINALS[place - 2] ?? first)}`;
}

/** "Le premier et le troisième lundi". */
export function onPlaces(places: readonly number[], noun: Noun): string {
  const isInDigits = places.some((place) => place > 5);
  const ordinals = places.map((place) => ordinal(place, noun === 'week' || noun === 'occurrence', isInDigits));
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
