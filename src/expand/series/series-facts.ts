import type { Anchor } from '../../engine/anchor.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { countBetween, firstInstantFrom, hasInstant, instantsBefore, lastInstantBefore } from '../../engine/queries.js';
import type { Source } from '../../engine/source.js';
import type { Instant } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import type { Plan } from '../plan/plan.js';
import type { BaseSeries } from './base-series.js';
import { Occurrence } from './occurrence.js';
import { textOfPlan } from './series.js';

/** What the stages after `expand/` may ask of a series. They hand a `Plan` on, but never look inside one. */
export class SeriesFacts {
  /** Its start, and the clock that it keeps. */
  readonly anchor: Anchor;
  /** Its dates, to be joined or compared with other sources of the same `context`. */
  readonly source: Source;
  /** The dates that it leaves out, if it leaves out any. */
  readonly excluded: Source | undefined;
  readonly context: RuleContext;
  /** How long an occurrence lasts, unless it is among the `periods`. */
  readonly length: Length | undefined;
  readonly periods: ReadonlyMap<Instant, Length> | undefined;
  /** Whether it depends on holidays or on another calendar, whose years are slow to follow and may be forecasts. */
  readonly usesForecasts: boolean;
  /** False where the dates only resemble those of the rules, as for a task that repeats from its completion. */
  readonly followsRules: boolean;
  /** Whether `roll` or `workdayOffset` moves its dates. */
  readonly isRolled: boolean;

  constructor(protected readonly plan: Plan) {
    this.anchor = plan.context.anchor;
    this.source = plan.source;
    this.excluded = plan.excluded;
    this.context = plan.context;
    this.length = plan.frame.length;
    this.periods = plan.periods;
    this.usesForecasts = plan.usesForecasts;
    this.followsRules = plan.followsRules;
    this.isRolled = plan.unrolled !== undefined;
  }

  /** The text of its rule. */
  get text(): string {
    return textOfPlan(this.plan);
  }

  /** Whether an occurrence starts at an instant. */
  has(instant: Instant): boolean {
    return hasInstant(this.source, this.context, instant);
  }

  /** Whether it leaves an instant out. */
  excludes(instant: Instant): boolean {
    return this.excluded !== undefined && hasInstant(this.excluded, this.context, instant);
  }

  /** The first occurrence at or after an instant. */
  firstFrom(instant: Instant): Instant | undefined {
    return instant === Infinity ? undefined : firstInstantFrom(this.source, this.context, instant);
  }

  /** The last occurrence before an instant. */
  lastBefore(instant: Instant): Instant | undefined {
    return lastInstantBefore(this.source, this.context, instant);
  }

  /** The number of occurrences before an instant. */
  countBefore(instant: Instant): number {
    return countBetween(this.source, this.context, -Infinity, instant);
  }

  /** The occurrences before an instant, up to `most` of them. */
  listBefore(instant: Instant, most: number): Instant[] {
    return instantsBefore(this.source, this.context, instant, most);
  }

  /** An instant as one of its occurrences, with the usual length. */
  occurrenceAt(instant: Instant): Occurrence {
    return Occurrence.at(instant, this.plan.frame);
  }
}

/** The facts of a series that a caller gave. */
export function factsOf(series: BaseSeries): SeriesFacts {
  return new SeriesFacts(series.findPlan());
}
