import { checkKeys, checkSwitch } from '../../diagnostics/arguments.js';
import { brand } from '../../diagnostics/brand.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { dayOn } from '../../engine/anchor.js';
import type { Dialect } from '../../engine/lower-rule.js';
import { countBetween, instantAtIndex } from '../../engine/queries.js';
import type { Instant } from '../../time/civil.js';
import { instantOf, readMoment, type TimeArgument } from '../../time/moment.js';
import { isEndless, type Plan } from '../plan/plan.js';
import { OccurrenceIterator, type Cursor } from './cursor.js';
import type { LiteOccurrence } from './lite-occurrence.js';
import {
  checkSize,
  isInclusive,
  readLimit,
  readRange,
  type IterateOptions,
  type ListOptions,
  type NeighbourOptions,
} from './series-options.js';

/** The occurrences of a rule: immutable, lazy and iterable. The series of both entries are this, each with its own occurrences. */
export abstract class BaseSeries<Made extends LiteOccurrence = LiteOccurrence> implements Iterable<Made> {
  /** A plan is full of caches. In a function, it is out of reach of callers who freeze a series or proxy it. @internal */
  readonly findPlan: () => Plan;

  /** @internal */
  constructor(plan: Plan) {
    this.findPlan = () => plan;
  }

  /** The dialect that the rule is read in. */
  get dialect(): Dialect {
    return this.findPlan().context.dialect;
  }

  /** The warnings about the rule, given its start. */
  abstract get diagnostics(): readonly Diagnostic[];

  /**
   * The first `count` occurrences, or all of them if there are fewer.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.take(2); // => ['2027-03-01', '2027-03-08']
   * series.take(3, { limit: 2 }); // throws too-many-occurrences
   *
   * @throws {RepeatFlagError} `too-many-occurrences` past the limit, or `search-limit`.
   */
  take(count: number, options?: ListOptions): Made[] {
    if (checkSize('The count', count) === Infinity) return this.all(options);
    return this.list(-Infinity, Infinity, count, count, readLimit(options));
  }

  /**
   * Every occurrence. Refuses an endless series.
   *
   * @example
   * expand('RRULE:FREQ=DAILY;COUNT=2', { start: '2027-03-01' }).all(); // => ['2027-03-01', '2027-03-02']
   * expand('RRULE:FREQ=DAILY', { start: '2027-03-01' }).all(); // throws endless-series
   *
   * @throws {RepeatFlagError} `endless-series`, `too-many-occurrences` past the limit, or `search-limit`.
   */
  all(options?: ListOptions): Made[] {
    this.refuseEndless('all() cannot list it. Use take, between or iterate');
    return this.list(-Infinity, Infinity, Infinity, this.findPlan().expectedSize, readLimit(options));
  }

  /**
   * The occurrences with `from <= start < to`.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.between('2027-03-08', '2027-03-15'); // => ['2027-03-08']
   * series.between('2027-02-30', '2027-03-15'); // throws invalid-date
   *
   * @throws {RepeatFlagError} `invalid-date`, `too-many-occurrences` past the limit, or `search-limit`.
   */
  between(from: TimeArgument, to: TimeArgument, options?: ListOptions): Made[] {
    const [first, end] = [Math.ceil(this.instant(from, 'from')), Math.ceil(this.instant(to, 'to'))];
    return this.list(first, end, Infinity, Infinity, readLimit(options));
  }

  /**
   * The occurrences that start on one day of the series' own zone. A time stands for its day there.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01T07:00', zone: 'Asia/Tokyo' });
   * series.on('2027-03-08'); // => ['2027-03-08T07:00:00+09:00']
   * series.on('soon'); // throws invalid-date
   *
   * @throws {RepeatFlagError} `invalid-date`, `too-many-occurrences` past the limit, or `search-limit`.
   */
  on(date: TimeArgument, options?: ListOptions): Made[] {
    const { anchor } = this.findPlan().context;
    const day = dayOn(readMoment(date, 'The date'), anchor);
    const { zone } = anchor;
    return this.list(zone.startOfDay(day), zone.startOfDay(day + 1), Infinity, 1, readLimit(options));
  }

  /**
   * The first occurrence after a time.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.after('2027-03-08'); // => '2027-03-15'
   * series.after('soon'); // throws invalid-date
   *
   * @throws {RepeatFlagError} `invalid-date` for a time that cannot be read, or `search-limit`.
   */
  after(time: TimeArgument, options?: NeighbourOptions): Made | undefined {
    const second = Math.floor(this.instant(time, 'The time'));
    return this.cursor(isInclusive(options) ? second : second + 1, Infinity, false).next(1);
  }

