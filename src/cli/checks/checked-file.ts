import type { Diagnostic } from '../../diagnostics/diagnostic.js';

/** A finding that names its record. One that points into a rule has that rule's text, since its span is in no other. */
export interface RecordFinding extends Diagnostic {
  readonly rule?: string;
}

/** What checking a file of tasks or events found. */
export interface CheckedFile {
  /** What to call one of its records. */
  readonly noun: 'task' | 'event';
  /** The findings of each record, in the order of the file. */
  readonly records: Iterable<readonly RecordFinding[]>;
  /** The findings that belong to no record, such as that the file is cut short. */
  readonly diagnostics: readonly Diagnostic[];
}
