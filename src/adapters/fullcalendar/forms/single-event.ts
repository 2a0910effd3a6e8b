import type { Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { anchorAt, type Anchor } from '../../../engine/anchor.js';
import type { Occurrence } from '../../../expand/series/occurrence.js';
import { dayOfWall } from '../../../time/civil.js';
import { wallOf, type Moment } from '../../../time/moment.js';
import type { Zone } from '../../../time/zone.js';
import { dateInView, isBareInstant } from '../times/calendar-clock.js';
import { dateAt, isInView, timeAt, type Timetable } from '../times/timetable.js';
import type { View } from '../times/view.js';
import { readAllDay, readDate, readEventZone, type ParsedDate } from './event-fields.js';

function timeOf({ instant, zone, hasZone }: Anchor): Occurrence {
  return timeAt(instant, hasZone ? zone : undefined);
}

function dateOf(moment: Moment, zone: Zone | undefined, view: View): Occurrence {
  if (zone) return dateAt(dayOfWall(wallOf(moment, zone)));
  return isBareInstant(moment) ? dateInView(moment, view) : dateAt(dayOfWall(moment.wall));
}

/** An event that does not repeat. Unless it says otherwise, it is all-day if neither its start nor its end has a time. */
export function singleEvent(event: Fields, { moment: start }: ParsedDate): Timetable {
  const end = readDate(event.end, 'end')?.moment;
  const zone = readEventZone(event);
  const [first, last] = [anchorAt(start, zone ?? start.zone), end && anchorAt(end, zone ?? start.zone)];
  const allDay = readAllDay(event) ?? (start.isDate && (end?.isDate ?? true));
  // Only the calendar's zone can put a floating time and an instant in order. FullCalendar drops an end that proves early.
  const isOrdered = last !== undefined && last.hasZone === first.hasZone;
  const isSameDay = allDay && last !== undefined && dayOfWall(last.wall) === dayOfWall(first.wall);
  if (isOrdered && last.instant < first.instant && !isSameDay)
    refuse('conflicting-parts', 'The end is before the start.');

  const timed = { start: timeOf(first), end: last && timeOf(isOrdered ? { ...last, zone: first.zone } : last) };
  return (view) => {
    const span = allDay ? { start: dateOf(start, zone, view), end: end && dateOf(end, zone, view) } : timed;
    const times = { ...span, allDay, provisional: false };
    return isInView(times, view) ? [times] : [];
  };
}
