import { DAY, dayOfWall, timeOfDay } from '../../time/civil.js';
import type { RuleContext } from '../lower-rule.js';
import { Runs } from '../runs.js';
import type { Pattern } from '../source.js';
import { ascending, has } from '../times.js';

/**
 * The reverse of `placeInZone`: the wall times that a source's occurrences were asked for. A 02:30 that a DST gap made
 * into 03:30 is 02:30 again on another day. The instant does not say which of the two it was, so the rule's pattern is asked.
 */
export function wallTimes(runs: Runs, pattern: Pattern | undefined, { anchor, workspace }: RuleContext): Runs {
  const { zone } = anchor;
  if (runs.days.every((day) => zone.steadyOffset(day) !== undefined)) return runs;

  const result = new Runs();
  runs.days.forEach((day, index) => {
    const times = runs.timesAt(index);
    if (zone.steadyOffset(day) !== undefined) return result.add(day, times, workspace);
    workspace.spend(times.length * 20);
    const asked = pattern?.scan(day, day + 1).timesAt(0) ?? [];
    const wasAsked = (wall: number): boolean => wall === anchor.wall || has(asked, timeOfDay(wall));

    const walls = times.map((time) => {
      const instant = zone.startOfDay(day) + time;
      const [inGap, shown] = [zone.askedWall(instant), zone.toWall(instant)];
      // If the rule has both, they have counted as one, and stay one.
      return inGap === anchor.wall || (inGap !== shown && !wasAsked(shown)) ? inGap : shown;
    });
    // A gap at midnight brings in times of the day before.
    for (const each of [day - 1, day]) {
      const onDay = walls.filter((wall) => dayOfWall(wall) === each);
      result.add(each, ascending(onDay.map((wall) => wall - each * DAY)), workspace);
    }
  });
  return result;
}
