import { addedValue, placeValue } from '../../compose/time-values.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { placeAddedDate, placeExcludedDate } from '../../engine/listed-dates.js';
import { instantsBefore } from '../../engine/queries.js';
import { occurrenceAt } from '../../expand/move/drag.js';
import { makePlan } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import { RuleSplitter, type WhichHalf } from '../../expand/split-rules.js';
import type { TimeValue } from '../../syntax/ast.js';
import { basicForm } from '../../syntax/time-value.js';
import { dayOfWall } from '../../time/civil.js';
import { printDay, printWall } from '../../time/time-text.js';
import { escapeText } from '../write-lines.js';
import { IN_FILES, masterOf, refuseRange, type DatedEvent } from './dated-event.js';
import type { FoundOccurrence } from './find-occurrence.js';
import type { OpenSeries } from './open-series.js';
import { writeDates, type EventDates } from './write-dates.js';

/** Where the rules cannot start anew, the later half lists its past as exclusions, up to this many. */
const MOST_PAST_DATES = 1000;

/** The rules' dates before the cut, as exclusions. Few calendars read the `EXRULE` that `split` would write. */
function pastOf({ resolved, cut }: RuleSplitter): TimeValue[] {
  const ofRules = { ...resolved, recurrence: { ...resolved.recurrence, dates: [] } };
  const { source, context } = new SeriesFacts(makePlan(ofRules, IN_FILES));
  const past = instantsBefore(source, context, cut, MOST_PAST_DATES + 1);
  if (past.length > MOST_PAST_DATES)
    refuse(
      'cannot-convert',
      "The event's rules cannot share a new start, so it cannot be split there. Change all of it.",
    );
  return past.map((instant) => placeValue(occurrenceAt(instant, resolved)));
}

/** One half, with the old nodes for its listed dates; `undefined` if it has no dates. */
function halfOf({ resolved }: DatedEvent, cut: number, side: WhichHalf): EventDates | undefined {
  const splitter = new RuleSplitter(resolved, cut, IN_FILES, true);
  const { recurrence } = resolved;
  const whole = resolved.context.anchor;
  const { rules, exRules, hasPast, ...half } = splitter[side]();
  const added = recurrence.dates
    .map((date) => ({ date, ...placeAddedDate(date, whole, recurrence) }))
    .filter(({ instant }) => splitter.isIn(side, instant) && (rules.length > 0 || !splitter.isExcluded(instant)));

  let { anchor } = half;
  if (rules.length === 0 && !splitter.isIn(side, whole.instant)) {
    if (added.length === 0) return undefined;
    anchor = occurrenceAt(
      added.reduce((first, { instant }) => Math.min(first, instant), Infinity),
      resolved,
    );
  }
  // A date takes the start's time of day, which may now be another.
  const dates = added.map(({ date, instant, length }) =>
    placeAddedDate(date, anchor, recurrence).instant === instant ? date : addedValue(instant, length, anchor),
  );
  const isHere = (date: TimeValue): boolean => {
    const { days, instants } = placeExcludedDate(date, whole, recurrence);
    return days.some((day) => splitter.hasDay(side, day)) || instants.some((instant) => splitter.isIn(side, instant));
  };
  const exDates = hasPast ? [...recurrence.exDates, ...pastOf(splitter)] : recurrence.exDates.filter(isHere);
  return { anchor, length: resolved.length, lists: { rules, exRules, dates, exDates } };
}

/** Ends a master before an instant. If that leaves it no date, it goes, and any earlier overrides stand alone. */
export function endBefore(series: OpenSeries, master: DatedEvent, cut: number): void {
  const earlier = halfOf(master, cut, 'earlier');
  const block = series.blockOf(master.written);
  if (earlier) writeDates(block, master, earlier, series.setting);
  else block.delete();
}

function laterUid(series: OpenSeries, master: DatedEvent, cut: number, given: string | undefined): string {
  if (given !== undefined && series.hasUid(given))
    refuse('duplicate', `The calendar has an event with the UID ${quote(given)} already.`);
  if (given !== undefined) return given;
  const { wall, allDay } = occurrenceAt(cut, master.resolved);
  const stem = `${series.uid}-${basicForm(allDay ? printDay(dayOfWall(wall)) : printWall(wall))}`;
  let uid = stem;
  for (let number = 2; series.hasUid(uid); number++) uid = `${stem}-${number}`;
  return uid;
}

/** Makes an occurrence and the following ones a series of their own. Gives its `UID`; `undefined` if the master has no date there. */
export function splitOff(
  series: OpenSeries,
  { family, id }: FoundOccurrence,
  newUid: string | undefined,
): string | undefined {
  const master = masterOf(family, series);
  if (family.activeEvents.some(({ override }) => override?.takesLater && override.instant < id)) refuseRange();
  const later = halfOf(master, id, 'later');
  if (!later) return undefined;
  const uid = laterUid(series, master, id, newUid);
  const copy = series.addCopy(master.written);
  writeDates(copy, master, later, series.setting);
  endBefore(series, master, id);
  const laterOverrides = family.overrides.filter(({ instant }) => instant >= id);
  for (const block of [copy, ...laterOverrides.map(({ written }) => series.blockOf(written))])
    block.set(`UID:${escapeText(uid)}`);
  return uid;
}
