// The characters that Simplified and Traditional Chinese share.

/** The weekdays' names, from Monday. */
export const DAYS = '一二三四五六日';
/** The digits from 0. */
export const DIGITS = '零一二三四五六七八九';

/** A number up to ten in characters, and a larger one in figures. */
export function numeral(n: number): string {
  return n === 10 ? '十' : (DIGITS[n] ?? String(n));
}

/** A lunar day's name, from 初一 to 三十. */
export function lunarDay(day: number): string {
  if (day % 10 === 0) return ['初十', '二十', '三十'][day / 10 - 1] ?? '';
  return `${'初十廿'[Math.floor(day / 10)]}${DIGITS[day % 10]}`;
}

/** A lunar month's name, without 月. The two scripts write the twelfth differently, so each brings its own. */
export function lunarMonth(month: number, twelfth: string): string {
  if (month === 1) return '正';
  return month > 10 ? (month === 11 ? '十一' : twelfth) : numeral(month);
}
