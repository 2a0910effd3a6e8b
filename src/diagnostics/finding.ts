import type { Advice } from './advice.js';
import type { Code } from './codes.js';
import type { Fix, Severity, SourceLocation, Span } from './diagnostic.js';

/** The record of a file or a list that a finding is about. */
export interface Place {
  readonly noun: 'Line' | 'Row' | 'Task' | 'Event' | 'Entry';
  /** From 1. */
  readonly number: number;
  readonly title: string | undefined;
}

/** Tells a fault from the others that share its code, for those who must treat it otherwise. */
export type Reason = 'cut-short' | 'wrong-value-type';

/** What is wrong, as a sentence, and what a program may need to know of it. */
export interface Cause {
  /** For people alone: no logic reads it. It has neither the place nor the advice. */
  readonly text: string;
  readonly reason?: Reason | undefined;
  readonly advice?: Advice | undefined;
}

/** A finding as data. It becomes a `Diagnostic`, with one message, only as it leaves the library or the command. */
export interface Finding extends Cause, Span {
  readonly code: Code;
  readonly severity: Severity;
  readonly fix?: Fix | undefined;
  readonly place?: Place | undefined;
  readonly field?: string | undefined;
}

/** A cause, where it may be given as its sentence alone. */
export function causeOf(given: string | Cause): Cause {
  return typeof given === 'string' ? { text: given } : given;
}

/** A warning that is not about a place in a text. */
export function warning(code: Code, cause: string | Cause): Finding {
  return { ...failure(code, cause), severity: 'warning' };
}

/** An error as a finding. */
export function failure(code: Code, cause: string | Cause, at?: SourceLocation): Finding {
  return { ...causeOf(cause), code, severity: 'error', start: at?.start ?? 0, end: at?.end ?? 0, field: at?.field };
}

/** Whether a finding is an error. */
export function isError({ severity }: Pick<Finding, 'severity'>): boolean {
  return severity === 'error';
}

/** Findings, each with the record that it is about. */
export function about(place: Place, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => ({ ...finding, place }));
}
