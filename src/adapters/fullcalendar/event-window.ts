import { refuse, refuseAbout } from '../../diagnostics/error.js';
import { agenda } from '../../expand/agenda/agenda.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { readZone } from '../../time/read-zone.js';
import { instantOf, readMoment, wallOf, type Moment } from '../../time/moment.js';
import { UTC, type Zone } from '../../time/zone.js';
import { readEvent, type EventOptions, type PreparedEvent, type EventInput } from './read-event.js';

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

/** The range that a calendar shows. */
export interface View {
  readonly start: Moment;
  readonly end: Moment;
  /** `undefined` for the browser's own zone, of which only the bounds' offsets are known. */
  readonly zone: Zone | undefined;
}

/** More than any view can draw. */
const MOST_EVENTS = 100_000;

/** Reads a view's bounds and zone. `names` are what to call the bounds in a message. */
export function readView(start: unknown, end: unknown, timeZone: unknown, names = ['start', 'end']): View {
  const zone = timeZone === undefined || timeZone === '' || timeZone === 'local' ? undefined : readZone(timeZone);
  const view = { start: readMoment(start, names[0] ?? ''), end: readMoment(end, names[1] ?? ''), zone };
  if (instantOf(view.end, zone ?? UTC) <= instantOf(view.start, zone ?? UTC))
    refuse('invalid-argument', `${names[1]} must be after ${names[0]}.`);
  return view;
}

/** Reads every event once, so that a mistake shows at once and not when its month is opened. */
export function prepareEvents(events: readonly EventInput[], options: EventOptions): PreparedEvent[] {
  if (!Array.isArray(events)) refuse('invalid-argument', 'The events must be a list.');
  return events.flatMap((event, index) => readEvent(event, index, options));
}

/** A time in the zone that is shown, since FullCalendar without a zone plugin reads only the wall time. */
function printIn(occurrence: Occurrence, zone: Zone | undefined): string {
  if (!zone || occurrence.allDay || occurrence.zone === undefined) return occurrence.toString();
  const frame = frameOf({ allDay: false, zone, hasZone: true });
  return Occurrence.at(occurrence.epochMilliseconds / 1000, frame).toString();
}

/** The occurrences that overlap a view. */
export function eventsIn(events: readonly PreparedEvent[], { start, end, zone }: View): CalendarEvent[] {
  const instants = [start, end].map((moment) => instantOf(moment, zone ?? UTC) * 1000);
  const walls = [start, end].map((moment) => Math.ceil(zone ? wallOf(moment, zone) : moment.wall));
  const found: CalendarEvent[] = [];
  for (const { name, series, properties } of events) {
    const { frame } = series.plan;
    // A date or a floating time is drawn as it is written, in every zone.
    const [from, to] =
      frame.allDay || !frame.hasZone ? walls.map((wall) => frame.zone.toInstant(wall) * 1000) : instants;
    const onError = (error: unknown): never => refuseAbout(name, error);
    for (const { occurrence } of agenda([[properties, series]], { from, to, onError })) {
      const event: CalendarEvent = { ...properties, start: printIn(occurrence, zone), allDay: occurrence.allDay };
      const last = occurrence.end;
      if (last) event.end = printIn(last, zone);
      if (occurrence.provisional) event.provisional = true;
      if (found.push(event) > MOST_EVENTS)
        refuse('too-many-occurrences', `The range holds more than ${MOST_EVENTS} occurrences. Ask for a shorter one.`);
    }
  }
  return found;
}
