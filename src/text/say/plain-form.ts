// Many rules have the dates of a simpler one, which is the one that a person would say.
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import type { Draft } from '../../syntax/ast.js';
import { isByMonths, isSubDaily, namesDays, picksDays } from '../../syntax/parts.js';
import type { Wording } from './saying.js';

/** Whether a rule has weekdays, and none of them has a number. */
function hasPlainWeekdays({ byDay }: Wording): boolean {
  return byDay?.every(({ ordinal }) => !ordinal) === true;
}

/** Whether a rule picks its days by plain weekdays and by nothing else, in whatever months. */
function goesByWeekdays(rule: Wording): boolean {
  return hasPlainWeekdays(rule) && !picksDays(rule, 'byDay', 'byMonth');
}

/** Whether `BYSETPOS` counts the matching weekdays of one month or one year and nothing else, as in "the last weekday". */
export function picksAmongWeekdays(rule: Wording): boolean {
  const { freq, byMonth, byHour, byMinute, bySecond, clocks } = rule;
  const isOnePeriod = freq === 'MONTHLY' || (freq === 'YEARLY' && rule.isGregorian && byMonth?.length === 1);
  const hasOneTime = [byHour, byMinute, bySecond, clocks].every((values) => (values?.length ?? 1) === 1);
  return isOnePeriod && hasOneTime && !rule.window && goesByWeekdays(rule);
}

/** The last of the Fridays is the last Friday, and the last of all seven weekdays is the last day. */
function namePlaces(rule: Draft<Wording>): void {
  const { byDay = [], bySetPos } = rule;
  const [day] = byDay;
  if (!day || !bySetPos || !picksAmongWeekdays(rule)) return;
  const isWithin = (most: number): boolean => bySetPos.every((place) => Math.abs(place) <= most);
  if (byDay.length === 1 && isWithin(5)) {
    [rule.byDay, rule.bySetPos] = [bySetPos.map((ordinal) => ({ weekday: day.weekday, ordinal })), undefined];
  } else if (byDay.length === 7 && rule.isGregorian && isWithin(28)) {
    [rule.byDay, rule.bySetPos, rule.byMonthDay] = [undefined, undefined, bySetPos];
  }
}

/** With no interval and no `BYSETPOS`, the period changes no dates, so the most natural one is taken. */
function choosePeriod(rule: Draft<Wording>): void {
  const { freq, interval, byDay, byMonth } = rule;
  const isPlain = rule.isGregorian && !rule.skip && !rule.ttTimes && !rule.bySetPos;
  if (!isPlain || interval !== 1 || isSubDaily(freq)) return;
  if (goesByWeekdays(rule)) {
    rule.freq = byDay?.length === 7 ? 'DAILY' : 'WEEKLY';
  } else if (rule.byEaster && !picksDays(rule, 'byEaster', 'byMonth')) {
    rule.freq = 'YEARLY';
  } else if (freq === 'MONTHLY' && byMonth && byMonth.length <= 6 && namesDays(rule)) {
    if (!picksDays(rule, 'byMonth', 'byDay', 'byMonthDay', 'ttWorkday')) rule.freq = 'YEARLY';
  }
}

/** People say "Sunday to Thursday". Where the week's first day changes no dates, so can we. */
function putSundayFirst(rule: Draft<Wording>): void {
  const { freq, interval, bySetPos, byDay = [] } = rule;
  const has = (weekday: Weekday): boolean => byDay.some((day) => day.weekday === weekday);
  if (freq === 'WEEKLY' && interval === 1 && !bySetPos && has('SU') && has('MO') && has('TU') && !has('SA')) {
    rule.byDay = [...byDay.slice(-1), ...byDay.slice(0, -1)];
  }
}

/** Whether weeks that start on `wkst` hold some weekdays together just as weeks that start on Monday do. */
export function keepsTogether(weekdays: readonly Weekday[], wkst: Weekday): boolean {
  return new Set(weekdays.map((day) => WEEKDAYS.indexOf(day) < WEEKDAYS.indexOf(wkst))).size === 1;
}

/** Rewrites a rule as the simplest one with the same dates. */
export function simplify(rule: Draft<Wording>): void {
  namePlaces(rule);
  choosePeriod(rule);
  putSundayFirst(rule);
  const hasEveryDay = rule.freq !== 'WEEKLY' && !isByMonths(rule.freq);
  const limitsNothing = hasEveryDay || namesDays({ ...rule, byDay: undefined });
  if (rule.byDay?.length === 7 && hasPlainWeekdays(rule) && limitsNothing && !rule.bySetPos) rule.byDay = undefined;
}
