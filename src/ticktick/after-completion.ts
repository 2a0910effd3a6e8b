import { anchorAtWall } from '../engine/anchor.js';
import type { RuleContext } from '../engine/lower-rule.js';
import { Runs } from '../engine/runs.js';
import { SkipPattern } from '../engine/skip-pattern.js';
import { sourceOfRule } from '../engine/source-of-rule.js';
import type { Pattern, Source } from '../engine/source.js';
import { firstInstantFrom, hasInstant } from '../expand/counting.js';
import { advanced } from '../expand/move-start.js';
import type { Rule } from '../syntax/ast.js';
import { DAY, dayOfWall, END_DAY, timeOfDay } from '../time/civil.js';
import { UTC } from '../time/zone.js';

/** A task's place in its series: its wall time, and its rule as it stands then. */
export interface Step {
  readonly wall: number;
  readonly rule: Rule;
}

/** `repeatFrom` 1: the next date of the pattern restarted at a wall time. `COUNT` and `UNTIL` are the caller's to apply. */
export function stepAfter({ wall, rule }: Step, excluded: Source | undefined, context: RuleContext): Step | undefined {
  const { zone } = context.anchor;
  const restarted = { ...context, anchor: anchorAtWall(wall, context.anchor.allDay) };
  const source = sourceOfRule({ ...rule, until: undefined, ttSkip: undefined }, restarted);
  const skip = rule.ttSkip && new SkipPattern(source, rule.ttSkip, context);
  for (
    let next = firstInstantFrom(source, UTC, wall + 1);
    next !== undefined;
    next = firstInstantFrom(source, UTC, next + 1)
  ) {
    let kept = next;
    for (; skip && kept < END_DAY * DAY && !skip.keeps(dayOfWall(kept)); kept += DAY) context.workspace.spend(4);
    context.workspace.spend(400);
    if (kept >= END_DAY * DAY) return undefined;
    if (excluded && hasInstant(excluded, zone, zone.toInstant(kept))) continue;
    return { wall: kept, rule: advanced(rule, dayOfWall(wall), dayOfWall(next)) };
  }
  return undefined;
}

/** The dates of a `repeatFrom` 1 task that is always completed on time. Each depends on the last, so they are walked. */
export class OnTimePattern implements Pattern {
  readonly spacing: number;
  private readonly first: Step;
  /** Where the last scan began, so that scans in order do not walk from the start. */
  private bookmark: { readonly from: number; readonly step: Step | undefined };

  constructor(
    rule: Rule,
    private readonly excluded: Source | undefined,
    private readonly context: RuleContext,
  ) {
    this.spacing = sourceOfRule(rule, context).spacing;
    this.first = { wall: context.anchor.wall, rule };
    this.bookmark = { from: -Infinity, step: this.first };
  }

  scan(from: number, to: number): Runs {
    const { excluded, context } = this;
    let step = from >= this.bookmark.from ? this.bookmark.step : this.first;
    while (step && step.wall < from * DAY) step = stepAfter(step, excluded, context);
    this.bookmark = { from, step };
    const runs = new Runs();
    let times: number[] = [];
    for (; step && step.wall < to * DAY; step = stepAfter(step, excluded, context)) {
      if (runs.days.at(-1) !== dayOfWall(step.wall)) runs.push(dayOfWall(step.wall), (times = []));
      times.push(timeOfDay(step.wall));
    }
    return runs;
  }

  signature(): undefined {
    return undefined;
  }

  isProvisional(day: number): boolean {
    return day > dayOfWall(this.first.wall);
  }
}
