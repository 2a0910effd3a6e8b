import type { TimeArgument } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { UTC, type Zone } from '../../time/zone.js';
import { readRange } from '../series/series-options.js';

/** A stretch of time, as someone in one zone sees it. */
export interface WindowOptions {
  readonly from?: TimeArgument | undefined;
  /** Exclusive. */
  readonly to?: TimeArgument | undefined;
  /** Places bounds that are wall times, and series that have no zone. Default: UTC. */
  readonly zone?: string | undefined;
}

/** A window, read. A bound that was left out is infinite. */
export interface ViewedWindow {
  readonly from: number;
  readonly to: number;
  readonly zone: Zone;
}

/** The names of a window's options. */
export const WINDOW_KEYS = ['from', 'to', 'zone'];

/** Reads a window's bounds and its zone. */
export function readWindow(options: WindowOptions): ViewedWindow {
  const zone = options.zone === undefined ? UTC : readZone(options.zone);
  return { ...readRange(options.from, options.to, zone), zone };
}
