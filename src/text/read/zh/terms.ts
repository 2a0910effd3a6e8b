// The numbers and names that Chinese clauses are made of.
import { WEEKDAYS, type Weekday } from '../../../../grammar/keywords.js';
import type { ByDay, Frequency } from '../../../syntax/ast.js';
import { DAYS, DIGITS } from '../../languages/han.js';
import { after, listOf, maybe, nameIn, oneOf, phrase, token, words, type Parser } from '../combinators.js';
import {
  endPlaces,
  MONDAY_TO_FRIDAY,
  weekdayRange,
  weekdaysMeaning,
  WEEKEND_DAYS,
  withPlaces,
  type ParsedWeekdays,
} from '../parsed-days.js';

/** What parts the items of a list. The comma of 周一至周五，周三除外 does not. */
export const AND = '以及|还有|[、和及与跟/]|,(?![^,]{1,16}除外)';
/** What parts the ends of a run. */
export const TO = '[至到~-]';
/** The words for "week" that a weekday's name begins with. */
export const WEEK = '(?:周|星期|礼拜)';
/** The words for "each" before a day. */
export const EACH = '每 ?[一1]? ?个|每逢|每到|每|逢';
/** AM or PM, with its first letter as a group. */
export const HALF_OF_DAY = '([ap])\\.?m\\.?';
const WITH_ENDS = '(?:包?含|包括)(?:当[天日]|首尾(?:两天)?)';
/** What may say that a run or a series takes in its ends, as each does anyway. */
export const INCLUSIVE = `(?:\\((?:均?包?含|${WITH_ENDS})\\)|,?${WITH_ENDS})?`;

const digit = (character: string | undefined, fallback: number): number =>
  character ? DIGITS.indexOf(character) : fallback;
const ONES = '([一二三四五六七八九])';
const belowHundred = oneOf(
  token(`${ONES}?十${ONES}?`, (all, tens, ones) =>
    all.startsWith('一') ? undefined : digit(tens, 1) * 10 + digit(ones, 0),
  ),
  token(ONES, (character) => digit(character, 0)),
);
/** A number in characters. */
export const speltNumber = oneOf(
  belowHundred,
  words('两', 2),
  token(
    `([一二两三])百(?:零${ONES}|${ONES}十${ONES}?)?`,
    (_, hundreds, only, tens, ones) =>
      (hundreds === '两' ? 2 : digit(hundreds, 0)) * 100 + digit(tens, 0) * 10 + digit(only ?? ones, 0),
  ),
);
/** A number in figures or in characters. */
export const number = oneOf(token('\\d{1,15}', Number), speltNumber);

const place = oneOf(
  after('第', number),
  phrase(['倒数第', number], (n) => -n),
  words('最后 ?[一1]', -1),
);

interface ParsedPlace {
  readonly value: number;
  /** It has its measure word. */
  readonly isMarked: true | undefined;
  /** It lacks its 第. */
  readonly isShort: boolean;
}

/** Places with their measure word, which the earlier ones may leave out: 第一个和第三个, 第1、3个. */
export function places(measure: string): Parser<number[]> {
  const mark = maybe(words(measure, true));
  const first = phrase([place, mark], (value, isMarked): ParsedPlace => ({ value, isMarked, isShort: false }));
  const short = phrase([number, mark, `(?<=${measure})(?!从)|(?=${AND})`], (value, isMarked) => ({
    value,
    isMarked,
    isShort: true,
  }));
  return phrase([listOf(first, AND, oneOf(first, short))], (list) => {
    // In 倒数第1、2个, the 2 may or may not be counted from the end.
    const isClear = !list.some(({ isShort }) => isShort) || list.every(({ value }) => value > 0);
    return isClear && list.at(-1)?.isMarked ? [...new Set(list.map(({ value }) => value))] : undefined;
  });
}

/** A unit of time. */
export const unit = nameIn<Frequency>({
  SECONDLY: '秒钟?',
  MINUTELY: '分钟',
  HOURLY: '个?小时|个?钟头',
  DAILY: '天|日',
  WEEKLY: `个?${WEEK}`,
  MONTHLY: '个?月',
  YEARLY: '年',
});

