import { placeValue } from '../../compose/time-values.js';
import { findingsOf } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import type { Anchor } from '../../engine/anchor.js';
import { dragOf, landingAt, occurrenceAt } from '../../expand/move/drag.js';
import { MovedSeries } from '../../expand/move/move.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import type { Moment } from '../../time/moment.js';
import type { Family } from '../read/read-series.js';
import { lengthFor, lengthToNewEnd, type Changes } from './changes.js';
import { datedEvent, IN_FILES, masterOf, refuseRange, type DatedEvent } from './dated-event.js';
import type { FoundOccurrence } from './find-occurrence.js';
import { withNewRules, type SeriesDates } from './new-rule.js';
import type { OpenSeries } from './open-series.js';
import { writeTexts } from './text-lines.js';
import { timeLine } from './time-lines.js';
import { writeDates } from './write-dates.js';

function movedSeries(resolved: Resolved, id: number, start: Moment, hasNewRule: boolean): MovedSeries {
  const drag = dragOf(resolved, id, start);
  try {
    return new MovedSeries(resolved, drag, IN_FILES);
  } catch (error) {
    if (!hasNewRule || findingsOf(error)[0]?.code !== 'cannot-convert') throw error;
    // A rule that is about to be replaced need not follow.
    return new MovedSeries({ ...resolved, recurrence: { ...resolved.recurrence, rules: [] } }, drag, IN_FILES);
  }
}

/** A series' dates after any new start. */
function draggedDates(
  { resolved }: DatedEvent,
  { family, id }: FoundOccurrence,
  { start, rules }: Changes,
): SeriesDates {
  const moved = start && movedSeries(resolved, id, start, rules !== undefined);
  const placeOf = (instant: number): Anchor => moved?.placeOf(instant) ?? occurrenceAt(instant, resolved);
  return {
    anchor: moved?.anchor ?? resolved.context.anchor,
    lists: moved?.lists() ?? resolved.recurrence,
    places: new Map(family.overrides.map((override) => [override, placeOf(override.instant)])),
  };
}

function writePlaces(series: OpenSeries, master: DatedEvent, { overrides }: Family, { places }: SeriesDates): void {
  for (const override of overrides) {
    const [block, place] = [series.blockOf(override.written), places.get(override)];
    if (!place) block.delete();
    else if (place.instant !== override.instant || place.allDay !== override.clock.allDay)
      block.set(timeLine('RECURRENCE-ID', placeValue(place), master, place, override.written.recurrenceId));
  }
}

/** Changes a whole series. Its overrides keep their own times and texts. */
export function changeAll(series: OpenSeries, found: FoundOccurrence, changes: Changes): Finding[] {
  const { family, activeEvent, at } = found;
  const master = masterOf(family, series);
  const { resolved } = master;
  if ((changes.start ?? changes.rules) && family.overrides.some(({ takesLater }) => takesLater)) refuseRange();

  const dragged = draggedDates(master, found, changes);
  const [dates, ofRule] = changes.rules ? withNewRules(dragged, changes.rules, family, resolved) : [dragged, []];
  const { anchor } = dates;
  const start = changes.start
    ? landingAt(changes.start, resolved.context.anchor)
    : occurrenceAt(at, datedEvent(activeEvent.written, activeEvent).resolved);
  const [length, ofLength] = lengthFor(anchor, changes.end ? lengthToNewEnd(changes.end, start) : resolved.length);

  const block = series.blockOf(master.written);
  const ofTexts = writeTexts(block, changes.texts);
  writeDates(block, master, { anchor, length, lists: dates.lists }, series.setting);
  writePlaces(series, master, family, dates);

  const warnings = [...ofRule, ...ofLength, ...ofTexts];
  if (activeEvent.override && block.isChanged) {
    const text =
      "The target has an override, which keeps its own times and texts. Use the scope 'this' to change it too.";
    warnings.push(warning('not-carried-over', text));
  }
  return warnings;
}
