import type { Instant } from '../../time/civil.js';

/** The values that wait at one instant. */
export interface Bucket<Value> {
  readonly instant: Instant;
  readonly values: Value[];
  readonly orders: number[];
  isSorted: boolean;
}

/** Hands out values in the order of their instants. Real schedules share instants, so the heap holds each only once. */
export class InstantQueue<Value> {
  private readonly heap: number[] = [];
  private readonly buckets = new Map<number, Bucket<Value>>();
  private count = 0;

  /** How many values wait. */
  get size(): number {
    return this.count;
  }

  /** Queues a value. `order` settles ties. */
  add(instant: Instant, order: number, value: Value): void {
    this.count++;
    const bucket = this.buckets.get(instant);
    if (!bucket) {
      this.buckets.set(instant, { instant, values: [value], orders: [order], isSorted: true });
      return this.siftUp(instant);
    }
    bucket.isSorted &&= (bucket.orders[bucket.orders.length - 1] ?? 0) <= order;
    bucket.values.push(value);
    bucket.orders.push(order);
  }

  /** Removes the values of the earliest instant, and gives them in order. */
  takeEarliest(): Bucket<Value> | undefined {
    const earliest = this.heap[0];
    const bucket = earliest === undefined ? undefined : this.buckets.get(earliest);
    if (earliest === undefined || !bucket) return undefined;
    this.buckets.delete(earliest);
    this.siftDown();
    const { values, orders, isSorted } = bucket;
    this.count -= values.length;
    if (isSorted) return bucket;
    const ranked = values
      .map((value, index) => ({ value, order: orders[index] ?? 0 }))
      .sort((a, b) => a.order - b.order);
    return { ...bucket, values: ranked.map(({ value }) => value), orders: ranked.map(({ order }) => order) };
  }

  private siftUp(instant: Instant): void {
    const { heap } = this;
    let index = heap.length;
    for (; index > 0 && (heap[(index - 1) >> 1] ?? 0) > instant; index = (index - 1) >> 1)
      heap[index] = heap[(index - 1) >> 1] ?? 0;
    heap[index] = instant;
  }

  /** Fills the place of the earliest instant with the last. */
  private siftDown(): void {
    const { heap } = this;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return;
    let index = 0;
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      if ((heap[child + 1] ?? Infinity) < (heap[child] ?? 0)) child++;
      if ((heap[child] ?? 0) >= last) break;
      heap[index] = heap[child] ?? 0;
      index = child;
    }
    heap[index] = last;
  }
}
