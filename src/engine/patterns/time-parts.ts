import type { FieldOf } from '../../../grammar/parts.js';
import type { FrequencyRule } from '../../syntax/ast.js';
import { mod } from '../../time/civil.js';
import { ascending } from '../times.js';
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
export function valueAt(wall: number, { size, base }: TimePart): number {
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
