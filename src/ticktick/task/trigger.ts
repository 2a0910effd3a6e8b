import { checkChoice, checkKeys, checkSwitch, isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { DATE_UNITS, readTrigger, RELATIONS, TIME_UNITS, type Trigger } from '../../time/trigger.js';
import { apiReminders, readLooseList } from './loose-values.js';
import type { Reminder } from './task.js';

/**
 * Reads a reminder. The `TRIGGER:` prefix may be absent, as in CSV backups.
 *
 * @example
 * parseTrigger('TRIGGER:-PT5M'); // => { before: true, minutes: 5 }
 * parseTrigger('TRIGGER:soon'); // throws invalid-trigger
 *
 * @throws {RepeatFlagError} `invalid-trigger` for any other text.
 */
export function parseTrigger(reminder: Reminder): Trigger {
  return readTrigger(reminder);
}

/**
 * Writes a reminder as the API wants it.
 *
 * @example
 * formatTrigger({ before: true, minutes: 5 }); // => 'TRIGGER:-PT5M'
 * formatTrigger({ minutes: -5 }); // throws invalid-trigger
 *
 * @throws {RepeatFlagError} `invalid-trigger` for an amount that is negative or not whole, or `invalid-argument` for
 * an unknown field.
 */
export function formatTrigger(trigger: Trigger): string {
  checkKeys(trigger, ['before', 'related', ...DATE_UNITS, ...TIME_UNITS], 'trigger field');
  const print = (unit: (typeof DATE_UNITS | typeof TIME_UNITS)[number]): string => {
    const amount = trigger[unit];
    if (amount === undefined) return '';
    if (Number.isSafeInteger(amount) && amount >= 0) return amount + unit.charAt(0).toUpperCase();
    return refuse(
      'invalid-trigger',
      `${unit} must be a whole number from 0 up, not ${quote(amount)}. For an earlier time, set before.`,
    );
  };
  const related = checkChoice('related', trigger.related, RELATIONS);
  const sign = checkSwitch('before', trigger.before) ? '-' : '';
  const date = DATE_UNITS.map(print).join('');
  const time = TIME_UNITS.map(print).join('');
  const amounts = time ? `${date}T${time}` : date || 'T0S';
  return `TRIGGER${related ? `;RELATED=${related}` : ''}:${sign}P${amounts}`;
}

/** Whether a task's one `reminder` is meant as a trigger. Other software uses that name for a time or a switch. */
function isTriggerLike(reminder: unknown): boolean {
  return typeof reminder === 'string'
    ? /^\s*(?:TRIGGER|[+-]?P[T\d])/i.test(reminder)
    : isRecord(reminder) && 'trigger' in reminder;
}

/** A task's `reminders`, or its one `reminder` if those are none. They are not yet checked. */
export function remindersOf({ reminders, reminder }: Fields): unknown {
  const hasNone = isBlank(reminders) || (Array.isArray(reminders) && reminders.length === 0);
  return hasNone && isTriggerLike(reminder) ? [reminder] : reminders;
}

/** The triggers of a task's reminders. */
export function triggersOf(task: Fields): Trigger[] {
  const reminders = remindersOf(task);
  if (isBlank(reminders)) return [];
  if (Array.isArray(reminders)) return reminders.map(readTrigger);
  const read = (): Trigger[] => apiReminders(reminders).map(readTrigger);
  return readLooseList(read, `reminders must be a list, not ${quote(reminders)}.`);
}
