import type { RuleCode } from '../diagnostics/codes.js';
import { didYouMean, nearMiss, type NearMiss } from '../diagnostics/near-miss.js';
import { alternatives, quote } from '../diagnostics/quote.js';
import { WEEKDAYS, type Weekday } from '../time/civil.js';
import type { ByDay, ByMonth } from './ast.js';
import { asciiUpper } from './source-text.js';
import { basicForm, explainBadTime, isDateValue, readTimeValue } from './time-value.js';

/** Why a value is wrong, and what to write instead if that is certain. */
export interface Fault {
  readonly message: string;
  readonly instead?: string | undefined;
}

/** How one value of a rule part is read, printed and sorted. */
export interface ValueType<T> {
  /** The value of upper-case text, or `undefined` if it has none. */
  read(text: string): T | undefined;
  /** The code for text that has no value. */
  faultCode(text: string): RuleCode;
  /** Why text has no value in the part `name`. */
  explain(text: string, name: string): Fault;
  print(value: T): string;
  /** The value's place in a canonical list. */
  rank(value: T): number;
}

function suggest(message: string, miss: NearMiss | undefined): Fault {
  return { message: message + didYouMean(miss), instead: miss?.certain ? miss.word : undefined };
}

/** One of a few words. `synonyms` are what people write for them. */
export function keyword<T extends string>(words: readonly T[], synonyms: Record<string, T> = {}): ValueType<T> {
  return {
    read: (text) => words.find((word) => word === text),
    faultCode: () => 'unknown-value',
    explain(text, name) {
      const synonym = synonyms[asciiUpper(text)];
      const miss = synonym ? { word: synonym, certain: true } : nearMiss(text, words);
      return suggest(`${name} cannot be ${quote(text)}.${miss ? '' : ` Use ${alternatives(words)}.`}`, miss);
    },
    print: String,
    rank: (value) => words.indexOf(value),
  };
}

function numeric<T extends number>(shape: RegExp, accepts: (value: number) => value is T, range: string): ValueType<T> {
  return {
    read(text) {
      const value = Number(text);
      return shape.test(text) && accepts(value) ? value : undefined;
    },
    faultCode: (text) => (/^[+-]?\d+$/.test(text) ? 'out-of-range' : 'unknown-value'),
    explain: (text, name) => ({ message: `${name} must be ${range}, not ${quote(text)}.` }),
    print: String,
    // Counts from the end follow counts from the start, as their days do.
    rank: (value) => (value < 0 ? 1000 + value : value),
  };
}

/** A whole number with no sign. */
export function natural(least: number, most = Number.MAX_SAFE_INTEGER): ValueType<number> {
  const range =
    most === Number.MAX_SAFE_INTEGER ? `from ${least} up, of 15 digits at most` : `from ${least} to ${most}`;
  const limit = Math.min(most, 1e15 - 1);
  return numeric(/^\d+$/, (value): value is number => value >= least && value <= limit, `a whole number ${range}`);
}

/** A position that counts from the start, or from the end if it is negative. `usual` is the Gregorian limit. */
export function position(usual: number, most = usual): ValueType<number> {
  const range = `from 1 to ${usual}, or from -1 to -${usual} to count from the end`;
  return numeric(/^[+-]?\d+$/, (value): value is number => value !== 0 && Math.abs(value) <= most, range);
}

/** `1` or `-1`. */
export const firstOrLast = numeric(
  /^[+-]?\d+$/,
  (value): value is 1 | -1 => Math.abs(value) === 1,
  '1 (the first) or -1 (the last)',
);

const WEEKDAY_NAMES = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];

/** Suggests `MO` for `MON` or `Monday`, and keeps any number before it. */
function explainWeekday(text: string, name: string, number = ''): Fault {
  const letters = asciiUpper(text.slice(number.length));
  const meant = letters.length < 3 ? undefined : WEEKDAY_NAMES.find((day) => day.startsWith(letters));
  const message = `${name} cannot be ${quote(text)}: the weekdays are ${WEEKDAYS.join(', ')}.`;
  return suggest(message, meant ? { word: number + meant.slice(0, 2), certain: true } : undefined);
}

/** A weekday, as in `WKST`. */
export const weekday: ValueType<Weekday> = { ...keyword(WEEKDAYS), explain: explainWeekday };

/** A weekday with an optional number, as in `BYDAY`. */
export const numberedWeekday: ValueType<ByDay> = {
  read(text) {
    const day = weekday.read(text.slice(-2));
    if (!day || text.length === 2) return day && { weekday: day };
    const ordinal = /^[+-]?\d+..$/.test(text) ? Number.parseInt(text) : 0;
    return ordinal !== 0 && Math.abs(ordinal) <= 55 ? { weekday: day, ordinal } : undefined;
  },
  faultCode: (text) => (/^[+-]?\d+(?:MO|TU|WE|TH|FR|SA|SU)$/i.test(text) ? 'out-of-range' : 'unknown-value'),
  explain(text, name) {
    const number = /^[+-]?\d+/.exec(text)?.[0] ?? '';
    if (!weekday.read(asciiUpper(text.slice(number.length)))) return explainWeekday(text, name, number);
    return { message: `The number in ${quote(text)} must be from 1 to 53, or from -1 to -53 to count from the end.` };
  },
  print: (value) => `${value?.ordinal ?? ''}${value?.weekday}`,
  rank: ({ weekday: day, ordinal = 0 }) => (ordinal < 0 ? 1000 + ordinal : ordinal) * 7 + WEEKDAYS.indexOf(day),
};

/** A month's number as the engine counts: a leap month is half more than the month that it follows. */
export function monthCode(value: ByMonth): number {
  return typeof value === 'number' ? value : Number.parseInt(value) + 0.5;
}

/** The `BYMONTH` value of a month's code. */
export function monthValue(code: number): ByMonth {
  return Number.isInteger(code) ? code : `${Math.floor(code)}L`;
}

const monthNumber = natural(1, 13);

/** A month, or a leap month such as `5L`. The rule's calendar narrows the range later. */
export const month: ValueType<ByMonth> = {
  read(text) {
    if (!text.endsWith('L')) return monthNumber.read(text);
    const number = monthNumber.read(text.slice(0, -1));
    return number && `${number}L`;
  },
  faultCode: monthNumber.faultCode,
  explain: natural(1, 12).explain,
  print: String,
  rank: monthCode,
};

/** A date or a date-time, held in ISO form. */
export const dateOrTime: ValueType<string> = {
  read: readTimeValue,
  faultCode: () => 'invalid-date',
  explain: (text, name) => ({ message: explainBadTime(text, name) }),
  print: (value) => basicForm(String(value)),
  rank: (value) => Number.parseInt(basicForm(value)),
};

/** A date with no time. */
export const date: ValueType<string> = {
  ...dateOrTime,
  read(text) {
    const value = readTimeValue(text);
    return value !== undefined && isDateValue(value) ? value : undefined;
  },
  explain: (text, name) =>
    readTimeValue(asciiUpper(text))
      ? { message: `${name} takes dates with no time, like 20260319, not ${quote(text)}.` }
      : dateOrTime.explain(text, name),
};
