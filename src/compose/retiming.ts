import { untilEnd, type Anchor, type AnchoredRule } from '../engine/anchor.js';
import { placeAddedDate, placeExclusions } from '../engine/listed-dates.js';
import type { AddedDate, Recurrence, Rule } from '../syntax/ast.js';
import { isSubDaily } from '../syntax/parts.js';
import { isDateValue } from '../syntax/time-value.js';
import { DAY, timeOfDay, type Day, type Instant, type WallTime } from '../time/civil.js';
import { withFittingUntil } from './rfc-forms.js';
import { untilWithin, type TimeMapping } from './take-along.js';
import { DailyTimeChange, SubDailyTimeChange, type TimeChange } from './time-change.js';

/** A series' added and excluded dates, to look up. */
interface ListedInstants {
  readonly added: ReadonlySet<Instant>;
  readonly excluded: ReadonlySet<Instant>;
  readonly excludedDays: ReadonlySet<Day>;
}

function placeListed(recurrence: Recurrence, anchor: Anchor): ListedInstants {
  const { days, instants } = placeExclusions(recurrence, undefined, anchor);
  const added = recurrence.dates.map((date) => placeAddedDate(date, anchor, recurrence).instant);
  return { added: new Set(added), excluded: new Set(instants), excludedDays: new Set(days) };
}

/** The rule that gives a series its times of day. With none, or an `ERULE`, the start alone does. */
function timeGivingRule(rule: Rule | undefined, anchor: Anchor): AnchoredRule {
  return { rule: rule?.kind === 'frequency' ? rule : { kind: 'frequency', freq: 'DAILY' }, anchor };
}

/** Where `edit` puts a series' times when it gets a new time of day or a new zone. Each stays on its day. */
export class Retiming implements TimeMapping {
  readonly keepsAddedDays = false;
  private readonly changes: [TimeChange, ...TimeChange[]];
  /** The old listed dates. Most edits change no time, so they are placed only when one is asked about. */
  private placed: ListedInstants | undefined;

  /** `rules` are the old ones, with any changes to their parts. */
  constructor(
    private readonly old: Recurrence,
    readonly before: Anchor,
    rules: readonly Rule[],
    readonly after: Anchor,
  ) {
    const others = rules.slice(1).map((rule) => this.changeOf(rule, rule));
    this.changes = [this.changeOf(old.rules[0] ?? rules[0], rules[0]), ...others];
  }

  /** Whether every occurrence stays at its time, so that nothing needs to follow. */
  get changesNothing(): boolean {
    const { before, after } = this;
    const isSameClock =
      before.zone === after.zone && before.hasZone === after.hasZone && before.allDay === after.allDay;
    return isSameClock && this.changes.every((change) => change.changesNothing);
  }

  /** A rule with its `UNTIL` taken along. `oldRule` is that rule before the change. */
  withUntil(rule: Rule, oldRule: Rule = rule): Rule {
    if (rule.until === undefined || isDateValue(rule.until)) return withFittingUntil(rule, this.after);
    const range = this.changeOf(oldRule, rule).untilRangeFor(untilEnd(rule, this.before) - 1);
    return { ...rule, until: untilWithin(range, this.after) };
  }

  /** An instant that is at none of the rules' times moves as far as the start. */
  wallsFor(instant: Instant): WallTime[] {
    const walls = this.wallsByRules(instant);
    // An exclusion that removed nothing must not come to remove a whole day.
    const isDropped = this.after.allDay && !this.listed.added.has(instant);
    return walls.length > 0 || isDropped ? walls : [this.wallByStart(instant)];
  }

  /** An added date at the series' old time of day takes the new one. Any other stays where it is. */
  addedWallFor(instant: Instant, date: AddedDate): WallTime | undefined {
    const { before, after } = this;
    if (before.allDay || isDateValue(date.value)) return before.zone.dayAt(instant) * DAY + timeOfDay(after.wall);
    // A date that is excluded goes where its exclusion does.
    const [wall] = this.wasLive(instant) ? this.wallsByRules(instant) : this.wallsFor(instant);
    const keepsInstant = before.hasZone && after.hasZone && !after.allDay;
    return wall ?? (keepsInstant ? undefined : before.zone.toWall(instant));
  }

  wasLive(instant: Instant): boolean {
    const { excluded, excludedDays } = this.listed;
    return !excluded.has(instant) && !excludedDays.has(this.before.zone.dayAt(instant));
  }

  private get listed(): ListedInstants {
    return (this.placed ??= placeListed(this.old, this.before));
  }

  private changeOf(oldRule: Rule | undefined, rule: Rule | undefined): TimeChange {
    const [before, after] = [timeGivingRule(oldRule, this.before), timeGivingRule(rule, this.after)];
    const hasSteps = isSubDaily(before.rule.freq) || isSubDaily(after.rule.freq);
    // An all-day series has only midnight, whatever its FREQ is.
    const isTimed = !before.anchor.allDay && !after.anchor.allDay;
    return hasSteps && isTimed ? new SubDailyTimeChange(before, after) : new DailyTimeChange(before, after);
  }

  /** Where the rules that have an instant's time of day now have it. */
  private wallsByRules(instant: Instant): WallTime[] {
    return [...new Set(this.changes.flatMap((change) => change.wallsFor(instant)))];
  }

  private wallByStart(instant: Instant): WallTime {
    return this.before.zone.toWall(instant) + (this.after.allDay ? 0 : this.changes[0].seconds);
  }
}
