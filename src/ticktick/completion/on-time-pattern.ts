import { countBelow } from '../../collections/count-below.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { Runs } from '../../engine/runs.js';
import type { Pattern, Source } from '../../engine/source.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { Rule } from '../../syntax/ast.js';
import { DAY, dayOfWall, timeOfDay } from '../../time/civil.js';
import { Restarter, type Step } from './after-completion.js';

/** A walk leaves a mark after this many steps, or before a step of this many days, which may have taken a long search. */
const BETWEEN_MARKS = 32;

/** The later dates of a `repeatFrom` 1 task that is always completed on time. Each depends on the last, so they are walked. */
export class OnTimePattern implements Pattern {
  readonly spacing: number;
  private readonly restarter: Restarter;
  private readonly start: Step;
  /** The days on which a walk has left a mark, ascending. */
  private readonly markedDays: number[] = [];
  /** For each mark, the step that followed it; `undefined` where the task has ended. */
  private readonly stepsAfterMarks: (Step | undefined)[] = [];

  constructor(rule: Rule, excluded: Source | undefined, context: RuleContext) {
    this.spacing = sourceOfRule(rule, context).spacing;
    this.restarter = new Restarter(rule, excluded, context);
    this.start = { wall: context.anchor.wall, rule };
  }

  scan(from: number, to: number): Runs {
    const runs = new Runs();
    let times: number[] = [];
    const mark = countBelow(this.markedDays, from) - 1;
    let step = mark < 0 ? this.stepAfter(this.start, true) : this.stepsAfterMarks[mark];
    for (let count = 1; step && step.wall < to * DAY; count++) {
      const day = dayOfWall(step.wall);
      if (day >= from) {
        if (runs.days.at(-1) !== day) runs.push(day, (times = []));
        times.push(timeOfDay(step.wall));
      }
      step = this.stepAfter(step, count % BETWEEN_MARKS === 0);
    }
    return runs;
  }

  signature(): undefined {
    return undefined;
  }

  isProvisional(): boolean {
    return true;
  }

  /** Takes a step, and leaves a mark if one is due or the step is long. */
  private stepAfter(step: Step, isMarkDue: boolean): Step | undefined {
    const next = this.restarter.stepAfter(step);
    const day = dayOfWall(step.wall);
    const distance = next ? dayOfWall(next.wall) - day : Infinity;
    const isNew = day > (this.markedDays.at(-1) ?? -Infinity);
    if (isNew && (isMarkDue || distance >= BETWEEN_MARKS)) {
      this.markedDays.push(day);
      this.stepsAfterMarks.push(next);
    }
    return next;
  }
}
