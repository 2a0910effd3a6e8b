import { countBelow } from '../../collections/lists.js';
import type { Runs } from '../../engine/runs.js';
import { Scanner } from '../../engine/scanner.js';
import { NO_TIMES, type Times } from '../../engine/times.js';
import { DAY, END_DAY, FIRST_DAY, type Day, type Instant } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import type { Plan } from '../plan/plan.js';
import { frameOf, type Frame } from './frame.js';
import { makeOccurrence, type LiteOccurrence, type OccurrenceClass } from './lite-occurrence.js';

/** A scan of a fine rule can hold millions of times, of which a narrow range wants few. */
const LARGEST_BATCH = 4096;

/** Reads a series' occurrences one at a time over `from <= instant < to`, either way. It holds one scan at most. */
export class Cursor<Made extends LiteOccurrence> {
  private readonly scanner: Scanner;
  private readonly zone: Zone;
  private readonly step: 1 | -1;
  private readonly firstDay: number;
  private readonly lastDay: Day;
  private runs: Runs | undefined;
  private dayIndex = 0;
  private day = 0;
  private times: Times = NO_TIMES;
  private timeIndex = 0;
  private timeEnd = 0;
  /** The day's offset, if the day needs no closer look at each time. */
  private offset: number | undefined;
  private frame: Frame;
  private provisionalFrame: Frame | undefined;

  constructor(
    private readonly type: OccurrenceClass<Made>,
    private readonly plan: Plan,
    private readonly from: Instant,
    private readonly to: Instant,
    reverse: boolean,
  ) {
    const { zone } = plan.frame;
    this.zone = zone;
    this.frame = plan.frame;
    this.step = reverse ? -1 : 1;
    this.firstDay = from === -Infinity ? FIRST_DAY : zone.dayAt(from);
    this.lastDay = to === Infinity ? END_DAY : zone.dayAt(to - 1);
    this.scanner = new Scanner(plan.source, this.firstDay, from < to ? this.lastDay + 1 : this.firstDay, reverse);
  }

  /** The next occurrence. `wanted` is how many more the caller expects to read. */
  next(wanted: number): Made | undefined {
    while (this.timeIndex === this.timeEnd) if (!this.enterNextDay(wanted)) return undefined;
    const time = this.times[this.timeIndex] ?? 0;
    this.timeIndex += this.step;
    return this.offset === undefined
      ? this.placeCarefully(time)
      : new this.type(this.day, time, this.offset, this.frame);
  }

  /** Going forward: the next occurrences, up to `most`, as far as one scan reaches. It is empty at the end. */
  nextBatch(wanted: number, most: number): Made[] {
    const first = this.next(wanted);
    const { runs } = this;
    if (!first || !runs) return [];
    // An array that is made at its full size is filled much faster than one that grows.
    const batch = new Array<Made>(Math.min(runs.total, most, LARGEST_BATCH));
    batch[0] = first;
    let size = 1;
    while (size < batch.length) {
      size = this.fillPlainDays(runs, batch, size);
      const isScanRead = this.timeIndex === this.timeEnd && this.dayIndex === runs.days.length - 1;
      const occurrence = size < batch.length && !isScanRead ? this.next(wanted) : undefined;
      if (!occurrence) break;
      batch[size++] = occurrence;
    }
    if (size < batch.length) batch.length = size;
    return batch;
  }

  /** Between two days: fills a batch with the following days while they need no closer look, and gives its new size. */
  private fillPlainDays(runs: Runs, batch: Made[], filled: number): number {
    if (this.timeIndex !== this.timeEnd || this.plan.periods || this.plan.usesForecasts) return filled;
    const { type, frame, zone, lastDay } = this;
    const { days, onlyTime } = runs;
    let size = filled;
    let index = this.dayIndex + 1;
    for (; index < days.length && size < batch.length; index++) {
      const day = days[index] ?? lastDay;
      const offset = zone.steadyOffset(day);
      if (offset === undefined || day === lastDay) break;
      if (onlyTime !== undefined) {
        batch[size++] = new type(day, onlyTime, offset, frame);
        continue;
      }
      const times = runs.timesAt(index);
      if (size + times.length > batch.length) break;
      for (let at = 0; at < times.length; at++) batch[size++] = new type(day, times[at] ?? 0, offset, frame);
    }
    this.dayIndex = index - 1;
    return size;
  }

  private enterNextDay(wanted: number): boolean {
    const { plan } = this;
    let { runs } = this;
    if (runs && this.dayIndex !== (this.step > 0 ? runs.days.length - 1 : 0)) {
      this.dayIndex += this.step;
    } else {
      runs = this.runs = plan.context.workspace.search(() => this.scanner.next(wanted));
      if (!runs) return false;
      this.dayIndex = this.step > 0 ? 0 : runs.days.length - 1;
    }
    const { zone } = this;
    const day = (this.day = runs.days[this.dayIndex] ?? 0);
    const times = (this.times = runs.timesAt(this.dayIndex));
    const first = day === this.firstDay ? countBelow(times, this.from - zone.startOfDay(day)) : 0;
    const end = day === this.lastDay ? countBelow(times, this.to - zone.startOfDay(day)) : times.length;
    this.timeIndex = this.step > 0 ? first : end - 1;
    this.timeEnd = this.step > 0 ? end : first - 1;
    this.offset = plan.periods ? undefined : zone.steadyOffset(day);
    if (plan.usesForecasts) this.frame = this.frameOn(day);
    return true;
  }

  private frameOn(day: Day): Frame {
    const { frame, source, context } = this.plan;
    const isProvisional = context.workspace.search(() => source.isProvisional(day));
    return isProvisional ? (this.provisionalFrame ??= frameOf(frame, frame.length, true)) : frame;
  }

  private placeCarefully(time: number): Made {
    const instant = this.zone.toInstant(this.day * DAY) + time;
    const length = this.plan.periods?.get(instant);
    return makeOccurrence(this.type, instant, length ? this.frame.lasting(length) : this.frame);
  }
}

/** A cursor as a JavaScript iterator. It reads further ahead the longer it is used. */
export class OccurrenceIterator<Made extends LiteOccurrence> implements IterableIterator<Made> {
  private wanted = 2;

  constructor(private readonly cursor: Cursor<Made>) {}

  next(): IteratorResult<Made, undefined> {
    const value = this.cursor.next(this.wanted < 1024 ? this.wanted++ : this.wanted);
    return value ? { done: false, value } : { done: true, value };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the runtime has iterator helpers such as `take` and `map`, they live on this prototype.
Object.setPrototypeOf(OccurrenceIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
