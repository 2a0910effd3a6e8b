import type { Severity } from '../diagnostics/diagnostic.js';
import { isError, type Finding } from '../diagnostics/finding.js';
import type { MendingReporter } from '../syntax/forms/find-forms.js';
import type { ProducerForm } from '../syntax/forms/form.js';
import type { Locator } from '../syntax/placed-ast.js';
import type { InputText } from '../syntax/read/input-text.js';
import { byPlace, findingOf, Findings, type PendingFinding } from './findings.js';

/** Gives each finding to the first form that covers it. Both lists are in the order of the text. */
function sortOut(
  findings: readonly PendingFinding[],
  forms: readonly ProducerForm[],
): { symptoms: Map<ProducerForm, PendingFinding>; others: PendingFinding[] } {
  const symptoms = new Map<ProducerForm, PendingFinding>();
  const others: PendingFinding[] = [];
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
function reportOfForm(form: ProducerForm, symptom: PendingFinding | undefined, severity: Severity): PendingFinding {
  const code = form.code ?? symptom?.code ?? 'syntax-error';
  return { code, severity, span: form.at ?? symptom?.span ?? form.covers, explain: () => form };
}

/** The findings of a text, in which a producer's form takes the place of its symptoms. */
export class TextFindings extends Findings implements MendingReporter {
  /** The warnings of the forms that were mended. They are placed already, since the text that they were found in is gone. */
  private mended: readonly Finding[] | undefined;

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
    const earlier = this.mended ?? [];
    const listed = forms.slice(0, this.most - earlier.length).sort((a, b) => a.covers.start - b.covers.start);
    const { symptoms } = sortOut(this.errors.sort(byPlace), listed);
    const warnings = listed.map((form) => findingOf(reportOfForm(form, symptoms.get(form), 'warning'), before));
    this.mended = [...earlier, ...warnings];
    [this.errors, this.warnings, this.hasSymptoms] = [[], [], false];
  }

  /** The errors in the order of the text, with the offsets of the text as it was last read. */
  unplacedErrors(): Finding[] {
    return this.errors.sort(byPlace).map((each) => findingOf(each));
  }

  /** Forgets the warnings of the forms that were mended, for a caller that lists only what has no effect. */
  forgetMended(): void {
    this.mended = undefined;
  }

  override list(input: Locator): Finding[] {
    const listed = super.list(input);
    if (!this.mended) return listed;
    const warnings = [...this.mended, ...listed.filter((finding) => !isError(finding))];
    return [...listed.filter(isError), ...warnings.sort((a, b) => a.start - b.start)].slice(0, this.most);
  }
}
