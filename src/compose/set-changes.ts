import { isBlank } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { anchorAt, anchorAtWall, checkEndFloats, type Anchor } from '../engine/anchor.js';
import { momentOf } from '../engine/moment-of.js';
import { writtenLength } from '../engine/written-length.js';
import type { AddedDate, Draft, Recurrence, Rule, TimeValue } from '../syntax/ast.js';
import { withoutTimes } from '../syntax/parts.js';
import { zoneNamedIn } from '../syntax/recurrence.js';
import { isNode } from '../syntax/time-value.js';
import { readLength, type DurationArgument } from '../time/duration.js';
import { ownZone, type TimeArgument } from '../time/moment.js';
import { exactDays, lengthTo, printLength } from '../time/start-to-end.js';
import type { Zone } from '../time/zone.js';
import { DateFields, type PeriodFields } from './date-fields.js';
import { Retiming } from './retiming.js';
import { withFittingUntil, withGivenUntil, withoutZone } from './rfc-forms.js';
import { applyFields, type RuleChanges } from './rule-fields.js';
import { DatesTakenAlong } from './take-along.js';
import { endValue, keptDuration, movedEndValue, startValue } from './time-values.js';

/** Changes to a series and to its first rule: `null` removes a field, and `undefined` leaves it. */
export interface RecurrenceChanges extends RuleChanges {
  /** A date makes the series all-day. A wall time or an instant is placed in the series' zone. */
  readonly start?: TimeArgument | TimeValue | null | undefined;
  /** The series keeps its wall time in the new zone. */
  readonly zone?: string | null | undefined;
  /** Where an occurrence at the start ends, exclusively. It replaces a `DURATION` too. To end the series, give `until`. */
  readonly end?: TimeArgument | TimeValue | null | undefined;
  /** Replaces a `DTEND` too. */
  readonly duration?: DurationArgument | null | undefined;
  /** Replaces all the added dates. */
  readonly dates?: readonly (TimeArgument | PeriodFields | AddedDate)[] | null | undefined;
  /** Replaces all the excluded dates. */
  readonly exDates?: readonly (TimeArgument | TimeValue)[] | null | undefined;
}

/** The changes that are not to the first rule. */
export const SET_CHANGES = ['start', 'zone', 'end', 'duration', 'dates', 'exDates'] as const;

/** The changes to the first rule alone; `undefined` if there are none. */
export function ruleChangesIn(changes: RecurrenceChanges): RuleChanges | undefined {
  if (SET_CHANGES.every((field) => changes[field] === undefined)) return changes;
  const own: Draft<RecurrenceChanges> = { ...changes };
  for (const field of SET_CHANGES) own[field] = undefined;
  return Object.values(own).some((value) => value !== undefined) ? own : undefined;
}

/** Whether a `DTEND` is in another zone than its `DTSTART`. One in the same zone follows the start into a new one. */
function hasEndInOtherZone(recurrence: Recurrence): boolean {
  const zoneOf = (time: TimeValue | undefined): string | undefined => time && ownZone(momentOf(time, recurrence))?.id;
  return zoneOf(recurrence.end) !== zoneOf(recurrence.start);
}

/** Works out a series after some changes. */
export class ChangedSeries {
  private readonly times: DateFields;
  private readonly before: Anchor | undefined;
  private readonly zone: Zone | undefined;
  /** The start after the changes. */
  readonly start: Anchor | undefined;

  constructor(
    private readonly old: Recurrence,
    private readonly changes: RecurrenceChanges,
  ) {
    this.times = new DateFields(old.zones);
    this.before = old.start && anchorAt(momentOf(old.start, old), undefined);
    const name = changes.zone === undefined ? zoneNamedIn(old) : changes.zone;
    const kept = changes.zone === undefined && this.before?.hasZone ? this.before.zone : undefined;
    this.zone = kept ?? (name === undefined || name === null ? undefined : this.times.zoneNamed(name));
    this.start = this.newStart();
  }

  /** The AST to print. */
  recurrence(): Recurrence {
    const { old, changes, start, times } = this;
    const next: Draft<Recurrence> = { ...old, rules: this.newRules() };
    const isRestarted = changes.start !== undefined || changes.zone !== undefined;
    if (start) this.takeAlong(next, start, isRestarted);
    if (isRestarted) this.restart(next);
    const zone = start?.hasZone ? start.zone : this.zone;
    this.setLength(next, zone);
    if (changes.dates !== undefined) next.dates = times.addedDates(changes.dates ?? [], start, zone);
    if (changes.exDates !== undefined) next.exDates = times.excludedDates(changes.exDates ?? [], start, zone);
    if (times.zones.length > 0) next.zones = times.zones;
    return next;
  }

