import { withUntilFor } from '../../compose/rfc-forms.js';
import { DatesTakenAlong, type DayMapping, type TimeMapping } from '../../compose/take-along.js';
import { instantValue } from '../../compose/time-values.js';
import { anchorOn, checkedWall, isInRange, type Anchor } from '../../engine/anchor.js';
import { placeExclusions } from '../../engine/listed-dates.js';
import { hasInstant } from '../../engine/search/queries.js';
import type { Rule, SeriesLists } from '../../syntax/ast.js';
import { DAY, timeOfDay, type Day, type Instant, type WallTime } from '../../time/civil.js';
import type { ExpandOptions } from '../plan/options.js';
import { addedDates } from '../plan/parts-of-set.js';
import { makePlan, type Plan } from '../plan/plan.js';
import type { Resolved } from '../plan/resolve.js';
import { draggedWall, occurrenceAt, refuseDrag, type Drag } from './drag.js';
import { moveRules, type MovedRules } from './moved-rules.js';
import { withMovedUntil } from './moved-until.js';
import { PatternDates } from './pattern-dates.js';

/** Where a drag puts a series' times. A date of the rules goes to its counterpart, and any other as far as the dragged one. */
class DraggedTimes implements TimeMapping, DayMapping {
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

/** A series after a drag: its start, its rules and its listed dates. */
export class MovedSeries {
  readonly anchor: Anchor;
  private readonly moved: MovedRules;
  private readonly times: DraggedTimes;
  private readonly listed: DatesTakenAlong;

  constructor(
    private readonly resolved: Resolved,
    drag: Drag,
    private readonly options: ExpandOptions,
  ) {
    this.moved = moveRules(resolved, drag, options.includeStart ?? false);
    this.times = new DraggedTimes(resolved, drag, this.moved, options);
    this.anchor = this.times.after;
    this.listed = new DatesTakenAlong(resolved.recurrence, this.times);
    if (!this.times.wallsFor(drag.from).includes(drag.toWall))
      refuseDrag('the date would not keep its place among the others');
  }

  /** The new place of an instant that something outside the rule refers to, whether it is an occurrence or not. */
  placeOf(instant: Instant): Anchor {
    const { times } = this;
    if (this.isUnmoved) return occurrenceAt(instant, this.resolved);
    const place = anchorOn(this.anchor, times.addedWallFor(instant));
    if (!times.wasLive(instant) && this.listed.isLive(place.instant)) {
      const { value } = instantValue(instant, times.before);
      refuseDrag(`an override of ${value}, where it has no date, would come to replace one`);
    }
    return place;
  }

  /** The rules and the listed dates. */
  lists(): SeriesLists {
    const { moved, listed, isUnmoved, options } = this;
    const { recurrence, context } = this.resolved;
    const ended = (list: 'rules' | 'exRules'): Rule[] =>
      moved.after[list]
        .map((rule, index) => (isUnmoved ? rule : withMovedUntil(rule, moved.before[list][index] ?? rule, moved)))
        .map((rule) => withUntilFor(rule, this.anchor, recurrence.start));
    const ofOption = placeExclusions({ ...recurrence, exDates: [] }, options.exDates, context.anchor);
    return {
      rules: ended('rules'),
      exRules: ended('exRules'),
      dates: isUnmoved ? recurrence.dates : listed.dates,
      exDates: [...(isUnmoved ? recurrence.exDates : listed.exDates()), ...listed.exclusionsFor(ofOption)],
    };
  }

  private get isUnmoved(): boolean {
    return this.moved.after === this.moved.before;
  }
}
