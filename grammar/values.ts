// The kinds of value, as data that needs no parser. The grammar makes a token of each shape, and a production of each form.
import { asciiUpper, FREQUENCIES, RSCALE_NAMES, WEEKDAYS } from './keywords.js';

/** What a value means, before its range is checked: a number, a weekday with its number, or text in upper case. */
export type Value = number | string | { readonly weekday: string; readonly ordinal?: number };

/** What the text of a value can look like: digits, a date, one keyword. */
export interface ValueShape {
  readonly name: string;
  /** What the diagrams call it. */
  readonly label: string;
  /** The wider shapes that it also has. `MO` is a weekday, and eight digits are a number or a date. */
  readonly categories: readonly ValueShape[];
}

/** One way to write a kind of value: a shape, and what it then means. `keyword` is the upper-case spelling of a keyword. */
export interface ValueSpelling {
  readonly shape: ValueShape;
  readonly meaning: (text: string, keyword: string) => Value;
}

/** A kind of value. */
export interface ValueForm {
  /** The name of its production. */
  readonly name: string;
  readonly spellings: readonly ValueSpelling[];
  /** The words that it takes, if it is a choice of keywords. */
  readonly words: readonly string[];
}

/** Every shape, each after its categories. */
export const VALUE_SHAPES: ValueShape[] = [];
/** The shapes of the keywords, by their spelling. */
export const KEYWORDS = new Map<string, ValueShape>();

function valueShape(name: string, label: string, ...categories: ValueShape[]): ValueShape {
  const shape = { name, label, categories };
  VALUE_SHAPES.push(shape);
  return shape;
}

/** Digits with no sign. */
const Digits = valueShape('Digits', 'digits, such as 2');
/** Digits after a plus or a minus. */
const Signed = valueShape('Signed', 'a number with a sign, such as -1');
/** A day. */
const Day = valueShape('Day', 'a date, such as 20260319');
/** Eight digits, which are a day or a number by where they stand. */
const EightDigits = valueShape('EightDigits', '8 digits', Digits, Day);
/** A day and a time, on the wall clock or with `Z` in UTC. */
const DayAndTime = valueShape('DayAndTime', 'a time, such as 20260319T090000, with Z for UTC');
/** Two times, or a time and a duration, with a slash between them. */
const Period = valueShape('Period', 'a time, a slash, and a time or a duration');
/** A length of time. */
const Duration = valueShape('Duration', 'a length, such as P1W, P2D or PT1H30M');
/** A leap month. */
const LeapMonth = valueShape('LeapMonth', 'a leap month, such as 5L');
/** A weekday after its number. */
const NthWeekday = valueShape('NthWeekday', 'the nth weekday, such as 2TU or -1FR');
/** A value that has no shape which the language knows. It is empty where a value is missing. */
export const OtherValue = valueShape('OtherValue', 'other text');

function form(name: string, ...spellings: ValueSpelling[]): ValueForm {
  return { name, spellings, words: [] };
}

/** A kind of value that is one of a few words. */
function keywordForm(name: string, words: readonly string[]): ValueForm & { readonly shape: ValueShape } {
  const shape = valueShape(`${name}Keyword`, name);
  for (const word of words) KEYWORDS.set(word, valueShape(word, word, shape));
  return { name, shape, spellings: [{ shape, meaning: (_, keyword) => keyword }], words };
}

const digits = { shape: Digits, meaning: Number };
const signed = { shape: Signed, meaning: Number };
const day = { shape: Day, meaning: asciiUpper };
const dayAndTime = { shape: DayAndTime, meaning: asciiUpper };

