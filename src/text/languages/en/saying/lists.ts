import { ORDINALS } from '../vocabulary.js';

/** Items as a list: "A, B and C". */
export function and(items: readonly (string | number)[], conjunction = 'and'): string {
  // Items that hold commas, such as dates, would run together.
  const separator = items.slice(0, -1).some((item) => String(item).includes(',')) ? '; ' : ', ';
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(separator)} ${conjunction} ${items.at(-1)}`;
}

/** A number with its unit: "3 days". */
export function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** A place: "3rd" or "last". With `spelt`, a small one is a word. */
export function nth(n: number, spelt = false): string {
  if (n < 0) return n === -1 ? 'last' : `${nth(-n, true)}-to-last`;
  const suffix = Math.floor(n / 10) % 10 === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][n % 10] ?? 'th');
  return (spelt && n <= 5 ? ORDINALS[n - 1] : undefined) ?? `${n}${suffix}`;
}

/** A list of places: "the 1st and 15th". */
export function nths(positions: readonly number[], spelt = false): string {
  return `the ${and(positions.map((n) => nth(n, spelt)))}`;
}
