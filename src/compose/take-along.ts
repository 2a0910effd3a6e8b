// When a series' times change, whatever names one of its occurrences must go along: a deleted meeting stays deleted, and the last
// one is not cut off. `edit` and `move` each say where the times go. This file rewrites the exclusions, added dates and `UNTIL`.
import { untilEnd, type Anchor } from '../engine/anchor.js';
import { placeAddedDate, placeExcludedDate, type Exclusions } from '../engine/listed-dates.js';
import type { AddedDate, Recurrence, TimeValue } from '../syntax/ast.js';
import { isDateValue, isFloating } from '../syntax/time-value.js';
import { DAY, dayOfWall, timeOfDay, type Day, type Instant, type WallTime } from '../time/civil.js';
import { printDuration, type Length } from '../time/duration.js';
import { printDay } from '../time/time-text.js';
import { addedValue, untilBefore, wallValue } from './time-values.js';

/** What a change that takes dates to other days must say besides. */
export interface DayMapping {
  /** The old instants that an excluded day stands for. There is at least one. */
  oldInstantsOn(day: Day): Instant[];
  /** The instants that the new rules have on a day. */
  newInstantsOn(day: Day): Instant[];
  /** Whether a date of the rules that was not excluded has come to an instant. */
  hasComeTo(instant: Instant): boolean;
}

/** Where a change puts a series' times. */
export interface TimeMapping {
  readonly before: Anchor;
  readonly after: Anchor;
  /** Without it each date stays on its day, and so does an excluded day. */
  readonly days?: DayMapping;
  /** Whether an `RDATE` that is a date beside a timed start may stay one. Otherwise it gets its time, as RFC 5545 wants. */
  readonly keepsAddedDays: boolean;
  /** The new wall times of an old instant. One time may become several, or none. */
  wallsFor(instant: Instant): WallTime[];
  /** The new wall time of an added date that was at an instant; `undefined` if it keeps that instant. */
  addedWallFor(instant: Instant, date: AddedDate): WallTime | undefined;
  /** Whether an added date was an occurrence, and not excluded. */
  wasLive(instant: Instant): boolean;
}

/** An added date after a change. */
interface NewAddedDate {
  readonly node: AddedDate;
  readonly instant: Instant;
  readonly wasLive: boolean;
}

/** A series' added and excluded dates, taken along to its new times. */
export class DatesTakenAlong {
  /** The added dates, in their order. */
  readonly dates: readonly AddedDate[];
  /** Where the added dates that were not excluded are now. */
  private readonly liveAdded: ReadonlySet<Instant>;

  constructor(
    private readonly old: Recurrence,
    private readonly mapping: TimeMapping,
  ) {
    const added = old.dates.map((date) => this.addedDate(date));
    this.dates = added.map(({ node }) => node);
    this.liveAdded = new Set(added.filter(({ wasLive }) => wasLive).map(({ instant }) => instant));
  }

  /** The series' own exclusions at their new times. */
  exDates(): TimeValue[] {
    const { old, mapping } = this;
    return old.exDates.flatMap((date) => {
      if (isDateValue(date.value) && !mapping.days) return date;
      return this.exclusionsFor(placeExcludedDate(date, mapping.before, old));
    });
  }

  /** Any exclusions at their new times. One that would now remove an occurrence, which it did not before, is left out. */
  exclusionsFor({ days, instants }: Exclusions): TimeValue[] {
    return [...days.flatMap((day) => this.excludedDay(day)), ...this.excludedTimes(instants)];
  }

  /** Whether an occurrence has come to an instant. */
  isLive(instant: Instant): boolean {
    return this.liveAdded.has(instant) || (this.mapping.days?.hasComeTo(instant) ?? false);
  }

  private newInstantAt(wall: WallTime): Instant {
    const { zone, allDay } = this.mapping.after;
    return zone.toInstant(allDay ? dayOfWall(wall) * DAY : wall);
  }

  private excludedTimes(instants: readonly Instant[]): TimeValue[] {
    const { mapping } = this;
    const walls = instants.flatMap((instant) => mapping.wallsFor(instant));
    return walls.filter((wall) => !this.isLive(this.newInstantAt(wall))).map((wall) => wallValue(wall, mapping.after));
  }

  /** A day that is excluded from a timed series stays a day, if its times go to one day and have that to themselves. */
  private excludedDay(day: Day): TimeValue[] {
    const { mapping } = this;
    const { before, after, days } = mapping;
    if (!days) return [{ value: printDay(day) }];
    const instants = days.oldInstantsOn(day);
    if (before.allDay) return this.excludedTimes(instants.slice(0, 1));

    const walls = instants.flatMap((instant) => mapping.wallsFor(instant));
    const [newDay, ...otherDays] = new Set(walls.map((wall) => after.zone.dayAt(this.newInstantAt(wall))));
    if (newDay === undefined || otherDays.length > 0) return this.excludedTimes(instants);
    const addedThere = [...this.liveAdded].filter((instant) => after.zone.dayAt(instant) === newDay);
    const isShared = [...days.newInstantsOn(newDay), ...addedThere].some((instant) => this.isLive(instant));
    return isShared ? this.excludedTimes(instants) : [{ value: printDay(newDay) }];
  }

  private addedDate(date: AddedDate): NewAddedDate {
    const { mapping } = this;
    const { instant, length } = placeAddedDate(date, mapping.before, this.old);
    const wasLive = mapping.wasLive(instant);
    const wall = mapping.addedWallFor(instant, date);
    if (wall !== undefined)
      return { node: this.addedAt(wall, length, date), instant: this.newInstantAt(wall), wasLive };
    // A floating time would follow the series into a new zone.
    return { node: isFloating(date) ? addedValue(instant, length, mapping.before) : date, instant, wasLive };
  }

  private addedAt(wall: WallTime, length: Length | undefined, old: AddedDate): AddedDate {
    const { before, after, keepsAddedDays } = this.mapping;
    if (length && after.allDay) return addedValue(this.newInstantAt(wall), length, after);
    if (length) return { ...wallValue(wall, after), duration: printDuration(length) };
    // A date takes the start's time of day, so it can stand for no other.
    const staysDate =
      keepsAddedDays && isDateValue(old.value) && !before.allDay && timeOfDay(wall) === timeOfDay(after.wall);
    return wallValue(wall, staysDate ? { ...after, allDay: true } : after);
  }
}

/** Where an `UNTIL` may stand after a change, so that it keeps the last occurrence and lets in no other. Both ends count. */
export interface UntilRange {
  readonly earliest: Instant;
  readonly latest: Instant;
  /** Where it would best stand. This may be outside the range. */
  readonly preferred: Instant;
}

/** A rule's new `UNTIL`: the first of the `usual` values that is in the range, or else the nearest to the preferred instant. */
export function untilWithin(range: UntilRange, start: Anchor, usual: readonly string[] = []): string {
  const { earliest, latest, preferred } = range;
  const isInRange = (until: string): boolean => {
    const last = untilEnd({ until }, start) - 1;
    return last >= earliest && last <= latest;
  };
  const nearest = Math.max(Math.min(preferred, latest), earliest);
  return usual.find(isInRange) ?? untilBefore(nearest + 1, start);
}
