import type { Piece } from '../../grammar/tree.js';
import { quote } from '../diagnostics/quote.js';
import { dayOfWall } from '../time/civil.js';
import { findZone } from '../time/find-zone.js';
import { readMoment, type Moment } from '../time/moment.js';
import { printDay, printWall, readTime } from '../time/time-text.js';
import type { TimeValue } from './ast.js';
import { replacing, type Reporter } from './reporter.js';
import { asciiUpper } from './source-text.js';

const SHAPE = /^(?:\d{8}(?:T\d{6}Z?)?|\d{4}-\d\d-\d\d(?:T\d\d:?\d\d(?::?\d\d(?:\.0+)?)?Z?)?)$/;

/** The ISO form of a date, wall time or UTC time in rule text, or `undefined` if it is none. */
export function readTimeValue(text: string): string | undefined {
  const time = SHAPE.test(text) ? readTime(text) : undefined;
  if (!time) return undefined;
  if (time.isDate) return printDay(dayOfWall(time.wall));
  return time.offset === undefined ? printWall(time.wall) : `${printWall(time.wall)}Z`;
}

/** Why `readTimeValue` refuses a text. */
export function explainBadTime(text: string, name: string): string {
  if (SHAPE.test(asciiUpper(text))) return `${name} is ${quote(text)}, but there is no such date or time.`;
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

/** Reports a good date that is written with dashes. */
export function checkDashes(piece: Piece, value: string, reporter: Reporter): void {
  if (piece.text[4] !== '-') return;
  reporter.report('dashed-date', piece, () => ({
    message: `iCalendar writes dates without dashes or colons: ${basicForm(value)}.`,
    fix: replacing(piece, basicForm(value)),
  }));
}

/** A checked value as a moment. */
export function momentOf({ value, zone }: TimeValue): Moment {
  const { wall, isDate, offset } = readMoment(value, 'A date');
  return { wall, isDate, offset, zone: zone === undefined ? undefined : findZone(zone) };
}
