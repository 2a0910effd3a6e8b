import { HOLIDAY, WORKDAY, type WorkDays } from '../../calendars/work-days.js';
import { dayFromDate, weekdayOf } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import type { DayMark, GridMonth } from './grid-months.js';
import { out } from './output.js';

const HEADINGS = ' Mo    Tu    We    Th    Fr    Sa    Su';
const EMPTY_CELL = '     ';

function markedNumber(number: number, mark: DayMark): string {
  const digits = String(number).padStart(2);
  if (mark === 'asked') return out.paint(['bold', 'green'], `[${digits}]`);
  return mark === 'outside' ? out.paint('green', `(${digits})`) : ` ${digits} `;
}

function workMark(day: number, workDays: WorkDays): string {
  const { bits, start } = workDays.tableAt(day);
  const kind = bits[day - start];
  if (kind === HOLIDAY) return out.paint('red', '*');
  return kind === WORKDAY && workDays.isWeekend(day) ? out.paint('yellow', '+') : ' ';
}

function drawMonth({ year, month, marks }: GridMonth, workDays: WorkDays): string {
  const first = dayFromDate(year, month, 1);
  const cells = [
    ...Array.from({ length: weekdayOf(first) }, () => EMPTY_CELL),
    ...marks.map((mark, index) => markedNumber(index + 1, mark) + workMark(first + index, workDays)),
  ];
  const weeks = Array.from({ length: Math.ceil(cells.length / 7) }, (_, week) =>
    cells
      .slice(week * 7, week * 7 + 7)
      .join(' ')
      .trimEnd(),
  );
  const title = printDay(first).slice(0, 7) + (workDays.tableAt(first).provisional ? ' (holidays provisional)' : '');
  return [out.paint('bold', ` ${title}`), HEADINGS, ...weeks, ''].join('\n');
}

/** Draws months with their occurrences, holidays and make-up workdays, and then a legend. */
export async function printGrid(months: Iterable<GridMonth>, workDays: WorkDays): Promise<void> {
  const usedMarks = new Set<DayMark>();
  for (const month of months) {
    await out.line(drawMonth(month, workDays));
    for (const mark of month.marks) usedMarks.add(mark);
  }
  if (usedMarks.size === 0) return;
  await out.line(' [ ] occurs   * holiday   + make-up workday');
  if (usedMarks.has('outside')) await out.line(' ( ) occurs too, but outside --from, --to or --limit');
}