function weekdayOf(character = ''): Weekday | undefined {
  if (/\d/.test(character)) return WEEKDAYS[Number(character) - 1];
  return WEEKDAYS[character === '天' ? 6 : DAYS.indexOf(character)];
}

/** What shows that a number counts something, and so is no weekday. */
const COUNTED = ' ?(?:[次月号点时个天年分刻:]|小时|(?<=\\d ?)(?:\\.\\d\\d ?)?[ap]\\.?m)';
/** A weekday's name: 周一, 星期4. */
export const dayName = oneOf(
  token(`${WEEK}([一二三四五六日天])`, (_, character) => weekdayOf(character)),
  token(`${WEEK} ([一二三四五六])(?!${COUNTED}|十)`, (_, character) => weekdayOf(character)),
  token(`${WEEK} ?([1-7])(?!${COUNTED}|日)`, (_, character) => weekdayOf(character)),
);
/** A later day of 周一、三、五, unless its character starts another word. 每周三天 is three days a week. */
const bareDay = oneOf(
  token(`(?:[一三四五六]|二(?!十)|[1-7](?!日))(?!${COUNTED}|(?<=一)[共直]|周从|${WEEK}[一两]次)`, weekdayOf),
  token(`(?<!${WEEK}[一二三四五])日(?!期)|(?<=[、和至到~-])天`, weekdayOf),
);
/** A weekday after the first of a list or a run, which may leave out its 周. */
export const laterName = oneOf(dayName, bareDay);
const one = (name: Parser<Weekday>): Parser<ByDay[]> => phrase([name], (weekday) => [{ weekday }]);

const plainDays = oneOf<readonly ByDay[]>(
  one(dayName),
  phrase(['从?', dayName, TO, laterName, INCLUSIVE], weekdayRange),
  token(`${WEEK}(?=\\d{3})(1?2?3?4?5?6?7?)(?!${COUNTED})`, (_, digits) =>
    digits ? [...digits].flatMap((each) => weekdayOf(each) ?? []).map((weekday) => ({ weekday })) : undefined,
  ),
  words('周末|双休日', WEEKEND_DAYS),
  words('工作日', MONDAY_TO_FRIDAY),
);
/** The 前 of 月底前两个周五 is "before". */
const whichEnd = oneOf(words('(?<![日号底末节])[前头]', 1), words('最后|(?<=月的?)后', -1));
/** Weekdays with places: 第一个和第三个周一, 最后两个周五. */
export const numberedDays = oneOf<ParsedWeekdays>(
  phrase([places('个'), '的?', dayName], (all, weekday) => ({ days: withPlaces(all, weekday) })),
  phrase([phrase([whichEnd, number, '个'], endPlaces), dayName], (all, weekday) => ({
    days: withPlaces(all, weekday),
    placesAre: 'counted',
  })),
);
const anyDays = oneOf<ParsedWeekdays>(
  phrase([EACH, plainDays], (days) => ({ days, isEvery: true })),
  phrase([plainDays], (days) => ({ days, isPlural: days.length > 1 })),
  numberedDays,
);
const laterDays = oneOf(
  anyDays,
  phrase([oneOf(one(bareDay), phrase([bareDay, TO, laterName], weekdayRange))], (days) => ({ days })),
);

/** A list of weekdays, with or without places. They need no separator, but 周末周六 is no list. */
export const weekdays = phrase(
  [listOf(anyDays, `${AND}|(?<!工作日 ?)(?!(?<=周末 ?)${WEEK}[六日天])`, laterDays)],
  (list) => weekdaysMeaning(list),
);
/** A list of weekdays' names and runs. */
export const dayNames = phrase(
  [
    listOf(
      oneOf(one(dayName), phrase([dayName, TO, laterName], weekdayRange)),
      `(?:${AND})?`,
      oneOf(one(laterName), phrase([laterName, TO, laterName], weekdayRange)),
    ),
  ],
  (lists) => lists.flat().map(({ weekday }) => weekday),
);
