import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { checkEventOptions, type EventInput, type EventOptions } from './event-input.js';
import { eventsIn, prepareEvents, type CalendarEvent } from './event-window.js';
import { inLocalZone, readView } from './times/view.js';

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
