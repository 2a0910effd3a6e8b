import type { Frequency } from '../../../syntax/ast.js';
import type { Punctuation } from '../../phrasebook/phrasebook.js';

/** The language's tag for `Intl`. */
export const TAG = 'ja';

/** "A・B・C". A comma would run into those between clauses. */
export function and(items: readonly (string | number)[]): string {
  return items.join('・');
}

/** Numbers, each with its counter: 1日・15日. */
export function counting(numbers: readonly number[], counter: string): string {
  return and(numbers.map((number) => `${number}${counter}`));
}

/** "Every" and each unit. */
export const EACH: Readonly<Record<Frequency, string>> = {
  SECONDLY: '毎秒',
  MINUTELY: '毎分',
  HOURLY: '毎時',
  DAILY: '毎日',
  WEEKLY: '毎週',
  MONTHLY: '毎月',
  YEARLY: '毎年',
};

/** How Japanese joins things. */
export const marks: Punctuation = {
  phrases: and,
  comma: '、',
  semicolon: '。',
  bracketed: (text, note) => `${text}（${note}）`,
};
