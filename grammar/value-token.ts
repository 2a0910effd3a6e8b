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

/** The token that a value's text is. */
export function valueTokenOf(text: string): TokenType {
  let digits = 0;
  while (digits < text.length && text.charCodeAt(digits) >= 48 && text.charCodeAt(digits) <= 57) digits++;
  if (digits > 0 && digits === text.length) return digits === 8 ? EightDigits : Digits;
  const keyword = KEYWORDS.get(asciiUpper(text));
  if (keyword) return keyword;
  for (const { shape, token } of SHAPES) if (shape.test(text)) return token;
  return OtherValue;
}
