// The words that `Intl` has for every language. Nothing here runs until a rule is said.
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { Frequency } from '../../syntax/ast.js';
import { DAY, dayFromDate, type CivilDate } from '../../time/civil.js';
import type { LengthPart, Punctuation } from '../say/phrasebook.js';
import type { NamedScale } from '../say/simplified-rule.js';

/** Making a format is the costly step. The keys are few: some ten for each language. */
function cached<Format>(make: (tag: string, kind: string) => Format): (tag: string, kind?: string) => Format {
  const formats = new Map<string, Format>();
  return (tag, kind = '') => {
    const format = formats.get(tag + kind) ?? make(tag, kind);
    formats.set(tag + kind, format);
    return format;
  };
}

const dateFormat = cached((tag, kind) => {
  const fields: Intl.DateTimeFormatOptions = {
    weekday: kind.includes('weekday') ? 'long' : undefined,
    year: kind.includes('year') ? 'numeric' : undefined,
    month: kind.includes('month') ? 'long' : undefined,
    day: kind.includes('date') ? 'numeric' : undefined,
  };
  return new Intl.DateTimeFormat(tag, { ...fields, timeZone: 'UTC' });
});
const listFormat = cached((tag) => new Intl.ListFormat(tag));
const pluralRules = cached((tag) => new Intl.PluralRules(tag));
const unitFormat = cached(
  (tag, unit) => new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long', useGrouping: false }),
);
const calendarNames = cached((tag) => new Intl.DisplayNames(tag, { type: 'calendar' }));

/** Releases of `Intl` differ in which of their spaces may not break. */
function plainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ');
}

const millisecondsOf = ({ year, month, day }: CivilDate): number => dayFromDate(year, month, day) * DAY * 1000;

/** A weekday's name, as it stands alone. */
export function weekdayName(tag: string, weekday: Weekday): string {
  // January 1, 2001 was a Monday.
  return dateFormat(tag, 'weekday').format(
    millisecondsOf({ year: 2001, month: 1, day: 1 + WEEKDAYS.indexOf(weekday) }),
  );
}

/** A month's name, as it stands in a date. In Russian, that is its genitive. */
export function monthName(tag: string, month: number): string {
  const parts = dateFormat(tag, 'month date').formatToParts(millisecondsOf({ year: 2001, month, day: 1 }));
  return parts.find(({ type }) => type === 'month')?.value ?? String(month);
}

/** A date in full, with or without its year. */
export function longDate(tag: string, date: CivilDate, hasYear: boolean): string {
  return plainSpaces(dateFormat(tag, hasYear ? 'year month date' : 'month date').format(millisecondsOf(date)));
}

/** "A, B and C". */
export function listed(tag: string, items: readonly (string | number)[]): string {
  return listFormat(tag).format(items.map(String));
}

/** Some numbers after the words for one or for several: "minute 5", "minutes 5 and 10". */
export function numbered(tag: string, numbers: readonly number[], one: string, several: string): string {
  return `${numbers.length === 1 ? one : several} ${listed(tag, numbers)}`;
}

/** Which form of a noun goes with a number: `one`, `few`, `many` or `other`. */
export function pluralClass(tag: string, count: number): Intl.LDMLPluralRule {
  return pluralRules(tag).select(count);
}

const UNITS: Readonly<Record<Frequency, string>> = {
  SECONDLY: 'second',
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};

/** A number with a frequency's unit, as in "5 weeks". */
export function amount(tag: string, count: number, freq: Frequency): string {
  return plainSpaces(unitFormat(tag, UNITS[freq]).format(count));
}

/** Each part of a length with its unit. A length of zero is "0 minutes". */
export function amounts(tag: string, parts: readonly LengthPart[]): string[] {
  return parts.length > 0 ? parts.map(([count, unit]) => amount(tag, count, unit)) : [amount(tag, 0, 'MINUTELY')];
}

/** The name of a calendar that `RSCALE` takes. */
export function calendarName(tag: string, scale: NamedScale): string {
  return calendarNames(tag).of(scale.toLowerCase()) ?? scale;
}

/** The punctuation of a language that puts spaces between its words. */
export const SPACED_MARKS: Punctuation = {
  comma: ', ',
  semicolon: '; ',
  withNote: (text, note) => `${text} (${note})`,
};
