import { placeAddedDate, placeExclusions } from '../../engine/listed-dates.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import type { Source } from '../../engine/source.js';
import { CountedSource } from '../../engine/sources/counted-source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import { union, without } from '../../engine/sources/set-sources.js';
import type { Rule } from '../../syntax/ast.js';
import type { Instant } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import type { ExpandOptions } from './options.js';
import type { Resolved } from './resolve.js';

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

/** The instants of the `RDATE`s, and the lengths of those that are periods. */
export function addedDates({ recurrence, context }: Resolved): {
  instants: Instant[];
  periods: Map<number, Length> | undefined;
} {
  let periods: Map<number, Length> | undefined;
  const instants = recurrence.dates.map((date) => {
    const { instant, length } = placeAddedDate(date, context.anchor, recurrence);
    if (length) (periods ??= new Map()).set(instant, length);
    return instant;
  });
  return { instants, periods };
}
