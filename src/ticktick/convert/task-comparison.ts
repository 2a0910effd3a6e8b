import { china, isMainlandChina } from '../../calendars/china.js';
import { weekendsOnly } from '../../calendars/work-calendar.js';
import { WorkDays } from '../../calendars/work-days.js';
import type { Original } from '../../convert/original.js';
import { unlessStopped } from '../../diagnostics/error.js';
import type { Anchor } from '../../engine/anchor.js';
import { placeAddedDate } from '../../engine/listed-dates.js';
import { needsHolidays } from '../../engine/patterns/skip-pattern.js';
import { instantsBefore } from '../../engine/search/queries.js';
import type { Source } from '../../engine/source.js';
import { union, without } from '../../engine/sources/set-sources.js';
import { makePlan } from '../../expand/plan/plan.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import type { Rule } from '../../syntax/ast.js';
import { recurrenceOf } from '../../syntax/read/assemble.js';
import { END_DAY } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';

/** Two rules that agree for this long have met every kind of year, and a century that is no leap year. */
const DAYS_COMPARED = 130 * 366;

/** The first instant at which two series differ; `Infinity` if there is none; `'unknown'` if the search was stopped. */
export type Difference = number | 'unknown';

/** Compares the tasks that could stand for a series with that series. */
export class TaskComparison {
  /**
   * How far a series can be followed. The engine counts plain rules to the year 9999 by kinds of year, but must visit each
   * year of holidays or of another calendar. Those are followed for 130 years, and past the last date that is listed.
   */
  readonly reach: number;

  constructor(
    private readonly original: Original,
    private readonly start: Anchor,
  ) {
    const { plan, resolved, anchor } = original;
    const { zone } = start;
    const added = resolved.recurrence.dates.map(
      (date) => placeAddedDate(date, anchor, resolved.recurrence).instant + 1,
    );
    const far = zone.startOfDay(Math.min(zone.dayAt(start.instant) + DAYS_COMPARED, END_DAY));
    this.reach = plan.usesForecasts
      ? added.reduce((a, b) => Math.max(a, b), Math.max(far, this.exclusionsEnd))
      : Infinity;
  }

  /** The end of the original's exclusions; `-Infinity` if it has none, or if they never end. */
  get exclusionsEnd(): number {
    const end = this.original.plan.excluded?.knownEnd() ?? END_DAY;
    return end < END_DAY ? this.start.zone.startOfDay(end) : -Infinity;
  }

  /** Whether a task with this rule cannot be expanded without a calendar. Only a mainland Chinese zone brings its own. */
  lacksCalendar(rule: Rule | undefined): boolean {
    return needsHolidays(rule?.ttSkip) && !isMainlandChina(this.start.zone);
  }

  /** The dates of a task with this rule and these excluded days. */
  sourceOf(rule: Rule | undefined, exDays: readonly number[]): Source {
    const { resolved } = this.original;
    const context = {
      ...resolved.context,
      anchor: this.start,
      dialect: 'ticktick' as const,
      alsoInLeapMonth: false,
      workDays: this.workDaysOf(rule),
    };
    const options = { includeStart: true, exDates: exDays.map(printDay) };
    return makePlan({ ...resolved, recurrence: recurrenceOf(rule), context }, options).source;
  }

  /** Where the starts of such a task first differ from the original's. */
  firstOtherStart(rule: Rule | undefined, exDays: readonly number[]): Difference {
    const { source, context } = this.original.plan;
    const { workspace } = context;
    const task = this.sourceOf(rule, exDays);
    const either = union([without(task, source, workspace), without(source, task, workspace)], workspace) ?? task;
    const to = this.isSameRule(rule) ? this.reach : Infinity;
    return unlessStopped<Difference>(() => instantsBefore(either, context, to, 1)[0] ?? Infinity, 'unknown');
  }

  /** The first occurrence before an instant that lasts longer or less long than the first, as `P1D` does across DST. */
  firstOtherLength(before: number): number | undefined {
    const { source, frame, context } = this.original.plan;
    if (frame.allDay || !frame.length?.days || frame.zone.isFixed) return undefined;
    const lengthAt = (instant: number): number =>
      (Occurrence.at(instant, frame).end?.epochMilliseconds ?? 0) - instant * 1000;
    const usual = lengthAt(this.start.instant);
    const instants = instantsBefore(source, context, Math.min(before, this.reach), DAYS_COMPARED);
    return instants.find((instant) => lengthAt(instant) !== usual);
  }

  /** A task cannot name a calendar. One that lacks it is still compared, under China's holidays if the original has those. */
  private workDaysOf(rule: Rule | undefined): WorkDays {
    const borrowsChina = this.lacksCalendar(rule) && this.original.plan.context.workDays.traits.name === 'china';
    return WorkDays.of(isMainlandChina(this.start.zone) || borrowsChina ? china : weekendsOnly);
  }

  /** Whether the task's rule is the original's only one, with the same end and holidays. Then nothing new can come late. */
  private isSameRule(rule: Rule | undefined): boolean {
    const { recurrence, context } = this.original.resolved;
    if (this.original.plan.unrolled) return false;
    const [own, other] = [...recurrence.rules, ...recurrence.exRules];
    if (!own || other || rule?.kind !== own.kind || (own.count !== undefined && own.until !== undefined)) return false;
    const usesWorkDays = own.ttSkip !== undefined || (own.kind === 'frequency' && own.ttWorkday !== undefined);
    return !usesWorkDays || context.workDays.traits.name === this.workDaysOf(rule).traits.name;
  }
}
