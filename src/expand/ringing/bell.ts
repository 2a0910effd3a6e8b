import { DAY } from '../../time/civil.js';
import { nominalSeconds, type Length } from '../../time/duration.js';
import { instantOf, type Moment } from '../../time/moment.js';
import { fixedLengthOf, monthsOf, ringingInstant, type Trigger } from '../../time/trigger.js';
import type { Zone } from '../../time/zone.js';
import { longestLength, type Placement } from '../agenda/placement.js';
import type { Plan } from '../plan/plan.js';
import type { Occurrence } from '../series/occurrence.js';

/** A trigger at an offset from each occurrence. A repetition of the alarm rings a `delay` later. */
export interface RelativeTrigger {
  readonly offset: Trigger;
  readonly delay?: Length;
}

/** A trigger at one time for a whole series. A wall time is on the series' clock. */
export interface AbsoluteTrigger {
  readonly time: Moment;
  readonly delay?: Length;
}

/** When an alarm or a reminder rings. One that repeats has a trigger for each repetition. */
export type AlarmTrigger = RelativeTrigger | AbsoluteTrigger;

function delayed(instant: number, delay: Length | undefined, zone: Zone): number {
  return delay ? ringingInstant(delay, { wall: zone.toWall(instant), instant, allDay: false, zone }) : instant;
}

/** When a relative trigger rings for an occurrence. */
export function relativeInstant(
  { offset, delay }: RelativeTrigger,
  occurrence: Occurrence,
  placement: Placement,
): number {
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
export function absoluteInstant({ time, delay }: AbsoluteTrigger, zone: Zone): number {
  return delayed(Math.floor(instantOf(time, zone)), delay, zone);
}

/**
 * Bounds on the seconds from an occurrence's start to its ringing. `-P1M` is from 31 to 28 days before, and a change of offset can
 * move any time by up to a day.
 */
export function lagOf({ offset, delay }: RelativeTrigger, plan: Plan): { least: number; most: number } {
  const sign = offset.before ? -1 : 1;
  const fixed = sign * nominalSeconds(fixedLengthOf(offset)) + (delay ? nominalSeconds(delay) : 0);
  const months = [28, 31].map((days) => sign * monthsOf(offset) * days * DAY);
  const lag = { least: fixed + Math.min(...months) - DAY, most: fixed + Math.max(...months) + DAY };
  if (offset.related !== 'END') return lag;
  const { length } = plan.frame;
  const shortest = length && !plan.periods ? nominalSeconds(length) : 0;
  return { least: lag.least + shortest, most: lag.most + longestLength(plan) };
}
