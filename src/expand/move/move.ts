import { besideStart, withUntilFor } from '../../compose/rfc-forms.js';
import { DatesTakenAlong } from '../../compose/take-along.js';
import { instantValue, keptDuration, movedEndValue, restartedValue } from '../../compose/time-values.js';
import { refuse } from '../../diagnostics/error.js';
import { anchorOn, type Anchor } from '../../engine/anchor.js';
import { definitionsOf } from '../../engine/defined-zone.js';
import { placeExclusions } from '../../engine/listed-dates.js';
import { hasInstant } from '../../engine/queries.js';
import type { Recurrence, Rule, RuleInput, SeriesLists, TimeValue } from '../../syntax/ast.js';
import { printRecurrence } from '../../syntax/print/print.js';
import type { Instant } from '../../time/civil.js';
import { isSameLength, readLength } from '../../time/duration.js';
import { instantOf, readMoment, type TimeArgument } from '../../time/moment.js';
import { printLength, roundUpToDays } from '../../time/start-to-end.js';
import { parse } from '../../validate/parse.js';
import { checkUnrolledOptions, type ExpandOptions } from '../plan/options.js';
import { makePlan } from '../plan/plan.js';
import { resolve } from '../plan/resolve-rule.js';
import type { Resolved } from '../plan/resolve.js';
import { dragOf, occurrenceAt, refuseDrag, type Drag } from './drag.js';
import { DraggedTimes, withMovedUntil } from './dragged-times.js';
import { moveRules, type MovedRules } from './moved-rules.js';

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

/** The series' length beside its new start: as a `DTEND` if it had one, and else as a `DURATION`. */
function lengthLines(
  { recurrence, context, length }: Resolved,
  anchor: Anchor,
  options: ExpandOptions,
): Pick<Recurrence, 'end' | 'duration'> {
  if (!length) return {};
  const fitted = anchor.allDay && !context.anchor.allDay ? roundUpToDays(length) : length;
  if (recurrence.end) return { end: movedEndValue(recurrence, anchor, fitted) };
  const written = (options.duration ?? options.end) === undefined ? recurrence.duration : undefined;
  if (written !== undefined && isSameLength(readLength(written, 'DURATION'), fitted))
    return { duration: keptDuration(written, anchor) };
  return { duration: printLength(fitted, anchor.allDay) };
}

function write(series: MovedSeries, resolved: Resolved, options: ExpandOptions): Recurrence {
  const { recurrence } = resolved;
  const { anchor } = series;
  const lists = series.lists();
  const { end, duration } = lengthLines(resolved, anchor, options);
  const start = restartedValue(recurrence, anchor, [...lists.rules, ...lists.exRules]);
  // Keep the zone's name as it was written, which may be a Windows id.
  const writtenZone = recurrence.start?.zone ?? anchor.zone.name;
  const respell = <Value extends TimeValue>(time: Value): Value =>
    time.zone === anchor.zone.name ? { ...time, zone: writtenZone } : time;
  const next = {
    start: respell(start),
    end: end && respell(end),
    duration,
    rules: lists.rules.map(besideStart),
    exRules: lists.exRules.map(besideStart),
    dates: lists.dates.map(respell),
    exDates: lists.exDates.map(respell),
    zones: recurrence.zones ?? definitionsOf(anchor.zone),
    spelling: recurrence.spelling,
  };
  return parse(printRecurrence(next, resolved.reading), { profile: 'lenient' });
}

/**
 * "All events": drags the occurrence at `from` to `to`, and the whole series follows. The rule's nth date stays its nth, so
 * `COUNT` stays, and exclusions and `UNTIL` go along. A date as `to` makes the series all-day, with its length rounded up to
 * whole days, and a time makes it timed. Expand the result with the same `dialect`, `includeStart`, `calendar` and `leapMonth`.
 *
 * @example
 * const mondays = 'DTSTART:20270301T090000\nRRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3\nEXDATE:20270308T090000';
 * const tuesdays = move(mondays, '2027-03-15T09:00', '2027-03-16T10:00');
 * expand(tuesdays).all(); // => ['2027-03-02T10:00:00', '2027-03-16T10:00:00']
 * move(mondays, '2027-03-08T09:00', '2027-03-09T09:00'); // throws no-such-occurrence
 *
 * @throws {RepeatFlagError} `no-such-occurrence` if the series has none at that time, `cannot-convert` if no rule has the moved dates, or as split does.
 */
export function move(rule: RuleInput, from: TimeArgument, to: TimeArgument, options: ExpandOptions = {}): Recurrence {
  checkUnrolledOptions(options, 'move');
  const resolved = resolve(rule, options);
  const { context } = resolved;
  const instant = Math.floor(instantOf(readMoment(from, 'from'), context.anchor.zone));
  const target = readMoment(to, 'to');
  return context.workspace.search(() => {
    if (!hasInstant(makePlan(resolved, options).source, context, instant))
      refuse('no-such-occurrence', `The series has no occurrence at ${instantValue(instant, context.anchor).value}.`);
    const drag = dragOf(resolved, instant, target);
    return write(new MovedSeries(resolved, drag, options), resolved, options);
  });
}
