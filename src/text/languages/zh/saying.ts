import { WEEKDAYS, type Weekday } from '../../../../grammar/keywords.js';
import { keptBy } from '../../../engine/patterns/skip-pattern.js';
import type { ByDay, ByMonth } from '../../../syntax/ast.js';
import { clockFromSeconds } from '../../../time/civil.js';
import type { Length } from '../../../time/duration.js';
import {
  isMondayToFriday,
  printClock,
  type Saying,
  type SetWording,
  type SpokenTime,
  type Wording,
} from '../../language.js';
import { DAYS, KEPT, LUNAR_DAYS, LUNAR_MONTHS, MENDS, MONTH_END, PREFIXES, SCALES, UNITS } from './vocabulary.js';

function and(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join('、')}和${items.at(-1)}`;
}

function nth(n: number, measure: string): string {
  return n === -1 ? `最后一${measure}` : n < 0 ? `倒数第${-n}${measure}` : `第${n}${measure}`;
}

function sayWeekday(weekday: Weekday): string {
  return `周${DAYS[WEEKDAYS.indexOf(weekday)]}`;
}

function sayWeekdays(days: readonly ByDay[]): string {
  if (isMondayToFriday(days)) return '周一至周五';
  const each = days.some(({ ordinal }) => ordinal) ? '每个' : '';
  return and(days.map(({ weekday, ordinal }) => (ordinal ? nth(ordinal, '个') : each) + sayWeekday(weekday)));
}

function sayMonth(month: ByMonth, isLunar: boolean): string {
  const number = Number.parseInt(String(month));
  return `${typeof month === 'string' ? '闰' : ''}${isLunar ? LUNAR_MONTHS[number - 1] : number}月`;
}

/** The days that a period yields, and then each further limit as a clause of its own. */
function sayDays({
  freq,
  prefix,
  byMonth,
  byWeekNo,
  byYearDay,
  byMonthDay,
  byDay,
  ttWorkday,
}: Wording): [string, ...string[]] {
  const isLunar = prefix === 'LUNAR';
  const months = byMonth && and(byMonth.map((month) => sayMonth(month, isLunar)));
  const weeks = byWeekNo && `全年${and(byWeekNo.map((n) => nth(n, '周')))}`;
  const yearDays = byYearDay && `全年${and(byYearDay.map((n) => nth(n, '天')))}`;
  const monthDays =
    byMonthDay &&
    and(byMonthDay.map((day) => (day < 0 ? nth(day, '天') : isLunar ? (LUNAR_DAYS[day - 1] ?? '') : `${day}日`)));
  const weekdays = byDay && sayWeekdays(byDay);
  const limits = (...parts: (string | undefined)[]): string[] => parts.flatMap((part) => (part ? `仅限${part}` : []));

  if (freq === 'YEARLY' && monthDays) {
    const inYear = !months && byDay?.some(({ ordinal }) => ordinal) ? '全年' : '';
    return [
      `${months ?? '各月'}${byMonth?.length === 1 ? '' : '的'}${monthDays}`,
      ...limits(weeks, yearDays, weekdays && inYear + weekdays),
    ];
  }
  if (freq === 'YEARLY' && yearDays) return [`的${yearDays}`, ...limits(months, weeks, weekdays)];
  if (freq === 'YEARLY')
    return [(months ?? (weeks ? `的${weeks}` : '')) + (weekdays ? `的${weekdays}` : ''), ...limits(months && weeks)];
  if (freq === 'MONTHLY') {
    const main = ttWorkday
      ? `${ttWorkday > 0 ? '第一' : '最后一'}个工作日`
      : (monthDays ?? (weekdays && `${byDay?.[0]?.ordinal ? '' : '的'}${weekdays}`));
    return [main ?? '', ...limits(months, weeks, yearDays, monthDays && weekdays)];
  }
  const others = limits(months, weeks, yearDays, monthDays && `每月${monthDays}`);
  return freq === 'WEEKLY' ? [weekdays ? `的${weekdays}` : '', ...others] : ['', ...others, ...limits(weekdays)];
}

function frequency(rule: Wording): string {
  const { freq, interval, prefix, rscale, ttTimes, bySetPos, skip, wkst, clocks, byHour, byMinute, bySecond } = rule;
  const every = `每${interval === 1 ? '' : interval === 2 ? '两' : interval}${freq === 'MONTHLY' && interval > 1 ? '个' : ''}${UNITS[freq]}`;
  const [days, ...limits] = sayDays(rule);
  const joined = interval > 1 && days !== '' && !days.startsWith('的') ? `的${days}` : days;
  const main = (every + (ttTimes ? `${ttTimes}次${days && '，'}${days.replace(/^的/, '')}` : joined)).replace(
    /^每周的周/,
    '每周',
  );
  const at = (values: readonly number[] | undefined, unit: string): string | undefined =>
    values && `逢${and(values.map((value) => value + unit))}`;
  return [
    (prefix ? PREFIXES[prefix] : rscale ? SCALES[rscale] : '') +
      main +
      (clocks ? ` ${and(clocks.map(printClock))}` : ''),
    ...limits,
    at(byHour, '时'),
    at(byMinute, '分'),
    at(bySecond, '秒'),
    rule.takesMonthEnd && MONTH_END,
    skip && MENDS[skip],
    bySetPos && `每${UNITS[freq]}只取其中${and(bySetPos.map((n) => nth(n, '个')))}`,
    wkst && `一周从${sayWeekday(wkst)}开始`,
  ]
    .filter(Boolean)
    .join('，');
}

function time({ year, month, day, clock, zone }: SpokenTime): string {
  return `${year}年${month}月${day}日${clock ? ` ${printClock(clock)}` : ''}${zone ? `（${zone}）` : ''}`;
}

function length({ days, seconds }: Length): string {
  const { hour, minute, second } = clockFromSeconds(seconds);
  const amounts = { 天: days, 小时: hour, 分钟: minute, 秒: second };
  return (
    Object.entries(amounts)
      .map(([unit, amount]) => (amount ? amount + unit : ''))
      .join('') || '0秒'
  );
}

function set({ rules, exRules, start, length: lasting, dates, exDates, excludedAreUncounted }: SetWording): string {
  const once = start ? `${dates.length > 0 ? '' : '仅一次：'}${start}` : dates.length > 0 ? '开始当天' : '不重复';
  return [
    (rules.join('；以及') || once) +
      (rules.length > 0 && start ? `${rules.length > 1 ? '；均' : '，'}从${start}开始` : ''),
    dates.length > 0 && `另加${and(dates)}`,
    ...exRules.map((rule) => `排除${rule}`),
    exDates.length > 0 && `排除${and(exDates)}`,
    excludedAreUncounted && '排除的日期不计入次数',
    lasting && `每次持续${lasting}`,
  ]
    .filter(Boolean)
    .join('；');
}

/** How Simplified Chinese says a rule. */
export const saying: Saying = {
  frequency,
  dates: (dates) => and(dates.map(time)),
  curve: (review) => `按遗忘曲线${review > 1 ? `，从第${review}次复习开始` : ''}`,
  rule: (pattern, { ttSkip, count }, until) =>
    [pattern, ttSkip && KEPT[keptBy(ttSkip)], count && `共${count}次`, until && `直到${time(until)}`]
      .filter(Boolean)
      .join('，'),
  everyDay: (kept) => (kept === 'workdays' ? '每个法定工作日' : '每个休息日'),
  time,
  length,
  period: (start, lasting) => `${start}（持续${lasting}）`,
  set,
};
