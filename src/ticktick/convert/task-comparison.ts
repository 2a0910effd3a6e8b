import { china, isMainlandChina } from '../../calendars/china.js';
import { weekendsOnly } from '../../calendars/work-calendar.js';
import { WorkDays } from '../../calendars/work-days.js';
import { reachOf, type Original } from '../../convert/original.js';
import { unlessStopped } from '../../diagnostics/error.js';
import type { Anchor } from '../../engine/anchor.js';
import { needsHolidays } from '../../engine/patterns/skip-pattern.js';
import { firstInOneOnly } from '../../engine/queries.js';
import type { Source } from '../../engine/source.js';
import { makePlan } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import type { Rule } from '../../syntax/ast.js';
import { recurrenceOf } from '../../syntax/recurrence.js';
import { printDay } from '../../time/time-text.js';

/** The first instant at which two series differ; `Infinity` if there is none; `'unknown'` if the search was stopped. */
export type FirstDifference = number | 'unknown';

/** Compares the tasks that could stand for a series with that series. */
export class TaskComparison {
  /** How far the series can be followed. */
  readonly reach: number;

  constructor(
    private readonly original: Original,
    private readonly start: Anchor,
  ) {
    this.reach = reachOf(original);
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
    return new SeriesFacts(makePlan({ ...resolved, recurrence: recurrenceOf(rule), context }, options)).source;
  }

  /** Where the starts of such a task first differ from the original's. */
  firstOtherStart(rule: Rule | undefined, exDays: readonly number[]): FirstDifference {
    const { source, context } = this.original;
    const task = this.sourceOf(rule, exDays);
    const to = this.isSameRule(rule) ? this.reach : Infinity;
    return unlessStopped<FirstDifference>(
      () => firstInOneOnly(task, source, context, -Infinity, to) ?? Infinity,
      'unknown',
    );
  }

  /** A task cannot name a calendar. One that lacks it is still compared, under China's holidays if the original has those. */
  private workDaysOf(rule: Rule | undefined): WorkDays {
    const borrowsChina = this.lacksCalendar(rule) && this.original.context.workDays.traits.name === 'china';
    return WorkDays.of(isMainlandChina(this.start.zone) || borrowsChina ? china : weekendsOnly);
  }

  /** Whether the task's rule is the original's only one, with the same end and holidays. Then nothing new can come late. */
  private isSameRule(rule: Rule | undefined): boolean {
    const { recurrence, context } = this.original.resolved;
    if (this.original.isRolled) return false;
    const [own, other] = [...recurrence.rules, ...recurrence.exRules];
    if (!own || other || rule?.kind !== own.kind || (own.count !== undefined && own.until !== undefined)) return false;
    const usesWorkDays = own.ttSkip !== undefined || (own.kind === 'frequency' && own.ttWorkday !== undefined);
    return !usesWorkDays || context.workDays.traits.name === this.workDaysOf(rule).traits.name;
  }
}
