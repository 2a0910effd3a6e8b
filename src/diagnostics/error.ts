import { brand } from './brand.js';
import type { Code } from './codes.js';
import type { Diagnostic, Span } from './diagnostic.js';

/** The only error thrown for bad input. */
export class RepeatFlagError extends Error {
  override readonly name = 'RepeatFlagError';
  /** The code of the first error. */
  readonly code: Code;
  /** Every finding, errors first. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly [Diagnostic, ...Diagnostic[]]) {
    const [first] = diagnostics;
    super(first.end > 0 ? `${first.message} (at offset ${first.start})` : first.message);
    this.code = first.code;
    this.diagnostics = diagnostics;
  }
}

brand(RepeatFlagError, 'RepeatFlagError');

/** A warning that is not about a place in a text. */
export function warning(code: Code, message: string): Diagnostic {
  return { code, severity: 'warning', message, start: 0, end: 0 };
}

/** An error as a finding. */
export function failure(code: Code, message: string, span?: Span): Diagnostic {
  return { code, severity: 'error', message, start: span?.start ?? 0, end: span?.end ?? 0 };
}

/** The findings of a `RepeatFlagError`. Any other error is a fault of ours or of a plug-in, and is thrown again. */
export function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof RepeatFlagError) return error.diagnostics;
  throw error;
}

/** Whether an error says that a search was stopped without an answer. */
export function isSearchLimit(error: unknown): boolean {
  return error instanceof RepeatFlagError && error.code === 'search-limit';
}

/** Throws an error with one finding. */
export function refuse(code: Code, message: string, span?: Span): never {
  throw new RepeatFlagError([failure(code, message, span)]);
}

/** Throws an error again, with the name of what it is about before each message. */
export function refuseAbout(name: string, error: unknown): never {
  refuseErrors(diagnosticsOf(error).map((finding) => ({ ...finding, message: `${name}: ${finding.message}` })));
  throw error;
}

/** Throws if any of the findings is an error. They must be listed errors first. */
export function refuseErrors([first, ...others]: readonly Diagnostic[]): void {
  if (first?.severity === 'error') throw new RepeatFlagError([first, ...others]);
}
