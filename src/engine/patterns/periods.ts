import type { Frequency } from '../../syntax/ast.js';
import { DAY, dayOfWall } from '../../time/civil.js';
import type { LoweredRule } from '../lower-rule.js';
import { startOfWeek, weekYearAt } from './weeks.js';

/** The seconds within which the time parts add times: one period, or one day of a longer one. */
export function unitOf(freq: Frequency): number {
  return freq === 'HOURLY' ? 3600 : freq === 'MINUTELY' ? 60 : freq === 'SECONDLY' ? 1 : DAY;
}

/** A running number for the period of a rule that holds a wall time. */
export function periodIndex({ freq, system, weekStart, weeks }: LoweredRule, wall: number): number {
  const day = dayOfWall(wall);
  if (freq === 'WEEKLY') return Math.floor(startOfWeek(day, weekStart) / 7);
  if (freq === 'MONTHLY') return system.monthAt(day).index;
  if (freq === 'YEARLY') return (weeks ? weekYearAt(day, weekStart, system) : system.yearAt(day)).index;
  return Math.floor(wall / unitOf(freq));
}
