import { PARTS_BY_NAME } from '../../../grammar/parts.js';
import { LINE_NAMES } from '../../../grammar/tokens.js';
import type { Line, Part } from '../../../grammar/tree.js';
import type { Advice } from '../../diagnostics/advice.js';
import type { Code } from '../../diagnostics/codes.js';
import type { Fix, Span } from '../../diagnostics/diagnostic.js';
import type { InputText } from '../read/input-text.js';
import { replacing } from '../reporter.js';

/**
 * Text that breaks RFC 5545 in a way that real software does, and has one evident meaning. The readers see only its symptoms:
 * to them `COUNT=2 EXDATE:…` is a bad number. A form's one finding replaces theirs.
 */
export interface ProducerForm {
  /** The text in which the readers' findings are symptoms of this form. */
  readonly covers: Span;
  readonly message: string;
  readonly advice?: Advice | undefined;
  /** Writes the tidy form. Several forms may share one. */
  readonly fix: Fix;
  /** Default: the code of the first symptom. */
  readonly code?: Code;
  /** Where the finding points. Default: where the first symptom does. */
  readonly at?: Span;
}

/** Removes a line with one of the line breaks beside it. */
export function removingLine({ start, end }: Span, { normal }: InputText): Fix {
  if (start > 0) return replacing({ start: start - 1, end }, '');
  return replacing({ start, end: Math.min(end + 1, normal.length) }, '');
}

/** Removes one of a rule's parts with one of the semicolons beside it. */
export function removingPart(part: Part, line: Line): Fix {
  const { start, end } = part;
  return replacing(part === line.body[0] ? { start, end: Math.min(end + 1, line.end) } : { start: start - 1, end }, '');
}

/** Removes a line's parameter of some name, or else a part of that name, as `TZID=` inside a rule is. */
export function removingParameter(line: Line, name: string): Fix | undefined {
  const isNamed = (part: Part): boolean => part.name?.value === name;
  const parameter = line.parameters.find(isNamed);
  if (parameter) return replacing({ start: parameter.start - 1, end: parameter.end }, '');
  const part = line.body.find(isNamed);
  return part && removingPart(part, line);
}

/** Whether the grammar read a line as a rule. */
export function holdsRule({ kind }: Line): boolean {
  return kind === 'frequencyRule' || kind === 'erule' || kind === 'bareRule';
}

/** The name of a line of dates or a rule, or of a rule's part, with the sign that follows it. */
const NAME_AND_SIGN = new RegExp(
  `(?:${[...LINE_NAMES.keys()].join('|')})[:;=]|(?:${[...PARTS_BY_NAME.keys()].join('|')})=`,
  'i',
);

/** Whether a line may have another joined to its value, as `DURATION:PT1H,RRULE:FREQ=DAILY` has. No repair may remove such a line. */
export function mayHideLine(line: Span, { normal }: InputText): boolean {
  const text = normal.slice(line.start, line.end);
  return NAME_AND_SIGN.test(text.slice(text.search(/[:;]/)));
}
