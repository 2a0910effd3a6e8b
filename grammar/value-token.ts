import type { TokenType } from 'chevrotain';
import { asciiUpper, WEEKDAYS } from './keywords.js';
import { KEYWORDS } from './tokens.js';
import {
  Day,
  DayAndTime,
  Digits,
  Duration,
  EightDigits,
  LeapMonth,
  NthWeekday,
  OtherValue,
  Period,
  Signed,
} from './values.js';

/** The shapes of values other than keywords and plain digits, the commonest first. Dashes in a date are untidy but clear. */
const SHAPES: readonly { readonly shape: RegExp; readonly token: TokenType }[] = [
  { token: DayAndTime, shape: /^(?:\d{8}T\d{6}|\d{4}-\d\d-\d\dT\d\d:?\d\d(?::?\d\d(?:\.0+)?)?)Z?$/i },
  { token: Signed, shape: /^[+-]\d+$/ },
  { token: NthWeekday, shape: new RegExp(`^[+-]?\\d+(?:${WEEKDAYS.join('|')})$`, 'i') },
  { token: Duration, shape: /^\+?P(?=.)(?:\d+W)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?$/i },
  { token: Day, shape: /^\d{4}-\d\d-\d\d$/ },
  { token: LeapMonth, shape: /^\d+L$/i },
  { token: Period, shape: /\// },
];

function countDigits(text: string): number {
  let count = 0;
  while (count < text.length && text.charCodeAt(count) >= 48 && text.charCodeAt(count) <= 57) count++;
  return count;
}

/** The token that a value's text is. */
export function valueTokenOf(text: string): TokenType {
  if (text === '') return OtherValue;
  const digits = countDigits(text);
  if (digits === text.length) return digits === 8 ? EightDigits : Digits;
  const keyword = digits === 0 && (KEYWORDS.get(text) ?? KEYWORDS.get(asciiUpper(text)));
  if (keyword) return keyword;
  for (const { shape, token } of SHAPES) if (shape.test(text)) return token;
  return OtherValue;
}
