import { GREGORIAN, scaleOf } from '../../calendars/scales.js';
import { ruleTimesOf } from '../../engine/gap-times.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { needsHolidays } from '../../engine/patterns/skip-pattern.js';
import { hasAny } from '../../engine/queries.js';
import type { Rolling } from '../../engine/roller.js';
import { hasOccurrence } from '../../engine/scanner.js';
import type { Source } from '../../engine/source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { RolledSource } from '../../engine/sources/rolled-source.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import { union, without } from '../../engine/sources/set-sources.js';
import type { Recurrence, Rule } from '../../syntax/ast.js';
import { onEveryDay } from '../../syntax/parts.js';
import type { Length } from '../../time/duration.js';
import type { Profile } from '../../validate/profiles.js';
import { frameOf, type Frame } from '../series/frame.js';
import { rollingOf, type ExpandOptions } from './options.js';
import { addedDates, countableSource, counted, excludedSource } from './parts-of-set.js';
import type { Resolved } from './resolve.js';

/** All that a series needs to answer queries. */
export interface Plan {
  readonly source: Source;
  /** The part of the source that has no end of its own, if any has none. */
  readonly unbounded: Source | undefined;
  /** What is left out of the source, if anything is. */
  readonly excluded: Source | undefined;
  /** The dates before anything is left out. In TickTick's dialect, the rules' dates lack the excluded ones even here. */
  readonly included: Source;
  /** The rules' dates before `roll` or `workdayOffset` applies; `undefined` without those options. */
  readonly unrolled?: Source | undefined;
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
  /** The rule's text, or its AST if it has no text yet, and the profile. They give the warnings, if those are asked for. */
  readonly rule: string | Recurrence;
  readonly profile: Profile;
  /** The `start` option, for the same purpose. */
  readonly givenStart: ExpandOptions['start'];
}

/** A plan, and the rule that it was made from. A plan keeps no AST that its text can give again, since an agenda holds many plans. */
export interface Planned {
  readonly plan: Plan;
  readonly recurrence: Recurrence;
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

/** Turns a resolved rule into sources. */
export function makePlan(resolved: Resolved, options: ExpandOptions): Plan {
  const rolling = rollingOf(options);
  return rolling ? rolledPlan(resolved, options, rolling) : plainPlan(resolved, options);
}

/** The rules, less the `EXRULE`s, are rolled. Listed dates name final dates, so they are added and removed after that. */
function rolledPlan(resolved: Resolved, options: ExpandOptions, rolling: Rolling): Plan {
  const { recurrence, context } = resolved;
  const { workspace, anchor } = context;
  const ofRules = { ...resolved, recurrence: { ...recurrence, dates: [], exDates: [] } };
  const plan = plainPlan(ofRules, { ...options, exDates: undefined });
  const { rules } = recurrence;
  const rolled = (source: Source, own: readonly Rule[]): Source =>
    new RolledSource(source, ruleTimesOf(own, context), rolling, context);
  const ownDates = (rule: Rule): Source =>
    without(counted(countableSource(rule, plan.excluded, context, options), rule), plan.excluded, workspace);
  const sources = rules.length > 1 ? rules.map((rule) => rolled(ownDates(rule), [rule])) : [rolled(plan.source, rules)];

  const { instants, periods } = addedDates(resolved);
  if (instants.length > 0) sources.push(ListSource.ofInstants(instants, anchor.zone));
  const excluded = excludedSource({ ...resolved, recurrence: { ...recurrence, exRules: [] } }, options);
  const included = union(sources, workspace) ?? plan.source;
  const source = without(included, excluded, workspace);
  return { ...plan, source, included, unrolled: plan.source, periods, usesForecasts: true, followsRules: false };
}

function plainPlan(resolved: Resolved, options: ExpandOptions): Plan {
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

  const { instants, periods } = addedDates(resolved);
  if (rules.length === 0) instants.unshift(anchor.instant);
  if (instants.length > 0) sources.push(ListSource.ofInstants(instants, anchor.zone));
  const included = union(sources, workspace) ?? ListSource.ofDays([]);
  const endless = union(unbounded, workspace);
  return {
    source: without(included, excluded, workspace),
    unbounded: endless && without(endless, excluded, workspace),
    excluded,
    included,
    context,
    frame: frameOf(anchor, length),
    periods,
    usesForecasts: rules.some(usesForecasts) || exRules.some(usesForecasts),
    followsRules: true,
    expectedSize,
    rule: resolved.isData ? recurrence : (recurrence.spelling ?? ''),
    profile,
    givenStart: options.start,
  };
}

/** A Gregorian rule with no holidays that has at least every occurrence of another. */
function envelopeOf(rule: Rule): Rule {
  if (rule.kind !== 'frequency' || (scaleOf(rule) === GREGORIAN && !rule.ttWorkday))
    return { ...rule, ttSkip: undefined };
  return { ...onEveryDay(rule), byDay: rule.byDay };
}

/** Whether exclusions leave nothing of a rule, whatever its holidays or its calendar. That spares a search through them. */
function isCancelled(rule: Rule, excluded: Source, context: RuleContext): boolean {
  return !hasOccurrence(without(sourceOfRule(envelopeOf(rule), context), excluded, context.workspace));
}
