import { groupBy } from '../../collections/group-by.js';
import { withFittingUntil } from '../../compose/rfc-forms.js';
import { placeValue } from '../../compose/time-values.js';
import { refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { placeExcludedDate } from '../../engine/listed-dates.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { hasInstant } from '../../engine/search/queries.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import { makePlan } from '../../expand/plan/plan.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import type { Rule, SeriesLists, TimeValue } from '../../syntax/ast.js';
import { printParts } from '../../syntax/print/print-rule.js';
import type { Override } from '../read/overrides.js';
import type { Family } from '../read/read-series.js';
import { IN_FILES } from './dated-event.js';
import { orphansOf } from './find-occurrence.js';

/** A series' start, rules and listed dates, and the place that each override names. */
export interface SeriesDates {
  readonly anchor: Anchor;
  readonly lists: SeriesLists;
  readonly places: ReadonlyMap<Override, Anchor>;
}

function droppedWarnings(noun: string, values: readonly TimeValue[]): Finding[] {
  const [first] = values;
  if (!first) return [];
  const others = values.length > 1 ? `, with ${values.length - 1} more` : '';
  return [
    warning(
      'not-carried-over',
      `The new rule has no date for the ${noun} of ${first.value}, so that is dropped${others}.`,
    ),
  ];
}

/** A series with new rules. Exclusions and overrides that they have no date for are dropped. */
export function withNewRules(
  old: SeriesDates,
  given: readonly Rule[],
  family: Family,
  resolved: Resolved,
): [SeriesDates, Finding[]] {
  const { anchor } = old;
  const rules = given.map((rule) => withFittingUntil(rule, anchor));
  const print = (list: readonly Rule[]): string => String(list.map((rule) => printParts(rule, true)));
  if (print(rules) === print(old.lists.rules)) return [old, []];
  if (rules.some((rule) => untilEnd(rule, anchor) <= anchor.instant))
    refuse('ends-before-start', `The new rule's UNTIL is before the event's start, ${placeValue(anchor).value}.`);

  const context: RuleContext = { ...resolved.context, anchor, dialect: 'rfc5545' };
  const recurrence = { ...resolved.recurrence, rules, dates: old.lists.dates, exRules: [], exDates: [] };
  const { source } = makePlan({ ...resolved, recurrence, context }, IN_FILES);
  const isDate = (instant: number): boolean => hasInstant(source, context, instant);
  const namesDate = (date: TimeValue): boolean => {
    const { days, instants } = placeExcludedDate(date, anchor, recurrence);
    return instants.some(isDate) || days.some((day) => source.scan(day, day + 1).total > 0);
  };
  const orphans = orphansOf(family);
  const stays = ([override, { instant }]: [Override, Anchor]): boolean =>
    orphans.includes(override) || (isDate(instant) && family.overrideStates.get(override) !== 'stale');

  const exclusions = groupBy(old.lists.exDates, namesDate);
  const exDates = exclusions.get(true) ?? [];
  const places = new Map([...old.places].filter(stays));
  const lost = [...old.places].filter(([override]) => !places.has(override) && family.overrideStates.has(override));
  const warnings = [
    ...droppedWarnings('exclusion', exclusions.get(false) ?? []),
    ...droppedWarnings(
      'override',
      lost.map(([, place]) => placeValue(place)),
    ),
  ];
  if (rules.length > 0 && !rules.some((rule) => hasInstant(sourceOfRule(rule, context), context, anchor.instant))) {
    const text = `The event starts on ${placeValue(anchor).value}, which is not a date of the new rule, but stays its first occurrence. Give it a start too.`;
    warnings.push(warning('start-off-pattern', text));
  }
  return [{ anchor, lists: { ...old.lists, rules, exDates }, places }, warnings];
}
