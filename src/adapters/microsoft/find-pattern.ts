import { GREGORIAN, scaleOf } from '../../calendars/scales.js';
import { fitsOf, type Fit } from '../../convert/fit-shapes.js';
import { pastListedDates, reachOf, type Original } from '../../convert/original.js';
import { refuse } from '../../diagnostics/error.js';
import { firstInOneOnly, instantsBefore } from '../../engine/queries.js';
import { without } from '../../engine/sources/set-sources.js';
import { timeOfDay } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';

/** A shape that has all of a series' dates. */
export interface FoundPattern {
  readonly fit: Fit;
  /** The series' last date; `undefined` if it has none. */
  readonly last: number | undefined;
  /** The shape's dates up to there that the series does not have. */
  readonly cancelled: readonly number[];
}

/** An endless series that still differs from a shape after a hundred years is taken to do so for ever. */
const DAYS_TO_SETTLE = 100 * 366;

/** Why a shape will not do: it lacks a date of the series, or it has too many more. */
type Misfit = { readonly lacks: number } | 'surplus';

function compare(fit: Fit, original: Original, last: number | undefined): FoundPattern | Misfit {
  const { source, context } = original;
  const end = last === undefined ? reachOf(original) : last + 1;
  const [lacks] = instantsBefore(without(source, fit.source, context.workspace), context, end, 1);
  if (lacks !== undefined) return { lacks };
  const settled = last === undefined ? pastListedDates(original, DAYS_TO_SETTLE) : end;
  if (firstInOneOnly(fit.source, source, context, settled, end) !== undefined) return 'surplus';
  return { fit, last, cancelled: original.list(fit.source, source, settled) };
}

/** Says why no pattern will do. `misfit` is that of the nearest, if any came near. */
function reasonFor(original: Original, misfit: Misfit | undefined): string {
  const { resolved, anchor } = original;
  const { rules } = resolved.recurrence;
  if (rules.some((rule) => rule.kind === 'frequency' && scaleOf(rule) !== GREGORIAN))
    return 'Its months are not those of the Gregorian calendar.';
  const starts = original.listBefore(Infinity, 100).map((instant) => original.startAt(instant));
  if (new Set(starts.map(({ wall }) => timeOfDay(wall))).size > 1) return 'It has more than one time of day.';
  if (misfit === 'surplus')
    return 'The nearest has more dates, without end. If the series had an end, those could be cancelled.';
  if (misfit) return `The nearest lacks ${original.print(misfit.lacks)}, and a date cannot be added to a pattern.`;
  const days = starts.slice(0, 4).map(({ instant }) => printDay(anchor.zone.dayAt(instant)));
  return `A pattern is every so many days, some days of a week, or one day of a month. Its dates begin ${days.join(', ')}.`;
}

/** The shape that has a series' dates, and few others. Refuses a series that has none. */
export function findPattern(original: Original): FoundPattern {
  const last = original.isEndless ? undefined : original.lastBefore(Infinity);
  let nearest: Misfit | undefined;
  for (const fit of fitsOf(original, 'surplus')) {
    const outcome = compare(fit, original, last);
    if (typeof outcome === 'object' && 'fit' in outcome) return outcome;
    nearest ??= outcome;
  }
  return refuse(
    'cannot-convert',
    `None of Microsoft's six patterns has the dates of this series. ${reasonFor(original, nearest)}`,
  );
}
