import { refuse } from '../../diagnostics/error.js';
import { Workspace } from '../../engine/workspace.js';
import { DAY, type Instant } from '../../time/civil.js';
import { nominalSeconds, type Length } from '../../time/duration.js';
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

/** A trigger at an offset from each occurrence. A repetition of the alarm rings a `delay` later. */
interface RelativeTrigger {
  readonly offset: Trigger;
  readonly delay?: Length;
}

/** A trigger at one time for a whole series. A wall time is on the series' clock. */
interface AbsoluteTrigger {
  readonly time: Moment;
  readonly delay?: Length;
}

/** When an alarm or a reminder rings. One that repeats has a trigger for each repetition. */
export type AlarmTrigger = RelativeTrigger | AbsoluteTrigger;

function delayed(instant: Instant, delay: Length | undefined, zone: Zone): Instant {
  return delay ? ringingInstant(delay, { wall: zone.toWall(instant), instant, allDay: false, zone }) : instant;
}

/** When a relative trigger rings for an occurrence. */
function relativeInstant({ offset, delay }: RelativeTrigger, occurrence: Occurrence, placement: Placement): Instant {
  const { zone } = placement;
  const { allDay } = occurrence;
  let { wall } = occurrence;
  let instant = placement.startOf(occurrence);
  if (offset.related === 'END' && (allDay || occurrence.end)) {
    instant = placement.endOf(occurrence, instant);
    wall = allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant);
  }
  return delayed(ringingInstant(offset, { wall, instant, allDay, zone }), delay, zone);
}

/** When an absolute trigger rings. `zone` is that of the series' clock. */
function absoluteInstant({ time, delay }: AbsoluteTrigger, zone: Zone): Instant {
  return delayed(Math.floor(instantOf(time, zone)), delay, zone);
}

/**
 * Bounds on the seconds from an occurrence's start to its ringing. `-P1M` is from 31 to 28 days before, and a change of offset can
 * move any time by up to a day.
 */
function lagOf({ offset, delay }: RelativeTrigger, plan: Plan): { least: number; most: number } {
  const sign = offset.before ? -1 : 1;
  const fixed = sign * nominalSeconds(fixedLengthOf(offset)) + (delay ? nominalSeconds(delay) : 0);
  const months = [28, 31].map((days) => sign * monthsOf(offset) * days * DAY);
  const lag = { least: fixed + Math.min(...months) - DAY, most: fixed + Math.max(...months) + DAY };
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
    const { placement, window } = this;
    const occurrence = this.cursor.next(8);
    if (!occurrence) return;
    const ring = relativeInstant(this.trigger, occurrence, placement);
    if (ring >= window.from && ring < window.to) queue.add(ring, order, occurrence);
    queue.add(placement.floorAfter(occurrence, placement.startOf(occurrence)) + this.leastLag, order, this);
  }
}

type RingingQueue = InstantQueue<Occurrence | TriggerCursor>;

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
    const ring = absoluteInstant(trigger, alarms.isUndated ? window.zone : placement.zone);
    if (ring < window.from || ring >= window.to) continue;
    const occurrence = alarms.isUndated
      ? Occurrence.at(ring, plan.frame)
      : occurrenceAround(ring, alarms.series, placement);
    if (occurrence) queue.add(ring, order, occurrence);
  }
}

/** A fine rule with many repeated alarms could otherwise read millions of occurrences before anything rings. */
const MOST_READINGS_PER_RINGING = 5_000_000;

/** The meter's own message advises ending the rule, which would not help here. */
function countReading(meter: Workspace): void {
  try {
    meter.spend(1);
  } catch {
    refuse('search-limit', 'The search for the next alarm was stopped: there are too many alarms on rules this fine.');
  }
}

/** Empties the queue in order of time. An occurrence rings, and a cursor reads on. */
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
      if (!(queued instanceof TriggerCursor)) {
        yield { item, occurrence: queued, at: new Date(due.instant * 1000) };
        continue;
      }
      countReading(meter);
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
