import { placeValue } from '../../compose/time-values.js';
import { refuse } from '../../diagnostics/error.js';
import type { Finding } from '../../diagnostics/finding.js';
import { landingAt, occurrenceAt } from '../../expand/move/drag.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import { recurrenceOf } from '../../syntax/recurrence.js';
import type { Block } from './block.js';
import { lengthFor, lengthToNewEnd, type Changes } from './changes.js';
import { datedEvent, masterOf, refuseRange } from './dated-event.js';
import { revise } from './edited-calendar.js';
import { hasOwnComponent, type FoundOccurrence } from './find-occurrence.js';
import type { OpenSeries } from './open-series.js';
import { writeTexts } from './text-lines.js';
import { timeLine } from './time-lines.js';
import { meaningOf, writeDates } from './write-dates.js';

/** A new override for an occurrence, with the other lines of the component that gave it. */
function addOverride(series: OpenSeries, { family, activeEvent, id }: FoundOccurrence): Block {
  const master = masterOf(family, series);
  const place = occurrenceAt(id, master.resolved);
  const block = series.addCopy(activeEvent.written);
  block.set(timeLine('RECURRENCE-ID', placeValue(place), master, place), block.named('UID')[0]);
  return block;
}

/** Changes one occurrence, in its own component or in a new override. */
export function changeOne(
  series: OpenSeries,
  found: FoundOccurrence,
  changes: Changes,
  now: number | undefined,
): Finding[] {
  const { activeEvent, at, id } = found;
  const { written, override, plan } = activeEvent;
  if (changes.rules) refuse('invalid-argument', "One occurrence has no rule. Use the scope 'following' or 'all'.");
  if (override?.takesLater && override.instant === id) refuseRange();
  const event = datedEvent(written, activeEvent);
  const [old, oldLength] = [
    occurrenceAt(at, event.resolved),
    new SeriesFacts(plan).periods?.get(at) ?? event.resolved.length,
  ];
  const start = changes.start ? landingAt(changes.start, old) : old;
  const [length, warnings] = lengthFor(start, changes.end ? lengthToNewEnd(changes.end, start) : oldLength);

  const isNew = !hasOwnComponent(found);
  const block = isNew ? addOverride(series, found) : series.blockOf(written);
  const withOldTexts = block.toString();
  warnings.push(...writeTexts(block, changes.texts));
  const lists = isNew ? recurrenceOf(undefined) : event.resolved.recurrence;
  const dates = { anchor: start, length, lists };
  const keepsTimes = meaningOf(dates, event) === meaningOf({ anchor: old, length: oldLength, lists }, event);
  if (keepsTimes && block.toString() === withOldTexts) {
    if (isNew) block.delete();
    return [];
  }
  writeDates(block, event, dates, series.setting);
  if (isNew) revise(block, written.sequence + 1, now);
  return warnings;
}
