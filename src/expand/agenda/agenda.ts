import type { BaseSeries } from '../series/base-series.js';
import { Occurrence } from '../series/occurrence.js';
import { agendaOf, type AgendaOptions, type PlacedEntry } from './merge.js';

/**
 * Lazily merges many series in time order. It takes every occurrence that overlaps the window; ties keep their order.
 *
 * @example
 * const gym = expand('RRULE:FREQ=WEEKLY', { start: '2027-03-01' });
 * [...agenda([['Gym', gym]], { from: '2027-03-02', to: '2027-03-09' })]; // => [{ item: 'Gym', occurrence: '2027-03-08' }]
 * agenda([gym]); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but pairs. Without onError, the iterator throws the
 * `search-limit` of a series.
 */
export function agenda<Item>(
  entries: Iterable<readonly [Item, BaseSeries]>,
  options: AgendaOptions<Item> = {},
): IterableIterator<PlacedEntry<Item>> {
  return agendaOf(Occurrence, entries, options, false);
}
