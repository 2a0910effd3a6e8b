import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { diagnosticsOf } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';

/** A finding about a file, or about one of its tasks. Its span is in that task's flag. */
export interface TaskDiagnostic extends Diagnostic {
  /** The row as a spreadsheet numbers it, or the place in a list, from 1. */
  readonly row?: number;
  readonly title?: string;
}

/** Where a user finds a task: a row of a backup, or a place in a list. */
export interface Place {
  readonly noun: 'Row' | 'Task';
  readonly row: number;
  readonly title: string;
}

/** A task with its place, which stays with it when other tasks are left out. */
export interface Placed<T> {
  readonly task: T;
  readonly place: Place;
}

/** Findings, each with the task that it is about. */
export function aboutTask(findings: readonly Diagnostic[], { noun, row, title }: Place): TaskDiagnostic[] {
  return findings.map((finding) => ({
    ...finding,
    message: `${noun} ${row}${title && ` (${quote(title)})`}: ${finding.message}`,
    row,
    title,
  }));
}

/** The findings of an error about one task. A calendar shows a bad year only when it is asked, and that is thrown again. */
export function findingsOfTask(error: unknown): readonly Diagnostic[] {
  const findings = diagnosticsOf(error);
  if (findings[0]?.code === 'invalid-calendar') throw error;
  return findings;
}
