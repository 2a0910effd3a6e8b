import type { Code, RuleCode } from '../diagnostics/codes.js';
import type { Severity, SourceLocation, Span } from '../diagnostics/diagnostic.js';
import type { Finding } from '../diagnostics/finding.js';
import type { MendingReporter } from '../syntax/forms/find-forms.js';
import type { ProducerForm } from '../syntax/forms/form.js';
import type { Locator } from '../syntax/placed-ast.js';
import type { InputText } from '../syntax/read/input-text.js';
import type { Explanation } from '../syntax/reporter.js';
import { PROFILES, SEVERITIES, type Profile } from './profiles.js';

/** The most findings that are listed. The verdict counts them all. */
const MOST_LISTED = 100;

/** A finding whose sentence is not made yet, with its place in the text that is being read. */
interface Report {
  readonly code: Code;
  readonly severity: Severity;
  readonly span: Span;
  readonly explain: () => string | Explanation;
}

const NONE: readonly never[] = [];

const byPlace = (a: Report, b: Report): number => a.span.start - b.span.start;

function findingOf({ code, severity, span, explain }: Report, input?: Locator): Finding {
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

/** Gives each finding to the first form that covers it. Both lists are in the order of the text. */
function sortOut(
  findings: readonly Report[],
  forms: readonly ProducerForm[],
): { symptoms: Map<ProducerForm, Report>; others: Report[] } {
  const symptoms = new Map<ProducerForm, Report>();
  const others: Report[] = [];
  let next = 0;
  for (const finding of findings) {
    const { start, end } = finding.span;
    while ((forms[next]?.covers.end ?? Infinity) < start) next++;
    const form = forms[next];
    if (!form || start < form.covers.start || end > form.covers.end) others.push(finding);
    else if (!symptoms.has(form)) symptoms.set(form, finding);
  }
  return { symptoms, others };
}

/** A form's finding. It has the code and the place of its first symptom, unless the form names its own. */
function reportOfForm(form: ProducerForm, symptom: Report | undefined, severity: Severity): Report {
  const code = form.code ?? symptom?.code ?? 'syntax-error';
  return { code, severity, span: form.at ?? symptom?.span ?? form.covers, explain: () => form };
}

/** Which findings to keep: the first that can be listed, or every one. */
export type Keeping = 'listed' | 'all';

/** Collects what readers and checks report, graded by a profile. */
export class Findings implements MendingReporter {
  hasSymptoms = false;
  private readonly column: number;
  private readonly most: number;
  private errors: Report[] = [];
  private warnings: Report[] = [];
  /** The warnings of the forms that were mended. They are placed already, since the text that they were found in is gone. */
  private mended: readonly Finding[] = NONE;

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

  /** Reports each form as one error, in the place of its symptoms. */
  refuseForms(forms: readonly ProducerForm[]): void {
    const { symptoms, others } = sortOut(this.errors.sort(byPlace), forms);
    this.errors = [
      ...others,
      ...forms.slice(0, this.most).map((form) => reportOfForm(form, symptoms.get(form), 'error')),
    ];
    this.warnings = sortOut(this.warnings.sort(byPlace), forms).others;
  }

  startAgain(forms: readonly ProducerForm[], before: InputText): void {
    const listed = forms.slice(0, this.most - this.mended.length).sort((a, b) => a.covers.start - b.covers.start);
    const { symptoms } = sortOut(this.errors.sort(byPlace), listed);
    const warnings = listed.map((form) => findingOf(reportOfForm(form, symptoms.get(form), 'warning'), before));
    this.mended = [...this.mended, ...warnings];
    [this.errors, this.warnings, this.hasSymptoms] = [[], [], false];
  }

  /** The errors in the order of the text, with the offsets of the text as it was last read. */
  unplacedErrors(): Finding[] {
    return this.errors.sort(byPlace).map((each) => findingOf(each));
  }

  /** Forgets the warnings of the forms that were mended, for a caller that lists only what has no effect. */
  forgetMended(): void {
    this.mended = NONE;
  }

  /** Errors first, each group in the order of the text, with the offsets of the caller's text. */
  list(input: Locator): Finding[] {
    if (this.errors.length + this.warnings.length + this.mended.length === 0) return [];
    const placed = (findings: Report[]): Finding[] => findings.sort(byPlace).map((each) => findingOf(each, input));
    const warnings = [...this.mended, ...placed(this.warnings)].sort((a, b) => a.start - b.start);
    return [...placed(this.errors), ...warnings].slice(0, this.most);
  }

  private listFor(severity: Severity | undefined): Report[] | undefined {
    if (severity === undefined) return undefined;
    const list = severity === 'error' ? this.errors : this.warnings;
    return list.length < this.most ? list : undefined;
  }
}
