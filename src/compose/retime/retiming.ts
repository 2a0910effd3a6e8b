import { allDayWall, untilEnd, type Anchor } from '../../engine/anchor.js';
import { placeAddedDate, placeExclusions, type AddedInstant } from '../../engine/listed-dates.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import type { AddedDate, Recurrence, Rule, TimeValue } from '../../syntax/ast.js';
import { isSubDaily } from '../../syntax/parts.js';
import { isDateValue, isFloating } from '../../syntax/time-value.js';
import { DAY, dayOfWall, timeOfDay } from '../../time/civil.js';
import { printDuration } from '../../time/duration.js';
import { instantOf } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import { withFittingUntil } from '../rfc-forms.js';
import { addedValue, untilBefore, wallValue } from '../time-values.js';
import { NewSteps } from './new-steps.js';
import { NewTimes } from './new-times.js';
import type { Started, TimeChange } from './time-change.js';

/** The rule that gives a series its times of day. With none, or an `ERULE`, the start alone does. */
function started(rule: Rule | undefined, anchor: Anchor): Started {
  return { rule: rule?.kind === 'frequency' ? rule : { kind: 'frequency', freq: 'DAILY' }, anchor };
}

/** Takes a series' exclusions, added dates and ends along to a new time of day or a new zone. */
export class Retiming {
  private readonly newTimes: [TimeChange, ...TimeChange[]];

  /** `rules` are the old ones, with any changes to their parts. */
  constructor(
    private readonly old: Recurrence,
    private readonly before: Anchor,
    rules: readonly Rule[],
    private readonly after: Anchor,
  ) {
    const others = rules.slice(1).map((rule) => this.newTimesOf(rule, rule));
    this.newTimes = [this.newTimesOf(old.rules[0] ?? rules[0], rules[0]), ...others];
  }

  /** Whether every occurrence stays at its time, so that nothing needs to follow. */
  get isNone(): boolean {
    const { before, after } = this;
    const isSameClock =
      before.zone === after.zone && before.hasZone === after.hasZone && before.allDay === after.allDay;
    return isSameClock && this.newTimes.every((times) => times.isNone);
  }

  /** A rule with its `UNTIL` taken along. `oldRule` is that rule before the change. */
  withUntil(rule: Rule, oldRule: Rule = rule): Rule {
    if (rule.until === undefined || isDateValue(rule.until)) return withFittingUntil(rule, this.after);
    const limit = this.newTimesOf(oldRule, rule).limitFor(untilEnd(rule, this.before) - 1);
    return { ...rule, until: untilBefore(limit + 1, this.after) };
  }

  /** The exclusions at their new times. One that would now remove an added date, which it did not before, is left out. */
  exDates(dates: readonly AddedDate[]): TimeValue[] {
    const { old, before, after } = this;
    const isExcluded = this.exclusionTest();
    const instants = old.dates.map((date) => placeAddedDate(date, before, old).instant);
    const [added, wasLive] = [new Set(instants), instants.map((instant) => !isExcluded(instant))];
    const live = new Set(
      dates.filter((_, index) => wasLive[index]).map((date) => placeAddedDate(date, after, old).instant),
    );
    return old.exDates.flatMap((date): TimeValue[] => {
      const moment = momentOf(date, old);
      if (moment.isDate) return [date];
      if (before.allDay) return [{ value: printDay(dayOfWall(allDayWall(moment, before.zone))) }];
      const instant = instantOf(moment, before.zone);
      const walls = this.wallsFor(instant);
      // One that removed nothing must not come to remove a whole day.
      if (walls.length === 0 && (!after.allDay || added.has(instant))) walls.push(this.wallByStart(instant));
      const instantAt = (wall: number): number => after.zone.toInstant(after.allDay ? dayOfWall(wall) * DAY : wall);
      return walls.filter((wall) => !live.has(instantAt(wall))).map((wall) => wallValue(wall, after));
    });
  }

  /** The added dates, in their order. Those at the series' old time of day take the new one. */
  dates(): AddedDate[] {
    const { old, before, after } = this;
    const isExcluded = this.exclusionTest();
    return old.dates.map((date) => {
      const added = placeAddedDate(date, before, old);
      const { instant } = added;
      if (before.allDay || isDateValue(date.value))
        return this.addedAt(before.zone.dayAt(instant) * DAY + timeOfDay(after.wall), added);
      // A date that is excluded goes where its exclusion does.
      const [wall = isExcluded(instant) ? this.wallByStart(instant) : undefined] = this.wallsFor(instant);
      if (wall !== undefined) return this.addedAt(wall, added);
      const keepsInstant = before.hasZone && after.hasZone && !after.allDay;
      if (!keepsInstant) return this.addedAt(before.zone.toWall(instant), added);
      return isFloating(date) ? addedValue(instant, added.length, before) : date;
    });
  }

  private newTimesOf(oldRule: Rule | undefined, rule: Rule | undefined): TimeChange {
    const [before, after] = [started(oldRule, this.before), started(rule, this.after)];
    const hasSteps = isSubDaily(before.rule.freq) || isSubDaily(after.rule.freq);
    // A date has one time, whatever its rule says.
    const isTimed = !before.anchor.allDay && !after.anchor.allDay;
    return hasSteps && isTimed ? new NewSteps(before, after) : new NewTimes(before, after);
  }

  /** Where the rules that have an instant's time of day now have it. */
  private wallsFor(instant: number): number[] {
    return [...new Set(this.newTimes.flatMap((times) => times.wallsFor(instant)))];
  }

  private wallByStart(instant: number): number {
    return this.before.zone.toWall(instant) + (this.after.allDay ? 0 : this.newTimes[0].seconds);
  }

  private addedAt(wall: number, { length }: AddedInstant): AddedDate {
    const { after } = this;
    if (!length) return wallValue(wall, after);
    if (after.allDay) return addedValue(after.zone.startOfDay(dayOfWall(wall)), length, after);
    return { ...wallValue(wall, after), duration: printDuration(length) };
  }

  private exclusionTest(): (instant: number) => boolean {
    const exclusions = placeExclusions(this.old, undefined, this.before);
    const [days, instants] = [new Set(exclusions.days), new Set(exclusions.instants)];
    return (instant) => instants.has(instant) || days.has(this.before.zone.dayAt(instant));
  }
}
