// Readers for the forms that files and clients give to a task's values. Each gives the API's form, or refuses.
import { isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { findingsOf, refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';

const OPEN_WORDS = /^(?:false|open|normal|active|to.?do|undone|pending|needs.action|incomplete|(?:un|not.)completed)$/i;
const COMPLETED_WORDS = /^(?:true|completed?|done|closed|archived)$/i;
const ABANDONED_WORDS = /^(?:abandoned|cancell?ed|won.?t.?do)$/i;

/** A string, a number or a boolean as trimmed text. Anything else gives `undefined`, since it may have no text at all. */
function scalarText(value: unknown): string | undefined {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() : undefined;
}

/** A whole number as a spreadsheet may write it, such as `3.0`. */
export function wholeNumber(written: unknown): number | undefined {
  const text = scalarText(written) ?? '';
  return /^[+-]?\d+(?:[.,]0+)?$/.test(text) ? Number.parseInt(text) : undefined;
}

/** A status as the Open API's number. */
export function apiStatus(written: unknown): number {
  const text = scalarText(written) ?? '';
  if (isBlank(written) || OPEN_WORDS.test(text)) return 0;
  if (COMPLETED_WORDS.test(text)) return 2;
  if (ABANDONED_WORDS.test(text)) return -1;
  return (
    wholeNumber(written) ??
    refuse('invalid-task', `The status must be a number such as 0 (open) or 2 (completed), not ${quote(written)}.`)
  );
}

/** `deleted` as the Open API's number. Anything but 0 is the trash. */
export function apiDeleted(written: unknown): number {
  return wholeNumber(written) ?? Number(apiSwitch(written, 'deleted'));
}

/** A priority as the Open API's number. */
export function apiPriority(written: unknown): number {
  return (
    wholeNumber(written) ??
    refuse('invalid-task', `The priority must be a number such as 0 (none) or 5 (high), not ${quote(written)}.`)
  );
}

/** True or false, which may be written as a word, a letter or a digit. A blank is false, and anything else `undefined`. */
function switchValue(written: unknown): boolean | undefined {
  if (isBlank(written) || typeof written === 'boolean') return written === true;
  const text = scalarText(written) ?? '';
  if (/^(?:true|yes|y|1)$/i.test(text)) return true;
  return /^(?:false|no|n|0)$/i.test(text) ? false : undefined;
}

/** A field that is true or false, such as `isAllDay`. */
export function apiSwitch(written: unknown, name: string): boolean {
  return switchValue(written) ?? refuse('invalid-task', `${name} must be true or false, not ${quote(written)}.`);
}

/** Whether a task says that it is all-day. A value that says neither is left for `readSchedule` to refuse. */
export function isAllDay(task: Fields): boolean {
  return switchValue(task.isAllDay) === true;
}

/** What a loose form of a list holds. If any of that is wrong, the value was no form of the list, and `complaint` says so. */
export function readLooseList<Item>(read: () => Item[], complaint: string): Item[] {
  try {
    return read();
  } catch (error) {
    const reasons = findingsOf(error).map(({ text }) => text);
    return refuse('invalid-task', [complaint, ...reasons].join(' '));
  }
}

/** Excluded days as a list of texts, where there may be one alone, or integers such as 20270304. */
export function apiDays(written: unknown): unknown[] {
  const days = [written ?? []].flat().filter((day) => !isBlank(day));
  return days.map((day) => (typeof day === 'number' ? String(day) : day));
}

/** The reminders in a backup's cell. They may follow each other with no separator, as in `-P1DT16H0M0SP0DT8H0M0S`. */
export function remindersIn(cell: string): string[] {
  const separator = /[\s,]+|;(?!RELATED=)|(?<=\d[YMWDHS])(?=[+-]?P|TRIGGER)/;
  const pieces = cell.toUpperCase().split(separator).filter(Boolean);
  // A spreadsheet puts ' or = before a cell that begins with a minus.
  const bare = pieces.map((piece) => piece.replace(/^['=]/, ''));
  return bare.map((piece) => (/^[+-]?P/.test(piece) ? `TRIGGER:${piece}` : piece));
}

/** A task's reminders as a list, without the v2 API's `{ trigger }` around each. They are not yet checked. */
export function apiReminders(written: unknown): unknown[] {
  if (typeof written === 'string') return remindersIn(written);
  return [written].flat().map((each) => (isRecord(each) && 'trigger' in each ? each.trigger : each));
}
