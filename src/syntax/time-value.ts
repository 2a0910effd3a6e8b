import type { Piece } from '../../grammar/tree.js';
import { dateOrTime, readValue } from '../../grammar/values.js';
import { isRecord } from '../diagnostics/arguments.js';
import type { Span } from '../diagnostics/diagnostic.js';
import { quote } from '../diagnostics/quote.js';
import { dayOfWall } from '../time/civil.js';
import { extendedForm, printDay, printWall, readWellShapedTime } from '../time/time-text.js';
import type { AddedDate, TimeValue } from './ast.js';
import type { PlacedDate } from './placed-ast.js';
import { replacing, type Reporter } from './reporter.js';

/** Whether a date is written like `2026-03-19`, and not like `20260319`. */
function isDashed(text: string): boolean {
  return text.startsWith('-', 'yyyy'.length);
}

/** The ISO form of a date or a time that the grammar read, or `undefined` if there is no such day or time. */
export function isoTime(text: string): string | undefined {
  const time = readWellShapedTime(text);
  if (!time) return undefined;
  // Most times need only their separators put in. But `2026-03-19T09:00` lacks its seconds, and `20261231T235960` is second 59.
  const isLeapSecond = text.startsWith('60', 'yyyyMMddTHHmm'.length);
  if (!isDashed(text) && !isLeapSecond) return extendedForm(text);
  if (time.isDate) return printDay(dayOfWall(time.wall));
  return time.offset === undefined ? printWall(time.wall) : `${printWall(time.wall)}Z`;
}

/** The same for text that stands where the grammar expects no date, as in `EXDATE=` inside a rule. */
export function readTimeValue(text: string): string | undefined {
  const value = readValue(text, dateOrTime);
  return typeof value === 'string' ? isoTime(value) : undefined;
}

/** Why `readTimeValue` refuses a text. */
export function explainBadTime(text: string, name: string): string {
  if (readValue(text, dateOrTime)) return `${name} is ${quote(text)}, but there is no such date or time.`;
  return `${name} must be written like 20260319, 20260319T090000 or 20260319T090000Z, not ${quote(text)}.`;
}

/** An ISO value as iCalendar writes it. */
export function basicForm(value: string): string {
  return value.replace(/[-:]/g, '');
}

/** Whether an ISO value is a date with no time. */
export function isDateValue(value: string): boolean {
  return value.length === 10;
}

/** Whether a time names no zone, and is not in UTC. */
export function isFloating(time: TimeValue | undefined): boolean {
  return time?.zone === undefined && !time?.value.endsWith('Z');
}

/** Reports a good date that is written with dashes. */
export function checkDashes(piece: Piece, value: unknown, reporter: Reporter): void {
  if (typeof value !== 'string' || !isDashed(piece.text)) return;
  reporter.report('dashed-date', piece, () => ({
    message: `iCalendar writes dates without dashes or colons: ${basicForm(value)}.`,
    fix: replacing(piece, basicForm(value)),
  }));
}

/** Whether an argument is a node of an AST, and not a time argument. */
export function isNode(value: unknown): value is AddedDate {
  return isRecord(value) && typeof value.value === 'string';
}

/** The property that holds each field of the AST. */
export const DATE_PROPERTIES = { start: 'DTSTART', end: 'DTEND', dates: 'RDATE', exDates: 'EXDATE' } as const;

/** The `VALUE` type that a date needs. */
export function valueTypeOf({ value, end, duration }: AddedDate): string {
  return (end ?? duration) !== undefined ? 'PERIOD' : isDateValue(value) ? 'DATE' : 'DATE-TIME';
}

/** Whether a date has a `Z`, as Google's birthdays do: `20270814Z`. */
export function isDateWithZ(text: string): boolean {
  return /^\d{8}Z$/i.test(text);
}

/** Whether a period is as RFC 5545 has it. If not, it is reported. */
export function checkPeriod({ value, end }: AddedDate, span: Span, reporter: Reporter): boolean {
  const isSound = !isDateValue(value) && (end === undefined || (end.length === value.length && end >= value));
  if (!isSound)
    reporter.report(
      'invalid-date',
      span,
      () => 'A period runs from a date-time to a later one of the same form, or for a duration.',
    );
  return isSound;
}

/** Reports a `TZID`, at its `span`, if any of the dates that it stands beside is no wall time. */
export function checkZoneFits(dates: readonly PlacedDate[], span: Span, reporter: Reporter): void {
  if (dates.some(({ node }) => isDateValue(node.value) || node.value.endsWith('Z')))
    reporter.report(
      'misplaced-zone',
      span,
      () => 'TZID belongs with a wall time, not with a date or a time that ends in Z.',
    );
}
