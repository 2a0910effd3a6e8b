import type { AddedDate, Recurrence, TimeValue } from '../syntax/ast.js';
import { isNode } from '../syntax/time-value.js';
import { dayOfWall, timeOfDay, type Instant } from '../time/civil.js';
import type { Length } from '../time/duration.js';
import { instantOf, type TimeArgument } from '../time/moment.js';
import { roundUpToDays } from '../time/start-to-end.js';
import { allDayWall, dayOn, type Anchor } from './anchor.js';
import { givenMoment, momentOf, type ZoneScope } from './moment-of.js';
import { periodLength } from './written-length.js';

/** An `RDATE`, placed in its series. */
export interface AddedInstant {
  readonly instant: Instant;
  /** A period's own length. */
  readonly length: Length | undefined;
}

/** The `EXDATE`s, placed in their series. */
export interface Exclusions {
  readonly days: number[];
  readonly instants: Instant[];
}

/** Places an `RDATE`. A date takes the start's time of day, and on an all-day series a time gives its day. */
export function placeAddedDate(date: AddedDate, anchor: Anchor, scope: ZoneScope): AddedInstant {
  const { zone, allDay } = anchor;
  const moment = momentOf(date, scope);
  const exact = moment.isDate ? zone.toInstant(moment.wall + timeOfDay(anchor.wall)) : instantOf(moment, zone);
  const length = periodLength(date, zone, scope);
  if (!allDay) return { instant: exact, length };
  const wall = allDayWall(moment, zone);
  return {
    instant: zone.startOfDay(dayOfWall(wall)),
    length: length && roundUpToDays({ days: length.days, seconds: timeOfDay(wall) + length.seconds }),
  };
}

/** Places the `EXDATE`s and the `exDates` option. A date removes its local day, and so does anything on an all-day series. */
export function placeExclusions(
  recurrence: Recurrence,
  more: readonly (TimeArgument | TimeValue)[] | undefined,
  anchor: Anchor,
): Exclusions {
  const { zone, allDay } = anchor;
  const exclusions: Exclusions = { days: [], instants: [] };
  for (const date of recurrence.exDates) {
    const moment = momentOf(date, recurrence);
    if (moment.isDate || allDay) exclusions.days.push(dayOfWall(allDayWall(moment, zone)));
    else exclusions.instants.push(instantOf(moment, zone));
  }
  for (const argument of more ?? []) {
    const moment = givenMoment(argument, 'An excluded date', recurrence);
    // A node means what its `EXDATE` meant.
    const day = (): number => (isNode(argument) ? dayOfWall(allDayWall(moment, zone)) : dayOn(moment, anchor));
    if (moment.isDate || allDay) exclusions.days.push(day());
    else exclusions.instants.push(Math.floor(instantOf(moment, zone)));
  }
  return exclusions;
}

/** Places one `EXDATE`. */
export function placeExcludedDate(date: TimeValue, anchor: Anchor, recurrence: Recurrence): Exclusions {
  return placeExclusions({ ...recurrence, exDates: [date] }, undefined, anchor);
}
