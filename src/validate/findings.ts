import type { Code, RuleCode } from '../diagnostics/codes.js';
import type { Severity, SourceLocation, Span } from '../diagnostics/diagnostic.js';
import type { Finding } from '../diagnostics/finding.js';
import type { DataReporter } from '../syntax/data/field-places.js';
import type { Locator } from '../syntax/placed-ast.js';
import type { Explanation } from '../syntax/reporter.js';
import { PROFILES, SEVERITIES, type Profile } from './profiles.js';

/** The most findings that are listed. The verdict counts them all. */
const MOST_LISTED = 100;

/** A finding whose sentence is not made yet, with its place in the text that is being read. */
export interface PendingFinding {
  readonly code: Code;
  readonly severity: Severity;
  readonly span: Span;
  readonly explain: () => string | Explanation;
}

/** Orders findings as their places come. */
export const byPlace = (a: PendingFinding, b: PendingFinding): number => a.span.start - b.span.start;

/** A finding with its sentence. With an `input`, it has its place as the caller knows it. */
export function findingOf({ code, severity, span, explain }: PendingFinding, input?: Locator): Finding {
  const explanation = explain();
  const { message, fix, reason, advice }: Explanation =
    typeof explanation === 'string' ? { message: explanation } : explanation;
  const { start, end, field }: SourceLocation = input?.locate(span) ?? span;
  return {
    code,
    severity,
    text: message,
    reason,
    advice,
    start,
    end,
    field,
    fix: fix && input ? input.locateFix?.(fix) : fix,
  };
}

/** Which findings to keep: the first that can be listed, or every one. */
export type Keeping = 'listed' | 'all';

/** Collects what readers and checks report, graded by a profile. */
export class Findings implements DataReporter {
  hasSymptoms = false;
  private readonly column: number;
  protected readonly most: number;
  protected errors: PendingFinding[] = [];
  protected warnings: PendingFinding[] = [];

  constructor(
    readonly profile: Profile,
    keeping: Keeping,
  ) {
    this.column = PROFILES.indexOf(profile);
    this.most = keeping === 'all' ? Infinity : MOST_LISTED;
  }

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Errors are listed first, so once they fill the list nothing more can get into it. */
  get hasHeardEnough(): boolean {
    return this.errors.length >= this.most;
  }

  /** Whether findings with this code are of interest. A costly check asks first. */
  wants(code: RuleCode): boolean {
    return this.listFor(SEVERITIES[code][this.column]) !== undefined;
  }

  report(code: RuleCode, span: Span, explain: () => string | Explanation): void {
    this.hasSymptoms = true;
    const severity = SEVERITIES[code][this.column];
    if (severity) this.listFor(severity)?.push({ code, severity, span, explain });
  }

  /** Reports a warning where the profile may ask for an error, for text that every profile has promised to take. */
  warn(code: RuleCode, span: Span, explain: () => string | Explanation): void {
    if (SEVERITIES[code][this.column]) this.listFor('warning')?.push({ code, severity: 'warning', span, explain });
  }

  /** Reports a producer's form in an AST, and says whether it is read as it was meant. */
  mends(code: RuleCode, span: Span, message: string): boolean {
    const isLenient = this.profile === 'lenient';
    const severity = isLenient ? 'warning' : 'error';
    this.hasSymptoms = true;
    this.listFor(severity)?.push({ code, severity, span, explain: () => message });
    return isLenient;
  }

  /** Errors first, each group in the order of the text, with the offsets of the caller's text. */
  list(input: Locator): Finding[] {
    if (this.errors.length + this.warnings.length === 0) return [];
    const reports = [...this.errors.sort(byPlace), ...this.warnings.sort(byPlace)];
    return reports.slice(0, this.most).map((each) => findingOf(each, input));
  }

  private listFor(severity: Severity | undefined): PendingFinding[] | undefined {
    if (severity === undefined) return undefined;
    const list = severity === 'error' ? this.errors : this.warnings;
    return list.length < this.most ? list : undefined;
  }
}
