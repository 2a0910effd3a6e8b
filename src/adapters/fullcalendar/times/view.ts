import { refuse } from '../../../diagnostics/error.js';
import { findZone } from '../../../time/find-zone.js';
import { instantOf, readMoment, wallOf, type Moment } from '../../../time/moment.js';
import { readZone } from '../../../time/read-zone.js';
import { UTC, type Zone } from '../../../time/zone.js';

/** Seconds in an hour. */
export const HOUR = 3600;

/** The range that a calendar shows. */
export interface View {
  readonly start: Moment;
  readonly end: Moment;
  /** The zone that the calendar names, which times are written in. `undefined` for the browser's own. */
  readonly namedZone: Zone | undefined;
  /** The zone that the calendar draws in. Where it is `undefined`, only the bounds' offsets are known. */
  readonly zone: Zone | undefined;
}

/** Reads a view's bounds and zone. `names` are what to call the bounds in a message. */
export function readView(start: unknown, end: unknown, timeZone: unknown, names = ['start', 'end']): View {
  const zone = timeZone === undefined || timeZone === '' || timeZone === 'local' ? undefined : readZone(timeZone);
  const bounds = { start: readMoment(start, names[0] ?? ''), end: readMoment(end, names[1] ?? '') };
  if (instantOf(bounds.end, zone ?? UTC) <= instantOf(bounds.start, zone ?? UTC))
    refuse('invalid-argument', `${names[1]} must be after ${names[0]}.`);
  return { ...bounds, namedZone: zone, zone };
}

/** The view of a calendar whose zone is `local`, which names the host's. Bounds with other offsets came from another host. */
export function inHostZone(view: View): View {
  const zone = findZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '');
  const fits = ({ wall, offset }: Moment): boolean => offset !== undefined && zone?.offsetAt(wall - offset) === offset;
  return fits(view.start) && fits(view.end) ? { ...view, zone } : view;
}

/** A view's bounds in seconds: on the calendar's wall clock, or as instants. */
export function boundsOf({ start, end, namedZone }: View, onWallClock: boolean): { from: number; to: number } {
  const place = (bound: Moment): number => {
    if (!onWallClock) return instantOf(bound, namedZone ?? UTC);
    return Math.ceil(namedZone ? wallOf(bound, namedZone) : bound.wall);
  };
  return { from: place(start), to: place(end) };
}
