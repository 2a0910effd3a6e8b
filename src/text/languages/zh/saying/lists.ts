import { numeral } from '../../han.js';
import type {} from '../vocabulary.js';

/** Items as a list: 甲、乙和丙. */
export function and(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join('、')}和${items.at(-1)}`;
}

/** A number with its measure word: 两次, 五天, 12次. */
export function counted(count: number, measure: string): string {
  return (count === 2 ? '两' : numeral(count)) + measure;
}

/** A place with its measure word: 第二个, 最后一天. */
export function nth(n: number, measure: string): string {
  return n === -1 ? `最后一${measure}` : `${n < 0 ? '倒数' : ''}第${numeral(Math.abs(n))}${measure}`;
}
