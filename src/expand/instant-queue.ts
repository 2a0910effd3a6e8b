/** Hands out values in the order of their instants. Real schedules share instants, so the heap holds each only once. */
export class InstantQueue<Value extends { readonly order: number }> {
  private readonly heap: number[] = [];
  private readonly waiting = new Map<number, Value[]>();

  /** Queues a value, unless it has no instant. */
  add(instant: number | undefined, value: Value): void {
    if (instant === undefined) return;
    const others = this.waiting.get(instant);
    others?.push(value);
    if (others) return;
    this.waiting.set(instant, [value]);
    const { heap } = this;
    let index = heap.length;
    for (; index > 0 && (heap[(index - 1) >> 1] ?? 0) > instant; index = (index - 1) >> 1)
      heap[index] = heap[(index - 1) >> 1] ?? 0;
    heap[index] = instant;
  }

  /** Removes the values of the earliest instant, and gives them by their `order`. */
  takeEarliest(): Value[] | undefined {
    const { heap } = this;
    const [earliest] = heap;
    const last = heap.pop();
    if (earliest === undefined || last === undefined) return undefined;
    let index = 0;
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      if ((heap[child + 1] ?? Infinity) < (heap[child] ?? 0)) child++;
      if ((heap[child] ?? 0) >= last) break;
      heap[index] = heap[child] ?? 0;
      index = child;
    }
    if (heap.length > 0) heap[index] = last;
    const values = this.waiting.get(earliest);
    this.waiting.delete(earliest);
    return values?.sort((a, b) => a.order - b.order);
  }
}
