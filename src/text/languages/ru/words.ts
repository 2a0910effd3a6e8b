import type { Weekday } from '../../../../grammar/keywords.js';
import type { Frequency } from '../../../syntax/ast.js';
import { listed, pluralClass } from '../../phrasebook/intl-words.js';
import type { Noun, Punctuation } from '../../phrasebook/phrasebook.js';

/** The language's tag for `Intl`. */
export const TAG = 'ru';

/** "A, B and C". */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** A noun in the accusative, and its gender. */
export type Accusative = readonly [word: string, gender: 'masculine' | 'feminine' | 'neuter'];

/** Each frequency's unit. */
export const UNITS: Readonly<Record<Frequency, Accusative>> = {
  SECONDLY: ['секунду', 'feminine'],
  MINUTELY: ['минуту', 'feminine'],
  HOURLY: ['час', 'masculine'],
  DAILY: ['день', 'masculine'],
  WEEKLY: ['неделю', 'feminine'],
  MONTHLY: ['месяц', 'masculine'],
  YEARLY: ['год', 'masculine'],
};

/** What places are counted among. `Intl` has the weekdays only in the nominative. */
export const NOUNS: Readonly<Record<Noun, Accusative>> = {
  MO: ['понедельник', 'masculine'],
  TU: ['вторник', 'masculine'],
  WE: ['среду', 'feminine'],
  TH: ['четверг', 'masculine'],
  FR: ['пятницу', 'feminine'],
  SA: ['субботу', 'feminine'],
  SU: ['воскресенье', 'neuter'],
  day: ['день', 'masculine'],
  workday: ['рабочий день', 'masculine'],
  weekday: ['будний день', 'masculine'],
  weekendDay: ['выходной день (сб или вс)', 'masculine'],
  week: ['неделю', 'feminine'],
  occurrence: ['повторение', 'neuter'],
};

/** Each weekday in the genitive, and in the dative plural. */
export const CASES: Readonly<Record<Weekday, readonly [genitive: string, dativePlural: string]>> = {
  MO: ['понедельника', 'понедельникам'],
  TU: ['вторника', 'вторникам'],
  WE: ['среды', 'средам'],
  TH: ['четверга', 'четвергам'],
  FR: ['пятницы', 'пятницам'],
  SA: ['субботы', 'субботам'],
  SU: ['воскресенья', 'воскресеньям'],
};

const EACH = { masculine: 'каждый', feminine: 'каждую', neuter: 'каждое' };

/** "Каждый день", "каждую 21 неделю". */
export function each([word, gender]: Accusative, count = 1): string {
  return `${EACH[gender]} ${count === 1 ? '' : `${count} `}${word}`;
}

/** The places 1 to 5, the last and the one before it. */
const ORDINALS = {
  masculine: ['первый', 'второй', 'третий', 'четвёртый', 'пятый', 'предпоследний', 'последний'],
  feminine: ['первую', 'вторую', 'третью', 'четвёртую', 'пятую', 'предпоследнюю', 'последнюю'],
  neuter: ['первое', 'второе', 'третье', 'четвёртое', 'пятое', 'предпоследнее', 'последнее'],
};
const ENDINGS = { masculine: 'й', feminine: 'ю', neuter: 'е' };

/** "В последнюю пятницу", "во второй вторник". An `origin` follows each ordinal: "в третью с конца среду". */
export function onPlaces(places: readonly number[], noun: Noun, origin = ''): string {
  const [word, gender] = NOUNS[noun];
  const ordinals = places.map((place) =>
    place > 5 ? `${place}-${ENDINGS[gender]}` : (ORDINALS[gender].at(place > 0 ? place - 1 : place) ?? ''),
  );
  const phrase = `${and(ordinals.map((ordinal) => ordinal + origin))} ${word}`;
  // Occurrences are picked, and nothing happens "on" them.
  return noun === 'occurrence' ? phrase : `${places[0] === 2 ? 'во' : 'в'} ${phrase}`;
}

/** "1 раз", "2 раза", "5 раз". */
export function timesOver(count: number): string {
  return `${count} ${pluralClass(TAG, count) === 'few' ? 'раза' : 'раз'}`;
}

/** Joins phrases that may be lists themselves: "с понедельника по среду, а также по пятницам и субботам". */
function phrases(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')}, а также ${items.at(-1)}` : items.join('');
}

/** How Russian joins things. */
export const marks: Punctuation = {
  phrases,
  comma: ', ',
  semicolon: '; ',
  bracketed: (text, note) => `${text} (${note})`,
};
