// What lists lack in ES2022, to which the library keeps: a binary search, `toReversed`, `findLastIndex` and `Map.groupBy`.

/** How many of the ascending values are less than `limit`. */
export function countBelow(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A copy of a list, last item first. */
export function reversed<Item>(items: readonly Item[]): Item[] {
  return [...items].reverse();
}

/** The index of the last item that passes a test, or -1. */
export function lastIndexWhere<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index];
    if (item !== undefined && passes(item)) return index;
  }
  return -1;
}

/** The items that share each key, in the order in which they come. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
