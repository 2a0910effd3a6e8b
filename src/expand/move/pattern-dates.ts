import { isInRange } from '../../engine/anchor.js';
import { askedWalls, timesAskedBy, type AskedTimes } from '../../engine/asked-walls.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { countBetween, firstInstantFrom, hasInstant, instantAtIndex } from '../../engine/search/queries.js';
import type { Source } from '../../engine/source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { union } from '../../engine/sources/set-sources.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { Rule } from '../../syntax/ast.js';
import { unended } from '../../syntax/parts.js';

/** The dates of some rules, past any `COUNT` or `UNTIL`, on one side of a drag. */
export class PatternDates {
  private readonly source: Source;
  private readonly asked: AskedTimes;

  /** The start is a date if it is included, or if there is no rule. */
  constructor(
    rules: readonly Rule[],
    readonly context: RuleContext,
    includeStart = false,
  ) {
    const { anchor, workspace } = context;
    const start = ListSource.ofInstants([anchor.instant], anchor.zone);
    const sources: Source[] = rules.map((rule) => sourceOfRule(unended(rule), context));
    this.source = union(includeStart ? [...sources, start] : sources, workspace) ?? start;
    this.asked = timesAskedBy(rules, context);
  }

  has(instant: number): boolean {
    return hasInstant(this.source, this.context, instant);
  }

  firstFrom(instant: number): number {
    return firstInstantFrom(this.source, this.context, instant) ?? Infinity;
  }

  on(day: number): number[] {
    const midnight = this.context.anchor.zone.startOfDay(day);
    return this.source
      .scan(day, day + 1)
      .timesAt(0)
      .map((time) => midnight + time);
  }

  /** The wall times that an instant stands for. There are two where a DST gap has merged two dates. */
  wallsOf(instant: number): [number] | [number, number] {
    return askedWalls(instant, this.context.anchor, this.asked);
  }

  /** The wall times that one of these dates has on the other side. There are none if that is past the year 9999. */
  wallsIn(other: PatternDates, instant: number, isByPosition: boolean): number[] {
    const seconds = other.context.anchor.wall - this.context.anchor.wall;
    if (!isByPosition)
      return this.wallsOf(instant)
        .map((wall) => wall + seconds)
        .filter(isInRange);
    const position = countBetween(this.source, this.context, -Infinity, instant);
    const counterpart = instantAtIndex(other.source, other.context, position);
    return counterpart === undefined ? [] : other.wallsOf(counterpart);
  }
}
