import { refuse } from '../../diagnostics/error.js';
import type { FrequencyRule, Rule } from '../../syntax/ast.js';
import { isSubDaily } from '../../syntax/parts.js';
import { dayOfWall, END_DAY, timeOfDay, yearOf, yearStart, type Day } from '../../time/civil.js';
import { readMoment } from '../../time/moment.js';
import { untilEnd } from '../anchor.js';
import { lowerRule, namesNoRealDay, type RuleContext } from '../lower-rule.js';
import { CalendarPattern } from '../patterns/calendar-pattern.js';
import { CurvePattern, ListedPattern, NEVER } from '../patterns/erule-patterns.js';
import { SkipPattern } from '../patterns/skip-pattern.js';
import { SteppedPattern } from '../patterns/stepped-pattern.js';
import { SubDailyPattern } from '../patterns/sub-daily-pattern.js';
import { expandTimes } from '../patterns/time-parts.js';
import { Runs } from '../runs.js';
import { EMPTY_YEAR, type Pattern, type Source } from '../source.js';
import { ascending } from '../times.js';
import { placeInZone } from './place-in-zone.js';

/** A rule's pattern from the start to `UNTIL`, placed in the series' zone. */
export class RuleSource implements Source {
  readonly spacing: number;
  readonly firstDay: Day;
  private readonly endDay: Day;
  private readonly firstSecond: number;
  /** The first time of the last day that is too late. */
  private readonly endSecond: number;

  /** `end` is the first instant that is too late, or `Infinity`. */
  constructor(
    readonly pattern: Pattern,
    end: number,
    private readonly context: RuleContext,
  ) {
    const { zone, instant } = context.anchor;
    this.spacing = pattern.spacing;
    this.firstDay = zone.dayAt(instant);
    this.firstSecond = (instant - zone.startOfDay(this.firstDay)) | 0;
    this.endDay = end === Infinity ? END_DAY : Math.min(zone.dayAt(end - 1) + 1, END_DAY);
    this.endSecond = end === Infinity ? 1e9 : Math.min(end - zone.startOfDay(this.endDay - 1), 1e9) | 0;
  }

  knownEnd(): Day {
    return this.endDay;
  }

  countTo(): void {
    // It has no COUNT.
  }

  scan(wantedFrom: Day, wantedTo: Day): Runs {
    const { anchor, workspace } = this.context;
    const { zone } = anchor;
    const from = Math.max(wantedFrom, this.firstDay);
    const to = Math.min(wantedTo, this.endDay);
    workspace.spend(60);
    if (from >= to) return new Runs();

    const startDay = dayOfWall(anchor.wall);
    const startTime = timeOfDay(anchor.wall);
    // Near a change of offset, a time can come in from the day beside the range.
    const low = Math.max(zone.steadyOffset(from) === undefined ? from - 1 : from, startDay);
    let runs = this.pattern.scan(low, zone.steadyOffset(to - 1) === undefined ? to + 1 : to);
    runs.dropBefore(startDay, startTime);
    if (!zone.isFixed) {
      const hasStart = runs.days[0] === startDay && runs.timesAt(0)[0] === startTime;
      workspace.spend(runs.days.length);
      runs = placeInZone(runs, zone, workspace);
      // A start given as an instant may be the second pass of a repeated time.
      if (hasStart && zone.toInstant(anchor.wall) !== anchor.instant)
        runs.add(this.firstDay, [this.firstSecond], workspace);
    }
    runs.dropBefore(from, from === this.firstDay ? this.firstSecond : 0);
    runs.dropFrom(to - 1, to === this.endDay ? this.endSecond : 1e9);
    return runs;
  }

  countDirectly(from: Day, to: Day): number | undefined {
    const { firstDay } = this;
    if (to >= this.endDay || to <= firstDay || !this.context.anchor.zone.keepsDaysIn(yearOf(from))) return undefined;
    this.context.workspace.spend(30);
    // On the start's day, the time may be past.
    const later = this.pattern.countDirectly?.(Math.max(from, firstDay + 1), to);
    return later === undefined || from > firstDay ? later : later + this.scan(firstDay, firstDay + 1).total;
  }

  signature(year: number): string | undefined {
    const [start, end] = [yearStart(year), yearStart(year + 1)];
    this.context.workspace.spend(40);
    if (end <= this.firstDay || start >= this.endDay) return EMPTY_YEAR;
    // Periods before the start's give nothing, which makes the weeks just after the start unlike any others.
    if (start < this.firstDay + 40 || end >= this.endDay - 1) return undefined;
    const signature = this.pattern.signature(year);
    return signature && signature + this.context.anchor.zone.gapsIn(year);
  }

  isProvisional(day: Day): boolean {
    return this.pattern.isProvisional(day);
  }
}

/** The days of a list of ISO dates, ascending. */
export function daysOf(dates: readonly string[]): readonly number[] {
  return ascending(dates.map((date) => dayOfWall(readMoment(date, 'BYDATE').wall)));
}

function frequencyPattern(rule: FrequencyRule, context: RuleContext): Pattern {
  if (rule.ttTimes !== undefined) {
    refuse(
      'no-fixed-dates',
      `TT_TIMES=${rule.ttTimes} is a habit's goal, to be met on any days, so it has no dates to list.`,
    );
  }
  const lowered = lowerRule(rule, context);
  if (isSubDaily(rule.freq)) {
    if (context.anchor.allDay)
      refuse('conflicting-parts', {
        text: `FREQ=${rule.freq} needs a start with a time of day, not a date.`,
        advice: 'startTime',
      });
    return new SubDailyPattern(lowered, rule, context);
  }
  // Only a search through every year could otherwise show this in a calendar that comes from Intl.
  if (rule.rscale && namesNoRealDay(rule, context.dialect)) return NEVER;
  const times = expandTimes(rule, context);
  const isStepped = rule.freq === 'DAILY' || rule.freq === 'WEEKLY';
  return isStepped ? new SteppedPattern(lowered, times, context) : new CalendarPattern(lowered, times, context);
}

/** One rule's occurrences, with `UNTIL` and `TT_SKIP` applied but not `COUNT`. */
export function sourceOfRule(rule: Rule, context: RuleContext): RuleSource {
  const { anchor } = context;
  let end = untilEnd(rule, anchor);
  let pattern: Pattern;
  if (rule.kind === 'frequency') {
    pattern = frequencyPattern(rule, context);
  } else if (rule.kind === 'forgettingCurve') {
    pattern = new CurvePattern(dayOfWall(anchor.wall), rule.cycle ?? 0, [timeOfDay(anchor.wall)]);
  } else {
    const days = daysOf(rule.byDate);
    pattern = new ListedPattern(days, [timeOfDay(anchor.wall)]);
    // A day to spare, for a time that a gap moves past midnight.
    end = Math.min(end, anchor.zone.startOfDay((days.at(-1) ?? 0) + 2));
  }
  return new RuleSource(rule.ttSkip ? new SkipPattern(pattern, rule.ttSkip, context) : pattern, end, context);
}
