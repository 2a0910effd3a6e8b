import { refuse } from '../../diagnostics/error.js';
import { Workspace } from '../../engine/workspace.js';
import { DAY, type Instant } from '../../time/civil.js';
import { NO_LENGTH, nominalSeconds, type Length } from '../../time/duration.js';
import { instantOf, type Moment } from '../../time/moment.js';
import { fixedLengthOf, monthsOf, ringingInstant, type Trigger } from '../../time/trigger.js';
import type { Zone } from '../../time/zone.js';
import type { Plan } from '../plan/plan.js';
import type { Cursor } from '../series/cursor.js';
import { Occurrence } from '../series/occurrence.js';
import type { Series } from '../series/series.js';
import type { Failures } from './failures.js';
import { InstantQueue } from './instant-queue.js';
import { longestLength, Placement, type ViewedWindow } from './window.js';

/** Some ringings of an alarm, each a `pause` after the one before. The alarm itself is number 0, and its repetitions follow. */
export interface Repetitions {
  readonly pause: Length;
  readonly first: number;
  readonly last: number;
}

/** A trigger at an offset from each occurrence. */
interface RelativeTrigger {
  readonly offset: Trigger;
  readonly repetitions: Repetitions;
}

/** A trigger at one time for a whole series. A wall time is on the series' clock. */
interface AbsoluteTrigger {
  readonly time: Moment;
  readonly repetitions: Repetitions;
}

/** When an alarm or a reminder rings. One that repeats has a trigger for all its ringings, or one for each. */
export type AlarmTrigger = RelativeTrigger | AbsoluteTrigger;

/** The repetitions of an alarm that has none. */
export const ONCE: Repetitions = { pause: NO_LENGTH, first: 0, last: 0 };

/** When a relative trigger first rings for an occurrence. */
function relativeInstant(offset: Trigger, occurrence: Occurrence, placement: Placement): Instant {
  const { zone } = placement;
  const { allDay } = occurrence;
  let { wall } = occurrence;
  let instant = placement.startOf(occurrence);
  if (offset.related === 'END' && (allDay || occurrence.end)) {
    instant = placement.endOf(occurrence, instant);
    wall = allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant);
  }
  return ringingInstant(offset, { wall, instant, allDay, zone });
}

/**
 * Bounds on the seconds from an occurrence's start to its ringings. `-P1M` is from 31 to 28 days before, and a change of offset can
 * move any time by up to a day.
 */
function lagOf({ offset, repetitions }: RelativeTrigger, plan: Plan): { least: number; most: number } {
  const sign = offset.before ? -1 : 1;
  const fixed = sign * nominalSeconds(fixedLengthOf(offset));
  const pause = nominalSeconds(repetitions.pause);
  const months = [28, 31].map((days) => sign * monthsOf(offset) * days * DAY);
  const lag = {
    least: fixed + Math.min(...months) + repetitions.first * pause - DAY,
    most: fixed + Math.max(...months) + repetitions.last * pause + DAY,
  };
  if (offset.related !== 'END') return lag;
  const { length } = plan.frame;
  const shortest = length && !plan.periods ? nominalSeconds(length) : 0;
  return { least: lag.least + shortest, most: lag.most + longestLength(plan) };
}

/** The series of one event or task, and the triggers of its alarms. */
export interface SeriesAlarms {
  readonly series: Series;
  readonly triggers: readonly AlarmTrigger[];
  /** Places a series that has no zone. Default: the window's. */
  readonly zone?: Zone | undefined;
  /** Whether the item has no date of its own. An absolute trigger then rings all the same, and its time stands for the occurrence. */
  readonly isUndated?: boolean;
}

/** One ringing of one item. */
export interface Ringing<Item> {
  readonly item: Item;
  readonly occurrence: Occurrence;
  readonly at: Date;
}

/** Goes through the repetitions of one ringing. It is queued for the time of each, and only then works out the next. */
class Repeater {
  private next: number;

  constructor(
    /** When the alarm itself rings. */
    private readonly origin: Instant,
    private readonly repetitions: Repetitions,
    private readonly zone: Zone,
    private readonly window: ViewedWindow,
    /** The occurrence that all the ringings are for, or the way to find that of each. */
    private readonly occurrence: Occurrence | ((ring: Instant) => Occurrence | undefined),
  ) {
    const pause = nominalSeconds(repetitions.pause);
    // Pauses of calendar days can add up to a day or so more than their nominal length, so the last two are not passed over.
    const passed = pause === 0 ? 0 : Math.floor((window.from - origin) / pause) - 2;
    this.next = Math.max(repetitions.first, passed);
  }

  /** Queues the next ringing in the window, and itself at the same time if more may follow. */
  readOn(queue: RingingQueue, order: number): void {
    const { last } = this.repetitions;
    while (this.next <= last) {
      const ring = this.instantOf(this.next++);
      if (ring >= this.window.to) return;
      if (ring < this.window.from) continue;
      const occurrence = typeof this.occurrence === 'function' ? this.occurrence(ring) : this.occurrence;
      if (!occurrence) return;
      queue.add(ring, order, occurrence);
      if (this.next <= last) queue.add(ring, order, this);
      return;
    }
  }

  private instantOf(repetition: number): Instant {
    const { origin, zone } = this;
    if (repetition === 0) return origin;
    const { days, seconds } = this.repetitions.pause;
    const delay = { days: days * repetition, seconds: seconds * repetition };
    return ringingInstant(delay, { wall: zone.toWall(origin), instant: origin, allDay: false, zone });
  }
}

