import stringWidth from 'string-width';
import { escapeControls } from '../diagnostics/quote.js';
import type { AgendaEntry } from '../expand/agenda/agenda.js';
import type { Placed } from '../ticktick/task/place.js';
import type { Task } from '../ticktick/task/task.js';
import { DAY, dayFromDate, dayOfWall, weekdayOf } from '../time/civil.js';
import { printDay, printWall } from '../time/time-text.js';
import type { Zone } from '../time/zone.js';
import { printNotes } from './findings.js';
import { out } from './output.js';

const WIDEST_TITLE = 48;
const DAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function oneLine(text: unknown): string {
  return escapeControls(String(text ?? '').replace(/[\t\r\n]+/g, ' '));
}

/** Prints an agenda by day, with the lists aligned after the titles of `tasks`. */
export async function printDays(
  entries: Iterable<AgendaEntry<Placed<Task>>>,
  tasks: readonly Task[],
  zone: Zone,
): Promise<void> {
  const widths = new Map(tasks.map((task) => [task, stringWidth(oneLine(task.title))]));
  const column = Math.min(
    [...widths.values()].reduce((a, b) => Math.max(a, b), 0),
    WIDEST_TITLE,
  );
  let shownDay: number | undefined;
  for (const { item, occurrence } of entries) {
    const { task } = item;
    const wall = occurrence.allDay
      ? dayFromDate(occurrence.year, occurrence.month, occurrence.day) * DAY
      : zone.toWall(occurrence.epochMilliseconds / 1000);
    const day = dayOfWall(wall);
    if (day !== shownDay)
      await out.line(
        `${shownDay === undefined ? '' : '\n'}${out.paint('bold', `${printDay(day)} ${DAY_NAMES[weekdayOf(day)]}`)}`,
      );
    shownDay = day;
    const time = occurrence.allDay ? 'all day' : printWall(wall).slice(11, 16).padEnd(7);
    const list =
      [task.folderName, task.listName].filter(Boolean).map(oneLine).join(' / ') +
      (occurrence.provisional ? ' (provisional)' : '');
    const padding = ' '.repeat(Math.max(column - (widths.get(task) ?? 0), 0));
    await out.line(`  ${time}  ${oneLine(task.title)}${list && `${padding}  ${out.paint('dim', list)}`}`);
  }
  if (shownDay === undefined) await printNotes(['no open task falls in this range.']);
}
