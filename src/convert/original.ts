import { isSearchLimit, refuse } from '../diagnostics/error.js';
import { instantAfter, type Anchor } from '../engine/anchor.js';
import { placeAddedDate } from '../engine/listed-dates.js';
import { instantsBefore } from '../engine/queries.js';
import { anchorAtOccurrence } from '../engine/restart.js';
import type { Source } from '../engine/source.js';
import { without } from '../engine/sources/set-sources.js';
import { checkOptions, EXPAND_KEYS, type ExpandOptions } from '../expand/plan/options.js';
import { isEndless, makePlan, type Plan } from '../expand/plan/plan.js';
import { resolve } from '../expand/plan/resolve-rule.js';
import type { Resolved } from '../expand/plan/resolve.js';
import { SeriesFacts } from '../expand/series/series-facts.js';
import type { Rule, RuleInput } from '../syntax/ast.js';
import { END_DAY, yearOf, yearStart, type Day, type Instant } from '../time/civil.js';
import { readMoment, type TimeArgument } from '../time/moment.js';
import type { Zone } from '../time/zone.js';

/** The options of `expand`, and how far to go where dates must be listed. */
export interface ConversionOptions extends ExpandOptions {
  /** The last date or time to list. Default for an endless series: the end of the tenth year after its first date. */
  readonly through?: TimeArgument | undefined;
}

/** More dates than this would not fit in the 1 MiB that a rule's text may have. */
const MOST_LISTED = 50_000;

/** Whether a rule has the `UNTIL` that some software writes for "never". Holidays and lunar years cannot be searched that far. */
function endsIn9999({ kind, count, until }: Rule): boolean {
  return kind !== 'dates' && count === undefined && until?.startsWith('9999') === true;
}

/** The day after the tenth year from an instant's own in a zone. By default, dates are listed up to there. */
export function endOfDecade(instant: Instant, zone: Zone): Day {
  return Math.min(yearStart(yearOf(zone.dayAt(instant)) + 11), END_DAY);
}

/** The series that a conversion must reproduce. */
export class Original extends SeriesFacts {
  /** The first occurrence. */
  readonly first: Instant | undefined;
  /** Whether it has no end, or one that is too far to search to. */
  readonly isEndless: boolean;
  /** The first instant that is past `through`. */
  readonly horizon: Instant;

  /** The series of a rule, under a caller's options. */
  static of(rule: RuleInput, options: ConversionOptions): Original {
    checkOptions(options, [...EXPAND_KEYS, 'through']);
    const resolved = resolve(rule, options);
    return new Original(resolved, makePlan(resolved, options), options);
  }

  constructor(
    readonly resolved: Resolved,
    plan: Plan,
    readonly options: ConversionOptions,
    isTooLong = false,
  ) {
    super(plan);
    this.first = this.firstFrom(-Infinity);
    this.isEndless = isTooLong || isEndless(plan) || (this.usesForecasts && resolved.recurrence.rules.some(endsIn9999));
    const decade = endOfDecade(this.first ?? this.anchor.instant, this.anchor.zone);
    if (options.through !== undefined)
      this.horizon = Math.floor(instantAfter(readMoment(options.through, 'through'), this.anchor));
    else this.horizon = this.isEndless ? this.anchor.zone.startOfDay(decade) : Infinity;
  }

  /** Runs a conversion. If the series proves too long to search to its end, it is cut off as an endless one is. */
  convert<Result>(write: (original: Original) => Result): Result {
    try {
      return write(this);
    } catch (error) {
      if (this.horizon !== Infinity || !isSearchLimit(error)) throw error;
      return write(new Original(this.resolved, this.plan, this.options, true));
    }
  }

  /** A start at the first occurrence. */
  startAt(first: number): Anchor {
    const { recurrence, context } = this.resolved;
    return anchorAtOccurrence(first, recurrence.rules[0] ?? { kind: 'dates', byDate: [] }, context);
  }

  /** The instants before `to` that `source` has and `other` lacks. Refuses more than a text can hold. */
  list(source: Source, other: Source | undefined, to: number): number[] {
    const { workspace } = this.context;
    const instants = instantsBefore(without(source, other, workspace), this.context, to, MOST_LISTED + 1);
    if (instants.length <= MOST_LISTED) return instants;
    return refuse('too-many-occurrences', {
      text: `More than ${MOST_LISTED} dates would have to be listed.`,
      advice: 'earlierThrough',
    });
  }

  /** An instant as the series would print it. */
  print(instant: Instant): string {
    return this.occurrenceAt(instant).toString();
  }
}

/** Two rules that agree for this long have met every kind of year, and a century that is no leap year. */
const DAYS_COMPARED = 130 * 366;

/** The end of a series' exclusions; `-Infinity` if it has none, or if they never end. */
export function exclusionsEnd({ excluded, anchor }: Original): Instant {
  const end = excluded?.knownEnd() ?? END_DAY;
  return end < END_DAY ? anchor.zone.startOfDay(end) : -Infinity;
}

/** The instant that is some days after a series' first date, or past its last listed date if that is later. */
export function pastListedDates(original: Original, days: number): number {
  const { resolved, anchor, first = anchor.instant } = original;
  const { recurrence } = resolved;
  const added = recurrence.dates.map((date) => placeAddedDate(date, anchor, recurrence).instant + 1);
  const far = anchor.zone.startOfDay(Math.min(anchor.zone.dayAt(first) + days, END_DAY));
  return added.reduce((a, b) => Math.max(a, b), Math.max(far, exclusionsEnd(original)));
}

/**
 * How far a series can be followed. The engine counts plain rules to the year 9999 by kinds of year, but must visit each
 * year of holidays or of another calendar. Those are followed for 130 years, and past the last date that is listed.
 */
export function reachOf(original: Original): number {
  return original.usesForecasts ? pastListedDates(original, DAYS_COMPARED) : Infinity;
}

/** The first occurrence before an instant that lasts longer or less long than the first, as `P1D` does across DST. */
export function firstOtherLength(original: Original, before: number): number | undefined {
  const { anchor, length } = original;
  if (anchor.allDay || !length?.days || anchor.zone.isFixed) return undefined;
  const lengthAt = (instant: Instant): number =>
    (original.occurrenceAt(instant).end?.epochMilliseconds ?? 0) - instant * 1000;
  const instants = original.listBefore(Math.min(before, reachOf(original)), DAYS_COMPARED);
  const usual = lengthAt(instants[0] ?? 0);
  return instants.find((instant) => lengthAt(instant) !== usual);
}
