import { formatLines } from '../../compose/format.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';

/** One task of a file, not yet read. Reading it may throw without harm to the others. */
export interface Entry {
  /** The row as a spreadsheet numbers it, or the place in a JSON list, from 1. */
  readonly row: number;
  readonly title: string;
  read(): Record<string, unknown>;
}

/** A flag in the API's form: prefixed, in upper case, and without a `DTSTART` line, which the task's own date overrides. */
export function apiFlag(written: string): string {
  const text = written.trim();
  if (/^(?:$|(?:RRULE|ERULE|LUNAR):[^a-z\s]*$)/.test(text)) return text;
  if (/^FREQ=[^a-z\s]*$/.test(text)) return `RRULE:${text}`;
  // Spreadsheets and other exporters turn the line break after a DTSTART into a space or a semicolon.
  const lines = formatLines(text.replace(/^(DTSTART[;:]\S*?\d)(Z?)(?:[ ;]|\\n)+(?=[A-Z]+[:=])/i, '$1$2\n'));
  const rest = lines.filter((line) => !/^DTSTART[;:]/i.test(line)).join('\n');
  const prefixed = rest.replace(/^[a-z]+:|^(?=[a-z]+=)/i, (prefix) => prefix.toUpperCase() || 'RRULE:');
  return prefixed.replace(/(?<=[:;])\w+=[^;\n]*/g, (part) => (/^TZID=/i.test(part) ? part : part.toUpperCase()));
}

/** A whole number as a spreadsheet may write it, where nothing means 0. */
function wholeNumber(written: unknown, demand: string): number {
  const text = String(written ?? '').trim();
  if (/^[+-]?\d+(?:[.,]0+)?$|^$/.test(text)) return Number.parseInt(text || '0');
  return refuse('invalid-task', `${demand}, not ${quote(written)}.`);
}

/** A task's status as the Open API's number. */
export function apiStatus(written: unknown): number {
  if (typeof written === 'boolean') return written ? 2 : 0;
  return wholeNumber(written, 'The status must be a number such as 0 (open) or 2 (completed)');
}

/** A task's priority as the Open API's number. */
export function apiPriority(written: unknown): number {
  return wholeNumber(written, 'The priority must be a number such as 0 (none) or 5 (high)');
}
