import { brand } from './brand.js';
import type { Code } from './codes.js';
import type { Diagnostic, SourceLocation } from './diagnostic.js';
import { about, failure, isError, type Cause, type Finding, type Place } from './finding.js';
import { diagnosticOf } from './wording.js';

/** The only error thrown for bad input. */
export class RepeatFlagError extends Error {
  override readonly name = 'RepeatFlagError';
  /** The code of the first error. */
  readonly code: Code;
  /** Every finding, errors first. */
  readonly diagnostics: readonly Diagnostic[];
  /** The same as data, for our own later stages. It is not enumerable, and an error that a plug-in made has none. @internal */
  declare readonly findings?: readonly Finding[];

  constructor(diagnostics: readonly [Diagnostic, ...Diagnostic[]]) {
    const [first] = diagnostics;
    super(first.end > 0 ? `${first.message} (at offset ${first.start})` : first.message);
    this.code = first.code;
    this.diagnostics = diagnostics;
  }
}

brand(RepeatFlagError, 'RepeatFlagError');

function errorOf(findings: readonly [Finding, ...Finding[]]): RepeatFlagError {
  const [first, ...others] = findings;
  const error = new RepeatFlagError([diagnosticOf(first), ...others.map(diagnosticOf)]);
  return Object.defineProperty(error, 'findings', { value: findings });
}

/** The findings of a `RepeatFlagError`. Any other error is a fault of ours or of a plug-in, and is thrown again. */
export function findingsOf(error: unknown): readonly Finding[] {
  if (!(error instanceof RepeatFlagError)) throw error;
  return error.findings ?? error.diagnostics.map(({ message, ...rest }) => ({ ...rest, text: message }));
}

/** Whether an error says that a search was stopped without an answer. */
export function isSearchLimit(error: unknown): boolean {
  return error instanceof RepeatFlagError && error.code === 'search-limit';
}

/** The answer of a search, or `fallback` if it was stopped without one. */
export function unlessStopped<Answer>(search: () => Answer, fallback: Answer): Answer {
  try {
    return search();
  } catch (error) {
    if (isSearchLimit(error)) return fallback;
    throw error;
  }
}

/** Throws an error with one finding. */
export function refuse(code: Code, cause: string | Cause, at?: SourceLocation): never {
  throw errorOf([failure(code, cause, at)]);
}

/** Throws an error again, with the record that it is about. */
export function refuseAbout(place: Place, error: unknown): never {
  refuseErrors(about(place, findingsOf(error)));
  throw error;
}

/** Throws if any of the findings is an error. They must be listed errors first. */
export function refuseErrors([first, ...others]: readonly Finding[]): void {
  if (first && isError(first)) throw errorOf([first, ...others]);
}
