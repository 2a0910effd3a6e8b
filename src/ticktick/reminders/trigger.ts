import { checkChoice, checkKeys, checkSwitch, isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { addMonths, DAY, END_DAY, FIRST_DAY } from '../../time/civil.js';
import type { Length } from '../../time/duration.js';
import type { Reminder } from '../task/task.js';

/** How far a reminder is from its occurrence. A field is absent where the text leaves it out. */
export interface Trigger {
  /** Whether the reminder comes before the time that it counts from. */
  readonly before?: boolean;
  /** Whether it counts from the occurrence's start, which is the default, or from its end. */
  readonly related?: 'START' | 'END';
  readonly years?: number;
  readonly months?: number;
  readonly weeks?: number;
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
}

const RELATIONS = ['START', 'END'] as const;
const DATE_UNITS = ['years', 'months', 'weeks', 'days'] as const;
const TIME_UNITS = ['hours', 'minutes', 'seconds'] as const;
const UNITS = [...DATE_UNITS, ...TIME_UNITS];

const PREFIX = /(?:TRIGGER(?:;RELATED=(START|END))?:)?/;
const DATE_AMOUNTS = /(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?/;
const TIME_AMOUNTS = /(?:T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?/;
const TRIGGER = new RegExp(`^${PREFIX.source}(-?)\\+?P(?=.)${DATE_AMOUNTS.source}${TIME_AMOUNTS.source}$`);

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

/** `parseTrigger`, for a value that came from outside and may be anything. */
export function readTrigger(reminder: unknown): Trigger {
  const text = isRecord(reminder) ? reminder.trigger : reminder;
  const match = typeof text === 'string' ? TRIGGER.exec(text.trim().toUpperCase()) : null;
  if (!match) {
    const forms = 'TRIGGER:-PT5M, TRIGGER:P0DT9H0M0S or TRIGGER;RELATED=END:-P1M';
    refuse('invalid-trigger', `A reminder is written like ${forms}, not ${quote(text ?? reminder)}.`);
  }
  const [, relation, sign, ...amounts] = match;
  const related = RELATIONS.find((each) => each === relation);
  const trigger: { -readonly [Key in keyof Trigger]: Trigger[Key] } = { before: sign === '-' };
  if (related) trigger.related = related;
  UNITS.forEach((unit, index) => {
    if (amounts[index] !== undefined) trigger[unit] = Number(amounts[index]);
  });
  const { days, seconds } = fixedLengthOf(trigger);
  if (monthsOf(trigger) * 31 + days + seconds / DAY > END_DAY - FIRST_DAY) {
    refuse('invalid-trigger', `The reminder ${quote(text)} is too far away to fall in the years 1 to 9999.`);
  }
  return trigger;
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
  checkKeys(trigger, ['before', 'related', ...UNITS], 'trigger field');
  const print = (unit: (typeof UNITS)[number]): string => {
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

/** A trigger's years and months, as months. */
export function monthsOf({ years = 0, months = 0 }: Trigger): number {
  return years * 12 + months;
}

/** A trigger's calendar days and seconds, without its sign, years or months. */
export function fixedLengthOf({ weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 }: Trigger): Length {
  return { days: weeks * 7 + days, seconds: hours * 3600 + minutes * 60 + seconds };
}

/** A trigger's length, without its sign, when it counts from a certain day. `-P1M` from March 31, 2027 is 31 days. */
export function lengthFrom(day: number, trigger: Trigger): Length {
  const { days, seconds } = fixedLengthOf(trigger);
  const months = trigger.before ? -monthsOf(trigger) : monthsOf(trigger);
  return { days: Math.abs(addMonths(day, months) - day) + days, seconds };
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
  if (!Array.isArray(reminders)) refuse('invalid-task', `reminders must be a list, not ${quote(reminders)}.`);
  return reminders.map(readTrigger);
}
