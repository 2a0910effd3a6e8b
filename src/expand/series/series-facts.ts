// What the later stages may know of a series that they are given. Its plan stays within expand/.
import type { SeriesClock } from '../../engine/anchor.js';
import type { Occurrence } from './occurrence.js';
import type { Series } from './series.js';

/** The text of a series' rule. */
export function textOfSeries(series: Series): string {
  return series.findPlan().text;
}

/** How a series tells the time. */
export function clockOfSeries(series: Series): SeriesClock {
  return series.findPlan().frame;
}

/** Whether one of a series' occurrences is a period, which has a length of its own. */
export function isPeriod(series: Series, { epochMilliseconds }: Occurrence): boolean {
  return series.findPlan().periods?.has(epochMilliseconds / 1000) ?? false;
}
