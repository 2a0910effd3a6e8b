import { checkSharedOptions } from '../../ticktick/task/shared-options.js';
import { eventsIn, prepareEvents, readView, type CalendarEvent } from './event-window.js';
import type { EventOptions, EventInput } from './read-event.js';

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

/** An event source for FullCalendar's `events` or `eventSources`, from events with an `rrule`, those of `readIcs`, and TickTick tasks. */
export function eventSource(events: readonly EventInput[], options: EventOptions = {}): EventSource {
  checkSharedOptions(options, ['calendar', 'dialect']);
  const prepared = prepareEvents(events, options);
  return async (info, onSuccess) => {
    const found = eventsIn(prepared, readView(info.startStr ?? info.start, info.endStr ?? info.end, info.timeZone));
    onSuccess?.(found);
    return found;
  };
}
