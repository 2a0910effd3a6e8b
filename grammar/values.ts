// The kinds of value. Each is a production of the grammar, and gives a second one for a list of such values.
import { createToken, type TokenType } from 'chevrotain';
import { asciiUpper, FREQUENCIES, RSCALE_NAMES, WEEKDAYS } from './keywords.js';

/** What a value means, before its range is checked: a number, a weekday with its number, or text in upper case. */
export type Value = number | string | { readonly weekday: string; readonly ordinal?: number };

/** One way to write a kind of value: a token, and what it then means. `keyword` is the upper-case spelling of a keyword. */
export interface ValueSpelling {
  readonly token: TokenType;
  readonly meaning: (text: string, keyword: string) => Value;
}

/** A kind of value. */
export interface ValueForm {
  /** The name of its production. */
  readonly name: string;
  readonly spellings: readonly ValueSpelling[];
  /** The words that it takes, if it is a choice of keywords. */
  readonly words: readonly string[];
  /** A token for each of those words. */
  readonly keywords: readonly TokenType[];
}

/** Stands for the value of `TZID`, which may be any text. */
export const ZoneName = createToken({ name: 'ZoneName', label: 'a zone, such as Asia/Shanghai' });
/** Every token that stands where a value should. */
export const AnyValue = createToken({ name: 'AnyValue', label: 'any text, or none', categories: ZoneName });

function valueToken(name: string, label: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, label, categories: [AnyValue, ...categories] });
}

/** Digits with no sign. */
export const Digits = valueToken('Digits', 'digits, such as 2');
/** Digits after a plus or a minus. */
export const Signed = valueToken('Signed', 'a number with a sign, such as -1');
/** A day. */
export const Day = valueToken('Day', 'a date, such as 20260319');
/** Eight digits, which are a day or a number by where they stand. */
export const EightDigits = valueToken('EightDigits', '8 digits', Digits, Day);
/** A day and a time, on the wall clock or with `Z` in UTC. */
export const DayAndTime = valueToken('DayAndTime', 'a time, such as 20260319T090000, with Z for UTC');
/** Two times, or a time and a duration, with a slash between them. */
export const Period = valueToken('Period', 'a time, a slash, and a time or a duration');
/** A length of time. */
export const Duration = valueToken('Duration', 'a length, such as P1W, P2D or PT1H30M');
/** A leap month. */
export const LeapMonth = valueToken('LeapMonth', 'a leap month, such as 5L');
/** A weekday after its number. */
export const NthWeekday = valueToken('NthWeekday', 'the nth weekday, such as 2TU or -1FR');
/** A value that has no shape which the language knows. It is empty where a value is missing. */
export const OtherValue = valueToken('OtherValue', 'other text');

function form(name: string, ...spellings: ValueSpelling[]): ValueForm {
  return { name, spellings, words: [], keywords: [] };
}

/** A kind of value that is one of a few words. */
export function keywordForm(name: string, words: readonly string[]): ValueForm & { readonly token: TokenType } {
  const token = valueToken(`${name}Keyword`, name);
  const keywords = words.map((word) => valueToken(word, word, token));
  return { name, token, spellings: [{ token, meaning: (_, keyword) => keyword }], words, keywords };
}

const digits = { token: Digits, meaning: Number };
const signed = { token: Signed, meaning: Number };
const day = { token: Day, meaning: asciiUpper };
const dayAndTime = { token: DayAndTime, meaning: asciiUpper };

/** `INTERVAL=2`. */
export const number = form('number', digits);
/** `BYMONTHDAY=15`, or `-1` to count from the end. */
export const position = form('position', digits, signed);
/** `BYEASTER=1` for a day later, `-2` for two days earlier, or `0`. */
export const offset = form('offset', digits, signed);
/** `BYMONTH=5`, or `5L` for the leap month after it. */
export const month = form('month', digits, { token: LeapMonth, meaning: (text) => `${Number.parseInt(text)}L` });
/** `WKST=SU`. */
export const weekday = keywordForm('weekday', WEEKDAYS);
/** `BYDAY=FR`, or `-1FR` for the last Friday. */
export const numberedWeekday = form(
  'numberedWeekday',
  { token: weekday.token, meaning: (_, keyword) => ({ weekday: keyword }) },
  { token: NthWeekday, meaning: (text) => ({ weekday: asciiUpper(text.slice(-2)), ordinal: Number.parseInt(text) }) },
);
/** `FREQ=DAILY`. */
export const frequency = keywordForm('frequency', FREQUENCIES);
/** `RSCALE=CHINESE`. */
export const calendar = keywordForm('calendar', RSCALE_NAMES);
/** `TT_SKIP=WEEKEND`. */
export const skippedDays = keywordForm('skippedDays', ['HOLIDAY', 'WEEKEND', 'OFFICIAL_WORKDAY']);
/** `NAME=CUSTOM`. */
export const eruleName = keywordForm('eruleName', ['CUSTOM', 'FORGETTINGCURVE']);
/** `BYDATE=20260319`. */
export const date = form('date', day);
/** `UNTIL=20260319`, or with a time. */
export const dateOrTime = form('dateOrTime', day, dayAndTime);
/** An `RDATE`, which may also be a period. */
export const addedDate = form('addedDate', day, dayAndTime, { token: Period, meaning: asciiUpper });
/** `DURATION:PT1H`. */
export const duration = form('duration', { token: Duration, meaning: asciiUpper });
/** `;VALUE=DATE`. */
export const valueType = keywordForm('valueType', ['DATE-TIME', 'DATE', 'PERIOD', 'DURATION', 'RECUR']);
/** The values of a part or a line that the language does not know. None of them has a meaning. */
export const otherValue = form('otherValue');
