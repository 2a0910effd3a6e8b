// The questions that can be asked of a source. Each runs under the meter of the series' workspace.
import { countBelow } from '../collections/lists.js';
import { END_DAY, yearOf, yearStart, type Day, type Instant } from '../time/civil.js';
import type { Zone } from '../time/zone.js';
import type { RuleContext } from './lower-rule.js';
import { Runs } from './runs.js';
import { hasOccurrence, Scanner } from './scanner.js';
import type { Source } from './source.js';
import { BoundedSource } from './sources/bounded-source.js';
import { union, without } from './sources/set-sources.js';
import { Tally } from './tally.js';
import { has, WHOLE_DAY } from './times.js';

/** An instant's day, and how many of that day's occurrences come before it. */
function locate(source: Source, zone: Zone, instant: Instant): { day: Day; earlier: number } {
  if (!Number.isFinite(instant)) return { day: instant < 0 ? source.firstDay : END_DAY, earlier: 0 };
  const day = Math.min(zone.dayAt(instant), END_DAY);
  const runs = day < source.firstDay || day === END_DAY ? new Runs() : source.scan(day, day + 1);
  return { day, earlier: countBelow(runs.timesAt(0), instant - zone.startOfDay(day)) };
}

/** The number of occurrences with `from <= instant < to`, found without making any. */
export function countBetween(source: Source, context: RuleContext, from: Instant, to: Instant): number {
  const { zone } = context.anchor;
  return context.workspace.search(() => {
    if (from >= to) return 0;
    const [first, last] = [locate(source, zone, from), locate(source, zone, to)];
    return new Tally(source).count(first.day, last.day) - first.earlier + last.earlier;
  });
}

/** The instant of the occurrence that has `index` others before it. */
export function instantAtIndex(source: Source, context: RuleContext, index: number): Instant | undefined {
  const { zone } = context.anchor;
  return context.workspace.search(() => {
    const { count, day } = new Tally(source).countUpTo(source.firstDay, END_DAY, index);
    if (day >= END_DAY) return undefined;
    const runs = source.scan(day, yearStart(yearOf(day) + 1));
    let rest = index - count;
    for (let position = 0; position < runs.days.length; position++) {
      const times = runs.timesAt(position);
      const time = times[rest];
      if (time !== undefined) return zone.startOfDay(runs.days[position] ?? day) + time;
      rest -= times.length;
    }
    return undefined;
  });
}

/** The first instant of a source at or after another. */
export function firstInstantFrom(source: Source, context: RuleContext, from: Instant): Instant | undefined {
  const { zone } = context.anchor;
  return context.workspace.search(() => {
    const firstDay = from === -Infinity ? source.firstDay : zone.dayAt(from);
    const scanner = new Scanner(source, firstDay, END_DAY);
    for (let runs = scanner.next(2); runs; runs = scanner.next(2)) {
      runs.dropBefore(firstDay, from - zone.startOfDay(firstDay));
      const [day] = runs.days;
      if (day !== undefined) return zone.startOfDay(day) + (runs.timesAt(0)[0] ?? 0);
    }
    return undefined;
  });
}

/** Whether a source has an instant. */
export function hasInstant(source: Source, context: RuleContext, instant: Instant): boolean {
  const { zone } = context.anchor;
  return context.workspace.search(() => {
    const day = zone.dayAt(instant);
    const times = source.scan(day, day + 1).timesAt(0);
    return times === WHOLE_DAY || has(times, instant - zone.startOfDay(day));
  });
}

/** The last instant of a source before another. */
export function lastInstantBefore(source: Source, context: RuleContext, to: Instant): Instant | undefined {
  const { zone } = context.anchor;
  return context.workspace.search(() => {
    const lastDay = to === Infinity ? END_DAY : zone.dayAt(to - 1);
    const scanner = new Scanner(source, source.firstDay, lastDay + 1, true);
    for (let runs = scanner.next(2); runs; runs = scanner.next(2)) {
      runs.dropFrom(lastDay, to - zone.startOfDay(lastDay));
      const day = runs.days.at(-1);
      if (day !== undefined) return zone.startOfDay(day) + (runs.timesAt(runs.days.length - 1).at(-1) ?? 0);
    }
    return undefined;
  });
}

/** The instants of a source before another, up to `most` of them. */
export function instantsBefore(source: Source, context: RuleContext, to: Instant, most: number): Instant[] {
  const { zone } = context.anchor;
  return context.workspace.search(() => {
    const instants: Instant[] = [];
    const scanner = new Scanner(source, source.firstDay, to === Infinity ? END_DAY : zone.dayAt(to - 1) + 1);
    for (let runs = scanner.next(most); runs; runs = scanner.next(most)) {
      for (const [index, day] of runs.days.entries()) {
        for (const time of runs.timesAt(index)) {
          const instant = zone.startOfDay(day) + time;
          if (instant >= to || instants.push(instant) >= most) return instants;
        }
      }
    }
    return instants;
  });
}

/** Whether a source has any occurrence. */
export function hasAny(source: Source, { workspace }: RuleContext): boolean {
  return workspace.search(() => hasOccurrence(source));
}

/** The first instant in `from <= instant < to` that only one of two sources has. */
export function firstInOneOnly(
  a: Source,
  b: Source,
  context: RuleContext,
  from: Instant,
  to: Instant,
): Instant | undefined {
  const { workspace, anchor } = context;
  const either = union([without(a, b, workspace), without(b, a, workspace)], workspace) ?? a;
  return firstInstantFrom(new BoundedSource(either, anchor.zone, from, to), context, from);
}