  private setLength(next: Draft<Recurrence>, zone: Zone | undefined): void {
    const { start } = this;
    const { end, duration } = this.changes;
    const allDay = start?.allDay ?? false;
    if (duration !== undefined) {
      next.end = undefined;
      next.duration = duration === null ? undefined : printLength(readLength(duration, 'duration', true), allDay);
    }
    if (end === null) next.end = undefined;
    else if (end !== undefined) [next.end, next.duration] = [this.givenEnd(end, zone), undefined];

    if (allDay && duration === undefined && next.duration && !exactDays(readLength(next.duration, 'DURATION')))
      refuse(
        'invalid-duration',
        `An all-day series lasts whole days, but this one lasts ${next.duration}. Give edit a duration, or null.`,
      );
  }

  /** A new `DTEND`. A wall time is in the series' zone, but it is written in any other zone that the old `DTEND` named. */
  private givenEnd(end: TimeArgument | TimeValue, zone: Zone | undefined): TimeValue {
    const { old, start, times } = this;
    if (!start || isBlank(end)) return times.value(end, 'end', zone);
    const moment = times.moment(end, 'end');
    checkEndFloats(moment, start);
    const keepsZone = old.end?.zone !== undefined && hasEndInOtherZone(old) && !isNode(end);
    const length = keepsZone && !moment.isDate && !start.allDay ? lengthTo(start, moment) : undefined;
    return length ? movedEndValue(old, start, length) : times.value(end, 'end', zone);
  }

  private newStart(): Anchor | undefined {
    const { before, changes, zone } = this;
    if (changes.start === null) return undefined;
    if (changes.start !== undefined) {
      const moment = this.times.moment(changes.start, 'start');
      return changes.zone === null ? anchorAtWall(moment.wall, moment.isDate) : anchorAt(moment, zone);
    }
    if (changes.zone === undefined) return before;
    if (before) return anchorAtWall(before.wall, before.allDay, zone);
    // As in `build`, a zone with no start still places the times that come with it.
    if (changes.until ?? changes.dates ?? changes.exDates) return undefined;
    return refuse(
      'missing-start',
      'The rule has no DTSTART to put in a zone. Give edit a start too, or pass the zone to expand.',
    );
  }

  private newRules(): readonly Rule[] {
    const { old, start, zone } = this;
    const own = ruleChangesIn(this.changes);
    if (!own) return old.rules;
    const [first, ...others] = old.rules;
    const rule = applyFields(first, own, start ?? (zone && anchorAtWall(0, false, zone)));
    return [own.until === undefined ? rule : withGivenUntil(rule, start), ...others];
  }

  private takeAlong(next: Draft<Recurrence>, start: Anchor, isRestarted: boolean): void {
    const { old, changes, before } = this;
    // A rule that had no start has no old times to move from, but its dates must now have the start's type.
    let from = before ?? start;
    // An all-day series with no zone reads its UTC times in the zone that `expand` is given. Take that to have been the new one.
    const gainsZone = from.allDay && !from.hasZone && start.hasZone;
    if (gainsZone) from = anchorAtWall(from.wall, true, start.zone);
    const retiming = new Retiming(old, from, next.rules, start);
    const gainsStart = !before && isRestarted;
    if (retiming.changesNothing && !gainsZone && !gainsStart) return;
    const ended = (rule: Rule, oldRule?: Rule): Rule =>
      before ? retiming.withUntil(rule, oldRule) : withFittingUntil(rule, start);
    next.rules = next.rules.map((rule, index) =>
      index === 0 && changes.until !== undefined ? rule : ended(rule, old.rules[index]),
    );
    next.exRules = old.exRules.map((rule) => ended(rule));
    // Added dates that are about to be replaced need no protection from the exclusions.
    const listed = new DatesTakenAlong(changes.dates === undefined ? old : { ...old, dates: [] }, retiming);
    next.dates = listed.dates;
    next.exDates = listed.exDates();
  }

  /** Writes the new start, and the length beside it. */
  private restart(next: Draft<Recurrence>): void {
    const { old, before, start } = this;
    // A `TZID=` inside a rule that had no start has become the start's.
    if (start && !before) next.rules = next.rules.map(withoutZone);
    if (start?.allDay && before?.allDay === false) {
      const untimed = (rule: Rule): Rule => (rule.kind === 'frequency' ? withoutTimes(rule) : rule);
      [next.rules, next.exRules] = [next.rules.map(untimed), next.exRules.map(untimed)];
    }
    next.start = start && startValue(start, [...next.rules, ...next.exRules]);
    const keepsZone = start?.allDay && before?.allDay && start.zone === before.zone;
    if (next.start && keepsZone && old.start?.zone) next.start = { ...next.start, zone: old.start.zone };
    if (start && old.duration !== undefined) next.duration = keptDuration(old.duration, start);
    if (old.end && before) this.moveEnd(next, before);
  }

  /** Writes an end that keeps its distance from the start. Where no `DTEND` can say that, a `DURATION` does. */
  private moveEnd(next: Draft<Recurrence>, before: Anchor): void {
    const { old, start } = this;
    const length = writtenLength(old);
    next.end = undefined;
    if (!length) return;
    if (!start || (start.allDay && !before.allDay)) next.duration = printLength(length, (start ?? before).allDay);
    else next.end = hasEndInOtherZone(old) ? movedEndValue(old, start, length) : endValue(start, length);
  }
}
