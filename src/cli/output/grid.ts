import { HOLIDAY, WORKDAY, type WorkDays } from '../../calendars/work-days.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { factsOf } from '../../expand/series/series-facts.js';
import type { Series } from '../../expand/series/series.js';
import { dayFromDate, daysInMonth, weekdayOf } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import { out } from './output.js';

/** Whether a day has an occurrence that was asked for, only ones outside the range and the limit, or none at all. */
type DayMark = 'asked' | 'outside' | 'none';

/** A month to draw, with a mark for each of its days. */
interface GridMonth {
  readonly year: number;
  readonly month: number;
  readonly marks: readonly DayMark[];
}

/** The days of one month on which the listed occurrences start. */
interface ListedMonth {
  readonly year: number;
  readonly month: number;
  readonly days: Set<number>;
}

function occursOn(series: Series, day: number): boolean {
  const { zone } = factsOf(series).anchor;
  const [from, to] = [zone.startOfDay(day) * 1000, zone.startOfDay(day + 1) * 1000];
  return series.iterate({ from, to }).next().done !== true;
}

/** Marks a month's days. The list has no gaps, so the series is asked only about the days before it and after it. */
function markDays(series: Series, { year, month, days }: ListedMonth, before: DayMark, after: DayMark): GridMonth {
  const [firstListed, lastListed] = [Math.min(...days), Math.max(...days)];
  function markOf(number: number): DayMark {
    if (days.has(number)) return 'asked';
    if (number > firstListed && number < lastListed) return 'none';
    const mark = number < firstListed ? before : after;
    return mark !== 'none' && occursOn(series, dayFromDate(year, month, number)) ? mark : 'none';
  }
  return { year, month, marks: Array.from({ length: daysInMonth(year, month) }, (_, index) => markOf(index + 1)) };
}

/**
 * Each month that has one of the listed occurrences. The list may begin and end within a month, so the series' other
 * occurrences in the first month are marked `outside`, and those in the last month get the mark `afterList`.
 */
export function* gridMonths(series: Series, listed: Iterable<Occurrence>, afterList: DayMark): Generator<GridMonth> {
  let open: ListedMonth | undefined;
  let before: DayMark = 'outside';
  for (const { year, month, day } of listed) {
    if (open && (open.year !== year || open.month !== month)) {
      yield markDays(series, open, before, 'none');
      before = 'none';
      open = undefined;
    }
    open ??= { year, month, days: new Set() };
    open.days.add(day);
  }
  if (open) yield markDays(series, open, before, afterList);
}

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
