import { countBelow, NO_TIMES, type Times } from './times.js';
import type { Workspace } from './workspace.js';

/** Occurrences without objects: ascending days, each with its times. Whoever is given one may change it. */
export class Runs {
  constructor(
    readonly days: number[] = [],
    readonly times: Times[] = [],
  ) {}

  get total(): number {
    let total = 0;
    for (const times of this.times) total += times.length;
    return total;
  }

  /** Adds a day later than all the others. */
  push(day: number, times: Times): void {
    this.days.push(day);
    this.times.push(times);
  }

  /** Adds times on any day. */
  add(day: number, times: Times, workspace: Workspace): void {
    const { days } = this;
    if (times.length === 0) return;
    if (days.length === 0 || (days[days.length - 1] ?? day) < day) return this.push(day, times);
    const index = countBelow(days, day);
    if (days[index] === day) {
      this.times[index] = workspace.unite(this.timesAt(index), times);
    } else {
      days.splice(index, 0, day);
      this.times.splice(index, 0, times);
    }
  }

  timesAt(index: number): Times {
    return this.times[index] ?? NO_TIMES;
  }

  /** Keeps the first `length` days. */
  truncate(length: number): void {
    if (length < this.days.length) this.days.length = this.times.length = length;
  }

  /** Drops all that comes before a time of a day. */
  dropBefore(day: number, second: number): void {
    if (this.days.length === 0 || (this.days[0] ?? day) > day) return;
    let index = countBelow(this.days, day);
    if (this.days[index] === day) {
      const times = this.timesAt(index);
      const dropped = countBelow(times, second);
      if (dropped === times.length) index++;
      else if (dropped > 0) this.times[index] = times.slice(dropped);
    }
    if (index === 0) return;
    this.days.splice(0, index);
    this.times.splice(0, index);
  }

  /** Drops a time of a day and all that comes after it. */
  dropFrom(day: number, second: number): void {
    if (this.days.length === 0 || (this.days[this.days.length - 1] ?? day) < day) return;
    let length = countBelow(this.days, day);
    if (this.days[length] === day) {
      const times = this.timesAt(length);
      const kept = countBelow(times, second);
      if (kept > 0) this.times[length++] = kept === times.length ? times : times.slice(0, kept);
    }
    this.truncate(length);
  }
}
