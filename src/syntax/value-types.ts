import { asciiUpper, WEEKDAYS } from '../../grammar/keywords.js';
import { PARTS, type KnownPart, type Range } from '../../grammar/parts.js';
import { readValue, type Value } from '../../grammar/values.js';
import type { RuleCode } from '../diagnostics/codes.js';
import { didYouMean, nearMiss, type NearMiss } from '../diagnostics/near-miss.js';
import { alternatives, quote } from '../diagnostics/quote.js';
import type { ByDay, ByMonth, Rule } from './ast.js';
import { basicForm, explainBadTime, isoTime, readTimeValue } from './time-value.js';

/** Why a value is wrong, and what to write instead if that is certain. */
export interface Fault {
  readonly message: string;
  readonly instead?: string | undefined;
}

/** What the grammar leaves to be done with one value of a rule part: its range, its mistakes, its printing and its order. */
export interface ValueType<T> {
  /** The AST's form of a value that the grammar read; `undefined` if it is out of range. */
  accept(value: Value): unknown;
  /** The code for text that has no value. */
  faultCode(text: string): RuleCode;
  /** Why text has no value in the part `name`. */
  explain(text: string, name: string): Fault;
  print(value: T): string;
  /** The value's place in a canonical list. */
  rank(value: T): number;
}

/** What people write for a keyword. */
const SYNONYMS: Record<string, string> = { ANNUALLY: 'YEARLY', ANNUAL: 'YEARLY' };
/** What people write for a frequency with an interval. None is a fix, since BIWEEKLY may also mean twice a week. */
const WITH_INTERVAL: Record<string, string> = {
  BIWEEKLY: 'every two weeks, write FREQ=WEEKLY;INTERVAL=2',
  FORTNIGHTLY: 'every two weeks, write FREQ=WEEKLY;INTERVAL=2',
  BIMONTHLY: 'every two months, write FREQ=MONTHLY;INTERVAL=2',
  QUARTERLY: 'every three months, write FREQ=MONTHLY;INTERVAL=3',
  SEMIANNUALLY: 'every six months, write FREQ=MONTHLY;INTERVAL=6',
  HALFYEARLY: 'every six months, write FREQ=MONTHLY;INTERVAL=6',
  BIYEARLY: 'every two years, write FREQ=YEARLY;INTERVAL=2',
  BIENNIALLY: 'every two years, write FREQ=YEARLY;INTERVAL=2',
};
const WEEKDAY_NAMES = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];
const LARGEST_NUMBER = 1e15 - 1;

function suggest(message: string, miss: NearMiss | undefined): Fault {
  return { message: message + didYouMean(miss), instead: miss?.certain ? miss.word : undefined };
}

function keyword(words: readonly string[]): ValueType<string> {
  return {
    accept: (word) => word,
    faultCode: () => 'unknown-value',
    explain(text, name) {
      const interval = name === 'FREQ' ? WITH_INTERVAL[asciiUpper(text).replace(/[\s_-]/g, '')] : undefined;
      if (interval) return { message: `FREQ cannot be ${quote(text)}. For ${interval}.` };
      const synonym = words.find((word) => word === SYNONYMS[asciiUpper(text)]);
      const miss = synonym ? { word: synonym, certain: true } : nearMiss(text, words);
      return suggest(`${name} cannot be ${quote(text)}.${miss ? '' : ` Use ${alternatives(words)}.`}`, miss);
    },
    print: String,
    rank: (value) => words.indexOf(value),
  };
}

/** The kind of rule that an `ERULE`'s `NAME` stands for. */
export function kindNamed(name: Value | undefined): Rule['kind'] | undefined {
  return name === 'CUSTOM' ? 'dates' : name === 'FORGETTINGCURVE' ? 'forgettingCurve' : undefined;
}

function ruleKind(words: readonly string[]): ValueType<string> {
  const print = (kind: string): string => words.find((word) => kindNamed(word) === kind) ?? String(kind);
  return { ...keyword(words), accept: kindNamed, print, rank: () => 0 };
}

/** The place of a number in a canonical list. Counts from the end follow counts from the start, as their days do. */
export function rankOfNumber(value: number): number {
  return value < 0 ? 1000 + value : value;
}

function numeric(isInRange: (value: number) => boolean, range: string): ValueType<number> {
  return {
    accept: (value) => (typeof value === 'number' && isInRange(value) ? value : undefined),
    faultCode: (text) => (/^[+-]?\d+$/.test(text) ? 'out-of-range' : 'unknown-value'),
    explain: (text, name) => ({ message: `${name} must be ${range}, not ${quote(text)}.` }),
    print: String,
    rank: rankOfNumber,
  };
}

function wholeNumber({ least = 0, most = LARGEST_NUMBER }: Range): ValueType<number> {
  const range = most === LARGEST_NUMBER ? `from ${least} up, of 15 digits at most` : `from ${least} to ${most}`;
  return numeric((value) => value >= least && value <= most, `a whole number ${range}`);
}

/** Days from another day. They do not count from an end, so -2 comes before 1, and `-0` is 0. */
function offset(range: Range): ValueType<number> {
  const type = wholeNumber(range);
  return { ...type, accept: (value) => type.accept(value === 0 ? 0 : value), rank: (value) => value };
}

