import type { FrequencyRule } from '../../syntax/ast.js';
import { picksTimes } from '../../syntax/parts.js';
import { DAY, timeOfDay } from '../../time/civil.js';
import type { RuleContext } from '../lower-rule.js';
import { ascending, pickIndexes, type Times } from '../times.js';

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
