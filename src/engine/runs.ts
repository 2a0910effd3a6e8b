import { countBelow } from '../collections/lists.js';
import type { Day } from '../time/civil.js';
import { NO_TIMES, type Times } from './times.js';
import type { Workspace } from './workspace.js';

/** Occurrences without objects: ascending days, each with its times. Whoever is given one may change it. */
export class Runs {
  /** Each day's times, once they are not all the `usual` ones. */
  private own: Times[] | undefined = undefined;

  constructor(
    readonly days: number[] = [],
    private usual: Times = NO_TIMES,
  ) {}

  get total(): number {
    if (!this.own) return this.days.length * this.usual.length;
    let total = 0;
    for (const times of this.own) total += times.length;
    return total;
  }

  /** The one time that every day has, if that is so. Most rules are like this, and their days need no closer look. */
  get onlyTime(): number | undefined {
    return !this.own && this.usual.length === 1 ? this.usual[0] : undefined;
  }

  timesAt(index: number): Times {
    if (index >= this.days.length) return NO_TIMES;
    return this.own ? (this.own[index] ?? NO_TIMES) : this.usual;
  }

  setTimes(index: number, times: Times): void {
    if (this.own || times !== this.usual) this.ownTimes()[index] = times;
  }

  /** Adds a day later than all the others. */
  push(day: Day, times: Times): void {
    if (this.days.length === 0) this.usual = times;
    if (this.own || times !== this.usual) this.ownTimes().push(times);
    this.days.push(day);
  }

  /** Adds times on any day. */
  add(day: Day, times: Times, workspace: Workspace): void {
    const { days } = this;
    if (times.length === 0) return;
    if (days.length === 0 || (days[days.length - 1] ?? day) < day) return this.push(day, times);
    const index = countBelow(days, day);
    if (days[index] === day) return this.setTimes(index, workspace.unite(this.timesAt(index), times));
    this.ownTimes().splice(index, 0, times);
    days.splice(index, 0, day);
  }

  /** A copy of the days `from <= day < to`. */
  slice(from: Day, to: Day): Runs {
    const [first, end] = [countBelow(this.days, from), countBelow(this.days, to)];
    const copy = new Runs(this.days.slice(first, end), this.usual);
    copy.own = this.own?.slice(first, end);
    return copy;
  }

  /** Drops the days that a filter does not keep. */
  keepDays(filter: { keeps(day: Day): boolean }): void {
    const { days, own } = this;
    let length = 0;
    for (let index = 0; index < days.length; index++) {
      const day = days[index] ?? 0;
      if (!filter.keeps(day)) continue;
      if (own) own[length] = own[index] ?? NO_TIMES;
      days[length++] = day;
    }
    this.truncate(length);
  }

  /** Drops all that comes before a time of a day. */
  dropBefore(day: Day, second: number): void {
    if (this.days.length === 0 || (this.days[0] ?? day) > day) return;
    let index = this.days[0] === day ? 0 : countBelow(this.days, day);
    if (this.days[index] === day) {
      const times = this.timesAt(index);
      const dropped = countBelow(times, second);
      if (dropped === times.length) index++;
      else if (dropped > 0) this.setTimes(index, times.slice(dropped));
    }
    if (index === 0) return;
    this.days.splice(0, index);
    this.own?.splice(0, index);
  }

  /** Drops a time of a day and all that comes after it. */
  dropFrom(day: Day, second: number): void {
    if (this.days.length === 0 || (this.days[this.days.length - 1] ?? day) < day) return;
    let length = countBelow(this.days, day);
    if (this.days[length] === day) {
      const times = this.timesAt(length);
      const kept = countBelow(times, second);
      if (kept > 0) this.setTimes(length++, kept === times.length ? times : times.slice(0, kept));
    }
    this.truncate(length);
  }

  private truncate(length: number): void {
    if (length >= this.days.length) return;
    this.days.length = length;
    if (this.own) this.own.length = length;
  }

  private ownTimes(): Times[] {
    return (this.own ??= new Array<Times>(this.days.length).fill(this.usual));
  }
}
