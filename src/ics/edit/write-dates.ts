import { refuseErrors } from '../../diagnostics/error.js';
import { failure, isError, type Finding } from '../../diagnostics/finding.js';
import { anchorAtWall, type Anchor } from '../../engine/anchor.js';
import { placeAddedDate, placeExclusions } from '../../engine/listed-dates.js';
import type { SeriesLists } from '../../syntax/ast.js';
import { printParts } from '../../syntax/print/print-rule.js';
import { dayOfWall, yearOf } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import { instantAfterLength } from '../../time/start-to-end.js';
import { UTC } from '../../time/zone.js';
import { atLine } from '../read/place.js';
import { planEvent, type FileSetting } from '../read/plan-event.js';
import { WrittenEvent } from '../read/written-event.js';
import { vtimezone } from '../write/vtimezone.js';
import type { Block } from './block.js';
import { datedEvent, type DatedEvent } from './dated-event.js';
import { writeLists } from './list-lines.js';
import { writeTimes } from './time-lines.js';

/** All that gives an event its occurrences. */
export interface EventDates {
  readonly anchor: Anchor;
  readonly length: Length | undefined;
  readonly lists: SeriesLists;
}

/** An event's dates as it has them now. */
export function datesOf({ resolved }: DatedEvent): EventDates {
  return { anchor: resolved.context.anchor, length: resolved.length, lists: resolved.recurrence };
}

/** Equal for dates that mean the same, however they are spelt. */
export function meaningOf({ anchor: placed, length, lists }: EventDates, { resolved }: DatedEvent): string {
  // A date is the same in every zone.
  const anchor = placed.allDay ? anchorAtWall(placed.wall, true) : placed;
  const set = { ...lists, zones: resolved.recurrence.zones };
  const unordered = (items: readonly unknown[]): string[] =>
    [...new Set(items.map((item) => JSON.stringify(item)))].sort();
  const { days, instants } = placeExclusions(set, undefined, anchor);
  const end = length && instantAfterLength(anchor, length);
  return JSON.stringify([
    [anchor.instant, anchor.wall, anchor.allDay, end],
    [set.rules, set.exRules].map((rules) => unordered(rules.map((rule) => printParts(rule, true)))),
    [set.dates.map((date) => placeAddedDate(date, anchor, set)), days, instants].map(unordered),
  ]);
}

/** Gives a file the definition of the zone that an all-day event gets with its first time. */
function defineNewZone(
  block: Block,
  { written, resolved }: DatedEvent,
  start: Anchor,
  { fileZones }: FileSetting,
): void {
  const { zone, allDay, wall } = start;
  if (allDay || !resolved.context.anchor.allDay || zone === UTC || fileZones.defines(zone.name, written.calendar))
    return;
  block.precedeWith(vtimezone(zone, yearOf(dayOfWall(wall))));
}

/**
 * Gives an event new dates, and reads them back. Some lines can be read but not rewritten, such as two properties that were
 * joined into one. The dates then come out wrong, and the change is refused.
 */
export function writeDates(block: Block, event: DatedEvent, dates: EventDates, setting: FileSetting): void {
  const wanted = meaningOf(dates, event);
  if (wanted === meaningOf(datesOf(event), event)) return;
  const { anchor, length, lists } = dates;
  if (lists !== event.resolved.recurrence) writeLists(block, event, lists, anchor, setting);
  writeTimes(block, event, anchor, length);
  defineNewZone(block, event, anchor, setting);

  const findings: Finding[] = [];
  const written = new WrittenEvent(block.toComponent(), event.written.calendar, findings);
  const planned = planEvent(written, setting);
  const reread = planned && datedEvent(written, planned);
  if (reread && meaningOf(datesOf(reread), reread) === wanted) return;
  const cause = findings.find(isError) ?? findings[0];
  const text = `Its lines would not be read as the new dates.${cause ? ` ${cause.text}` : ''}`;
  refuseErrors([atLine(failure('cannot-convert', text), event.written.line, event.written.summary)]);
}
