import { WEEKDAYS, type Weekday } from '../../../../../grammar/keywords.js';
import type { ByDay, ByMonth } from '../../../../syntax/ast.js';
import { countOfLastDays, dayRuns, monthRuns, weekdayRuns } from '../../../say/runs.js';
import type { Wording } from '../../../say/saying.js';
import { DAYS } from '../../han.js';
import { LUNAR_DAYS, LUNAR_MONTHS } from '../vocabulary.js';
import { and, counted, nth } from './lists.js';

/** A weekday's name. */
export function sayWeekday(weekday: Weekday): string {
  return `周${DAYS[WEEKDAYS.indexOf(weekday)]}`;
}

function sayWeekdays(days: readonly ByDay[], each = days.some(({ ordinal }) => ordinal) ? '每个' : ''): string {
  const names = weekdayRuns(days).map(([{ weekday, ordinal }, last]) => {
    return (ordinal ? nth(ordinal, '个') : each) + sayWeekday(weekday) + (last ? `至${sayWeekday(last.weekday)}` : '');
  });
  return and(names);
}

/** A rule's months. */
export function sayMonths(rule: Wording): string {
  const say = (month: ByMonth): string => {
    const number = Number.parseInt(String(month));
    return `${typeof month === 'string' ? '闰' : ''}${rule.prefix === 'LUNAR' ? LUNAR_MONTHS[number - 1] : number}月`;
  };
  return and(monthRuns(rule).map(([first, last]) => (last ? `${say(first)}至${say(last)}` : say(first))));
}

function sayMonthDays(days: readonly number[], isLunar: boolean): string {
  const count = countOfLastDays(days);
  if (count) return `最后${counted(count, '天')}`;
  if (isLunar) return and(days.map((day) => (day < 0 ? nth(day, '天') : (LUNAR_DAYS[day - 1] ?? ''))));
  return and(
    dayRuns(days).map(([first, last]) => (first < 0 ? nth(first, '天') : `${first}日${last ? `至${last}日` : ''}`)),
  );
}

/** The days that a period has of its own: a workday, some picked by `BYSETPOS`, or weekdays. */
function sayOwnDays(
  { freq, ttWorkday, byDay, byWeekNo }: Wording,
  picked: readonly number[] | undefined,
): string | undefined {
  if (ttWorkday) return `${ttWorkday > 0 ? '第一' : '最后一'}个工作日`;
  if (!byDay) return undefined;
  if (picked) return `${sayWeekdays(byDay)}中的${and(picked.map((place) => nth(place, '天')))}`;
  // In a month, 周一 alone would be taken for one Monday.
  return freq === 'WEEKLY' || byWeekNo ? sayWeekdays(byDay) : sayWeekdays(byDay, '每个');
}

const limits = (...parts: (string | undefined)[]): string[] => parts.flatMap((part) => (part ? `仅限${part}` : []));

/** The days that a period yields, and then each further limit as a clause of its own. */
export function sayDays(rule: Wording, picked: readonly number[] | undefined): [string, ...string[]] {
  const { freq, prefix, byMonth, byWeekNo, byYearDay, byMonthDay, byDay } = rule;
  const months = byMonth && sayMonths(rule);
  const weeks = byWeekNo && and(byWeekNo.map((place) => nth(place, '周')));
  const yearDays = byYearDay && and(byYearDay.map((place) => nth(place, '天')));
  const [weeksOfYear, daysOfYear] = [weeks && `全年${weeks}`, yearDays && `全年${yearDays}`];
  const monthDays = byMonthDay && sayMonthDays(byMonthDay, prefix === 'LUNAR');
  const weekdays = byDay && sayWeekdays(byDay);
  const own = sayOwnDays(rule, picked);

  if (freq === 'YEARLY' && monthDays) {
    const inYear = !months && byDay?.some(({ ordinal }) => ordinal) ? '全年' : '';
    const dates = `${months ?? '各月'}${byMonth?.length === 1 ? '' : '的'}${monthDays}`;
    return [dates, ...limits(weeksOfYear, daysOfYear, weekdays && inYear + weekdays)];
  }
  if (freq === 'YEARLY' && yearDays)
    return [(months ?? weeks) ? `的${daysOfYear}` : yearDays, ...limits(months, weeksOfYear, weekdays)];
  if (freq === 'YEARLY') {
    const span = months ?? (rule.interval === 1 && !rule.ttTimes ? weeks : weeksOfYear) ?? '';
    return [span + (own ? `的${own}` : ''), ...limits(months && weeksOfYear)];
  }
  if (freq === 'MONTHLY') {
    const main = monthDays ?? (own?.startsWith('每') ? `的${own}` : own);
    return [main ?? '', ...limits(months, weeksOfYear, daysOfYear, monthDays && weekdays)];
  }
  const others = limits(months, weeksOfYear, daysOfYear, monthDays && `每月${monthDays}`);
  return freq === 'WEEKLY' ? [own ? `的${own}` : '', ...others] : ['', ...others, ...limits(weekdays)];
}
