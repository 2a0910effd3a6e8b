/** Items as a list: 甲、乙和丙. */
export function and(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join('、')}和${items.at(-1)}`;
}

/** A place with its measure word: 第2个, 最后一天. */
export function nth(n: number, measure: string): string {
  return n === -1 ? `最后一${measure}` : n < 0 ? `倒数第${-n}${measure}` : `第${n}${measure}`;
}
