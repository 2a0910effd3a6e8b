import type { Cursor } from './cursor.js';
import type { Occurrence } from './occurrence.js';

/** A cursor as a JavaScript iterator. It reads further ahead the longer it is used. */
export class OccurrenceIterator implements IterableIterator<Occurrence> {
  private wanted = 2;

  constructor(private readonly cursor: Cursor) {}

  next(): IteratorResult<Occurrence, undefined> {
    const value = this.cursor.next(this.wanted < 1024 ? this.wanted++ : this.wanted);
    return value ? { done: false, value } : { done: true, value };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the runtime has iterator helpers such as `take` and `map`, they live on this prototype.
Object.setPrototypeOf(OccurrenceIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
