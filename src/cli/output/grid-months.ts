import type { Occurrence } from '../../expand/series/occurrence.js';
import { factsOf } from '../../expand/series/series-facts.js';
import type { Series } from '../../expand/series/series.js';
import { dayFromDate, daysInMonth } from '../../time/civil.js';

/** Whether a day has an occurrence that was asked for, only ones outside the range and the limit, or none at all. */
export type DayMark = 'asked' | 'outside' | 'none';

/** A month to draw, with a mark for each of its days. */
export interface GridMonth {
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
