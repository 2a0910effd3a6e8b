import { checkKeys, checkSwitch, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { readDuration, type Length } from '../time/duration.js';
import type { Reminder } from './task.js';

/** How far a reminder is from its occurrence's start. A unit is absent where the text leaves it out. */
export interface Trigger {
  /** Whether the reminder comes before the start. */
  readonly before?: boolean;
  readonly weeks?: number;
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
}

const UNITS = ['weeks', 'days', 'hours', 'minutes', 'seconds'] as const;
const TRIGGER = /^(?:TRIGGER:)?(-?)(\+?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?)$/i;

/** Reads a reminder. The `TRIGGER:` prefix may be absent, as in CSV backups. */
export function parseTrigger(reminder: Reminder): Trigger {
  const text: unknown = isRecord(reminder) ? reminder.trigger : reminder;
  const [, sign, duration = '', ...amounts] = (typeof text === 'string' && TRIGGER.exec(text.trim())) || [];
  if (!readDuration(duration)) {
    refuse('invalid-trigger', `A reminder is written like TRIGGER:-PT5M or TRIGGER:P0DT9H0M0S, not ${quote(text)}.`);
  }
  const written = UNITS.flatMap((unit, index) =>
    amounts[index] === undefined ? [] : [[unit, Number(amounts[index])] as const],
  );
  return { before: sign === '-', ...Object.fromEntries(written) };
}

/** Writes a reminder as the API wants it. */
export function formatTrigger(trigger: Trigger): string {
  checkKeys(trigger, ['before', ...UNITS], 'trigger field');
  const print = (unit: (typeof UNITS)[number]): string => {
    const amount = trigger[unit];
    if (amount === undefined) return '';
    if (Number.isSafeInteger(amount) && amount >= 0) return amount + unit.charAt(0).toUpperCase();
    return refuse(
      'invalid-trigger',
      `${unit} must be a whole number from 0 up, not ${quote(amount)}. For an earlier time, set before.`,
    );
  };
  const [date, time] = [print('weeks') + print('days'), print('hours') + print('minutes') + print('seconds')];
  return `TRIGGER:${checkSwitch('before', trigger.before) ? '-' : ''}P${date}${time ? `T${time}` : date ? '' : 'T0S'}`;
}

/** A trigger's calendar days and seconds, without its sign. */
export function lengthOfTrigger({ weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 }: Trigger): Length {
  return { days: weeks * 7 + days, seconds: hours * 3600 + minutes * 60 + seconds };
}

/** The triggers of a task's `reminders`. */
export function triggersOf(reminders: readonly Reminder[] | null | undefined): Trigger[] {
  if (!Array.isArray(reminders ?? [])) refuse('invalid-task', `reminders must be a list, not ${quote(reminders)}.`);
  return (reminders ?? []).map(parseTrigger);
}
