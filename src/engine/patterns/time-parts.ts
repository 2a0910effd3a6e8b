import type { FieldOf } from '../../../grammar/parts.js';
import type { FrequencyRule } from '../../syntax/ast.js';
import { picksTimes } from '../../syntax/parts.js';
import { DAY, mod, timeOfDay, type WallTime } from '../../time/civil.js';
import type { RuleContext } from '../lower-rule.js';
import { ascending, pickIndexes, type Times } from '../times.js';
import { unitOf } from './periods.js';

/** One of the parts that name times of day, as a digit of the clock. */
export interface TimePart {
  readonly field: FieldOf<'times'>;
  /** The seconds in one of it. */
  readonly size: number;
  /** How many of it make one of the next. */
  readonly base: number;
}

/** The time parts, the finest first. */
export const TIME_PARTS: readonly TimePart[] = [
  { field: 'bySecond', size: 1, base: 60 },
  { field: 'byMinute', size: 60, base: 60 },
  { field: 'byHour', size: 3600, base: 24 },
];

/** What a clock shows for a part at a wall time. */
export function valueAt(wall: WallTime, { size, base }: TimePart): number {
  return mod(Math.floor(wall / size), base);
}

/**
 * The values that a rule has for a part, ascending: those that it names, or else its start's. It is `undefined` where the rule
 * steps through them, as `HOURLY` does through the hours.
 */
export function fixedValues(rule: FrequencyRule, part: TimePart, start: number): readonly number[] | undefined {
  const named = rule[part.field];
  // No clock here shows a leap second.
  if (named) return ascending(named).filter((value) => value < part.base);
  return part.size < unitOf(rule.freq) ? [valueAt(start, part)] : undefined;
}

/** The times that `BYHOUR`, `BYMINUTE` and `BYSECOND` make within one `unit` of seconds. The start fills in the rest. */
export function expandTimes(rule: FrequencyRule, { anchor, workspace }: RuleContext, unit = DAY): Times {
  const start = timeOfDay(anchor.wall) % unit;
  const { byHour, byMinute, bySecond } = rule;
  if (anchor.allDay || !picksTimes(rule)) return [start];
  const hours = ascending((unit > 3600 && byHour) || [(start / 3600) | 0]);
  const minutes = ascending((unit > 60 && byMinute) || [((start / 60) | 0) % 60]);
  // No clock here shows a leap second.
  const seconds = ascending((unit > 1 && bySecond) || [start % 60]).filter((second) => second < 60);
  workspace.spend(hours.length * minutes.length * seconds.length * 4);
  const times: number[] = [];
  for (const hour of hours) {
    for (const minute of minutes) for (const second of seconds) times.push(hour * 3600 + minute * 60 + second);
  }
  return times;
}

/** The times that `BYSETPOS` leaves, where a period is a day or less. */
export function pickTimes(times: Times, positions: readonly number[] | undefined): Times {
  return positions ? pickIndexes(positions, times.length).map((index) => times[index] ?? 0) : times;
}
