import { DAY, dayOfWall } from '../../time/civil.js';
import { askedWalls, type AskedTimes } from '../asked-walls.js';
import type { RuleContext } from '../lower-rule.js';
import { Runs } from '../runs.js';
import { ascending } from '../times.js';

/**
 * The reverse of `placeInZone`: the wall times that a source's occurrences were asked for. A 02:30 that a DST gap made
 * into 03:30 is 02:30 again on another day.
 */
export function wallTimes(runs: Runs, timesOn: AskedTimes, { anchor, workspace }: RuleContext): Runs {
  const { zone } = anchor;
  if (runs.days.every((day) => zone.steadyOffset(day) !== undefined)) return runs;

  const result = new Runs();
  runs.days.forEach((day, index) => {
    const times = runs.timesAt(index);
    if (zone.steadyOffset(day) !== undefined) return result.add(day, times, workspace);
    workspace.spend(times.length * 20);
    const walls = times.map((time) => {
      const [first, second = first] = askedWalls(zone.startOfDay(day) + time, anchor, timesOn);
      // Two times that the gap joined have counted as one, and stay one: the time that was shown, unless the other is the start.
      return first === anchor.wall ? first : second;
    });
    // A gap at midnight brings in times of the day before.
    for (const each of [day - 1, day]) {
      const onDay = walls.filter((wall) => dayOfWall(wall) === each);
      result.add(each, ascending(onDay.map((wall) => wall - each * DAY)), workspace);
    }
  });
  return result;
}
