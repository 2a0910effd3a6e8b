import { withUntilFor } from '../../compose/rfc-forms.js';
import { addedValue, instantValue, wallValue } from '../../compose/time-values.js';
import { anchorOn, checkedWall, isInRange, type Anchor } from '../../engine/anchor.js';
import { placeAddedDate, placeExcludedDate, placeExclusions, type Exclusions } from '../../engine/listed-dates.js';
import { hasInstant } from '../../engine/search/queries.js';
import type { AddedDate, Rule, SeriesLists, TimeValue } from '../../syntax/ast.js';
import { isDateValue } from '../../syntax/time-value.js';
import { DAY, timeOfDay } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import type { ExpandOptions } from '../plan/options.js';
import { addedDates } from '../plan/parts-of-set.js';
import { makePlan, type Plan } from '../plan/plan.js';
import type { Resolved } from '../plan/resolve.js';
import { draggedWall, occurrenceAt, refuseDrag, type Drag } from './drag.js';
import { moveRules, type MovedRules } from './moved-rules.js';
import { withMovedUntil } from './moved-until.js';
import { PatternDates } from './pattern-dates.js';

/** A series after a drag: its start, its rules and its listed dates. */
export class MovedSeries {
  readonly anchor: Anchor;
  private readonly moved: MovedRules;
  private readonly before: PatternDates;
  private readonly after: PatternDates;
  private readonly plan: Plan;
  /** The old added dates that no rule gives too. */
  private readonly strays: ReadonlySet<number>;
  /** Where the added dates that were not excluded are now. */
  private readonly liveAdded: ReadonlySet<number>;

  constructor(
    private readonly resolved: Resolved,
    private readonly drag: Drag,
    private readonly options: ExpandOptions,
  ) {
    const { recurrence, context } = resolved;
    const { includeStart = false } = options;
    this.moved = moveRules(resolved, drag, includeStart);
    const { before, after } = this.moved;
    this.anchor = after.context.anchor;
    this.before = new PatternDates(before.rules, before.context, includeStart);
    this.after = new PatternDates(after.rules, after.context, includeStart);
    this.plan = makePlan(resolved, options);

    const ofRules = makePlan({ ...resolved, recurrence: { ...recurrence, dates: [] } }, options).included;
    const added = addedDates(resolved).instants;
    this.strays = new Set(added.filter((instant) => !hasInstant(ofRules, context, instant)));
    const live = added.filter((instant) => this.wasLive(instant));
    this.liveAdded = new Set(live.map((instant) => this.anchor.zone.toInstant(this.wallFor(instant))));
    if (this.wallsFor(drag.from).every((wall) => wall !== drag.toWall))
      refuseDrag('the date would not keep its place among the others');
  }

  /** The new place of an instant that something outside the rule refers to, whether it is an occurrence or not. */
  placeOf(instant: number): Anchor {
    if (this.moved.after === this.moved.before) return occurrenceAt(instant, this.resolved);
    const place = anchorOn(this.anchor, this.wallFor(instant));
    if (!this.wasLive(instant) && this.isLive(place.instant))
      refuseDrag(
        `an override of ${instantValue(instant, this.resolved.context.anchor).value}, where it has no date, would come to replace one`,
      );
    return place;
  }

  /** The rules and the listed dates. */
  lists(): SeriesLists {
    const { moved, resolved, options } = this;
    const { recurrence } = resolved;
    const isUnmoved = moved.after === moved.before;
    const ended = (list: 'rules' | 'exRules'): Rule[] =>
      moved.after[list]
        .map((rule, index) => (isUnmoved ? rule : withMovedUntil(rule, moved.before[list][index] ?? rule, moved)))
        .map((rule) => withUntilFor(rule, this.anchor, recurrence.start));
    const given = placeExclusions({ ...recurrence, exDates: [] }, options.exDates, resolved.context.anchor);
    const exDates = recurrence.exDates.flatMap((date) => (isUnmoved ? date : this.excludedDate(date)));
    return {
      rules: ended('rules'),
      exRules: ended('exRules'),
      dates: recurrence.dates.map((date) => (isUnmoved ? date : this.addedDate(date))),
      exDates: [...exDates, ...this.exclusionsFor(given)],
    };
  }

  private wallFor(instant: number): number {
    return checkedWall(this.wallsFor(instant)[0] ?? Infinity);
  }

  private wallsFor(instant: number): number[] {
    const { before, after, moved, drag } = this;
    if (before.has(instant) && !this.strays.has(instant)) return before.wallsIn(after, instant, moved.isByPosition);
    return [draggedWall(drag, before.wallsOf(instant)[0])].filter(isInRange);
  }

  private wasLive(instant: number): boolean {
    return hasInstant(this.plan.source, this.plan.context, instant);
  }

  /** Whether an occurrence has come to an instant. An exclusion that comes there too must not remove it. */
  private isLive(instant: number): boolean {
    const { before, after, moved } = this;
    if (this.liveAdded.has(instant)) return true;
    const origins = after.has(instant) ? after.wallsIn(before, instant, moved.isByPosition) : [];
    const instants = origins.map((wall) => before.context.anchor.zone.toInstant(wall));
    return instants.some((old) => this.wasLive(old) && !this.strays.has(old));
  }

  private addedDate(date: AddedDate): AddedDate {
    const { anchor, resolved } = this;
    const { instant: old, length } = placeAddedDate(date, resolved.context.anchor, resolved.recurrence);
    const wall = this.wallFor(old);
    const instant = anchor.zone.toInstant(wall);
    if (length) return addedValue(instant, length, anchor);
    // A date takes the start's time of day.
    const staysDate =
      isDateValue(date.value) && !resolved.context.anchor.allDay && timeOfDay(wall) === timeOfDay(anchor.wall);
    return wallValue(wall, staysDate ? { ...anchor, allDay: true } : anchor);
  }

  private excludedDate(date: TimeValue): TimeValue[] {
    const { recurrence, context } = this.resolved;
    return this.exclusionsFor(placeExcludedDate(date, context.anchor, recurrence));
  }

  private exclusionsFor({ days, instants }: Exclusions): TimeValue[] {
    return [...days.flatMap((day) => this.excludedDay(day)), ...this.excludedTimes(instants)];
  }

  private excludedTimes(instants: readonly number[]): TimeValue[] {
    const { anchor } = this;
    const walls = instants.flatMap((instant) => this.wallsFor(instant));
    return walls.filter((wall) => !this.isLive(anchor.zone.toInstant(wall))).map((wall) => wallValue(wall, anchor));
  }

  /** A day that is excluded from a timed series stays a day, if its times go to one day and have that to themselves. */
  private excludedDay(day: number): TimeValue[] {
    const { zone, wall, allDay } = this.before.context.anchor;
    const own = [...this.before.on(day), ...[...this.strays].filter((instant) => zone.dayAt(instant) === day)];
    const instants = own.length > 0 ? own : [zone.toInstant(day * DAY + timeOfDay(wall))];
    if (allDay) return this.excludedTimes(instants.slice(0, 1));

    const dayOf = (instant: number): number => this.anchor.zone.dayAt(instant);
    const walls = instants.flatMap((instant) => this.wallsFor(instant));
    const [newDay, ...others] = new Set(walls.map((each) => dayOf(this.anchor.zone.toInstant(each))));
    if (newDay === undefined || others.length > 0) return this.excludedTimes(instants);
    const there = [...this.after.on(newDay), ...[...this.liveAdded].filter((instant) => dayOf(instant) === newDay)];
    return there.some((instant) => this.isLive(instant)) ? this.excludedTimes(instants) : [{ value: printDay(newDay) }];
  }
}
