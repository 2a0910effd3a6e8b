// Reasons for a refusal that hold in every language. Each follows the quoted words, and says what to write.
import type { Span } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { causeOf, type Cause } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';

/** Why words are refused, with any option that would do their job. */
export type Refusal = string | Cause;

/** For "when done". */
export const FROM_COMPLETION =
  "counts from the day that a task is completed, which is no part of a rule. Write the rule alone, and set the task's repeatFrom to 1.";
/** For "or the next workday". */
export const MOVES_TO_WORKDAY: Cause = {
  text: 'moves a date, which no rule does. Write the plain date.',
  advice: 'roll',
};
/** For "every 3 workdays". */
export const COUNTS_WORKDAYS =
  'counts only weekdays or workdays, and a rule counts every day. Name the weekdays, or write "every 3 days, on workdays only", which drops the other dates.';
/** For "January 15 and July 1". */
export const NEEDS_TWO_RULES = 'needs more than one rule. Write a sentence for each part.';
/** For "the first 3 workdays". */
export const SEVERAL_WORKDAYS =
  'has no rule: only a month\'s first and last workdays have one. Write a sentence for each, or count "weekdays", which take no notice of holidays.';
/** For "the last weekend". */
export const PLACE_OF_WEEKEND =
  'is a pair of days that may lie in two months. Name one day, such as "the last Saturday of every month" (每月最后一个周六).';
/** For "the second week of the month". */
export const PLACE_OF_WEEK =
  'depends on which week of a month is its first. Count weekdays or days, as in "the second Wednesday" (第二个周三) or "the 8th to the 14th".';
/** For "every few days". */
export const VAGUE = 'is not exact. Give one number, day or time.';
/** For "every spring". */
export const SEASON = 'names no date. Give the month and the day.';
/** For "until Easter" and "Easter week". */
export const NO_EASTER_DAY =
  'is not one day that a rule can fall on. Name each day, as in "every Good Friday" (每年耶稣受难日) or "2 days before Easter" (复活节前第2天). A start or an end needs its date.';
/** For "Orthodox Easter". */
export const ORTHODOX_EASTER = 'has no rule: only Western Easter has one. List its dates with their years.';
/** For "Thanksgiving". */
export const MOVING_FEAST =
  'has no one date that a rule can give. Write its month and day, or list its dates with their years.';
/** For "except December 25". */
export const EXCEPTS_DATES: Cause = {
  text: 'is an exception that no rule holds. A rule can leave out weekdays, months, days of the month, weekends and holidays. One that has every week can leave out "the last Friday of the month" (每月最后一个周五) and the like.',
  advice: 'exDates',
};
/** For "except the first Monday and Friday". */
export const PLACE_OR_ALL =
  'may leave out one of the later weekday, or all. Give each weekday its place, or name first those that have none.';
/** For "next Tuesday". */
export const ONE_OFF =
  'is a single date, and does not repeat. Say how often, as in "every Tuesday" (每周二) or "every March 16" (每年3月16日).';
/** For "every day March 3-7". */
export const RUN_OF_DATES =
  'can be meant once or in every year. For once, give each end its month, as in "every day from March 3 to March 7" (从3月3日到3月7日每天), or list the dates with their years. Otherwise add "every year" (每年).';
/** For "until 2027". */
export const ROUGH_END = 'can end as that period begins or as it ends. Give the last day.';
/** For "before March 3". */
export const OPEN_BOUND =
  'may or may not include that day. Give the first day after "starting" (从), or the last after "until" (直到).';
/** For "until March 3 (exclusive)". */
export const EXCLUSIVE_BOUND =
  'leaves out an end, and a rule includes both. Give the first and the last that you want.';
/** For "February 30". */
export const NO_SUCH_DATE = 'is a date that does not exist. For the end of a month, write "the last day" (最后一天).';
/** For "25:00". */
export const NO_SUCH_TIME = 'is no time of day. Write one from 00:00 to 23:59.';
/** For "for 2 hours". */
export const LENGTH_OF_EACH: Cause = {
  text: 'is how long each occurrence lasts, which is no part of a rule. Give only its start.',
  advice: 'duration',
};
/** For "3 days a week". */
export const DAYS_UNNAMED = 'does not say which days. Name them, or write a habit, such as "3 times a week" (每周3次).';
/** For "even weeks". */
export const ODD_OR_EVEN_WEEKS =
  'can count the weeks of a year, a month or a term. For those of the year, list their numbers, as in "Mondays in weeks 2, 4 and 6" (每年第2、4、6周的周一). A step of two weeks is not the same: it changes between odd and even after a year of 53 weeks.';
/** For "odd days". */
export const ODD_OR_EVEN =
  'is not a steady step, since the count may begin again. List the days or the months, as in "the 1st, 3rd and 5th of every month" (每月1、3、5号). For years, write "every 2 years" (每两年) and start in one of them.';
/** For "9am EST". */
export const NAMES_ZONE: Cause = { text: 'is a time zone, which is no part of a rule. Leave it out.', advice: 'zone' };

/** For "the 10th workday". `place` is negative if it is counted from the end. */
export function placeOfWorkday(place: number): Cause {
  const day = place > 0 ? 'first' : 'last';
  return {
    text: `has no rule: only a month's first and last workdays have one. Write the period's ${day} day, as in "the ${day} day of every month",`,
    advice: { roll: place > 0 ? 'following' : 'preceding', workdayOffset: place - Math.sign(place) },
  };
}

/** For words that people take in two ways. */
export function twoReadings(first: string, second: string): string {
  return `can mean "${first}" or "${second}". Write the one that you mean.`;
}

/** Refuses the words at a place in a sentence. */
export function refuseWords(
  code: 'unclear-words' | 'unknown-words',
  sentence: string,
  span: Span,
  refusal: Refusal,
): never {
  const { text, advice } = causeOf(refusal);
  return refuse(code, { text: `${quote(sentence.slice(span.start, span.end))} ${text}`, advice }, span);
}
