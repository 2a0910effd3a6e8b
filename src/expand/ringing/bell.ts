import { DAY } from '../../time/civil.js';
import { nominalSeconds, type Length } from '../../time/duration.js';
import { instantOf, type Moment } from '../../time/moment.js';
import { fixedLengthOf, monthsOf, ringingInstant, type Trigger } from '../../time/trigger.js';
import type { Zone } from '../../time/zone.js';
import { longestLength, type Placement } from '../agenda/placement.js';
import type { Plan } from '../plan/plan.js';
import type { Occurrence } from '../series/occurrence.js';

/** An alarm that rings for each occurrence. `delay` is how long after the trigger it rings, if it is a repetition. */
export interface RelativeBell {
  readonly trigger: Trigger;
  readonly delay?: Length;
}

/** An alarm that rings once for a whole series. A wall time is on the series' clock. */
export interface FixedBell {
  readonly time: Moment;
  readonly delay?: Length;
}

/** One of the times at which an alarm or a reminder rings. */
export type Bell = RelativeBell | FixedBell;

function delayed(instant: number, delay: Length | undefined, zone: Zone): number {
  return delay ? ringingInstant(delay, { wall: zone.toWall(instant), instant, allDay: false, zone }) : instant;
}

/** When a bell rings for an occurrence. */
export function ringOf({ trigger, delay }: RelativeBell, occurrence: Occurrence, placement: Placement): number {
  const { zone } = placement;
  const { allDay } = occurrence;
  let { wall } = occurrence;
  let instant = placement.startOf(occurrence);
  if (trigger.related === 'END' && (allDay || occurrence.end)) {
    instant = placement.endOf(occurrence, instant);
    wall = allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant);
  }
  return delayed(ringingInstant(trigger, { wall, instant, allDay, zone }), delay, zone);
}

/** When a fixed bell rings. `zone` is that of the series' clock. */
export function fixedRingOf({ time, delay }: FixedBell, zone: Zone): number {
  return delayed(Math.floor(instantOf(time, zone)), delay, zone);
}

/**
 * Bounds on the seconds from an occurrence's start to its ringing. `-P1M` is from 31 to 28 days before, and a change of offset can
 * move any time by up to a day.
 */
export function lagOf({ trigger, delay }: RelativeBell, plan: Plan): { least: number; most: number } {
  const sign = trigger.before ? -1 : 1;
  const fixed = sign * nominalSeconds(fixedLengthOf(trigger)) + (delay ? nominalSeconds(delay) : 0);
  const months = [28, 31].map((days) => sign * monthsOf(trigger) * days * DAY);
  const lag = { least: fixed + Math.min(...months) - DAY, most: fixed + Math.max(...months) + DAY };
  if (trigger.related !== 'END') return lag;
  const { length } = plan.frame;
  const shortest = length && !plan.periods ? nominalSeconds(length) : 0;
  return { least: lag.least + shortest, most: lag.most + longestLength(plan) };
}
