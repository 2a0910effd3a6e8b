// The library keeps to ES2022, which has no `toReversed`, `findLast` or `findLastIndex`.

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
