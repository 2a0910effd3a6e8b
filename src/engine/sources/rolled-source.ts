import { DAY, dayOfWall, END_DAY, FIRST_DAY, yearStart, type Day } from '../../time/civil.js';
import { nominalWallTimes, type RuleTimes } from '../gap-times.js';
import type { RuleContext } from '../lower-rule.js';
import { Roller, type Rolling } from '../roller.js';
import { Runs } from '../runs.js';
import { hasOccurrence } from '../scanner.js';
import { EMPTY_YEAR, type Source } from '../source.js';
import { ascending } from '../times.js';
import { placeInZone } from './place-in-zone.js';

/**
 * The reverse of `placeInZone`: the wall times that a source's occurrences were asked for. A 02:30 that a DST gap made
 * into 03:30 is 02:30 again on another day.
 */
function wallTimes(runs: Runs, timesOn: RuleTimes, { anchor, workspace }: RuleContext): Runs {
  const { zone } = anchor;
  if (runs.days.every((day) => zone.steadyOffset(day) !== undefined)) return runs;

  const result = new Runs();
  runs.days.forEach((day, index) => {
    const times = runs.timesAt(index);
    if (zone.steadyOffset(day) !== undefined) return result.add(day, times, workspace);
    workspace.spend(times.length * 20);
    const walls = times.map((time) => {
      const [first, second = first] = nominalWallTimes(zone.startOfDay(day) + time, anchor, timesOn);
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

/** Workdays to spare around a range: one for the roll, and one for a time that a DST gap puts into the next day. */
const SLACK = 2;

/** `roll` and `workdayOffset`: the occurrences of another source, each on the workday that it lands on. */
export class RolledSource implements Source {
  readonly spacing: number;
  readonly firstDay: Day;
  private readonly roller: Roller;
  private readonly offset: number;
  /** The source's end when it was last asked for, and ours. */
  private ends = { source: END_DAY, own: END_DAY };
  /** The range of the last scan, and its days that rest on a forecast. */
  private scanned = { from: 0, to: 0, forecasts: new Set<number>() };
  private isEmpty: boolean | undefined;

  /** `ruleTimes` are those of the one rule that the source is made from. */
  constructor(
    private readonly source: Source,
    private readonly ruleTimes: RuleTimes,
    rolling: Rolling,
    private readonly context: RuleContext,
  ) {
    this.roller = new Roller(rolling, context);
    this.offset = rolling.offset;
    this.spacing = source.spacing;
    this.firstDay = Math.max(this.roller.walk(source.firstDay, Math.min(this.offset, 0) - SLACK), FIRST_DAY);
  }

  countTo(day: Day): void {
    this.source.countTo(day);
  }

  knownEnd(): Day {
    const source = this.source.knownEnd();
    if (source !== this.ends.source) {
      const own = this.roller.walk(source, Math.max(this.offset, 0) + SLACK);
      this.ends = { source, own: Math.min(own, END_DAY) };
    }
    return this.ends.own;
  }

  scan(from: Day, to: Day): Runs {
    const { roller, source, context } = this;
    const { zone } = context.anchor;
    // Once COUNT has found its end, the calendar is not asked about years that are past it.
    source.countTo(from);
    if (from >= this.knownEnd()) return new Runs();

    const unrolled = this.scanOrigins(from, Math.min(to, this.knownEnd()));
    const hasStart = unrolled.days[0] === source.firstDay;
    const origins = wallTimes(unrolled, this.ruleTimes, context);
    const rolled = new Runs();
    const forecasts = new Set<number>();
    origins.days.forEach((origin, index) => {
      const { day, isForecast } = roller.land(origin);
      rolled.add(day, origins.timesAt(index), context.workspace);
      if (isForecast || source.isProvisional(origin)) forecasts.add(day);
    });
    this.scanned = { from, to, forecasts };
    const placed = placeInZone(rolled, zone, context.workspace);
    return (hasStart ? this.withOwnStart(placed, unrolled) : placed).slice(from, to);
  }

  /** Holidays make each year unlike the others. But a source that has nothing gives nothing, whatever they are. */
  signature(year: number): string | undefined {
    if (yearStart(year) >= this.knownEnd()) return EMPTY_YEAR;
    // Only a source that has signatures can be shown to be empty at little cost.
    if ((this.source.signature(year) ?? EMPTY_YEAR) === EMPTY_YEAR) return undefined;
    this.isEmpty ??= !hasOccurrence(this.source);
    return this.isEmpty ? EMPTY_YEAR : undefined;
  }

  isProvisional(day: Day): boolean {
    if (day < this.scanned.from || day >= this.scanned.to) this.scan(day, day + 1);
    return this.scanned.forecasts.has(day);
  }

  /** The unrolled dates that can land in a range, and a few more. Rolling keeps their order, so they are a range too. */
  private scanOrigins(from: number, to: number): Runs {
    const { roller, offset } = this;
    let first = roller.walk(from, -offset - SLACK);
    let end = roller.walk(to, -offset + SLACK);
    // Where the workdays run out, the range's own dates are tried, so that they are refused and not lost.
    if (!roller.isWorkday(first) || !roller.isWorkday(end)) [first, end] = [Math.min(first, from), Math.max(end, to)];
    return this.source.scan(Math.max(first, FIRST_DAY), Math.min(end, END_DAY));
  }

  /** A start in the second pass of a repeated hour keeps its instant if it does not roll. Its wall time gave the first. */
  private withOwnStart(placed: Runs, unrolled: Runs): Runs {
    const { zone, wall, instant } = this.context.anchor;
    const day = this.source.firstDay;
    const [firstPass, own] = [zone.toInstant(wall) - zone.startOfDay(day), instant - zone.startOfDay(day)];
    if (firstPass === own || !unrolled.timesAt(0).includes(own) || this.roller.land(day).day !== day) return placed;
    const index = placed.days.indexOf(day);
    const others = placed.timesAt(index).filter((time) => time !== firstPass);
    placed.setTimes(index, this.context.workspace.unite(others, [own]));
    return placed;
  }
}