/** `INTERVAL=2`. */
export const number = form('number', digits);
/** `BYMONTHDAY=15`, or `-1` to count from the end. */
export const position = form('position', digits, signed);
/** `BYEASTER=1` for a day later, `-2` for two days earlier, or `0`. */
export const offset = form('offset', digits, signed);
/** `BYMONTH=5`, or `5L` for the leap month after it. */
export const month = form('month', digits, { shape: LeapMonth, meaning: (text) => `${Number.parseInt(text)}L` });
/** `WKST=SU`. */
export const weekday = keywordForm('weekday', WEEKDAYS);
/** `BYDAY=FR`, or `-1FR` for the last Friday. */
export const numberedWeekday = form(
  'numberedWeekday',
  { shape: weekday.shape, meaning: (_, keyword) => ({ weekday: keyword }) },
  { shape: NthWeekday, meaning: (text) => ({ weekday: asciiUpper(text.slice(-2)), ordinal: Number.parseInt(text) }) },
);
/** `FREQ=DAILY`. */
export const frequency = keywordForm('frequency', FREQUENCIES);
/** `RSCALE=CHINESE`. */
export const calendar = keywordForm('calendar', RSCALE_NAMES);
/** `SKIP=BACKWARD`. */
export const missingDay = keywordForm('missingDay', ['OMIT', 'BACKWARD', 'FORWARD']);
/** `TT_SKIP=WEEKEND`. */
export const skippedDays = keywordForm('skippedDays', ['HOLIDAY', 'WEEKEND', 'OFFICIAL_WORKDAY']);
/** `NAME=CUSTOM`. */
export const eruleName = keywordForm('eruleName', ['CUSTOM', 'FORGETTINGCURVE']);
/** `BYDATE=20260319`. */
export const date = form('date', day);
/** `UNTIL=20260319`, or with a time. */
export const dateOrTime = form('dateOrTime', day, dayAndTime);
/** An `RDATE`, which may also be a period. */
export const addedDate = form('addedDate', day, dayAndTime, { shape: Period, meaning: asciiUpper });
/** `DURATION:PT1H`. */
export const duration = form('duration', { shape: Duration, meaning: asciiUpper });
/** `;VALUE=DATE`. */
export const valueType = keywordForm('valueType', ['DATE-TIME', 'DATE', 'PERIOD', 'DURATION', 'RECUR']);
/** The values of a part or a line that the language does not know. None of them has a meaning. */
export const otherValue = form('otherValue');

/** The shapes of values other than keywords and plain digits, the commonest first. Dashes in a date are untidy but clear. */
const PATTERNS: readonly { readonly shape: ValueShape; readonly pattern: RegExp }[] = [
  { shape: DayAndTime, pattern: /^(?:\d{8}T\d{6}|\d{4}-\d\d-\d\dT\d\d:?\d\d(?::?\d\d(?:\.0+)?)?)Z?$/i },
  { shape: Signed, pattern: /^[+-]\d+$/ },
  { shape: NthWeekday, pattern: new RegExp(`^[+-]?\\d+(?:${WEEKDAYS.join('|')})$`, 'i') },
  { shape: Duration, pattern: /^\+?P(?=.)(?:\d+W)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?$/i },
  { shape: Day, pattern: /^\d{4}-\d\d-\d\d$/ },
  { shape: LeapMonth, pattern: /^\d+L$/i },
  { shape: Period, pattern: /\// },
];

/** The narrowest shape that a value's text has. */
export function shapeOf(text: string): ValueShape {
  let digits = 0;
  while (digits < text.length && text.charCodeAt(digits) >= 48 && text.charCodeAt(digits) <= 57) digits++;
  if (digits > 0 && digits === text.length) return digits === 8 ? EightDigits : Digits;
  const keyword = KEYWORDS.get(asciiUpper(text));
  if (keyword) return keyword;
  for (const { shape, pattern } of PATTERNS) if (pattern.test(text)) return shape;
  return OtherValue;
}

/** What one value means by itself, as a field or an AST has it; `undefined` if it is not of this kind. */
export function readValue(text: string, { spellings }: ValueForm): Value | undefined {
  const own = shapeOf(text);
  return spellings.find(({ shape }) => shape === own || own.categories.includes(shape))?.meaning(text, own.name);
}
