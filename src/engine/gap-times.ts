import type { Rule } from '../syntax/ast.js';
import { DAY, dayOfWall, timeOfDay, type Day, type Instant, type WallTime } from '../time/civil.js';
import type { Anchor } from './anchor.js';
import type { RuleContext } from './lower-rule.js';
import type { Pattern } from './source.js';
import { sourceOfRule } from './sources/rule-source.js';
import { has, NO_TIMES, type Times } from './times.js';

/** The times of day that some rules ask for on a day, on the wall clock. */
export type RuleTimes = (day: Day) => Times;

/** The times that a series' rules ask for. Few callers meet a gap, so the rules' patterns are made only when one does. */
export function ruleTimesOf(rules: readonly Rule[], context: RuleContext): RuleTimes {
  let patterns: Pattern[] | undefined;
  return (day) => {
    if (rules.length === 0 || day < dayOfWall(context.anchor.wall)) return NO_TIMES;
    patterns ??= rules.map((rule) => sourceOfRule(rule, context).pattern);
    const times = patterns.map((pattern) => pattern.scan(day, day + 1).timesAt(0));
    return times.reduce((a, b) => context.workspace.unite(a, b));
  };
}

/**
 * The wall time that an occurrence had before a DST gap moved it. On the day that skips from 02:00 to 03:00, one at 03:30 may have been
 * asked for at 02:30. The instant does not say, so the rules and the start are asked. If they have both times, both are
 * given, 02:30 first.
 */
export function nominalWallTimes(
  instant: Instant,
  anchor: Anchor,
  timesOn: RuleTimes,
): [WallTime] | [WallTime, WallTime] {
  const { zone, allDay } = anchor;
  // A gap can hide a whole date too: Samoa had no 30 December 2011.
  const shown = allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant);
  const beforeGap = instant + zone.offsetAt(instant - DAY);
  const isHidden = beforeGap < shown && zone.toInstant(beforeGap) === instant;
  const isAsked = (wall: WallTime): boolean => wall === anchor.wall || has(timesOn(dayOfWall(wall)), timeOfDay(wall));
  if (!isHidden || !isAsked(beforeGap)) return [shown];
  return isAsked(shown) ? [beforeGap, shown] : [beforeGap];
}
