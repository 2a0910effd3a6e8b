import { checkKeys, checkSwitch } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { instantOf, readMoment, type TimeArgument } from '../../time/moment.js';
import type { Zone } from '../../time/zone.js';

/** The option of the methods that give arrays. */
export interface ListOptions {
  /** The longest array to allow. A longer one is refused, never cut short. Default: 1,000,000. */
  readonly limit?: number | undefined;
}

/** The option of `after` and `before`. */
export interface NeighbourOptions {
  /** Whether an occurrence in the very second counts. */
  readonly inclusive?: boolean | undefined;
}

/** The range `from <= start < to`, and the way to walk it. */
export interface IterateOptions {
  readonly from?: TimeArgument | undefined;
  readonly to?: TimeArgument | undefined;
  readonly reverse?: boolean | undefined;
}

const DEFAULT_LIMIT = 1_000_000;

/** Refuses a count or a limit that is not a whole number from 0 up. */
export function checkSize(name: string, value: number): number {
  if (value >= 0 && (Number.isInteger(value) || value === Infinity)) return value;
  return refuse('invalid-argument', `${name} must be a whole number from 0 up, not ${quote(value)}.`);
}

/** The longest array that the options allow. */
export function readLimit(options: ListOptions | undefined): number {
  if (options === undefined) return DEFAULT_LIMIT;
  checkKeys(options, ['limit']);
  return checkSize('limit', options.limit ?? DEFAULT_LIMIT);
}

/** Whether the options count an occurrence at the very time. */
export function isInclusive(options: NeighbourOptions | undefined): boolean {
  if (options === undefined) return false;
  checkKeys(options, ['inclusive']);
  return checkSwitch('inclusive', options.inclusive);
}

/** A range's bounds as whole instants. One that is left out is infinite. */
export function readRange(
  from: TimeArgument | undefined,
  to: TimeArgument | undefined,
  zone: Zone,
): { from: number; to: number } {
  const bound = (time: TimeArgument, name: string): number => Math.ceil(instantOf(readMoment(time, name), zone));
  return {
    from: from === undefined ? -Infinity : bound(from, 'from'),
    to: to === undefined ? Infinity : bound(to, 'to'),
  };
}
