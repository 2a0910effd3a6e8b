import { isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { addMonths, DAY, dayOfWall, END_DAY, FIRST_DAY, type Instant } from './civil.js';
import type { Length } from './duration.js';
import { instantAfterLength, type PlacedTime } from './start-to-end.js';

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

/** What a trigger can count from. */
export const RELATIONS = ['START', 'END'] as const;
/** The units before a duration's `T`, in their order. */
export const DATE_UNITS = ['years', 'months', 'weeks', 'days'] as const;
/** Those after it. */
export const TIME_UNITS = ['hours', 'minutes', 'seconds'] as const;
const UNITS = [...DATE_UNITS, ...TIME_UNITS];

const PREFIX = /(?:TRIGGER(?:;RELATED=(START|END))?:)?/;
const DATE_AMOUNTS = /(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?/;
const TIME_AMOUNTS = /(?:T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?/;
const TRIGGER = new RegExp(`^${PREFIX.source}(-?)\\+?P(?=.)${DATE_AMOUNTS.source}${TIME_AMOUNTS.source}$`);

/** Reads a reminder or an alarm's offset. It came from outside, and may be anything. */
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

/** The instant at which a trigger rings. Its days are calendar days. From an all-day origin, its hours are wall time too. */
export function ringingInstant(trigger: Trigger, origin: PlacedTime): Instant {
  const { wall, allDay, zone } = origin;
  const { days, seconds } = lengthFrom(dayOfWall(wall), trigger);
  const sign = trigger.before ? -1 : 1;
  if (allDay) return zone.toInstant(wall + sign * (days * DAY + seconds));
  return instantAfterLength(origin, { days: sign * days, seconds: sign * seconds });
}
