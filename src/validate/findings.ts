import type { RuleCode } from '../diagnostics/codes.js';
import type { Diagnostic, Severity, Span } from '../diagnostics/diagnostic.js';
import type { InputText } from '../syntax/read/input-text.js';
import type { Explanation, Reporter } from '../syntax/read/reporter.js';
import { PROFILES, SEVERITIES, type Profile } from './profiles.js';

/** The most findings that are listed. The verdict counts them all. */
const MOST_LISTED = 100;

interface Finding {
  readonly code: RuleCode;
  readonly severity: Severity;
  readonly span: Span;
  readonly explain: () => string | Explanation;
}

/** Which findings to keep: the first that can be listed, or every one. */
export type Keeping = 'listed' | 'all';

/** Collects what readers and checks report, graded by a profile. */
export class Findings implements Reporter {
  private readonly column: number;
  private readonly most: number;
  private readonly errors: Finding[] = [];
  private readonly warnings: Finding[] = [];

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
    const severity = SEVERITIES[code][this.column];
    if (severity) this.listFor(severity)?.push({ code, severity, span, explain });
  }

  /** Errors first, each group in the order of the text, with the offsets of the original. */
  list(input: InputText): Diagnostic[] {
    if (this.errors.length + this.warnings.length === 0) return [];
    const byPlace = (a: Finding, b: Finding): number => a.span.start - b.span.start;
    const listed = [...this.errors.sort(byPlace), ...this.warnings.sort(byPlace)].slice(0, this.most);
    return listed.map(({ code, severity, span, explain }) => {
      const explanation = explain();
      const { message, fix } = typeof explanation === 'string' ? { message: explanation, fix: undefined } : explanation;
      const diagnostic = { code, severity, message, ...input.locate(span) };
      return fix ? { ...diagnostic, fix: { ...input.locate(fix), text: fix.text } } : diagnostic;
    });
  }

  private listFor(severity: Severity | undefined): Finding[] | undefined {
    if (severity === undefined) return undefined;
    const list = severity === 'error' ? this.errors : this.warnings;
    return list.length < this.most ? list : undefined;
  }
}
