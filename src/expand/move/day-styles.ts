// The ways in which a monthly or yearly rule can name one day of a month, and the same way of naming another.
import { WEEKDAYS } from '../../../grammar/keywords.js';
import type { Month } from '../../calendars/calendar-system.js';
import { ascending } from '../../engine/times.js';
import type { FrequencyRule } from '../../syntax/ast.js';
import { namesDays, picksDays } from '../../syntax/parts.js';
import { weekdayOf } from '../../time/civil.js';

/** The parts that name a day of a month. */
export type DayParts = Pick<FrequencyRule, 'byMonthDay' | 'byDay' | 'bySetPos'>;

/** Every month has this day, in every calendar that has weeks in each month. */
const SAFE_DAY = 28;

/** "The 30th, or the month's last day" as Outlook writes it: `BYMONTHDAY=28,29,30;BYSETPOS=-1`. */
function clamped(monthDay: number): DayParts {
  const byMonthDay = Array.from({ length: monthDay - SAFE_DAY + 1 }, (_, index) => SAFE_DAY + index);
  return { byMonthDay, bySetPos: [-1] };
}

/** Whether a rule takes the last day that its month has, of those from the 28th to some other. */
function isClamped({ byMonthDay = [], bySetPos }: DayParts): boolean {
  const lastDay = SAFE_DAY + byMonthDay.length - 1;
  const isRun = String(ascending(byMonthDay)) === String(clamped(lastDay).byMonthDay);
  return byMonthDay.length > 1 && isRun && String(bySetPos) === '-1';
}

function asMonthDay(rule: FrequencyRule, day: number, month: Month): DayParts[] {
  const { byMonthDay = [], bySetPos } = rule;
  if (!isClamped(rule) && (byMonthDay.length > 1 || bySetPos)) return [];
  const fromEnd = day - month.start - month.length;
  if (byMonthDay[0] === fromEnd) return [{}];
  const monthDay = day - month.start + 1;
  const plain = { byMonthDay: [monthDay], bySetPos: undefined };
  const mendsItself = rule.skip ? rule.skip !== 'OMIT' : rule.prefix !== undefined;
  if (monthDay <= SAFE_DAY || mendsItself) return [plain];
  return [plain, { byMonthDay: [-1], bySetPos: undefined }, clamped(monthDay)];
}

function asWeekday({ byDay = [], byMonthDay, bySetPos }: FrequencyRule, day: number, month: Month): DayParts[] {
  const numbers = [...byDay.flatMap(({ ordinal }) => ordinal ?? []), ...(bySetPos ?? [])];
  if (byDay.length > 1 || numbers.length !== 1 || byMonthDay) return [];
  const fromStart = Math.floor((day - month.start) / 7) + 1;
  const fromEnd = Math.floor((day - month.start - month.length) / 7);
  // Most months have no fifth.
  const ordinal = numbers[0] === fromEnd || fromStart === 5 ? fromEnd : fromStart;
  const weekday = WEEKDAYS[weekdayOf(day)] ?? 'MO';
  return [bySetPos ? { byDay: [{ weekday }], bySetPos: [ordinal] } : { byDay: [{ weekday, ordinal }] }];
}

/**
 * The ways to name a day in a rule's own style; none if the rule does not name one day of a month. The last is right in every
 * month. Those before it are plainer, but only right in months of some lengths.
 */
export function waysToName(day: number, month: Month, rule: FrequencyRule): DayParts[] {
  if (rule.ttSkip || picksDays(rule, 'byMonth', 'byMonthDay', 'byDay')) return [];
  const countsInYear = rule.freq === 'YEARLY' && !rule.byMonth && namesDays(rule);
  if (countsInYear) return [];
  return rule.byDay ? asWeekday(rule, day, month) : asMonthDay(rule, day, month);
}
