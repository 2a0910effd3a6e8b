// Dates and times as a sentence shows them, in any language.
import { anchorAt, type Anchor } from '../../engine/anchor.js';
import { momentOf, type ZoneScope } from '../../engine/moment-of.js';
import type { Recurrence, Rule, TimeValue } from '../../syntax/ast.js';
import { namesTimes } from '../../syntax/parts.js';
import {
  clockTimeOf,
  dateFromDay,
  DAY,
  dayOfWall,
  timeOfDay,
  type CivilDate,
  type ClockTime,
} from '../../time/civil.js';
import { ownZone, wallOf } from '../../time/moment.js';
import { printWall } from '../../time/time-text.js';

/** A date, with its time and zone if it has them. */
export interface DisplayTime extends CivilDate {
  readonly clock?: ClockTime | undefined;
  readonly zone?: string | undefined;
}

/** A time of day as `09:00`, with seconds only if it has any. */
export function printClock({ hour, minute, second }: ClockTime): string {
  return printWall(hour * 3600 + minute * 60 + second).slice(11, second ? 19 : 16);
}

function displayWall(wall: number, hasClock: boolean, zone?: string): DisplayTime {
  const { year, month, day } = dateFromDay(dayOfWall(wall));
  return { year, month, day, clock: hasClock ? clockTimeOf(timeOfDay(wall)) : undefined, zone };
}

/** A value as it is written, with its own zone. */
export function displayTime(value: TimeValue, scope: ZoneScope = {}): DisplayTime {
  const moment = momentOf(value, scope);
  const zone = moment.isDate ? undefined : ownZone(moment);
  return displayWall(zone ? wallOf(moment, zone) : moment.wall, !moment.isDate, zone?.name);
}

/** Where a set starts, if it says so. */
export function anchorOf(recurrence: Recurrence): Anchor | undefined {
  return recurrence.start && anchorAt(momentOf(recurrence.start, recurrence), undefined);
}

/** A set's start. Midnight is left unsaid where every rule has times of its own, since it then only marks the day. */
export function displayStart(start: TimeValue, recurrence: Recurrence): DisplayTime {
  const { rules } = recurrence;
  const time = displayTime(start, recurrence);
  const marksDay = start.value.endsWith('T00:00:00') && !time.zone && rules.length > 0 && rules.every(namesTimes);
  return marksDay ? { ...time, clock: undefined } : time;
}

/** A rule's end on the series' own clock. Its time is left unsaid where the whole of that day is in the series. */
export function displayUntil(rule: Rule, until: string, anchor: Anchor | undefined): DisplayTime {
  const moment = momentOf({ value: until }, {});
  const isPlaced = moment.offset === undefined || anchor?.hasZone === true;
  // With no zone for the series, a UTC time falls on a day that depends on the zone given to `expand`.
  if (moment.isDate || !isPlaced) return displayTime({ value: until });
  const wall = anchor ? wallOf(moment, anchor.zone) : moment.wall;
  const lastTime = anchor && (anchor.allDay || !namesTimes(rule)) ? timeOfDay(anchor.wall) : DAY - 1;
  return displayWall(wall, timeOfDay(wall) < lastTime);
}
