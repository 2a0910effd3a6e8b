import { weekendsOnly } from '../../calendars/work-calendar.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { readTaskRecords, type TaskRecord } from '../../ticktick/files/read-tasks.js';
import { aboutTask } from '../../ticktick/task/place.js';
import type { Profile } from '../../validate/profiles.js';
import { validate } from '../../validate/validate.js';
import type { CheckedFile, CheckOptions, RecordFinding } from './checked-file.js';

function keyOf({ code, start }: Diagnostic): string {
  return `${code} ${start}`;
}

function checkTask({ flag, findings, place }: TaskRecord, profile: Profile | undefined): RecordFinding[] {
  if (typeof flag !== 'string' || flag === '') return aboutTask(findings, place);
  // A task is always read in TickTick's dialect, so that the dialects differ is no news.
  const judged = validate(flag, { profile }).diagnostics.filter(({ code }) => code !== 'dialects-differ');
  // The reader has judged the flag too, but leniently.
  const said = new Set(judged.map(keyOf));
  const all = [...judged, ...findings.filter((finding) => !said.has(keyOf(finding)))];
  return aboutTask(all, place).map((finding) => (finding.end > 0 ? { ...finding, rule: flag } : finding));
}

/** Checks every task of a file, open or not: its rule under a profile, and its other fields as `agenda` reads them. */
export function checkTasks(bytes: Uint8Array, { profile, zone }: CheckOptions): CheckedFile {
  // A habit cannot be read without some calendar, but whose holidays apply has no bearing on whether it is valid.
  const { records, diagnostics } = readTaskRecords(bytes, { zone, calendar: weekendsOnly });
  return { noun: 'task', records: records.map((record) => checkTask(record, profile)), diagnostics };
}
