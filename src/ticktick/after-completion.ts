import { anchorAtWall } from '../engine/anchor.js';
import type { RuleContext } from '../engine/lower-rule.js';
import { NEVER } from '../engine/patterns/erule-patterns.js';
import { SkipPattern } from '../engine/patterns/skip-pattern.js';
import { firstInstantFrom, hasInstant } from '../engine/queries.js';
import { advanced } from '../engine/restart.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import type { Rule } from '../syntax/ast.js';
import { picksDays, picksTimes } from '../syntax/parts.js';
import { DAY, dayOfWall, END_DAY, type Instant, type WallTime } from '../time/civil.js';

/** A task's place in its series: its wall time, and its rule as it stands then. */
export interface Step {
  readonly wall: WallTime;
  readonly rule: Rule;
}

/** The days from each date of a rule to the next, if it is daily or weekly with no `BY` part. */
export function strideOf(rule: Rule): number | undefined {
  if (rule.kind !== 'frequency' || (rule.freq !== 'DAILY' && rule.freq !== 'WEEKLY')) return undefined;
  if (picksDays(rule) || picksTimes(rule) || rule.bySetPos) return undefined;
  return (rule.interval ?? 1) * (rule.freq === 'WEEKLY' ? 7 : 1);
}

/** `repeatFrom` 1: moves a task on by restarting its pattern. `COUNT` and `UNTIL` are the caller's to apply. */
export class Restarter {
  private readonly skip: SkipPattern | undefined;
  private readonly stride: number | undefined;

  constructor(
    rule: Rule,
    private readonly excluded: Source | undefined,
    private readonly context: RuleContext,
  ) {
    this.skip = rule.ttSkip && new SkipPattern(NEVER, rule.ttSkip, context);
    this.stride = strideOf(rule);
  }

  /**
   * The first date of the pattern restarted at a step. One that `TT_SKIP` drops moves to the next day that it keeps.
   * One whose instant is not wanted is passed over, as an excluded one is.
   */
  stepAfter(step: Step, isWanted?: (instant: Instant) => boolean): Step | undefined {
    const { excluded, skip } = this;
    const { anchor, workspace } = this.context;
    const dateAfter = this.patternFrom(step);
    for (let next = dateAfter(step.wall); next !== undefined; next = dateAfter(next)) {
      let kept = next;
      for (; skip && kept < END_DAY * DAY && !skip.keeps(dayOfWall(kept)); kept += DAY) workspace.spend(4);
      workspace.spend(this.stride ? 20 : 400);
      if (kept >= END_DAY * DAY) return undefined;
      if (excluded && hasInstant(excluded, this.context, anchor.zone.toInstant(kept))) continue;
      if (isWanted && !isWanted(anchor.zone.toInstant(kept))) continue;
      return { wall: kept, rule: advanced(step.rule, dayOfWall(step.wall), dayOfWall(next)) };
    }
    return undefined;
  }

  /** The pattern restarted at a step, as a function from each of its wall times to the next. */
  private patternFrom({ wall, rule }: Step): (previous: number) => number | undefined {
    const { stride, context } = this;
    if (stride) return (previous) => previous + stride * DAY;
    const anchor = anchorAtWall(wall, context.anchor.allDay);
    // With no zone, the instants of this source are wall times.
    const restarted = { ...context, anchor };
    const source = sourceOfRule({ ...rule, until: undefined, ttSkip: undefined }, restarted);
    return (previous) => firstInstantFrom(source, restarted, previous + 1);
  }
}