  /**
   * The last occurrence before a time.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.before('2027-03-08', { inclusive: true }); // => '2027-03-08'
   * series.before('soon'); // throws invalid-date
   *
   * @throws {RepeatFlagError} `invalid-date` for a time that cannot be read, or `search-limit`.
   */
  before(time: TimeArgument, options?: NeighbourOptions): Made | undefined {
    const instant = this.instant(time, 'The time');
    return this.cursor(-Infinity, isInclusive(options) ? Math.floor(instant) + 1 : Math.ceil(instant), true).next(1);
  }

  /**
   * Whether an occurrence starts in this very second. A date is its midnight.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.includes('2027-03-08'); // => true
   * series.includes('soon'); // throws invalid-date
   *
   * @throws {RepeatFlagError} `invalid-date` for a time that cannot be read, or `search-limit`.
   */
  includes(time: TimeArgument): boolean {
    return this.startingAt(Math.floor(this.instant(time, 'The time'))) !== undefined;
  }

  /**
   * The occurrence at an index from 0. A negative index counts from the end of a finite series.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.at(1); // => '2027-03-08'
   * series.at(-1); // throws endless-series
   *
   * @throws {RepeatFlagError} `endless-series` for a negative index, `invalid-argument` for one that is not whole, or
   * `search-limit`.
   */
  at(index: number): Made | undefined {
    if (!Number.isInteger(index)) refuse('invalid-argument', `The index must be a whole number, not ${quote(index)}.`);
    if (index < 0) this.refuseEndless('it has no last occurrence to count from');
    const position = index < 0 ? this.count() + index : index;
    const { source, context } = this.findPlan();
    const instant = position < 0 ? undefined : instantAtIndex(source, context, position);
    return instant === undefined ? undefined : this.startingAt(instant);
  }

  /**
   * The number of occurrences with `from <= start < to`. It is `Infinity` for an endless series without `to`.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * series.count('2027-03-01', '2027-04-01'); // => 5
   * series.count('soon'); // throws invalid-date
   *
   * @throws {RepeatFlagError} `invalid-date` for a time that cannot be read, or `search-limit`.
   */
  count(from?: TimeArgument, to?: TimeArgument): number {
    const range = readRange(from, to, this.findPlan().frame.zone);
    if (to === undefined && isEndless(this.findPlan())) return Infinity;
    const { source, context } = this.findPlan();
    return countBetween(source, context, range.from, range.to);
  }

  /**
   * A lazy iterator over `from <= start < to`, either way. An endless series in reverse needs `to`.
   *
   * @example
   * const series = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
   * [...series.iterate({ to: '2027-03-09', reverse: true })]; // => ['2027-03-08', '2027-03-01']
   * series.iterate({ reverse: true }); // throws endless-series
   *
   * @throws {RepeatFlagError} `endless-series` or `invalid-date`. The iterator may throw `search-limit`.
   */
  iterate(options: IterateOptions = {}): IterableIterator<Made> {
    checkKeys(options, ['from', 'to', 'reverse']);
    const reverse = checkSwitch('reverse', options.reverse);
    const { from, to } = readRange(options.from, options.to, this.findPlan().frame.zone);
    if (reverse && options.to === undefined) this.refuseEndless('iterating in reverse needs the option to');
    return new OccurrenceIterator(this.cursor(from, to, reverse));
  }

  [Symbol.iterator](): IterableIterator<Made> {
    return this.iterate();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Series(${JSON.stringify(this.findPlan().rule)})`;
  }

  /** @internal */
  protected abstract cursor(from: Instant, to: Instant, reverse: boolean): Cursor<Made>;

  /** @internal */
  private instant(time: TimeArgument, name: string): number {
    return instantOf(readMoment(time, name), this.findPlan().frame.zone);
  }

  /** @internal */
  private startingAt(instant: Instant): Made | undefined {
    return this.cursor(instant, instant + 1, false).next(1);
  }

  /** @internal */
  private refuseEndless(consequence: string): void {
    if (isEndless(this.findPlan()))
      refuse('endless-series', `The series has no COUNT or UNTIL and never ends, so ${consequence}.`);
  }

  /** @internal */
  private list(from: number, to: number, most: number, expected: number, limit: number): Made[] {
    const cursor = this.cursor(from, to, false);
    let list: Made[] = [];
    while (list.length < most) {
      const wanted = list.length < expected ? Math.min(expected - list.length, 1e6) : list.length + 1;
      // One more than the limit is enough to show that it is passed.
      const batch = cursor.nextBatch(wanted, Math.min(most, limit + 1) - list.length);
      if (batch.length === 0) break;
      if (list.length === 0) list = batch;
      else for (const occurrence of batch) list.push(occurrence);
      if (list.length > limit) {
        refuse(
          'too-many-occurrences',
          `There are more than ${limit} occurrences. Iterate over them, or pass a higher limit.`,
        );
      }
    }
    return list;
  }
}

brand(BaseSeries, 'BaseSeries');

/** Whether a value is a series of either entry, even one from another build of this package. */
export function isSeries(value: unknown): value is BaseSeries {
  return value instanceof BaseSeries;
}
