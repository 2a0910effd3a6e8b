import { keptBy } from '../../../../engine/patterns/skip-pattern.js';
import { clockTimeOf } from '../../../../time/civil.js';
import type { Length } from '../../../../time/duration.js';
import { printClock, type Saying, type SetWording, type SpokenTime } from '../../../say/saying.js';
import { sayListedDates } from '../../../say/shared-years.js';
import { CURVE_GLOSS, KEPT } from '../vocabulary.js';
import { frequency } from './frequency.js';
import { and, counted, nth } from './lists.js';

function time({ year, month, day, clock, zone }: SpokenTime, isYearShared = false): string {
  return `${isYearShared ? '' : `${year}年`}${month}月${day}日${clock ? ` ${printClock(clock)}` : ''}${zone ? `（${zone}）` : ''}`;
}

function length({ days, seconds }: Length): string {
  const { hour, minute, second } = clockTimeOf(seconds);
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
    (rules.join('；以及') || once) + (rules.length > 0 && start ? `；均从${start}开始` : ''),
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
  dates: (dates) => and(sayListedDates(dates, saying)),
  curve: (review) => `按遗忘曲线复习${CURVE_GLOSS}${review > 1 ? `，从${nth(review, '次')}复习开始` : ''}`,
  rule: (pattern, { ttSkip, start, count, until }) =>
    [
      pattern,
      ttSkip && KEPT[keptBy(ttSkip)],
      start && `从${time(start)}开始`,
      count && `共${counted(count, '次')}`,
      until && `直到${time(until)}`,
    ]
      .filter(Boolean)
      .join('，'),
  time,
  yearAt: 'first',
  length,
  period: (start, lasting) => `${start}（持续${lasting}）`,
  set,
};
