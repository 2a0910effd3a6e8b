import type { Frequency } from '../../../syntax/ast.js';
import { listed } from '../../phrasebook/intl-words.js';
import type { Punctuation } from '../../phrasebook/phrasebook.js';

/** The language's tag for `Intl`. */
export const TAG = 'ko';

/** "A, B 및 C". */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Numbers, each with its counter: 1일 및 15일. */
export function counting(numbers: readonly number[], counter: string): string {
  return and(numbers.map((number) => `${number}${counter}`));
}

/** "Every" and each unit. */
export const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: '매초',
  MINUTELY: '매분',
  HOURLY: '매시간',
  DAILY: '매일',
  WEEKLY: '매주',
  MONTHLY: '매월',
  YEARLY: '매년',
};

/** How Korean joins things. A bracket follows its word with no space, and there is no semicolon. */
export const marks: Punctuation = {
  phrases: (items) => items.join(', '),
  comma: ', ',
  semicolon: '. ',
  bracketed: (text, note) => `${text}(${note})`,
};
