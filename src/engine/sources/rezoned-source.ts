import { DAY, isLeapYear, yearStart } from '../../time/civil.js';
import { rangeOfYear } from '../../time/offset-history.js';
import type { Zone } from '../../time/zone.js';
import type { Source } from '../source.js';
import type { Workspace } from '../workspace.js';
import { DisplacedSource } from './displaced-source.js';

/** A zone's offsets through a year and the days around it, counted from January 1. */
function offsetsAround(zone: Zone, year: number): string {
  const origin = yearStart(year) * DAY;
  const { from, to } = rangeOfYear(year);
  const changes = [year - 1, year, year + 1]
    .flatMap((each) => zone.transitionsIn(each))
    .filter(({ instant }) => instant > from && instant < to);
  return `${zone.offsetAt(from)}${changes.map(({ instant, after }) => `@${instant - origin}=${after}`).join('')}`;
}

/** The same instants as a source, on the days of another zone. Sets and comparisons need all their sources in one zone. */
export function rezoned(source: Source, fromZone: Zone, toZone: Zone, workspace: Workspace): Source {
  function signature(year: number): string | undefined {
    if (year <= 1 || year >= 9999) return undefined;
    // The first and last hours of a year may come from its neighbours.
    const own = [year - 1, year, year + 1].map((each) => source.signature(each));
    if (own.includes(undefined)) return undefined;
    const lengths = [isLeapYear(year - 1), isLeapYear(year)];
    return [...own, ...lengths, offsetsAround(fromZone, year), offsetsAround(toZone, year)].join('/');
  }
  return new DisplacedSource(
    source,
    { fromZone, toZone, days: 0, instantFor: (instant) => instant, signature },
    workspace,
  );
}
