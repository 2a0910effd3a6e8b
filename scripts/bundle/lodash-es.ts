// Stands in for lodash-es inside the bundled Chevrotain, where it would be an eighth of the package and of its start-up.
// Chevrotain calls these on arrays, plain objects and undefined alone. test/package/bundle.test.ts holds the bundle to
// the Chevrotain that is installed.

type Collection<T> = readonly T[] | Readonly<Record<string, T>> | undefined;
type Visit<T, R = unknown> = (item: T, key: number | string) => R;

function entries<T>(collection: Collection<T>): [number | string, T][] {
  return Array.isArray(collection) ? [...collection.entries()] : Object.entries(collection ?? {});
}

export const { assign, keys } = Object;
export const { isArray } = Array;
export const noop = (): void => undefined;
export const identity = <T>(value: T): T => value;
export const isUndefined = (value: unknown): boolean => value === undefined;
export const isString = (value: unknown): boolean => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isRegExp = (value: unknown): boolean => value instanceof RegExp;
export const isObject = (value: unknown): boolean => Object(value) === value;
export const has = (object: object | undefined, key: string): boolean => Object.hasOwn(object ?? {}, key);
export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const values = <T>(collection: Collection<T>): T[] =>
  Array.isArray(collection) ? [...collection] : Object.values(collection ?? {});
export const isEmpty = (collection: Collection<unknown>): boolean => values(collection).length === 0;
export const map = <T, R>(collection: Collection<T>, visit: Visit<T, R>): R[] =>
  Array.isArray(collection) ? collection.map(visit) : entries(collection).map(([key, item]) => visit(item, key));
export const flatMap = <T>(collection: Collection<T>, visit: Visit<T>): unknown[] => map(collection, visit).flat();
export const forEach = <T>(collection: Collection<T>, visit: Visit<T>): unknown =>
  Array.isArray(collection)
    ? collection.every((item, index) => visit(item, index) !== false)
    : entries(collection).every(([key, item]) => visit(item, key) !== false);
export const filter = <T>(collection: Collection<T>, test: Visit<T>): T[] => values(collection).filter(test);
export const reject = <T>(collection: Collection<T>, test: Visit<T>): T[] =>
  filter(collection, (item, key) => !test(item, key));
export const find = <T>(collection: Collection<T>, test: Visit<T>): T | undefined => values(collection).find(test);
export const every = <T>(collection: Collection<T>, test: Visit<T>): boolean => values(collection).every(test);
export const some = <T>(collection: Collection<T>, test: Visit<T>): boolean => values(collection).some(test);
export const includes = <T>(collection: Collection<T>, item: T): boolean => values(collection).includes(item);
export const pickBy = <T>(object: Collection<T>, test: Visit<T>): object =>
  Object.fromEntries(entries(object).filter(([key, item]) => test(item, key)));

export function reduce<T, R>(
  collection: Collection<T>,
  add: (total: R, item: T, key: number | string) => R,
  start: R,
): R {
  if (Array.isArray(collection)) return collection.reduce(add, start);
  return entries(collection).reduce((total, [key, item]) => add(total, item, key), start);
}

export function groupBy<T>(collection: Collection<T>, keyOf: (item: T) => string): Record<string, T[]> {
  const groups: Record<string, T[]> = {};
  for (const item of values(collection)) (groups[keyOf(item)] ??= []).push(item);
  return groups;
}

export const clone = (value: object): object => (Array.isArray(value) ? [...value] : { ...value });
export const first = <T>(list: readonly T[]): T | undefined => list[0];
export const last = <T>(list: readonly T[]): T | undefined => list.at(-1);
export const drop = <T>(list: readonly T[], count = 1): T[] => list.slice(count);
export const dropRight = <T>(list: readonly T[], count = 1): T[] => list.slice(0, Math.max(list.length - count, 0));
export const compact = <T>(list: readonly T[]): T[] => list.filter(Boolean);
export const flatten = (list: readonly unknown[]): unknown[] => list.flat();
export const uniq = <T>(list: readonly T[]): T[] => [...new Set(list)];
export const difference = <T>(list: readonly T[], others: readonly T[]): T[] =>
  list.filter((item) => !others.includes(item));
export const defaults = (object: object, fallback: object): object => ({
  ...fallback,
  ...pickBy({ ...object }, (value) => value !== undefined),
});
