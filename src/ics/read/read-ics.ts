import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { groupBy } from '../../collections/lists.js';
import { findingsOf } from '../../diagnostics/error.js';
import { warning } from '../../diagnostics/finding.js';
import { worded, type IcsDiagnostic, type Unworded } from '../../diagnostics/wording.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import { readZone } from '../../time/read-zone.js';
import { calendarText } from './calendar-text.js';
import { readComponents, type FileComponents } from './components.js';
import { byLine, unescapeText, valueIn, type IcsProperty } from './file-lines.js';
import { FileZones } from './file-zones.js';
import type { FileSetting } from './plan-event.js';
import { readSeries, type IcsEvent } from './read-series.js';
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
  /** The calendar's `NAME` or `X-WR-CALNAME`, without its escapes. */
  readonly name: string | undefined;
  /** The calendar's own properties, such as `METHOD` and `X-WR-TIMEZONE`. Those of several calendars follow each other. */
  readonly properties: readonly IcsProperty[];
  readonly diagnostics: IcsDiagnostic[];
}

/** What the events of one series share. One with no `UID` stands alone, and a to-do never replaces an event. */
function seriesKey(written: WrittenEvent): string | WrittenEvent {
  const { uid, kind } = written;
  if (uid === undefined) return written;
  return kind === 'todo' ? `to-do\n${uid}` : uid;
}

/** Only an event's own `STATUS` removes it, but one under `METHOD:CANCEL` may have been meant to go. */
function warnOfCancelling(writtenEvents: readonly WrittenEvent[], calendars: FileComponents['calendars']): void {
  const cancels = calendars.map((properties) => valueIn(properties, 'METHOD')?.trim().toUpperCase() === 'CANCEL');
  const text = 'The calendar says METHOD:CANCEL, but this has no STATUS:CANCELLED, so it stays.';
  for (const written of writtenEvents) {
    if (cancels[written.calendar - 1] && !written.isClosed) written.report(warning('conflicting-parts', text));
  }
}

/** The events of one series. Whatever goes wrong with it is its own finding, and loses no other. */
function readAlone(group: readonly [WrittenEvent, ...WrittenEvent[]], setting: FileSetting): IcsEvent[] {
  try {
    return readSeries(group, setting);
  } catch (error) {
    for (const finding of findingsOf(error)) group[0].report(finding);
    return [];
  }
}

/** The names of `readIcs`'s options. */
export const READ_KEYS = ['zone', 'encoding', 'calendar'];

/** What a file's events are read with, under options that are checked already. */
export function settingOf(zones: FileComponents['zones'], { zone, calendar }: ReadIcsOptions): FileSetting {
  const given = zone === undefined ? undefined : readZone(zone);
  return { fileZones: new FileZones(zones), zone: given, calendar, singleEvents: new SingleEvents() };
}

/** What `readIcs` finds, and every event as it is written, even if it is broken, cancelled or replaced. */
export function readCalendar(
  content: string | Uint8Array | ArrayBuffer,
  options: ReadIcsOptions,
): Unworded<IcsCalendar> & { writtenEvents: readonly WrittenEvent[] } {
  checkSharedOptions(options, READ_KEYS);
  const decoded = calendarText(content, options.encoding);
  const { writtenEvents, zones, calendars, findings } = readComponents(decoded.text);
  const setting = settingOf(zones, options);
  const events: IcsEvent[] = [];
  for (const group of groupBy(writtenEvents, seriesKey).values())
    for (const event of readAlone(group, setting)) events.push(event);
  events.sort((a, b) => a.line - b.line);
  warnOfCancelling(writtenEvents, calendars);
  const properties = calendars.flat();
  const name = valueIn(properties, 'NAME') ?? valueIn(properties, 'X-WR-CALNAME');
  return {
    events,
    name: name && unescapeText(name),
    properties,
    writtenEvents,
    findings: [...decoded.findings, ...findings, ...setting.fileZones.warnings()].sort(byLine),
  };
}

/**
 * Reads an iCalendar file into its events and to-dos, apart from those that are cancelled or completed. It throws only
 * if an option is wrong or the file as a whole cannot be read.
 *
 * @example
 * const lines = ['BEGIN:VEVENT', 'SUMMARY:Lunch', 'DTSTART:20270301T120000Z', 'END:VEVENT'];
 * const [event] = readIcs(lines.join('\r\n')).events;
 * [event.summary, event.series.all()]; // => ['Lunch', ['2027-03-01T12:00:00Z']]
 * readIcs('Lunch at noon'); // throws invalid-file
 *
 * @throws {RepeatFlagError} `invalid-file`, `too-long`, or `invalid-argument` for a wrong option.
 */
export function readIcs(content: string | Uint8Array | ArrayBuffer, options: ReadIcsOptions = {}): IcsCalendar {
  const { events, name, properties, findings } = readCalendar(content, options);
  return worded({ events, name, properties, findings });
}
