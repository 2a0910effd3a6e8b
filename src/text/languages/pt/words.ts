import type { Frequency } from '../../../syntax/ast.js';
import { listed, weekdayName } from '../../phrasebook/intl-words.js';
import type { Noun } from '../../phrasebook/phrasebook.js';
import { isDayOfWeek, type OwnNoun } from '../../phrasebook/pieces.js';

/** The language's tag for `Intl`. */
export const TAG = 'pt';

/** "A, B and C". */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Each frequency's unit. */
export const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'segundo',
  MINUTELY: 'minuto',
  HOURLY: 'hora',
  DAILY: 'dia',
  WEEKLY: 'semana',
  MONTHLY: 'mês',
  YEARLY: 'ano',
};

const NOUNS: Readonly<Record<OwnNoun, string>> = {
  day: 'dia',
  workday: 'dia útil',
  weekday: 'dia de semana (seg. a sex.)',
  weekendDay: 'dia de fim de semana',
  week: 'semana',
  occurrence: 'ocorrência',
};
/** Without the last vowel, which shows the gender. */
const FIRST = ['primeir', 'segund', 'terceir', 'quart', 'quint'];
const LAST = ['últim', 'penúltim', 'antepenúltim'];

/** The days that end in -feira are feminine, but sábado and domingo are not. */
export function isFeminine(noun: Noun): boolean {
  return isDayOfWeek(noun) ? noun !== 'SA' && noun !== 'SU' : noun === 'week' || noun === 'occurrence';
}

/** "Na última sexta-feira", but "no último domingo". A place from the end is -1, -2 or -3. */
export function onPlaces(places: readonly number[], noun: Noun): string {
  const [vowel, sign] = isFeminine(noun) ? ['a', 'ª'] : ['o', 'º'];
  // Segunda, quarta and quinta are also days: "na segunda e na quarta sexta-feira" starts as "on Monday and Wednesday".
  const lastInWords = isDayOfWeek(noun) && isFeminine(noun) ? 1 : FIRST.length;
  const words = places.some((place) => place > lastInWords) ? [] : FIRST;
  const ordinals = places.map((place) => {
    const stem = place > 0 ? words[place - 1] : LAST[-place - 1];
    return `n${vowel} ${stem ? stem + vowel : `${place}${sign}`}`;
  });
  return `${and(ordinals)} ${isDayOfWeek(noun) ? weekdayName(TAG, noun) : NOUNS[noun]}`;
}

/** A day of a month. Only the first is an ordinal. */
export function dayNumber(day: number): string {
  return day === 1 ? '1º' : String(day);
}

/** "Uma vez", "3 vezes". */
export function timesOver(count: number): string {
  return count === 1 ? 'uma vez' : `${count} vezes`;
}
