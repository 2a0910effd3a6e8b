import { PARTS_BY_NAME } from '../../../grammar/parts.js';
import type { Line, Part } from '../../../grammar/tree.js';
import { withTimeMark } from '../../time/duration.js';
import type { InputText } from '../read/input-text.js';
import { isEmptyPart } from '../read/read-separators.js';
import { valuesSpan } from '../read/reading.js';
import { replacing } from '../read/reporter.js';
import { holdsRule, removingLine, removingPart, type Form } from './form.js';

const REQUIRED_PARTS = ['FREQ', 'NAME', 'BYDATE'];
const OPTIONAL_LINES = ['RRULE', 'EXRULE', 'RDATE', 'EXDATE'];

/** `BYDAY="MO,TU"`, `BYDAY=MO\,TU` and `BYDAY=MO,TU,`. */
function listForm(part: Part, input: InputText): Form | undefined {
  const span = valuesSpan(part);
  const written = input.slice(span);
  // A backslash at the end of a part escapes the semicolon after it.
  const plain = written.replace(/^(["'])(.*)\1$/, '$2').replace(/\\(?=,|$)/g, '');
  if (plain !== written) {
    const message = 'Values are written without quotes, and with no backslash before a comma or a semicolon.';
    return { covers: part, message, fix: replacing(span, plain) };
  }
  const last = part.values.findLast(({ text }) => text !== '');
  if (!last || last === part.values.at(-1)) return undefined;
  const commas = { start: last.end, end: part.end };
  return { covers: commas, message: 'A list does not end with a comma. Remove it.', fix: replacing(commas, '') };
}

/** Why a part that is only a placeholder should be left out: `BYDAY=`, `INTERVAL=0`, and `COUNT=-1` beside `UNTIL`. */
function placeholder(name: string, { values }: Part, hasUntil: boolean): string | undefined {
  const [{ text }, second] = values;
  if (values.every((value) => value.text === ''))
    return REQUIRED_PARTS.includes(name) ? undefined : `${name} has no value. Give it one, or leave it out.`;
  if (second) return undefined;
  if (name === 'INTERVAL' && text === '0') return 'INTERVAL counts from 1. Leave it out for every period.';
  const isNoCount = name === 'COUNT' && hasUntil && (text === '0' || text === '-1');
  return isNoCount ? `COUNT=${text} stands for no count, since UNTIL ends the rule. Leave it out.` : undefined;
}

function* partForms(line: Line, input: InputText): Generator<Form | undefined> {
  const hasUntil = line.body.some(({ name, values }) => name?.value === 'UNTIL' && values[0].value !== undefined);
  for (const part of line.body) {
    const name = part.name?.value;
    if (typeof name !== 'string' || !PARTS_BY_NAME.has(name)) continue;
    const message = line.body.length > 1 ? placeholder(name, part, hasUntil) : undefined;
    yield message ? { covers: part, message, fix: removingPart(part, line) } : listForm(part, input);
  }
}

/** Android's `P3600S`, alone or at the end of a period. */
function* secondsForms({ values }: Part): Generator<Form> {
  for (const { text, start, end } of values) {
    const covers = { start: start + text.indexOf('/') + 1, end };
    const written = text.slice(covers.start - start);
    const tidy = withTimeMark(written);
    if (tidy !== written)
      yield { covers, message: `Seconds need a T before them: ${tidy}.`, fix: replacing(covers, tidy) };
  }
}

/** The forms among a line's values. A place with none gives `undefined`. */
export function* valueForms(line: Line, input: InputText): Generator<Form | undefined> {
  const [first, second] = line.body;
  const name = String(line.name?.value);
  if (!first) return;
  if (!second && isEmptyPart(first)) {
    if (!OPTIONAL_LINES.includes(name) || (line.start === 0 && input.normal.slice(line.end).trim() === '')) return;
    yield { covers: line, message: `${name} has no value. Remove the line.`, fix: removingLine(line, input) };
  } else if (holdsRule(line)) {
    yield* partForms(line, input);
  } else if (!first.name) {
    yield listForm(first, input);
    if (line.kind === 'duration' || line.kind === 'dates') yield* secondsForms(first);
  }
}
