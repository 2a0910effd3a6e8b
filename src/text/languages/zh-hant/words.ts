import { WEEKDAYS, type Weekday } from '../../../../grammar/keywords.js';
import type { Frequency } from '../../../syntax/ast.js';
import { listed } from '../../phrasebook/intl-words.js';
import type { Punctuation } from '../../phrasebook/phrasebook.js';
import { DAYS, numeral } from '../han.js';

/** The language's tag for `Intl`. */
export const TAG = 'zh-Hant';

/** 甲、乙和丙. */
export function and(items: readonly (string | number)[]): string {
  return listed(TAG, items);
}

/** Numbers, each with its measure word: 1日和15日. */
export function counting(numbers: readonly number[], measure: string): string {
  return and(numbers.map((number) => `${number}${measure}`));
}

/** A small amount in characters, with its measure word: 兩次, 五天, 12次. */
export function counted(count: number, measure: string): string {
  return (count === 2 ? '兩' : numeral(count)) + measure;
}

/** Each frequency's unit. */
export const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: '秒',
  MINUTELY: '分鐘',
  HOURLY: '小時',
  DAILY: '天',
  WEEKLY: '週',
  MONTHLY: '月',
  YEARLY: '年',
};

/** 週一. `Intl` has the longer 星期一, which does not join with 每. */
export function dayName(weekday: Weekday): string {
  return `週${DAYS[WEEKDAYS.indexOf(weekday)]}`;
}

/** How Traditional Chinese joins things. */
export const marks: Punctuation = {
  phrases: (items) => items.join('以及'),
  comma: '，',
  semicolon: '；',
  bracketed: (text, note) => `${text}（${note}）`,
};
