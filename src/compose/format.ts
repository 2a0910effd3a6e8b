import { checkKeys, checkSwitch } from '../diagnostics/arguments.js';
import { momentOf } from '../engine/moment-of.js';
import type { AddedDate, Recurrence, RuleInput } from '../syntax/ast.js';
import { canonicalLines } from '../syntax/print/print-canonical.js';
import type { Reading } from '../syntax/read/reading.js';
import { isDateValue } from '../syntax/time-value.js';
import { definitionNamed } from '../syntax/zones/definitions.js';
import { instantOf } from '../time/moment.js';
import { UTC } from '../time/zone.js';
import { readValid, validRule } from '../validate/parse.js';
import { withPrefix } from './rfc-forms.js';
import { utcValue } from './time-values.js';

/** How to print a rule. */
export interface FormatOptions {
  /** Prefixed, upper case, one order of lines and parts, lists sorted and without repeats, `INTERVAL` always written. */
  readonly canonical?: boolean | undefined;
}

/** How to print a rule's lines. */
export interface FormatLinesOptions extends FormatOptions {
  /** Only the rules and the listed dates, with no `DTSTART`, `DTEND` or other line, as Google Calendar's `recurrence` must be. */
  readonly recurrenceOnly?: boolean | undefined;
}

function isCanonical(options: FormatOptions, keys = ['canonical']): boolean {
  checkKeys(options, keys);
  return checkSwitch('canonical', options.canonical);
}

function writtenLines({ lines, input }: Reading): string[] {
  return lines.filter(({ role }) => role !== 'blank').map(({ line }) => input.slice(line));
}

/**
 * A rule's text: as it was written, byte for byte, or in canonical form.
 *
 * @example
 * format('freq=weekly;byday=fr,mo', { canonical: true }); // => 'RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO,FR'
 * format('RRULE:FREQ=DAYLY'); // throws unknown-value
 *
 * @throws {RepeatFlagError} With the code of the first mistake in a rule that is not valid, such as `unknown-value`.
 */
export function format(rule: RuleInput, options: FormatOptions = {}): string {
  if (isCanonical(options)) return canonicalLines(readValid(rule, 'lenient')).join('\n');
  return validRule(rule, 'lenient').recurrence.spelling ?? '';
}

/** A text's rules and listed dates. A zone that the text defined is left behind, so its times are written in UTC. */
function recurrenceAlone(recurrence: Recurrence): Recurrence {
  const portable = (date: AddedDate): AddedDate => {
    if (date.zone === undefined || !definitionNamed(date.zone, recurrence.zones)) return date;
    const inUtc = (value: string): string =>
      isDateValue(value) ? value : utcValue(instantOf(momentOf({ value, zone: date.zone }, recurrence), UTC));
    return { value: inUtc(date.value), end: date.end && inUtc(date.end), duration: date.duration };
  };
  const { rules, exRules, dates, exDates } = recurrence;
  return { rules: rules.map(withPrefix), exRules, dates: dates.map(portable), exDates: exDates.map(portable) };
}

/**
 * A rule's lines, unfolded and without the empty ones.
 *
 * @example
 * const text = 'DTSTART:20270301T090000Z\nRRULE:FREQ=DAILY';
 * formatLines(text, { recurrenceOnly: true }); // => ['RRULE:FREQ=DAILY']
 * formatLines('RRULE:FREQ=DAYLY'); // throws unknown-value
 *
 * @throws {RepeatFlagError} With the code of the first mistake in a rule that is not valid, such as `unknown-value`.
 */
export function formatLines(rule: RuleInput, options: FormatLinesOptions = {}): string[] {
  const print = isCanonical(options, ['canonical', 'recurrenceOnly']) ? canonicalLines : writtenLines;
  const isAlone = checkSwitch('recurrenceOnly', options.recurrenceOnly);
  return print(readValid(isAlone ? recurrenceAlone(validRule(rule, 'lenient').recurrence) : rule, 'lenient'));
}
