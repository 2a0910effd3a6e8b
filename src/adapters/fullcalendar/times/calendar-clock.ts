import type { Occurrence } from '../../../expand/series/occurrence.js';
import { DAY, dayOfWall, type Instant, type WallTime } from '../../../time/civil.js';
import { instantOf, wallOf, type Moment } from '../../../time/moment.js';
import { UTC, type Zone } from '../../../time/zone.js';
import { dateAt, timeAt, type Timetable } from './timetable.js';
import { HOUR, type View } from './view.js';

/** Gives the wall time that one of an event's dates has: in the event's zone if it has one, or else in the calendar's. */
export type WallReader = (moment: Moment) => WallTime;

/** What the calendar's clock shows at an instant. */
interface ViewTime {
  readonly wall: WallTime;
  /** Whether the calendar's zone is unknown, and a DST change could put the instant on the other side of midnight. */
  readonly isDayInDoubt: boolean;
}

/** A month view has six weeks. A longer range may hold two changes of offset that undo each other. */
const LONGEST_STEADY_RANGE = 43 * DAY;

/** Whether a moment is an instant that names no zone, as a `Date` is. Its day depends on where it is shown. */
export function isBareInstant({ offset, zone }: Moment): boolean {
  return offset !== undefined && zone === undefined;
}

function nearestMidnight(wall: WallTime): WallTime {
  return Math.round(wall / DAY) * DAY;
}

function shownAt(moment: Moment, view: View): ViewTime {
  if (view.zone) return { wall: wallOf(moment, view.zone), isDayInDoubt: false };
  const [first, last] = [view.start.offset, view.end.offset];
  if (first === undefined || last === undefined) return { wall: moment.wall, isDayInDoubt: false };
  const instant = instantOf(moment, UTC);
  const { from, to } = view.instants;
  const wall = instant + (instant < (from + to) / 2 ? first : last);
  const isSteady = first === last && instant >= from && instant <= to && to - from <= LONGEST_STEADY_RANGE;
  return { wall, isDayInDoubt: !isSteady && Math.abs(wall - nearestMidnight(wall)) <= HOUR };
}

/** The date that a calendar shows a bare instant on. If that is in doubt the instant stays, and FullCalendar finds its date. */
export function dateInView(moment: Moment, view: View): Occurrence {
  const { wall, isDayInDoubt } = shownAt(moment, view);
  return isDayInDoubt ? timeAt(Math.floor(instantOf(moment, UTC)), UTC) : dateAt(dayOfWall(wall));
}

/** The wall time of a bare instant whose day is needed here, and so cannot be left to FullCalendar. */
export function wallInView(moment: Moment, view: View): WallTime {
  const { wall, isDayInDoubt } = shownAt(moment, view);
  // The offset may be that of the other season: Berlin's midnight in July is 23:00 by its offset in January.
  const midnight = nearestMidnight(wall);
  return isDayInDoubt && Math.abs(wall - midnight) === HOUR ? midnight : wall;
}

/** The instant at which the clock of a reader shows a wall time. Its offset is found at a first guess, and again at a better one. */
export function instantShowing(wall: WallTime, readWall: WallReader): Instant {
  const offsetAt = (instant: Instant): number =>
    readWall({ wall: UTC.toWall(instant), isDate: false, offset: 0 }) - instant;
  return wall - offsetAt(wall - offsetAt(UTC.toInstant(wall)));
}

/**
 * A timetable for an event that may need the calendar's zone, which only a view gives. It is made once now, so that a
 * mistake shows at once, and again for each view only if it asked for the wall time of a bare instant.
 */
export function withWallReader(zone: Zone | undefined, make: (readWall: WallReader) => Timetable): Timetable {
  let needsView = false;
  const readerIn =
    (view: View | undefined): WallReader =>
    (moment) => {
      if (zone) return wallOf(moment, zone);
      if (!isBareInstant(moment)) return moment.wall;
      needsView = true;
      return view ? wallInView(moment, view) : moment.wall;
    };
  const first = make(readerIn(undefined));
  return needsView ? (view) => make(readerIn(view))(view) : first;
}
