import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { WorkDays } from '../../calendars/work-days.js';
import { checkKeys } from '../../diagnostics/arguments.js';
import { readZone } from '../../time/read-zone.js';
import { calendarText } from './calendar-text.js';
import { readComponents } from './components.js';
import type { IcsEvent } from './event.js';
import { FileZones } from './file-zones.js';
import type { IcsDiagnostic } from './place.js';
import { readSeries } from './read-series.js';
import { SingleEvents } from './single-event.js';
import type { WrittenEvent } from './written-event.js';

/** How to read a calendar file. */
export interface ReadIcsOptions {
  /** Places floating times and dates, and stands in for a `TZID` that nothing defines. */
  readonly zone?: string | undefined;
  /** A `TextDecoder` label, for a file whose encoding is not found rightly. */
  readonly encoding?: string | undefined;
  /** For a rule that has TickTick's `TT_SKIP` or `TT_WORKDAY`, as in `expand`. */
  readonly calendar?: WorkCalendar | undefined;
}

/** A file's events, in its order. One whose dates cannot be known has an error in `diagnostics`, and is not in `events`. */
export interface IcsCalendar {
  readonly events: IcsEvent[];
  readonly diagnostics: IcsDiagnostic[];
}

/** The entries of each series. One with no `UID` stands alone, and a to-do never replaces an event. */
function bySeries(writtenEvents: readonly WrittenEvent[]): Iterable<WrittenEvent[]> {
  const groups = new Map<string | WrittenEvent, WrittenEvent[]>();
  for (const written of writtenEvents) {
    const key =
      written.uid !== undefined && written.kind === 'todo' ? `to-do\n${written.uid}` : (written.uid ?? written);
    const group = groups.get(key);
    if (group) group.push(written);
    else groups.set(key, [written]);
  }
  return groups.values();
}

/**
 * Reads an iCalendar file into its events and to-dos, apart from those that are cancelled or completed. It throws only if an
 * option is wrong or the file as a whole cannot be read.
 */
export function readIcs(content: string | Uint8Array | ArrayBuffer, options: ReadIcsOptions = {}): IcsCalendar {
  checkKeys(options, ['zone', 'encoding', 'calendar']);
  const { calendar, encoding } = options;
  const zone = options.zone === undefined ? undefined : readZone(options.zone);
  if (calendar !== undefined) WorkDays.of(calendar);
  const decoded = calendarText(content, encoding);
  const { writtenEvents, zones, diagnostics } = readComponents(decoded.text);
  const setting = { fileZones: new FileZones(zones), zone, calendar, singleEvents: new SingleEvents() };
  const events: IcsEvent[] = [];
  for (const group of bySeries(writtenEvents)) for (const event of readSeries(group, setting)) events.push(event);
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { events: events.sort((a, b) => a.line - b.line), diagnostics: [...decoded.diagnostics, ...diagnostics] };
}
