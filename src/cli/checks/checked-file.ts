import type { Finding } from '../../diagnostics/finding.js';
import type { Profile } from '../../validate/profiles.js';

/** How to check a file. */
export interface CheckOptions {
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
