import { placeAddedDate, placeExclusions } from '../../engine/listed-dates.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { needsHolidays } from '../../engine/patterns/skip-pattern.js';
import { hasAny } from '../../engine/search/queries.js';
import type { Source } from '../../engine/source.js';
import { CountedSource } from '../../engine/sources/counted-source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { union, without } from '../../engine/sources/set-sources.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { Rule } from '../../syntax/ast.js';
import type { Length } from '../../time/duration.js';
import type { Profile } from '../../validate/profiles.js';
import { frameOf, type Frame } from '../series/frame.js';
import { isCancelled } from './cancelled.js';
import type { ExpandOptions } from './options.js';
import type { Resolved } from './resolve.js';

/** All that a series needs to answer queries. */
export interface Plan {
  readonly source: Source;
  /** The part of the source that has no end of its own, if any has none. */
  readonly unbounded: Source | undefined;
  /** What is left out of the source, if anything is. */
  readonly excluded: Source | undefined;
  readonly context: RuleContext;
  readonly frame: Frame;
  /** The lengths of the occurrences that are periods, by instant. */
  readonly periods: ReadonlyMap<number, Length> | undefined;
  /** Whether any occurrence can be provisional. Most series need not ask. */
  readonly usesForecasts: boolean;
  /** False where the dates only resemble those of the rules, as for a task that repeats from its completion. */
  readonly followsRules: boolean;
  /** A guess at the number of occurrences, to size the first scan of a whole list. */
  readonly expectedSize: number;
  /** The text and profile, to find the warnings from if they are asked for. */
  readonly text: string;
  readonly profile: Profile;
  /** The `start` option, for the same purpose. */
  readonly givenStart: ExpandOptions['start'];
}

/** Whether a series goes on until the year 9999, and is not known to be empty. */
export function isEndless({ unbounded, context }: Plan): boolean {
  return unbounded !== undefined && hasAny(unbounded, context);
}

/** Whether a rule goes on until the year 9999. */
export function isUnbounded(rule: Rule): boolean {
  return rule.count === undefined && rule.until === undefined && rule.kind !== 'dates';
}

function usesForecasts(rule: Rule): boolean {
  return (
    needsHolidays(rule.ttSkip) ||
    (rule.kind === 'frequency' && (rule.prefix ?? rule.rscale ?? rule.ttWorkday) !== undefined)
  );
}

/** A rule's source with its `COUNT` applied. */
export function counted(source: Source, { count }: Rule): Source {
  return count === undefined ? source : new CountedSource(source, count);
}

/** All that a series excludes, as one source. */
export function excludedSource({ recurrence, context }: Resolved, options: ExpandOptions): Source | undefined {
  const sources = recurrence.exRules.map((rule) => counted(sourceOfRule(rule, context), rule));
  if (recurrence.exDates.length > 0 || options.exDates) {
    const { days, instants } = placeExclusions(recurrence, options.exDates, context.anchor);
    if (days.length > 0) sources.push(ListSource.ofDays(days));
    if (instants.length > 0) sources.push(ListSource.ofInstants(instants, context.anchor.zone));
  }
  return union(sources, context.workspace);
}

/** The dates that count towards a rule's `COUNT`. In TickTick's dialect an excluded date does not. */
export function countableSource(
  rule: Rule,
  excluded: Source | undefined,
  context: RuleContext,
  options: ExpandOptions,
): Source {
  const { anchor, dialect, workspace } = context;
  const own = sourceOfRule(rule, context);
  const all =
    (options.includeStart && union([own, ListSource.ofInstants([anchor.instant], anchor.zone)], workspace)) || own;
  return dialect === 'ticktick' ? without(all, excluded, workspace) : all;
}

/** Turns a resolved rule into sources. */
export function makePlan(resolved: Resolved, options: ExpandOptions): Plan {
  const { recurrence, context, length, profile } = resolved;
  const { rules, exRules, dates } = recurrence;
  const { anchor, workspace } = context;
  const excluded = excludedSource(resolved, options);
  const sources: Source[] = [];
  const unbounded: Source[] = [];
  let expectedSize = dates.length;
  const mayCancel = !options.includeStart && exRules.some(isUnbounded) && !exRules.some(usesForecasts);
  for (const rule of rules) {
    // Made before the test below, so that a rule which cannot be expanded is refused even where it is cancelled.
    const source = counted(countableSource(rule, excluded, context, options), rule);
    if (mayCancel && excluded && usesForecasts(rule) && isCancelled(rule, excluded, context)) continue;
    sources.push(source);
    if (isUnbounded(rule)) unbounded.push(options.includeStart ? sourceOfRule(rule, context) : source);
    expectedSize += rule.count ?? 1000;
  }

  let periods: Map<number, Length> | undefined;
  const instants = rules.length === 0 ? [anchor.instant] : [];
  for (const date of dates) {
    const added = placeAddedDate(date, anchor, recurrence);
    instants.push(added.instant);
    if (added.length) (periods ??= new Map()).set(added.instant, added.length);
  }
  const all = union(
    instants.length > 0 ? [...sources, ListSource.ofInstants(instants, anchor.zone)] : sources,
    workspace,
  );
  const endless = union(unbounded, workspace);
  return {
    source: without(all ?? ListSource.ofDays([]), excluded, workspace),
    unbounded: endless && without(endless, excluded, workspace),
    excluded,
    context,
    frame: frameOf(anchor, length),
    periods,
    usesForecasts: rules.some(usesForecasts) || exRules.some(usesForecasts),
    followsRules: true,
    expectedSize,
    text: recurrence.spelling ?? '',
    profile,
    givenStart: options.start,
  };
}
