import { libraryAdvice, type Advice } from './advice.js';
import type { Diagnostic } from './diagnostic.js';
import type { Finding, Place } from './finding.js';
import { quote } from './quote.js';

/** A finding about a file, or about one of its tasks. Its span is in that task's flag. */
export interface TaskDiagnostic extends Diagnostic {
  /** The row as a spreadsheet numbers it, or the place in a list, from 1. */
  readonly row?: number;
  readonly title?: string;
}

/** A finding about a calendar file, or about one of its events. */
export interface IcsDiagnostic extends Diagnostic {
  /** The number of its line in the file, from 1. */
  readonly line?: number;
  /** The summary of the event that it is about. */
  readonly summary?: string;
}

/** A place as `Row 5 ("Rent")`. */
export function printPlace({ noun, number, title }: Place): string {
  return `${noun} ${number}${title ? ` (${quote(title)})` : ''}`;
}

/** A finding's place, cause and advice as one message. `advise` words the advice, or leaves it out by giving nothing. */
export function messageOf(
  { place, text, advice }: Finding,
  advise: (advice: Advice) => string = libraryAdvice,
): string {
  const sentences = [text, advice && advise(advice)].filter(Boolean).join(' ');
  return place ? `${printPlace(place)}: ${sentences}` : sentences;
}

/** A finding as callers get it. */
export function diagnosticOf(finding: Finding): TaskDiagnostic & IcsDiagnostic {
  const { code, severity, start, end, fix, place, field } = finding;
  const diagnostic = {
    code,
    severity,
    message: messageOf(finding),
    start,
    end,
    ...(fix && { fix }),
    ...(field && { field }),
  };
  if (place?.noun === 'Row' || place?.noun === 'Task') return { ...diagnostic, row: place.number, title: place.title };
  if (place?.noun !== 'Line') return diagnostic;
  return { ...diagnostic, line: place.number, ...(place.title !== undefined && { summary: place.title }) };
}

/** A public result before its findings are worded. */
export type Unworded<Result> = Omit<Result, 'diagnostics'> & { readonly findings: readonly Finding[] };

/** A result as callers get it. */
export function worded<Result extends { readonly findings: readonly Finding[] }>({
  findings,
  ...rest
}: Result): Omit<Result, 'findings'> & { diagnostics: (TaskDiagnostic & IcsDiagnostic)[] } {
  return { ...rest, diagnostics: findings.map(diagnosticOf) };
}
