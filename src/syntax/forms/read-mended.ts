import type { InputText } from '../read/input-text.js';
import { readText } from '../read/read-text.js';
import type { Reading, Surroundings } from '../read/reading.js';
import type { Reporter } from '../read/reporter.js';
import { compatibleFixes } from '../repair/apply-fixes.js';
import { repairInRounds } from '../repair/repair-in-rounds.js';
import { findForms } from './find-forms.js';
import type { ProducerForm } from './form.js';

/** A reporter that can follow a text through its repairs. */
export interface MendingReporter extends Reporter {
  /** Whether anything was found that could be a form's symptom. Tidy text is not searched for forms. */
  readonly hasSymptoms: boolean;
  /** Records that these forms are mended, and forgets the findings in the text as it was `before`. */
  startAgain(forms: readonly ProducerForm[], before: InputText): void;
}

/** Reads a text as if every producer's form in it had been fixed. */
export function readMended(text: InputText, reporter: MendingReporter, surroundings?: Surroundings): Reading {
  return repairInRounds(text, (input, isLast) => {
    const result = readText(input, reporter, surroundings);
    const forms = reporter.hasSymptoms ? findForms(result, 'whole') : [];
    const [first] = forms;
    if (!first) return { result, input, fixes: [] };
    if (isLast) {
      reporter.report('syntax-error', first.at ?? first.covers, () => first);
      return { result, input, fixes: [] };
    }
    const fixes = new Set(compatibleFixes(forms.map(({ fix }) => fix)));
    reporter.startAgain(
      forms.filter(({ fix }) => fixes.has(fix)),
      input,
    );
    return { result, input, fixes: Array.from(fixes, (fix) => input.fixInOriginal(fix)) };
  });
}
