import { isRecord } from '../../diagnostics/arguments.js';
import { refuse, refuseAbout, RepeatFlagError } from '../../diagnostics/error.js';
import type { Place } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';

/** Told of an item that cannot be read further, as at `search-limit`. The others then go on. */
export type FailureListener<Item> = (error: RepeatFlagError, item: Item) => void;

/** What becomes of an item's error when many are merged: the caller's `onError` is told, or it is thrown with the item's place. */
export class Failures<Item> {
  constructor(
    private readonly noun: Place['noun'],
    private readonly onError: FailureListener<Item> | undefined,
  ) {
    if (onError !== undefined && typeof onError !== 'function')
      refuse('invalid-argument', `onError must be a function, not ${quote(onError)}.`);
  }

  /** `index` is the item's among the others, from 0. */
  report(error: unknown, item: Item, index: number): void {
    if (this.onError && error instanceof RepeatFlagError) return this.onError(error, item);
    const title = isRecord(item) ? (item.title ?? item.summary) : item;
    refuseAbout({ noun: this.noun, number: index + 1, title: typeof title === 'string' ? title : undefined }, error);
  }
}
