import { refuse } from '../../../diagnostics/error.js';
import { instantOf, readMoment, wallOf, type Moment } from '../../../time/moment.js';
import { readZone } from '../../../time/read-zone.js';
import { UTC, type Zone } from '../../../time/zone.js';

/** Seconds in an hour. */
export const HOUR = 3600;

/** A range in seconds, without its end. */
interface ViewRange {
  readonly from: number;
  readonly to: number;
}

/** The range that a calendar shows. */
export interface View {
  readonly start: Moment;
  readonly end: Moment;
  readonly instants: ViewRange;
  /** The same on the calendar's wall clock, for dates and floating times. */
  readonly walls: ViewRange;
  /** The zone that the calendar names, which times are written in. `undefined` for the browser's own. */
  readonly namedZone: Zone | undefined;
  /** The zone that the calendar draws in. Where it is `undefined`, only the bounds' offsets are known. */
  readonly zone: Zone | undefined;
}

/** Reads a view's bounds and zone. `names` are what to call the bounds in a message. */
export function readView(start: unknown, end: unknown, timeZone: unknown, names = ['start', 'end']): View {
  const zone = timeZone === undefined || timeZone === '' || timeZone === 'local' ? undefined : readZone(timeZone);
  const [first, last] = [readMoment(start, names[0] ?? ''), readMoment(end, names[1] ?? '')];
  const instants = { from: instantOf(first, zone ?? UTC), to: instantOf(last, zone ?? UTC) };
  if (instants.to <= instants.from) refuse('invalid-argument', `${names[1]} must be after ${names[0]}.`);
  const wallAt = (bound: Moment): number => Math.ceil(zone ? wallOf(bound, zone) : bound.wall);
  return { start: first, end: last, instants, walls: { from: wallAt(first), to: wallAt(last) }, namedZone: zone, zone };
}

/** The view of a `local` calendar, in the zone that the caller says it has. ViewRange with other offsets came from another browser. */
export function inLocalZone(view: View, localZone: string | undefined): View {
  if (view.zone || localZone === undefined) return view;
  const zone = readZone(localZone);
  const fits = ({ wall, offset }: Moment): boolean => offset !== undefined && zone.offsetAt(wall - offset) === offset;
  return fits(view.start) && fits(view.end) ? { ...view, zone } : view;
}
