import { checkKeys } from '../diagnostics/arguments.js';
import { refuseErrors } from '../diagnostics/error.js';
import { isError, type Finding } from '../diagnostics/finding.js';
import type { Recurrence, RuleInput } from '../syntax/ast.js';
import { RULE_KEYS } from '../syntax/parts.js';
import { printRecurrence } from '../syntax/print/print.js';
import type { Reading } from '../syntax/read/reading.js';
import { isDateValue } from '../syntax/time-value.js';
import { checkOneLength } from '../time/duration.js';
import { examine } from '../validate/examine.js';
import { parse } from '../validate/parse.js';
import { ruleText, seal } from '../validate/rule-text.js';
import { TextFindings } from '../validate/text-findings.js';
import { readRepaired } from './replace-in-text.js';
import { timedExclusions, withPrefix } from './rfc-forms.js';
import { ChangedSeries, SET_CHANGES, type RecurrenceChanges } from './set-changes.js';

const KEYS = [...SET_CHANGES, ...RULE_KEYS];

/** Reads a text, and gives every error that it has under the standard profile. */
function readStrictly(text: string): { reading: Reading; errors: Finding[] } {
  const findings = new TextFindings('standard', 'all');
  const reading = examine(text, findings);
  const errors = findings.hasErrors ? findings.list(reading.input).filter(isError) : [];
  return { reading, errors };
}

/** Those of the new text's errors that the old one did not have. */
function addedErrors(before: string, after: string, errors: readonly Finding[]): Finding[] {
  // A part that was wrong in the same way before is no new error, even with another value.
  const keyOf = ({ code, start, end }: Finding, text: string): string =>
    `${code} ${text.slice(start, end).split('=')[0]}`;
  const known = new Set(readStrictly(before).errors.map((error) => keyOf(error, before)));
  return errors.filter((error) => !known.has(keyOf(error, after)));
}

/** Whether a text that was one line is printed as several, among which a rule needs its prefix. */
function gainsLines({ lines, input }: Reading, next: Recurrence, changes: RecurrenceChanges): boolean {
  const count = lines.filter(({ role }) => role !== 'blank').length;
  if (count > 1) return !input.written.trim().includes('\n');
  const firstDate = next.start ?? next.end ?? next.duration ?? next.dates[0] ?? next.exDates[0];
  return firstDate !== undefined && SET_CHANGES.some((field) => changes[field] !== undefined);
}

/** The text of a series after some changes. */
function changedText(reading: Reading, changes: RecurrenceChanges): string {
  const old = reading.recurrence;
  const changed = new ChangedSeries(old, changes);
  let next = changed.recurrence();
  const { start } = changed;
  // Days that were excluded from a timed series before stay as they were written.
  const hasNewDays = changes.exDates || !old.start || isDateValue(old.start.value);
  if (start && hasNewDays) next = { ...next, exDates: timedExclusions(next, start) };
  if (gainsLines(reading, next, changes)) next = { ...next, rules: next.rules.map(withPrefix) };
  return ruleText(printRecurrence(next, reading));
}

/**
 * A checked copy with some fields changed: those of the first rule, and the start, the zone, the length and the listed
 * dates. A new time of day or zone takes the exclusions, the added dates at the old time and `UNTIL` along. All else
 * keeps its spelling and place. It refuses only the errors that the change adds, so a rule with an unknown part can
 * still be edited, and one that is invalid can be repaired. A new start leaves the other dates on their days: to drag a
 * whole series to another day, use `move`.
 *
 * @example
 * format(edit('RRULE:FREQ=DAILY;COUNT=3', { count: null, interval: 2 })); // => 'RRULE:FREQ=DAILY;INTERVAL=2'
 * edit('RRULE:FREQ=DAILY;COUNT=3', { until: '2027-03-01' }); // throws count-with-until
 *
 * @throws {RepeatFlagError} With the code of a mistake that the change adds or leaves, such as `count-with-until`.
 */
export function edit(rule: RuleInput, changes: RecurrenceChanges): Recurrence {
  checkKeys(changes, KEYS, 'field');
  checkOneLength(changes);
  const reading = readRepaired(rule, changes);
  const text = changedText(reading, changes);
  // A text that is unchanged keeps its producers' forms, which are no new errors.
  if (text !== reading.input.original && text === reading.input.written) return seal(reading, 'lenient');
  const edited = readStrictly(text);
  if (edited.errors.length === 0) return seal(edited.reading, 'standard');
  refuseErrors(addedErrors(reading.input.original, text, edited.errors).slice(0, 100));
  return parse(text, { profile: 'lenient' });
}
