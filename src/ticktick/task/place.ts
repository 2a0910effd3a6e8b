import { findingsOf } from '../../diagnostics/error.js';
import type { Finding, Place } from '../../diagnostics/finding.js';

/** A task with its place, which stays with it when other tasks are left out. */
export interface Placed<T> {
  readonly task: T;
  readonly place: Place;
}

/** The findings of an error about one task. A calendar shows a bad year only when it is asked, and that is thrown again. */
export function findingsOfTask(error: unknown): readonly Finding[] {
  const findings = findingsOf(error);
  if (findings[0]?.code === 'invalid-calendar') throw error;
  return findings;
}
