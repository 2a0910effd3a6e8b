import { anchorOn, checkedWall } from '../../engine/anchor.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { firstInstantFrom, hasInstant } from '../../engine/queries.js';
import { anchorAtOccurrence, keepPattern, ruleFromLaterStart } from '../../engine/restart.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import type { Rule } from '../../syntax/ast.js';
import { isByMonths, namesTimes, unended } from '../../syntax/parts.js';
import { dayOfWall } from '../../time/civil.js';
import type { Resolved } from '../plan/resolve.js';
import { draggedWall, isNoMove, refuseDrag, type Drag } from './drag.js';
import { NewDay } from './new-day.js';
import { shiftRule } from './shift-rule.js';

/** Some rules and their start. */
export interface RuleSet {
  readonly context: RuleContext;
  readonly rules: readonly Rule[];
  readonly exRules: readonly Rule[];
}

/** A series' rules before and after a drag, in the same order. Each `UNTIL` is still the old one. */
export interface MovedRules {
  readonly before: RuleSet;
  readonly after: RuleSet;
  /** Whether the dates took a new day of the month. Otherwise each has moved as far as the start. */
  readonly isByPosition: boolean;
}

function shifted(before: RuleSet, drag: Drag): MovedRules | undefined {
  const { context } = before;
  if (isNoMove(drag, context.anchor)) return { before, after: before, isByPosition: false };
  const anchor = anchorOn(drag.clock, checkedWall(draggedWall(drag, context.anchor.wall)));
  const shift = (rule: Rule): Rule | Rule[] => shiftRule(rule, anchor.wall - context.anchor.wall, context) ?? [];
  const [rules, exRules] = [before.rules.flatMap(shift), before.exRules.flatMap(shift)];
  if (rules.length < before.rules.length || exRules.length < before.exRules.length) return undefined;
  return { before, after: { context: { ...context, anchor }, rules, exRules }, isByPosition: false };
}

/** A series' only rule, restarted on its first date. A start that is off the pattern may not be able to move where its dates can. */
function fromFirstDate({ context, rules, exRules }: RuleSet): RuleSet | undefined {
  const [rule, ...others] = rules;
  if (!rule || others.length + exRules.length > 0) return undefined;
  const first = firstInstantFrom(sourceOfRule(rule, context), context, -Infinity);
  if (first === context.anchor.instant) return { context, rules, exRules };
  if (first === undefined) return undefined;
  const anchor = anchorAtOccurrence(first, rule, context);
  const restarted = ruleFromLaterStart(rule, context, anchor);
  return restarted && { context: { ...context, anchor }, rules: [restarted], exRules };
}

function onNewDay(before: RuleSet, drag: Drag): MovedRules | undefined {
  const { context, rules } = before;
  const [rule] = rules;
  if (rule?.kind !== 'frequency' || !isByMonths(rule.freq)) return undefined;
  // A dragged `RDATE` is not on the rule's day, so its target cannot give the rule a new one.
  if (!hasInstant(sourceOfRule(rule, context), context, drag.from)) return undefined;
  const found = new NewDay(rule, context, drag).find();
  if (!found) return undefined;
  const after = { context: { ...context, anchor: found.anchor }, rules: [found.rule], exRules: [] };
  return { before, after, isByPosition: true };
}

/** Puts back an included start that is off the pattern. It moves as an added date does, and must stay before the rule's first. */
function withIncludedStart({ after, isByPosition }: MovedRules, before: RuleSet, drag: Drag): MovedRules | undefined {
  const anchor = anchorOn(drag.clock, checkedWall(draggedWall(drag, before.context.anchor.wall)));
  const context = { ...after.context, anchor };
  const first = after.context.anchor.instant;
  const [rule] = after.rules.flatMap((each) => keepPattern(each, after.context, anchor) ?? []);
  if (!rule || anchor.instant >= first) return undefined;
  const keepsFirst = firstInstantFrom(sourceOfRule(unended(rule), context), context, -Infinity) === first;
  return keepsFirst ? { before, after: { context, rules: [rule], exRules: [] }, isByPosition } : undefined;
}

function fromLoneRule(before: RuleSet, drag: Drag, includeStart: boolean): MovedRules | undefined {
  const lone = fromFirstDate(before);
  const moved = lone && (shifted(lone, drag) ?? onNewDay(lone, drag));
  const hasLostStart = includeStart && lone?.context !== before.context;
  return moved && hasLostStart ? withIncludedStart(moved, before, drag) : moved;
}

/** The rules that a series has after a drag. */
export function moveRules({ recurrence, context }: Resolved, drag: Drag, includeStart: boolean): MovedRules {
  const { rules, exRules } = recurrence;
  if (drag.clock.allDay !== context.anchor.allDay && [...rules, ...exRules].some(namesTimes))
    refuseDrag('its rule names times of day, so it cannot change between timed and all-day');
  const before = { context, rules, exRules };
  const moved = shifted(before, drag) ?? fromLoneRule(before, drag, includeStart);
  if (moved) return moved;
  const isSameDay = dayOfWall(drag.fromWall) === dayOfWall(drag.toWall);
  return refuseDrag(
    isSameDay ? 'no rule has all its times moved that far' : 'no rule has all its dates moved in that way',
  );
}
