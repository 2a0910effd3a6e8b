import { countBelow } from '../../collections/lists.js';
import { DAY, type Day } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import { Runs } from '../runs.js';
import type { Times } from '../times.js';
import type { Workspace } from '../workspace.js';

function lengthOfDay(zone: Zone, day: Day): number {
  return (zone.startOfDay(day + 1) - zone.startOfDay(day)) | 0;
}

/** The seconds from the start of a day on which the offset changes to each of its wall times. */
function elapsedTimes(day: Day, times: Times, zone: Zone, workspace: Workspace): Times {
  const start = zone.startOfDay(day);
  const skipped = DAY - lengthOfDay(zone, day);
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const time = times[middle] ?? 0;
    if (zone.toInstant(day * DAY + time) - start === time) low = middle + 1;
    else high = middle;
  }
  if (low === times.length) return times;
  // Times in a gap land on those after it.
  const elapsed = (): Times =>
    workspace.unite(
      times.slice(0, low),
      times.slice(low).map((time) => time - skipped),
    );
  return times.length === 1 ? [(times[0] ?? 0) - skipped] : workspace.derive(times, `${low},${skipped}`, elapsed);
}

/** Turns wall times into seconds since the local day began. Only a day on which the offset changes differs. */
export function placeInZone(runs: Runs, zone: Zone, workspace: Workspace): Runs {
  const { days } = runs;
  let spills = false;
  for (let index = 0; index < days.length; index++) {
    const day = days[index] ?? 0;
    if (zone.steadyOffset(day) !== undefined) continue;
    const length = lengthOfDay(zone, day);
    if (length === DAY) continue;
    const times = elapsedTimes(day, runs.timesAt(index), zone, workspace);
    runs.setTimes(index, times);
    spills ||= (times[0] ?? 0) < 0 || (times.at(-1) ?? 0) >= length;
  }
  return spills ? carrySpills(runs, zone, workspace) : runs;
}

/** A gap at midnight puts some times into a neighbouring day. */
function carrySpills(runs: Runs, zone: Zone, workspace: Workspace): Runs {
  const placed = new Runs();
  runs.days.forEach((day, index) => {
    const times = runs.timesAt(index);
    const length = lengthOfDay(zone, day);
    const [first, end] = [countBelow(times, 0), countBelow(times, length)];
    if (first === 0 && end === times.length) return placed.add(day, times, workspace);
    workspace.spend(times.length);
    placed.add(
      day - 1,
      times.slice(0, first).map((time) => time + lengthOfDay(zone, day - 1)),
      workspace,
    );
    placed.add(day, times.slice(first, end), workspace);
    placed.add(
      day + 1,
      times.slice(end).map((time) => time - length),
      workspace,
    );
  });
  return placed;
}
