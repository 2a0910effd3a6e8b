import { isSubDaily } from '../../../../syntax/parts.js';
import { picksAmongWeekdays } from '../../../say/plain-form.js';
import { missingMonths } from '../../../say/runs.js';
import { namesParts, periodOfPlaces, printClock, type KindOfDay, type Wording } from '../../../say/saying.js';
import { DAYS_OFF_GLOSS, MENDS, MONTH_END, NO_SUCH_DAY, PREFIXES, SCALES, UNITS } from '../vocabulary.js';
import { sayDays, sayMonths, sayWeekday } from './days.js';
import { and, counted, nth } from './lists.js';

const sayCount = (count: number): string => (count === 1 ? '' : count === 2 ? '两' : String(count));

function sayStep(minutes: number): string {
  return minutes % 60 === 0 ? `每${sayCount(minutes / 60)}小时` : `每${sayCount(minutes)}分钟`;
}

/** The times that follow the days at once, and then each further limit as a clause of its own. */
function sayTimes({
  freq,
  clocks,
  window,
  isSharp,
  byHour,
  byMinute,
  bySecond,
}: Wording): [string, ...(string | undefined)[]] {
  const at = (values: readonly number[] | undefined, unit: string): string | undefined =>
    values && and(values.map((value) => value + unit));
  const limit = (values: readonly number[] | undefined, unit: string): string | undefined =>
    values && `逢${at(values, unit)}`;
  if (clocks) return [` ${and(clocks.map(printClock))}${isSharp ? '整' : ''}`];
  const stretch = window && `${printClock(window.from)}至${printClock(window.to)}`;
  if (window?.step) return ['', `${stretch}${isSharp ? '整' : ''}${sayStep(window.step)}一次`];
  if (!isSubDaily(freq) && byHour && !byMinute)
    return [` ${at(byHour, '点')}（分钟同开始时间）`, limit(bySecond, '秒')];
  const minutes = freq === 'HOURLY' && byMinute?.length === 1 && byMinute[0] === 0 ? '逢整点' : limit(byMinute, '分');
  return ['', stretch, limit(byHour, '时'), minutes, limit(bySecond, '秒')];
}

/** The period with the days that it yields. */
function sayPattern(rule: Wording, days: string, isPicked: boolean): string {
  const { freq, interval, ttTimes, byMonthDay } = rule;
  const every = `每${sayCount(interval)}${freq === 'MONTHLY' && interval > 1 ? '个' : ''}${UNITS[freq]}`;
  const howOften = ttTimes ? `${every}${counted(ttTimes, '次')}` : every;
  const period = periodOfPlaces(rule, isPicked);
  const ownDays = days.replace(/^的/, '');
  if (period) return `${howOften}，在当${period === 'month' ? '月' : '年'}的${ownDays}`;
  if (ttTimes) return `${howOften}${days && '，'}${ownDays}`;
  const needsLink = interval > 1 && days !== '' && !days.startsWith('的');
  const pattern = `${every}${needsLink ? '的' : ''}${days}`;
  // Beside a day of the month, 每周一 would not show that the rule is weekly.
  return byMonthDay ? pattern : pattern.replace(/^每周的周/, '每周');
}

/** What tells a habit from a plain rule, where its number does not: 每周一次 alone is every week. */
function sayHabit(rule: Wording): string | undefined {
  if (!rule.ttTimes) return undefined;
  if (namesParts(rule) || rule.ttWorkday) return '作为习惯';
  return rule.ttTimes === 1 ? '不限日期' : undefined;
}

/** A rule that has a frequency, without its end and its skipped days. */
export function frequency(rule: Wording, only?: KindOfDay): string {
  const { freq, prefix, rscale, bySetPos, skip, wkst } = rule;
  const missing = missingMonths(rule);
  const picked = bySetPos && picksAmongWeekdays(rule) ? bySetPos : undefined;
  const [days, ...dayLimits] = sayDays(missing ? { ...rule, byMonth: undefined } : rule, picked);
  const [times, ...timeLimits] = sayTimes(rule);
  const calendar = prefix ? PREFIXES[prefix] : rscale ? SCALES[rscale] : '';
  const pattern = only
    ? `每个${only === 'workdays' ? '法定工作日' : `休息日${DAYS_OFF_GLOSS}`}`
    : sayPattern(rule, days, picked !== undefined);
  return [
    calendar + pattern + times,
    ...dayLimits,
    ...timeLimits,
    missing && `${sayMonths({ ...rule, byMonth: missing })}除外`,
    sayHabit(rule),
    rule.neverComes && NO_SUCH_DAY,
    rule.takesMonthEnd && MONTH_END,
    skip && MENDS[skip],
    bySetPos && !picked && `每${UNITS[freq]}只取其中${and(bySetPos.map((place) => nth(place, '个')))}`,
    wkst && `一周从${sayWeekday(wkst)}开始`,
  ]
    .filter(Boolean)
    .join('，');
}
