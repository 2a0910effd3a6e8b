import stringWidth from 'string-width';
import { escapeControls } from '../../diagnostics/quote.js';
import type { AgendaEntry } from '../../expand/agenda/agenda.js';
import { dayOfWall, weekdayOf } from '../../time/civil.js';
import { printDay, printWall } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';
import type { AgendaItem, AgendaItems } from '../input/agenda-items.js';
import { printNotes } from './findings.js';
import { out } from './output.js';

const WIDEST_TITLE = 48;
const DAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function oneLine(text: unknown): string {
  return escapeControls(String(text ?? '').replace(/[\t\r\n]+/g, ' '));
}

/** Prints an agenda by day, with the lists and locations aligned after the titles of all the items. */
export async function printDays(
  entries: Iterable<AgendaEntry<AgendaItem>>,
  { pairs, noun }: AgendaItems,
  zone: Zone,
): Promise<void> {
  const widths = new Map(pairs.map(([item]) => [item, stringWidth(oneLine(item.fields.title))]));
  const column = Math.min(
    [...widths.values()].reduce((a, b) => Math.max(a, b), 0),
    WIDEST_TITLE,
  );
  let shownDay: number | undefined;
  for (const { item, occurrence } of entries) {
    const { title, folderName, listName, location } = item.fields;
    const isOnOwnClock = occurrence.allDay || occurrence.zone === undefined;
    const wall = isOnOwnClock ? occurrence.wall : zone.toWall(occurrence.epochMilliseconds / 1000);
    const day = dayOfWall(wall);
    if (day !== shownDay)
      await out.line(
        `${shownDay === undefined ? '' : '\n'}${out.paint('bold', `${printDay(day)} ${DAY_NAMES[weekdayOf(day)]}`)}`,
      );
    shownDay = day;
    const time = occurrence.allDay ? 'all day' : printWall(wall).slice(11, 16).padEnd(7);
    const list =
      [folderName, listName, location].filter(Boolean).map(oneLine).join(' / ') +
      (occurrence.provisional ? ' (provisional)' : '');
    const padding = ' '.repeat(Math.max(column - (widths.get(item) ?? 0), 0));
    await out.line(`  ${time}  ${oneLine(title)}${list && `${padding}  ${out.paint('dim', list)}`}`);
  }
  if (shownDay === undefined) await printNotes([`no ${noun} falls in this range.`]);
}
