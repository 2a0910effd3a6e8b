import { groupBy } from '../../collections/lists.js';
import { withPrefix } from '../../compose/rfc-forms.js';
import { refuseErrors } from '../../diagnostics/error.js';
import { failure, isError, type Finding } from '../../diagnostics/finding.js';
import { anchorAtWall, type Anchor, type SeriesClock } from '../../engine/anchor.js';
import { placeAddedDate, placeExclusions } from '../../engine/listed-dates.js';
import type { AddedDate, SeriesLists } from '../../syntax/ast.js';
import { nameOf } from '../../syntax/content-lines.js';
import { printParts, printRule } from '../../syntax/print/print-rule.js';
import { printDateHead, printDateValue } from '../../syntax/print/print-values.js';
import { dayOfWall, yearOf } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import { instantAfterLength } from '../../time/start-to-end.js';
import { UTC } from '../../time/zone.js';
import { atLine, type FileLine } from '../read/file-lines.js';
import { OWN_TIMES, planEvent, renamed, type FileSetting } from '../read/plan-event.js';
import { readDateLines } from '../read/read-date-lines.js';
import { WrittenEvent } from '../read/written-event.js';
import { vtimezone } from '../vtimezone.js';
import type { Block } from './block.js';
import { datedEvent, type DatedEvent } from './dated-event.js';
import { timeLine, writeTimes } from './time-lines.js';

/** A rule or a listed date, and what tells it from the others. */
interface Item {
  readonly key: string;
  readonly text: () => string;
}

function itemsOf({ rules, exRules, dates, exDates }: SeriesLists, event: DatedEvent, clock: SeriesClock): Item[] {
  const ofRule = (text: string): Item => ({ key: text, text: () => text });
  const ofDate = (name: string, date: AddedDate): Item => ({
    key: printDateHead(date, name) + printDateValue(date, name),
    text: () => timeLine(name, date, event, clock),
  });
  return [
    ...rules.map((rule) => ofRule(printRule(withPrefix(rule), 'rules', false))),
    ...exRules.map((rule) => ofRule(printRule(rule, 'exRules', false))),
    ...dates.map((date) => ofDate('RDATE', date)),
    ...exDates.map((date) => ofDate('EXDATE', date)),
  ];
}

/** An event's rules and listed dates, as the lines that they stand on. */
function listLines({ dateLines }: WrittenEvent): FileLine[] {
  return dateLines.filter(({ name }) => !OWN_TIMES.includes(name));
}

/** What one line gives an event. It is read with the start, as its repairs may depend on that. */
function readAlone(line: FileLine, { written }: DatedEvent, setting: FileSetting): SeriesLists | undefined {
  const start = written.startLine ? [renamed(written.startLine, 'DTSTART')] : [];
  return readDateLines([...start, line], written, setting)?.reading.recurrence;
}

/** Makes an event's rules and listed dates those of `lists`. A line stays as it is if all that it says is still wanted. */
function writeLists(
  block: Block,
  event: DatedEvent,
  lists: SeriesLists,
  clock: SeriesClock,
  setting: FileSetting,
): void {
  const wanted = new Map(itemsOf(lists, event, clock).map((item) => [item.key, item]));
  const unwritten = new Map(wanted);
  const outdated: FileLine[] = [];
  for (const line of listLines(event.written)) {
    const own = readAlone(line, event, setting);
    const keys = own && itemsOf(own, event, clock).map(({ key }) => key);
    if (keys?.every((key) => wanted.has(key))) for (const key of keys) unwritten.delete(key);
    else outdated.push(line);
  }

  const texts = Array.from(unwritten.values(), ({ text }) => text());
  for (const [name, own] of groupBy(texts, nameOf)) {
    const neighbours = block.named(name).length > 0 ? block.named(name) : block.named(...OWN_TIMES, 'RRULE', 'RDATE');
    block.add(own, outdated.find((line) => line.name === name) ?? neighbours.at(-1));
  }
  block.remove(outdated);
}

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
