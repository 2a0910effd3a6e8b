import { weekendsOnly } from '../../calendars/work-calendar.js';
import { about, isError, type Finding, type Place } from '../../diagnostics/finding.js';
import { byLine, type FileLine } from '../../ics/read/file-lines.js';
import { readCalendar } from '../../ics/read/read-ics.js';
import type { WrittenEvent } from '../../ics/read/written-event.js';
import { readTaskRecords, type TaskRecord } from '../../ticktick/files/read-tasks.js';
import type { Profile } from '../../validate/profiles.js';
import { findingsIn } from '../../validate/validate.js';

/** How to check a file. */
interface CheckOptions {
  readonly profile?: Profile | undefined;
  /** For a task that has no zone, and for a `TZID` that nothing defines. */
  readonly zone?: string | undefined;
  readonly encoding?: string | undefined;
}

/** A finding that names its record. One that points into a rule has that rule's text, since its span is in no other. */
export interface RecordFinding extends Finding {
  readonly rule?: string;
}

/** What checking a file of tasks or events found. */
export interface CheckedFile {
  /** What to call one of its records. */
  readonly noun: 'task' | 'event';
  /** The findings of each record, in the order of the file. */
  readonly records: Iterable<readonly RecordFinding[]>;
  /** The findings that belong to no record, such as that the file is cut short. */
  readonly findings: readonly Finding[];
}

function keyOf({ code, place, start }: Finding): string {
  return `${code} ${place?.number} ${start}`;
}

/** The findings of a second check of some records, without those that repeat the code and the place of one of the first. */
export function withoutRepeats(findings: readonly Finding[], earlier: readonly Finding[]): Finding[] {
  const keys = new Set(earlier.map(keyOf));
  const errorKeys = new Set(earlier.filter(isError).map(keyOf));
  // A warning does not stand for an error.
  return findings.filter((finding) => !(isError(finding) ? errorKeys : keys).has(keyOf(finding)));
}

function checkTask({ flag, findings, place }: TaskRecord, profile: Profile | undefined): RecordFinding[] {
  if (typeof flag !== 'string' || flag === '') return about(place, findings);
  // A task is always read in TickTick's dialect, so that the dialects differ is no news.
  const judged = findingsIn(flag, { profile }).filter(({ code }) => code !== 'dialects-differ');
  // The reader has judged the flag too, but leniently.
  const all = [...judged, ...withoutRepeats(findings, judged)];
  return about(place, all).map((finding) => (finding.end > 0 ? { ...finding, rule: flag } : finding));
}

/** Checks every task of a file, open or not: its rule under a profile, and its other fields as `agenda` reads them. */
export function checkTasks(bytes: Uint8Array, { profile, zone, encoding }: CheckOptions): CheckedFile {
  // A habit cannot be read without some calendar, but whose holidays apply has no bearing on whether it is valid.
  const { records, findings } = readTaskRecords(bytes, { zone, encoding, calendar: weekendsOnly });
  return { noun: 'task', records: records.map((record) => checkTask(record, profile)), findings };
}

/** A finding with its span, and that of its fix, in a text that has lost its first characters. */
function withoutLead(finding: Finding, distance: number): Finding {
  const { start, end, fix } = finding;
  const placed = { ...finding, start: start - distance, end: end - distance };
  return fix ? { ...placed, fix: { ...fix, start: fix.start - distance, end: fix.end - distance } } : placed;
}

/** The findings in one rule's line. It is judged beside its event's start, which decides what its `UNTIL` may be. */
function checkRule(line: FileLine, written: WrittenEvent, profile: Profile | undefined): RecordFinding[] {
  // A repeatFlag is one line, and has no start.
  const start = profile === 'ticktick' ? undefined : written.dateLines.find(({ name }) => name === 'DTSTART');
  const lead = start ? `${start.text}\n` : '';
  const inRule = findingsIn(lead + line.text, { profile }).filter((finding) => finding.start >= lead.length);
  const place: Place = { noun: 'Line', number: line.number, title: written.summary };
  return inRule.map((finding) => ({ ...withoutLead(finding, lead.length), place, rule: line.text }));
}

function checkEvent(written: WrittenEvent, read: readonly Finding[], profile: Profile | undefined): RecordFinding[] {
  const rules = written.dateLines.filter(({ name }) => name === 'RRULE' || name === 'EXRULE');
  const judged = rules.flatMap((line) => checkRule(line, written, profile));
  // The reader has judged the rules too, but leniently.
  const byLineAlone = judged.map((finding) => ({ ...finding, start: 0 }));
  return [...judged, ...withoutRepeats(read, byLineAlone)].sort(byLine);
}

/** Gives each of the reader's findings to the event whose beginning or dates it is on. The others are about the file. */
function sortOut(
  findings: readonly Finding[],
  writtenEvents: readonly WrittenEvent[],
): { byEvent: Map<WrittenEvent, Finding[]>; others: Finding[] } {
  const byEvent = new Map<WrittenEvent, Finding[]>();
  const ofLine = new Map<number | undefined, Finding[]>();
  for (const written of writtenEvents) {
    const own: Finding[] = [];
    byEvent.set(written, own);
    ofLine.set(written.line, own);
    for (const line of [...written.dateLines, written.due, written.recurrenceId])
      if (line) ofLine.set(line.number, own);
  }
  const others: Finding[] = [];
  for (const finding of findings) (ofLine.get(finding.place?.number) ?? others).push(finding);
  return { byEvent, others };
}

/** The reader only warns of a file that is cut between two events, since it can still show the earlier ones. */
function failIfCutShort(finding: Finding): Finding {
  return finding.reason === 'cut-short' ? { ...finding, severity: 'error' } : finding;
}

/** Checks every event and to-do of a calendar: its rules under a profile, and its other lines as `agenda` reads them. */
export function checkCalendarFile(bytes: Uint8Array, { profile, zone, encoding }: CheckOptions): CheckedFile {
  // A rule that skips holidays cannot be read without some calendar, but is valid under any.
  const { findings, writtenEvents } = readCalendar(bytes, { zone, encoding, calendar: weekendsOnly });
  const { byEvent, others } = sortOut(findings, writtenEvents);
  const records = Array.from(byEvent, ([written, read]) => checkEvent(written, read, profile));
  return { noun: 'event', records, findings: others.map(failIfCutShort) };
}