/** Reads the occurrences for which one trigger may ring in the window. It is queued for the time when it must read the next. */
class TriggerCursor {
  private readonly cursor: Cursor<Occurrence>;
  private readonly leastLag: number;

  constructor(
    private readonly trigger: RelativeTrigger,
    plan: Plan,
    private readonly placement: Placement,
    private readonly window: ViewedWindow,
  ) {
    const { least, most } = lagOf(trigger, plan);
    this.leastLag = least;
    this.cursor = placement.cursorOver(Occurrence, plan, window.from - most, window.to - least);
  }

  /** Queues the next occurrence at its ringing, and itself at the earliest that a later one can ring. */
  readOn(queue: RingingQueue, order: number): void {
    const { trigger, placement, window } = this;
    const occurrence = this.cursor.next(8);
    if (!occurrence) return;
    const origin = relativeInstant(trigger.offset, occurrence, placement);
    new Repeater(origin, trigger.repetitions, placement.zone, window, occurrence).readOn(queue, order);
    queue.add(placement.floorAfter(occurrence, placement.startOf(occurrence)) + this.leastLag, order, this);
  }
}

type RingingQueue = InstantQueue<Occurrence | TriggerCursor | Repeater>;

/** The occurrence that an absolute trigger is about: the one that is under way, or else the next, or else the last. */
function occurrenceAround(instant: Instant, series: Series, placement: Placement): Occurrence | undefined {
  const own = (placement.keepsInstants ? instant : placement.zone.toWall(instant)) * 1000;
  const last = series.before(own, { inclusive: true });
  const isUnderWay =
    last && Math.max(placement.endOf(last, placement.startOf(last)) - 1, placement.startOf(last)) >= instant;
  return isUnderWay ? last : (series.after(own) ?? last);
}

function enqueue(alarms: SeriesAlarms, order: number, window: ViewedWindow, queue: RingingQueue): void {
  const plan = alarms.series.findPlan();
  const placement = new Placement(plan.frame, alarms.zone ?? window.zone);
  for (const trigger of alarms.triggers) {
    if ('offset' in trigger) {
      new TriggerCursor(trigger, plan, placement, window).readOn(queue, order);
      continue;
    }
    // An undated item's series is in UTC only because it has no start, so the viewer's zone places the trigger.
    const zone = alarms.isUndated ? window.zone : placement.zone;
    const origin = Math.floor(instantOf(trigger.time, zone));
    const occurrenceAt = (ring: Instant): Occurrence | undefined =>
      alarms.isUndated ? Occurrence.at(ring, plan.frame) : occurrenceAround(ring, alarms.series, placement);
    new Repeater(origin, trigger.repetitions, zone, window, occurrenceAt).readOn(queue, order);
  }
}

/** A fine rule with many repeated alarms could otherwise read millions of occurrences before anything rings. */
const MOST_READINGS_PER_RINGING = 5_000_000;

/** This many waiting ringings take about 300 MB. */
const LONGEST_QUEUE = 4_000_000;

function refuseSearch(): never {
  refuse('search-limit', 'The search for the next alarm was stopped: there are too many alarms on rules this fine.');
}

/** The meter's own message advises ending the rule, which would not help here. */
function countReading(meter: Workspace): void {
  try {
    meter.spend(1);
  } catch {
    refuseSearch();
  }
}

/** Empties the queue in order of time. An occurrence rings, and a cursor or a repeater reads on. */
function* ringingsIn<Item>(
  queue: RingingQueue,
  items: readonly Item[],
  failures: Failures<Item>,
  meter: Workspace,
): Generator<Ringing<Item>, void, undefined> {
  for (let due = queue.takeEarliest(); due; due = queue.takeEarliest()) {
    for (const [index, queued] of due.values.entries()) {
      const order = due.orders[index] ?? 0;
      const item = items[order];
      if (item === undefined) continue;
      if (!(queued instanceof TriggerCursor || queued instanceof Repeater)) {
        yield { item, occurrence: queued, at: new Date(due.instant * 1000) };
        continue;
      }
      countReading(meter);
      if (queue.size > LONGEST_QUEUE) refuseSearch();
      try {
        queued.readOn(queue, order);
      } catch (error) {
        failures.report(error, item, order);
      }
    }
  }
}

/**
 * Lazily lists what rings within a window, in order of ringing. Each trigger has its own cursor over its series, so it may
 * ring any number of the rule's periods before its occurrence.
 */
export function* ringings<Item>(
  items: readonly Item[],
  seriesAlarmsOf: (item: Item) => SeriesAlarms | undefined,
  window: ViewedWindow,
  failures: Failures<Item>,
): Generator<Ringing<Item>, void, undefined> {
  const queue: RingingQueue = new InstantQueue();
  for (const [order, item] of window.from < window.to ? items.entries() : []) {
    try {
      const alarms = seriesAlarmsOf(item);
      if (alarms) enqueue(alarms, order, window, queue);
    } catch (error) {
      failures.report(error, item, order);
    }
  }

  // Finding each ringing is one search, with an allowance of its own.
  const meter = new Workspace(MOST_READINGS_PER_RINGING);
  const all = ringingsIn(queue, items, failures, meter);
  const findNext = (): IteratorResult<Ringing<Item>, void> => all.next();
  for (let next = meter.search(findNext); !next.done; next = meter.search(findNext)) yield next.value;
}
