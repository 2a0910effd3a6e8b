import { countBelow } from '../collections/lists.js';

/** Times within one day, in seconds, ascending and without repeats. Days share these arrays, so none is ever changed. */
export type Times = readonly number[];

/** No time at all. */
export const NO_TIMES: Times = [];

/** Stands for every time of a day, in an exclusion. It is known by its identity. */
export const WHOLE_DAY: Times = [0];

/** Whether the ascending values include one. */
export function has(values: readonly number[], value: number): boolean {
  const index = countBelow(values, value);
  return index < values.length && values[index] === value;
}

/** The values ascending and without repeats. Gives the same array if it is so already. */
export function ascending(values: readonly number[]): readonly number[] {
  for (let index = 1; index < values.length; index++) {
    if ((values[index - 1] ?? 0) >= (values[index] ?? 0)) return [...new Set(values)].sort((a, b) => a - b);
  }
  return values;
}

/** The times that are in either list. */
export function unite(a: Times, b: Times): Times {
  const united: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const x = a[i] ?? Infinity;
    const y = b[j] ?? Infinity;
    united.push(x < y ? x : y);
    if (x <= y) i++;
    if (y <= x) j++;
  }
  return united.length === a.length ? a : united;
}

/** The times of `a` that are not in `b`. */
export function subtract(a: Times, b: Times): Times {
  const rest = a.filter((time) => !has(b, time));
  return rest.length === a.length ? a : rest;
}

/** The indexes that `BYSETPOS` picks from a list of `size` items, ascending. */
export function pickIndexes(positions: readonly number[], size: number): readonly number[] {
  const indexes: number[] = [];
  for (const position of positions) {
    const index = position > 0 ? position - 1 : size + position;
    if (index >= 0 && index < size) indexes.push(index);
  }
  return ascending(indexes);
}
