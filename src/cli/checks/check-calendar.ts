import { weekendsOnly } from '../../calendars/work-calendar.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { calendarText } from '../../ics/read/calendar-text.js';
import { CUT_SHORT, readComponents } from '../../ics/read/components.js';
import type { FileLine } from '../../ics/read/file-lines.js';
import { atLine, type IcsDiagnostic } from '../../ics/read/place.js';
import { readIcs } from '../../ics/read/read-ics.js';
import type { WrittenEvent } from '../../ics/read/written-event.js';
import type { Profile } from '../../validate/profiles.js';
import { validate } from '../../validate/validate.js';
import type { CheckedFile, CheckOptions, RecordFinding } from './checked-file.js';

type EventFinding = IcsDiagnostic & RecordFinding;

/** A finding with its span, and that of its fix, moved back by some characters. */
function movedBack(finding: Diagnostic, distance: number): Diagnostic {
  const { start, end, fix } = finding;
  const moved = { ...finding, start: start - distance, end: end - distance };
  return fix ? { ...moved, fix: { ...fix, start: fix.start - distance, end: fix.end - distance } } : moved;
}

/** The findings in one rule's line. It is judged beside its event's start, which decides what its `UNTIL` may be. */
function checkRule(line: FileLine, written: WrittenEvent, profile: Profile | undefined): EventFinding[] {
  // A repeatFlag is one line, and has no start.
  const start = profile === 'ticktick' ? undefined : written.dateLines.find(({ name }) => name === 'DTSTART');
  const lead = start ? `${start.text}\n` : '';
  const inRule = validate(lead + line.text, { profile }).diagnostics.filter((finding) => finding.start >= lead.length);
  return inRule.map((finding) => {
    const { message, summary } = atLine(finding, line.number, written.summary);
    return { ...movedBack(finding, lead.length), message, line: line.number, summary, rule: line.text };
  });
}

function checkEntry(
  written: WrittenEvent,
  read: readonly IcsDiagnostic[],
  profile: Profile | undefined,
): EventFinding[] {
  const rules = written.dateLines.filter(({ name }) => name === 'RRULE' || name === 'EXRULE');
  const judged = rules.flatMap((line) => checkRule(line, written, profile));
  // The reader has judged the rules too, but leniently.
  const said = new Set(judged.map(({ code, line }) => `${code} ${line}`));
  const all = [...judged, ...read.filter(({ code, line }) => !said.has(`${code} ${line}`))];
  return all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

/** Gives each of the reader's findings to the entry whose beginning or dates it is on. The others are about the file. */
function sortOut(
  findings: readonly IcsDiagnostic[],
  writtenEvents: readonly WrittenEvent[],
): { byEntry: Map<WrittenEvent, IcsDiagnostic[]>; others: IcsDiagnostic[] } {
  const byEntry = new Map<WrittenEvent, IcsDiagnostic[]>();
  const byLine = new Map<number | undefined, IcsDiagnostic[]>();
  for (const written of writtenEvents) {
    const own: IcsDiagnostic[] = [];
    byEntry.set(written, own);
    byLine.set(written.line, own);
    for (const line of [...written.dateLines, written.due, written.recurrenceId])
      if (line) byLine.set(line.number, own);
  }
  const others: IcsDiagnostic[] = [];
  for (const finding of findings) (byLine.get(finding.line) ?? others).push(finding);
  return { byEntry, others };
}

/** The reader only warns of a file that is cut between two events, since it can still show the earlier ones. */
function failIfCutShort(finding: IcsDiagnostic): IcsDiagnostic {
  return finding.message.includes(CUT_SHORT) ? { ...finding, severity: 'error' } : finding;
}

/** Checks every event and to-do of a calendar: its rules under a profile, and its other lines as `agenda` reads them. */
export function checkCalendar(bytes: Uint8Array, { profile, zone }: CheckOptions): CheckedFile {
  // A rule that skips holidays cannot be read without some calendar, but is valid under any.
  const { diagnostics } = readIcs(bytes, { zone, calendar: weekendsOnly });
  // The events that `readIcs` gives lack those that are broken, cancelled or replaced.
  const { writtenEvents } = readComponents(calendarText(bytes, undefined).text);
  const { byEntry, others } = sortOut(diagnostics, writtenEvents);
  const records = Array.from(byEntry, ([written, read]) => checkEntry(written, read, profile));
  return { noun: 'event', records, diagnostics: others.map(failIfCutShort) };
}
