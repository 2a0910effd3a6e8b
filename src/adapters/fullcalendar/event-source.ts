import { isRecord } from '../../diagnostics/arguments.js';
import { refuse, refuseAbout } from '../../diagnostics/error.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import type { Zone } from '../../time/zone.js';
import { checkEventOptions, type EventInput, type EventOptions } from './event-input.js';
import { readEvent, type PreparedEvent } from './read-event.js';
import { timeAt, type EventTimes } from './times/timetable.js';
import { inLocalZone, readView, type View } from './times/view.js';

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

function* timesIn({ place, timetable }: PreparedEvent, view: View): Generator<EventTimes> {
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

/** The range that FullCalendar asks for. The strings are used where they are given. */
export interface FetchInfo {
  readonly start?: Date | string;
  readonly end?: Date | string;
  readonly startStr?: string;
  readonly endStr?: string;
  readonly timeZone?: string;
}

/** A FullCalendar event source in its function form. */
export type EventSource = (info: FetchInfo, onSuccess?: (events: CalendarEvent[]) => void) => Promise<CalendarEvent[]>;

/**
 * An event source for FullCalendar's `events` or `eventSources`, from FullCalendar's own events, those of `readIcs`,
 * and TickTick tasks.
 *
 * @example
 * const events = [{ title: 'Gym', rrule: 'DTSTART:20270301T090000\nRRULE:FREQ=WEEKLY' }];
 * const found = await eventSource(events)({ startStr: '2027-03-02', endStr: '2027-03-09' });
 * found.map(({ start }) => start); // => ['2027-03-08T09:00:00']
 * eventSource([{ rrule: 'RRULE:FREQ=DAYLY' }]); // throws unknown-value
 *
 * @throws {RepeatFlagError} At once for a mistake in an event, such as `unknown-value`. The source rejects with
 * `too-many-occurrences`.
 */
export function eventSource(events: readonly EventInput[], options: EventOptions = {}): EventSource {
  checkEventOptions(options);
  const prepared = prepareEvents(events, options);
  return async (info, onSuccess) => {
    if (!isRecord(info))
      refuse('invalid-argument', 'An event source takes the range to show, as { startStr, endStr }.');
    const view = readView(info.startStr ?? info.start, info.endStr ?? info.end, info.timeZone);
    const found = eventsIn(prepared, inLocalZone(view, options.localZone));
    onSuccess?.(found);
    return found;
  };
}
