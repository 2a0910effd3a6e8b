// Months, and days of a month, by their Gregorian and their lunar names.
import type { ByMonth } from '../../../syntax/ast.js';
import { DIGITS } from '../../languages/han.js';
import { after, before, listOf, oneOf, phrase, token, words } from '../combinators.js';
import type { Meaning } from '../meaning.js';
import { monthRange, numberRange } from '../parsed-days.js';
import { AND, number, places, speltNumber, TO } from './terms.js';

/** Months or days, and what their names show. */
interface NamedValues<T> {
  readonly values: readonly T[];
  /** Only the lunar calendar has such a name. */
  readonly isLunar?: boolean;
  /** The number has no 月 or 日 of its own, and was written in figures or in characters. */
  readonly unmarked?: 'figures' | 'characters';
  /** The days are counted: 第100天. */
  readonly isCounted?: boolean;
}

const named = <T>(values: readonly T[] | undefined): NamedValues<T> | undefined => values && { values };
const valuesIn = <T>(list: readonly NamedValues<T>[]): T[] => [...new Set(list.flatMap(({ values }) => values))];
const calendarOf = (list: readonly NamedValues<unknown>[]): 'LUNAR' | undefined =>
  list.some(({ isLunar }) => isLunar) ? 'LUNAR' : undefined;

const plainMonth = oneOf<NamedValues<number>>(
  phrase([number, '月份?'], (month) => named([month])),
  words('元月', { values: [1] }),
  token('([正冬腊])月', (_, name) => ({ values: [name === '正' ? 1 : name === '冬' ? 11 : 12], isLunar: true })),
);
const month = oneOf<NamedValues<ByMonth>>(
  plainMonth,
  phrase(['闰', plainMonth], ({ values }) => ({ values: values.map((each) => `${each}L` as const), isLunar: true })),
  phrase([number, `(?:月份?)? ?${TO}`, number, '月份?'], (first, last) => named(monthRange(first, last))),
  phrase([number, '(?=[、和,])'], (each) => ({ values: [each], unmarked: 'figures' })),
);

/** A list of months, which may share one 月: 3、6、9月. */
export const months = phrase([listOf(month, AND)], (list): Meaning | undefined => {
  if (list.at(-1)?.unmarked) return undefined;
  const isMonthRun = list.some(({ values }) => values.length > 1);
  return { byMonth: valuesIn(list), notes: { freq: 'YEARLY', prefix: calendarOf(list), isMonthRun } };
});

const lunarDay = oneOf(
  token('初([一二三四五六七八九十]|10|[1-9])', (_, day) => (day === '十' ? 10 : Number(day) || DIGITS.indexOf(day))),
  token('廿([一二三四五六七八九])?', (_, ones) => 20 + (ones ? DIGITS.indexOf(ones) : 0)),
  words('卅', 30),
);
/** What shows that a number is no day. */
const NOT_A_DAY = '(?! ?(?:[月点时次分个天周年秒刻百十:]|小时|星期[^一二三四五六日天]|\\.\\d|(?<=\\d ?)[ap]\\.?m))';
const MONTH_END = '月[末底]';
const monthDay = oneOf<NamedValues<number>>(
  phrase([number, '[日号]'], (day) => named([day])),
  phrase([before(lunarDay, '日?')], (day) => ({ values: [day], isLunar: true })),
  phrase([token('\\d\\d?', Number), NOT_A_DAY], (day) => ({ values: [day], unmarked: 'figures' })),
  phrase([speltNumber, NOT_A_DAY], (day) => ({ values: [day], unmarked: 'characters' })),
  words('首日|首天', { values: [1], isCounted: true }),
  phrase([places('[天日]')], (values) => ({ values, isCounted: true })),
  words(`(?:${MONTH_END}|(?<=月)[末底])(?:的?最后一天)?|最后一号`, { values: [-1] }),
  words('(?:月|(?<=月))初(?![\\d一二三四五六七八九十])', { values: [1] }),
  phrase(['从?', number, `[日号]? ?${TO}`, number, '[日号]'], (first, last) => named(numberRange(first, last))),
  phrase(['从?', number, `[日号] ?${TO}(?:${MONTH_END}|最后一天)`], (first) => named(numberRange(first, 31))),
  phrase([lunarDay, TO, oneOf(lunarDay, before(speltNumber, NOT_A_DAY))], (first, last) => {
    const values = numberRange(first, last);
    return values && { values, isLunar: true };
  }),
  phrase(['(?<![日号底末])[前头]', number, '天'], (count) => named(numberRange(1, count))),
  phrase([after('最后', number), '天'], (count) => named(numberRange(-count, -1))),
);

/** A list of days, which may share one 号: 1、15号. A marked day needs no separator after it: 初一十五. */
export const monthDays = phrase([listOf(monthDay, `${AND}|(?<=[日号]|初.)(?!前|头)`)], (list): Meaning | undefined => {
  const prefix = calendarOf(list);
  const unmarked = list.at(-1)?.unmarked;
  // In 1号，9 the 9 could be anything.
  if (unmarked && !prefix && !list.every((day) => day.unmarked)) return undefined;
  // In 1号和初一 the 1号 may be Gregorian, so the lunar name alone does not decide.
  const hasPlainDay = list.some((day) => !day.isLunar && !day.unmarked && day.values[0] !== -1);
  if (prefix && hasPlainDay) return { byMonthDay: valuesIn(list), notes: { needsLunar: true } };
  const countsDays = list.every(({ isCounted }) => isCounted);
  return { byMonthDay: valuesIn(list), notes: { prefix, countsDays, needsLunar: unmarked === 'characters' } };
});
