import { parseLine } from '../../../grammar/parser.js';
import type { Line } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { linesOf, type InputText } from '../read/input-text.js';
import { readText } from '../read/read-text.js';
import type { Reading, Surroundings } from '../read/reading.js';
import { compatibleFixes, repairInRounds } from '../repair.js';
import type { Reporter } from '../reporter.js';
import { datesInRule } from './dates-in-rule.js';
import { holdsRule, type ProducerForm } from './form.js';
import { joinedLines, quotedText, surplusLines } from './line-forms.js';
import { valueForms } from './value-forms.js';
import { producersZone, unquotedColon, zoneBeforeDates } from './zone-forms.js';

/** Each line's tree, or its span if it has no bearing on the dates. Reading stops at the hundredth error, but this need not. */
function* linesIn({ lines, input }: Reading, isWhole: boolean): Generator<Line | Span> {
  for (const { line } of lines) yield line;
  if (!isWhole) return;
  for (const { start, end } of linesOf(input.normal, lines.at(-1)?.line.end)) yield parseLine(input.normal, start, end);
}

function* formsIn(line: Line | Span, reading: Reading): Generator<ProducerForm | undefined> {
  const { input } = reading;
  const joins = joinedLines(line, input);
  if (joins.length > 0 || !('kind' in line) || line.kind === 'other') return yield* joins;
  // Either of these makes the rest of the line's tree wrong.
  const misparsed = unquotedColon(line, reading) ?? zoneBeforeDates(line, reading);
  if (misparsed) return yield misparsed;
  yield producersZone(line, reading);
  if (holdsRule(line)) yield* datesInRule(line, input);
  yield* valueForms(line, reading);
}

/** The producers' forms in a text, in order: in the `whole` of it, or as far as it was `read`. */
export function findForms(reading: Reading, extent: 'whole' | 'read'): ProducerForm[] {
  const quoted = quotedText(reading.input);
  if (quoted) return [quoted];
  const forms = surplusLines(reading);
  for (const line of linesIn(reading, extent === 'whole')) {
    for (const form of formsIn(line, reading)) if (form) forms.push(form);
  }
  return forms.sort((a, b) => a.covers.start - b.covers.start);
}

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
