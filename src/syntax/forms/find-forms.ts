import { parseLine } from '../../../grammar/parser.js';
import type { Line } from '../../../grammar/tree.js';
import type { Span } from '../../diagnostics/diagnostic.js';
import { linesOf } from '../read/input-text.js';
import type { Reading } from '../read/reading.js';
import { datesInRule } from './dates-in-rule.js';
import { holdsRule, type ProducerForm } from './form.js';
import { joinedLines } from './joined-lines.js';
import { quotedText } from './quoted-text.js';
import { surplusLines } from './surplus-lines.js';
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
