import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/quote.js';

/** A finding about a calendar file, or about one of its events. */
export interface IcsDiagnostic extends Diagnostic {
  /** The number of its line in the file, from 1. */
  readonly line?: number;
  /** The summary of the event that it is about. */
  readonly summary?: string;
}

/** A finding with its line, and its event if it has one. Its offsets and fix were in the event's lines alone, so they go. */
export function atLine({ code, severity, message }: Diagnostic, line: number, summary?: string): IcsDiagnostic {
  const place = `Line ${line}${summary ? ` (${quote(summary)})` : ''}`;
  return {
    code,
    severity,
    message: `${place}: ${message}`,
    start: 0,
    end: 0,
    line,
    ...(summary !== undefined && { summary }),
  };
}
