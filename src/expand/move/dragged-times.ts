import { untilWithin, type DayMapping, type TimeMapping } from '../../compose/take-along.js';
import { untilBefore } from '../../compose/time-values.js';
import { checkedWall, isInRange, untilEnd, type Anchor } from '../../engine/anchor.js';
import { nominalWallTimes, ruleTimesOf, type RuleTimes } from '../../engine/gap-times.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { countBetween, firstInstantFrom, hasInstant, instantAtIndex, lastInstantBefore } from '../../engine/queries.js';
import type { Source } from '../../engine/source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import { union } from '../../engine/sources/set-sources.js';
import type { Rule } from '../../syntax/ast.js';
import { unended } from '../../syntax/parts.js';
import { isDateValue } from '../../syntax/time-value.js';
import { DAY, END_DAY, timeOfDay, type Day, type Instant, type WallTime } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import type { ExpandOptions } from '../plan/options.js';
import { addedDates } from '../plan/parts-of-set.js';
import { makePlan, type Plan } from '../plan/plan.js';
import type { Resolved } from '../plan/resolve.js';
import { draggedWall, type Drag } from './drag.js';
import type { MovedRules } from './moved-rules.js';

/** The dates of some rules, past any `COUNT` or `UNTIL`, on one side of a drag. */
class PatternDates {
  private readonly source: Source;
  private readonly asked: RuleTimes;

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
    this.asked = ruleTimesOf(rules, context);
  }

  has(instant: Instant): boolean {
    return hasInstant(this.source, this.context, instant);
  }

  firstFrom(instant: Instant): Instant {
    return firstInstantFrom(this.source, this.context, instant) ?? Infinity;
  }

  on(day: Day): Instant[] {
    const midnight = this.context.anchor.zone.startOfDay(day);
    return this.source
      .scan(day, day + 1)
      .timesAt(0)
      .map((time) => midnight + time);
  }

  /** The wall times that an instant stands for. There are two where a DST gap has merged two dates. */
  wallsOf(instant: Instant): [WallTime] | [WallTime, WallTime] {
    return nominalWallTimes(instant, this.context.anchor, this.asked);
  }

  /** The wall times that one of these dates has on the other side. There are none if that is past the year 9999. */
  wallsIn(other: PatternDates, instant: Instant, isByPosition: boolean): WallTime[] {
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

/** Where a drag puts a series' times. A date of the rules goes to its counterpart, and any other as far as the dragged one. */
export class DraggedTimes implements TimeMapping, DayMapping {
  readonly before: Anchor;
  readonly after: Anchor;
  readonly days: DayMapping = this;
  readonly keepsAddedDays = true;
  private readonly oldDates: PatternDates;
  private readonly newDates: PatternDates;
  private readonly plan: Plan;
  /** The old added dates that no rule gives too. */
  private readonly addedOnly: ReadonlySet<Instant>;

  constructor(
    resolved: Resolved,
    private readonly drag: Drag,
    private readonly moved: MovedRules,
    options: ExpandOptions,
  ) {
    const { recurrence, context } = resolved;
    const { before, after } = moved;
    this.before = context.anchor;
    this.after = after.context.anchor;
    this.oldDates = new PatternDates(before.rules, before.context, options.includeStart);
    this.newDates = new PatternDates(after.rules, after.context, options.includeStart);
    this.plan = makePlan(resolved, options);
    const ofRules = makePlan({ ...resolved, recurrence: { ...recurrence, dates: [] } }, options).included;
    const added = addedDates(resolved).instants;
    this.addedOnly = new Set(added.filter((instant) => !hasInstant(ofRules, context, instant)));
  }

  wallsFor(instant: Instant): WallTime[] {
    const { oldDates, newDates, moved, drag } = this;
    const isOfRules = oldDates.has(instant) && !this.addedOnly.has(instant);
    if (isOfRules) return oldDates.wallsIn(newDates, instant, moved.isByPosition);
    return [draggedWall(drag, oldDates.wallsOf(instant)[0])].filter(isInRange);
  }

  addedWallFor(instant: Instant): WallTime {
    return checkedWall(this.wallsFor(instant)[0] ?? Infinity);
  }

  wasLive(instant: Instant): boolean {
    return hasInstant(this.plan.source, this.plan.context, instant);
  }

  /** A day with no occurrence stands for the start's time of day on it. */
  oldInstantsOn(day: Day): Instant[] {
    const { zone, wall } = this.oldDates.context.anchor;
    const added = [...this.addedOnly].filter((instant) => zone.dayAt(instant) === day);
    const instants = [...this.oldDates.on(day), ...added];
    return instants.length > 0 ? instants : [zone.toInstant(day * DAY + timeOfDay(wall))];
  }

  newInstantsOn(day: Day): Instant[] {
    return this.newDates.on(day);
  }

  hasComeTo(instant: Instant): boolean {
    const { oldDates, newDates, moved } = this;
    const oldWalls = newDates.has(instant) ? newDates.wallsIn(oldDates, instant, moved.isByPosition) : [];
    const origins = oldWalls.map((wall) => this.before.zone.toInstant(wall));
    return origins.some((origin) => this.wasLive(origin) && !this.addedOnly.has(origin));
  }
}

/** Whether an `UNTIL` is written as the very date that it ends on. */
function namesExactly(rule: Rule, last: Instant, anchor: Anchor): boolean {
  return untilEnd(rule, anchor) === untilEnd({ until: untilBefore(last + 1, anchor) }, anchor);
}

/** A moved rule, with an `UNTIL` that ends it on the date that the old one ended on. One that still does so is kept. */
export function withMovedUntil(rule: Rule, old: Rule, { before, after, isByPosition }: MovedRules): Rule {
  if (old.until === undefined) return rule;
  const { anchor } = after.context;
  const [oldDates, dates] = [new PatternDates([old], before.context), new PatternDates([rule], after.context)];
  const oldLast = lastInstantBefore(sourceOfRule(old, before.context), before.context, Infinity);
  if (oldLast === undefined) {
    const latest = dates.firstFrom(-Infinity) - 1;
    return { ...rule, until: untilWithin({ earliest: -Infinity, latest, preferred: latest }, anchor, [old.until]) };
  }

  const lastWall = oldDates.wallsIn(dates, oldLast, isByPosition).at(-1) ?? END_DAY * DAY - 1;
  const last = anchor.zone.toInstant(lastWall);
  if (namesExactly(old, oldLast, before.context.anchor)) return { ...rule, until: untilBefore(last + 1, anchor) };
  const range = { earliest: last, latest: dates.firstFrom(last + 1) - 1, preferred: last };
  const asBefore = isDateValue(old.until) ? [old.until, printDay(anchor.zone.dayAt(last))] : [old.until];
  return { ...rule, until: untilWithin(range, anchor, asBefore) };
}
