import { groupBy } from '../../collections/group-by.js';
import { withPrefix } from '../../compose/rfc-forms.js';
import type { SeriesClock } from '../../engine/anchor.js';
import type { AddedDate, SeriesLists } from '../../syntax/ast.js';
import { nameOf } from '../../syntax/content-lines.js';
import { printRule } from '../../syntax/print/print-rule.js';
import { printDateHead, printDateValue } from '../../syntax/print/print-values.js';
import type { FileLine } from '../read/file-lines.js';
import { OWN_TIMES, renamed, type FileSetting } from '../read/plan-event.js';
import { readDateLines } from '../read/read-date-lines.js';
import type { WrittenEvent } from '../read/written-event.js';
import type { Block } from './block.js';
import type { DatedEvent } from './dated-event.js';
import { timeLine } from './time-lines.js';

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
export function writeLists(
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
