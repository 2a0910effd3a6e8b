import { HOLIDAY, WORKDAY, type WorkDays } from '../calendars/work-days.js';
import type { Occurrence } from '../expand/series/occurrence.js';
import { dayFromDate, daysInMonth, weekdayOf } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import { out } from './output.js';

const HEADINGS = ' Mo    Tu    We    Th    Fr    Sa    Su';

function cell(day: number, number: number, occurs: boolean, workDays: WorkDays): string {
  const { bits, start } = workDays.tableAt(day);
  const isMakeUp = bits[day - start] === WORKDAY && workDays.isWeekend(day);
  const mark = bits[day - start] === HOLIDAY ? out.paint('red', '*') : isMakeUp ? out.paint('yellow', '+') : ' ';
  const digits = String(number).padStart(2);
  return (occurs ? out.paint(['bold', 'green'], `[${digits}]`) : ` ${digits} `) + mark;
}

function drawMonth(year: number, month: number, days: ReadonlySet<number>, workDays: WorkDays): string {
  const first = dayFromDate(year, month, 1);
  const cells = Array.from({ length: weekdayOf(first) }, () => '     ');
  for (let number = 1; number <= daysInMonth(year, month); number++)
    cells.push(cell(first + number - 1, number, days.has(number), workDays));
  const weeks = Array.from({ length: Math.ceil(cells.length / 7) }, (_, week) =>
    cells
      .slice(week * 7, week * 7 + 7)
      .join(' ')
      .trimEnd(),
  );
  const title = printDay(first).slice(0, 7) + (workDays.tableAt(first).provisional ? ' (holidays provisional)' : '');
  return [out.paint('bold', ` ${title}`), HEADINGS, ...weeks, ''].join('\n');
}

/** Draws each month that has an occurrence, with holidays and make-up workdays marked. */
export async function printGrid(occurrences: Iterable<Occurrence>, workDays: WorkDays): Promise<void> {
  let open: { year: number; month: number; days: Set<number> } | undefined;
  for (const { year, month, day } of occurrences) {
    if (open && (open.year !== year || open.month !== month))
      await out.line(drawMonth(open.year, open.month, open.days, workDays));
    if (open?.year !== year || open.month !== month) open = { year, month, days: new Set() };
    open.days.add(day);
  }
  if (!open) return;
  await out.line(drawMonth(open.year, open.month, open.days, workDays));
  await out.line(' [ ] occurs   * holiday   + make-up workday');
}
