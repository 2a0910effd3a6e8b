import { weekendsOnly } from '../../calendars/work-calendar.js';
import { about } from '../../diagnostics/finding.js';
import { readTaskRecords, type TaskRecord } from '../../ticktick/files/read-tasks.js';
import type { Profile } from '../../validate/profiles.js';
import { findingsIn } from '../../validate/validate.js';
import type { CheckedFile, CheckOptions, RecordFinding } from './checked-file.js';
import { withoutRepeats } from './unsaid.js';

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