function describePositions({ most, usual = most }: Range): string {
  return most === 1
    ? '1 (the first) or -1 (the last)'
    : `from 1 to ${usual}, or from -1 to -${usual} to count from the end`;
}

function isPosition(value: number, { most = LARGEST_NUMBER }: Range): boolean {
  return value !== 0 && Math.abs(value) <= most;
}

/** Suggests `MO` for `MON` or `Monday`, and keeps any number before it. */
function explainWeekday(text: string, name: string, number = ''): Fault {
  const letters = asciiUpper(text.slice(number.length));
  const meant = letters.length < 3 ? undefined : WEEKDAY_NAMES.find((day) => day.startsWith(letters));
  const message = `${name} cannot be ${quote(text)}: the weekdays are ${WEEKDAYS.join(', ')}.`;
  return suggest(message, meant ? { word: number + meant.slice(0, 2), certain: true } : undefined);
}

/** The place of a `BYDAY` value in a canonical list. */
export function rankOfWeekday({ weekday, ordinal = 0 }: ByDay): number {
  return rankOfNumber(ordinal) * 7 + WEEKDAYS.indexOf(weekday);
}

function numberedWeekday(range: Range): ValueType<ByDay> {
  const numbered = new RegExp(`^[+-]?\\d+(?:${WEEKDAYS.join('|')})$`, 'i');
  return {
    accept: (day) => (typeof day === 'object' && isPosition(day.ordinal ?? 1, range) ? day : undefined),
    faultCode: (text) => (numbered.test(text) ? 'out-of-range' : 'unknown-value'),
    explain: (text, name) =>
      numbered.test(text)
        ? { message: `The number in ${quote(text)} must be ${describePositions(range)}.` }
        : explainWeekday(text, name, /^[+-]?\d+/.exec(text)?.[0]),
    print: (value) => `${value?.ordinal ?? ''}${value?.weekday}`,
    rank: rankOfWeekday,
  };
}

/** A month's number as the engine counts: a leap month is half more than the month that it follows. */
export function monthCode(value: ByMonth): number {
  return typeof value === 'number' ? value : Number.parseInt(value) + 0.5;
}

/** The `BYMONTH` value of a month's code. */
export function monthValue(code: number): ByMonth {
  return Number.isInteger(code) ? code : `${Math.floor(code)}L`;
}

/** A month, or a leap month such as `5L`. The rule's calendar narrows the range later. */
function month(range: Range): ValueType<ByMonth> {
  return {
    ...wholeNumber({ least: 1, most: range.usual }),
    accept: (value) =>
      isPosition(typeof value === 'string' ? Number(value.slice(0, -1)) : Number(value), range) ? value : undefined,
    rank: monthCode,
  };
}

/** A date or a date-time, held in ISO form. */
const dateOrTime: ValueType<string> = {
  accept: (text) => isoTime(String(text)),
  faultCode: () => 'invalid-date',
  explain: (text, name) =>
    // Only a part that takes dates alone can find fault with a real time.
    readTimeValue(text)
      ? { message: `${name} takes dates with no time, like 20260319, not ${quote(text)}.` }
      : { message: explainBadTime(text, name) },
  print: (value) => basicForm(String(value)),
  rank: (value) => Number.parseInt(basicForm(value)),
};

function typeFor(part: KnownPart): ValueType<unknown> {
  switch (part.form.name) {
    case 'number':
      return wholeNumber(part);
    case 'position':
      return numeric((value) => isPosition(value, part), describePositions(part));
    case 'offset':
      return offset(part);
    case 'month':
      return month(part);
    case 'weekday':
      return { ...keyword(part.form.words), explain: explainWeekday };
    case 'numberedWeekday':
      return numberedWeekday(part);
    case 'date':
    case 'dateOrTime':
      return dateOrTime;
    case 'eruleName':
      return ruleKind(part.form.words);
    default:
      return keyword(part.form.words);
  }
}

const TYPES = new Map<object, ValueType<unknown>>(PARTS.map((part) => [part, typeFor(part)]));

/** The type of a part's values. */
export function typeOf(part: KnownPart): ValueType<unknown> {
  return TYPES.get(part) ?? typeFor(part);
}

/** The AST's form of one of a part's values, from its text; `undefined` if it is wrong. */
export function readItem(text: string, part: KnownPart): unknown {
  const value = readValue(text, part.form);
  return value === undefined ? undefined : typeOf(part).accept(value);
}

/** Why a value that some producers write for "none" should be left out: `INTERVAL=0`, and `COUNT=-1` beside `UNTIL`. */
export function explainPlaceholder(name: string, text: string, hasUntil: boolean): string | undefined {
  if (name === 'INTERVAL' && text === '0') return 'INTERVAL counts from 1. Leave it out for every period.';
  const isNoCount = name === 'COUNT' && hasUntil && (text === '0' || text === '-1');
  return isNoCount ? `COUNT=${text} stands for no count, since UNTIL ends the rule. Leave it out.` : undefined;
}
