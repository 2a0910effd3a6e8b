import { InputText } from '../read/input-text.js';
import { readText } from '../read/read-text.js';
import type { Reading } from '../read/reading.js';
import type { Reporter } from '../read/reporter.js';
import { byPlaceOfFix, canFollow, MOST_PASSES } from '../repair/apply-fixes.js';
import { MendedText } from '../repair/mended-text.js';
import type { ZoneFinder } from '../zones/zone-finder.js';
import { findForms } from './find-forms.js';
import type { Form } from './form.js';

/** A reporter that can follow a text through its repairs. */
export interface MendingReporter extends Reporter {
  /** Whether anything was found that could be a form's symptom. Tidy text is not searched for forms. */
  readonly hasSymptoms: boolean;
  /** Hears that these forms are mended, so that all it was told about the text before is void. */
  startAgain(forms: readonly Form[], before: InputText): void;
}

/** The forms whose repairs can be made together, in the order of those. */
function mendableTogether(forms: readonly Form[]): Form[] {
  const chosen: Form[] = [];
  for (const form of forms.toSorted((a, b) => byPlaceOfFix(a.fix, b.fix))) {
    const previous = chosen.at(-1)?.fix;
    if (form.fix === previous || canFollow(previous, form.fix)) chosen.push(form);
  }
  return chosen;
}

/** Reads a text as if every producer's form in it had been fixed. */
export function readMended(text: string, reporter: MendingReporter, outerZones?: ZoneFinder): Reading {
  let input = new InputText(text);
  for (let pass = 0; ; pass++) {
    const reading = readText(input, reporter, outerZones);
    if (!reporter.hasSymptoms) return reading;
    const forms = mendableTogether(findForms(reading, 'whole'));
    const [first] = forms;
    if (!first) return reading;
    if (pass === MOST_PASSES) {
      reporter.report('syntax-error', first.at ?? first.covers, () => first);
      return reading;
    }
    reporter.startAgain(forms, input);
    const fixes = [...new Set(forms.map(({ fix }) => fix))].map((fix) => reading.input.fixInOriginal(fix));
    input = new MendedText(input, fixes);
  }
}
