import { PARTS_BY_NAME } from '../../../grammar/parts.js';
import type { Line, Part, Piece } from '../../../grammar/tree.js';
import { reversed } from '../../collections/lists.js';
import { quote } from '../../diagnostics/quote.js';
import { withTimeMark } from '../../time/duration.js';
import { findZone } from '../../time/find-zone.js';
import { printWall, readTime } from '../../time/time-text.js';
import { isName } from '../parts.js';
import { valuesSpan } from '../placed-ast.js';
import type { InputText } from '../read/input-text.js';
import { isEmptyPart } from '../read/read-separators.js';
import type { Reading } from '../read/reading.js';
import { REQUIRED_PARTS } from '../recurrence.js';
import { replacing } from '../reporter.js';
import { basicForm, isDateWithZ } from '../time-value.js';
import { explainPlaceholder } from '../value-types.js';
import { holdsRule, removingLine, removingPart, type ProducerForm } from './form.js';

/** Google's birthdays have `20270814Z`. */
function dateWithZ(piece: Piece): ProducerForm | undefined {
  if (!isDateWithZ(piece.text)) return undefined;
  return {
    covers: piece,
    message: 'A date has no Z, since it is in no zone.',
    fix: replacing(piece, piece.text.slice(0, -1)),
  };
}

/** `20270302T090000Z/PT1H/`. */
function straySlash(piece: Piece): ProducerForm | undefined {
  if (!/^[^/]+\/[^/]+\/$/.test(piece.text)) return undefined;
  return {
    covers: piece,
    message: 'A period does not end with a slash.',
    fix: replacing(piece, piece.text.slice(0, -1)),
  };
}

/** `P3600S` and `PT1W`, alone or at the end of a period. */
function misplacedTimeMark({ text, start, end }: Piece): ProducerForm | undefined {
  const covers = { start: start + text.indexOf('/') + 1, end };
  const written = text.slice(covers.start - start);
  const tidy = withTimeMark(written);
  if (tidy === written) return undefined;
  const message = `A T goes after weeks and days, and before hours, minutes and seconds: ${tidy}.`;
  return { covers, message, fix: replacing(covers, tidy) };
}

/** The form in one value of a line of dates or of a `DURATION`, if it has one. */
function timeForm(piece: Piece, { kind }: Line): ProducerForm | undefined {
  if (kind === 'duration') return misplacedTimeMark(piece);
  return dateWithZ(piece) ?? (kind === 'dates' ? (straySlash(piece) ?? misplacedTimeMark(piece)) : undefined);
}

/** The form in an `UNTIL`, such as Kendo's `2027-03-02T09:00:00.000+01:00`. */
function untilForm(piece: Piece): ProducerForm | undefined {
  const time = piece.value === undefined ? readTime(piece.text) : undefined;
  if (time?.offset === undefined) return dateWithZ(piece);
  const utc = `${basicForm(printWall(Math.floor(time.wall) - time.offset))}Z`;
  return {
    covers: piece,
    message: `UNTIL has no offset or fraction. In UTC it is ${utc}.`,
    fix: replacing(piece, utc),
  };
}

/** Any other parameter may be empty. */
const EMPTIED_PARAMETERS = ['TZID', 'VALUE'];
const OPTIONAL_LINES = ['RRULE', 'EXRULE', 'RDATE', 'EXDATE'];

/** `BYDAY="MO,TU"`, `BYDAY=MO\,TU` and `BYDAY=MO,TU,`. */
function listForm(part: Part, input: InputText): ProducerForm | undefined {
  const span = valuesSpan(part);
  const written = input.slice(span);
  // A backslash at the end of a part escapes the semicolon after it.
  const plain = written.replace(/^(["'])(.*)\1$/, '$2').replace(/\\(?=,|$)/g, '');
  if (plain !== written) {
    const message = 'Values are written without quotes, and with no backslash before a comma or a semicolon.';
    return { covers: part, message, fix: replacing(span, plain) };
  }
  const last = reversed(part.values).find(({ text }) => text !== '');
  if (!last || last === part.values.at(-1)) return undefined;
  const commas = { start: last.end, end: part.end };
  return { covers: commas, message: 'A list does not end with a comma. Remove it.', fix: replacing(commas, '') };
}

/** Why a part that is only a placeholder should be left out: `BYDAY=`, `INTERVAL=0`, and `COUNT=-1` beside `UNTIL`. */
function placeholder(name: string, { values }: Part, hasUntil: boolean): string | undefined {
  const [{ text }, second] = values;
  if (values.every((value) => value.text === ''))
    return name in REQUIRED_PARTS ? undefined : `${name} has no value. Give it one, or leave it out.`;
  return second ? undefined : explainPlaceholder(name, text, hasUntil);
}

function* partForms(line: Line, input: InputText): Generator<ProducerForm | undefined> {
  const hasUntil = line.body.some(({ name, values }) => name?.value === 'UNTIL' && values[0].value !== undefined);
  for (const part of line.body) {
    const name = part.name?.value;
    if (typeof name !== 'string' || !PARTS_BY_NAME.has(name)) continue;
    const message = line.body.length > 1 ? placeholder(name, part, hasUntil) : undefined;
    yield message ? { covers: part, message, fix: removingPart(part, line) } : listForm(part, input);
    if (name === 'UNTIL') yield untilForm(part.values[0]);
  }
}

/** `DTSTART;ALLDAY:` and `DTSTART;TZID=:`. A bare word that names a zone is no such parameter, and must not be lost. */
function* emptyParameters({ parameters }: Line, { input, zones }: Reading): Generator<ProducerForm> {
  for (const part of parameters) {
    // An empty TZID beside a VTIMEZONE with no name may mean that zone, so it must not float.
    if (part.name?.value === 'TZID' && zones?.blocks.some(({ key }) => key === '')) continue;
    const { text } = part.values[0];
    const isEmpty = part.name
      ? text === '' && EMPTIED_PARAMETERS.includes(String(part.name.value))
      : isName(text) && !findZone(text);
    if (!isEmpty) continue;
    const message = `The parameter ${quote(input.slice(part))} has no value. Remove it.`;
    yield { covers: part, message, fix: replacing({ start: part.start - 1, end: part.end }, '') };
  }
}

/** The forms among a line's values. A place with none gives `undefined`. */
export function* valueForms(line: Line, reading: Reading): Generator<ProducerForm | undefined> {
  const { input } = reading;
  const [first, second] = line.body;
  const name = String(line.name?.value);
  if (!first) return;
  yield* emptyParameters(line, reading);
  if (!second && isEmptyPart(first)) {
    if (!OPTIONAL_LINES.includes(name) || (line.start === 0 && input.normal.slice(line.end).trim() === '')) return;
    yield { covers: line, message: `${name} has no value. Remove the line.`, fix: removingLine(line, input) };
  } else if (holdsRule(line)) {
    yield* partForms(line, input);
  } else if (!first.name) {
    yield listForm(first, input);
    for (const piece of first.values) yield timeForm(piece, line);
  }
}
