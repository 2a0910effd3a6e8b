import { refuse, refuseAbout } from '../../diagnostics/error.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import type { Zone } from '../../time/zone.js';
import type { EventInput, EventOptions } from './event-input.js';
import { readEvent, type PreparedEvent } from './read-event.js';
import { timeAt, type Times } from './times/timetable.js';
import type { View } from './times/view.js';

/** One occurrence, as FullCalendar takes it. */
export interface CalendarEvent {
  start: string;
  /** Exclusive. Absent where the event has no length. */
  end?: string;
  allDay: boolean;
  groupId?: string;
  extendedProps?: Record<string, unknown>;
  [property: string]: unknown;
}

/** More than any view can draw. */
const MOST_EVENTS = 100_000;

/** Reads every event once, so that a mistake shows at once and not when its month is opened. */
export function prepareEvents(events: readonly EventInput[], options: EventOptions): PreparedEvent[] {
  if (!Array.isArray(events)) refuse('invalid-argument', 'The events must be a list.');
  return events.flatMap((event, index) => readEvent(event, index, options));
}

/** A time in the zone that is shown, since FullCalendar without a zone plugin reads only the wall time. */
function printIn(time: Occurrence, zone: Zone | undefined): string {
  if (!zone || time.allDay || time.zone === undefined) return time.toString();
  return timeAt(time.epochMilliseconds / 1000, zone).toString();
}

function* timesIn({ place, timetable }: PreparedEvent, view: View): Generator<Times> {
  try {
    yield* timetable(view);
  } catch (error) {
    refuseAbout(place, error);
  }
}

/** The occurrences that overlap a view. */
export function eventsIn(events: readonly PreparedEvent[], view: View): CalendarEvent[] {
  const found: CalendarEvent[] = [];
  for (const prepared of events) {
    for (const { start, end, allDay, provisional } of timesIn(prepared, view)) {
      const event: CalendarEvent = { ...prepared.properties, start: printIn(start, view.namedZone), allDay };
      if (end) event.end = printIn(end, view.namedZone);
      if (provisional) event.provisional = true;
      if (found.push(event) > MOST_EVENTS)
        refuse('too-many-occurrences', `The range holds more than ${MOST_EVENTS} occurrences. Ask for a shorter one.`);
    }
  }
  return found;
}
