import { formatLines } from '../../compose/format.js';

/** One task of a file, not yet read. Reading it may throw without harm to the others. */
export interface WrittenTask {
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
