import { picksAmongWeekdays } from '../../../say/plain-form.js';
import { missingMonths } from '../../../say/runs.js';
import { namesParts, printClock, type KindOfDay, type Wording } from '../../../say/saying.js';
import { DAYS, DAYS_OFF_GLOSS, MENDS, MONTH_END, NO_SUCH_DAY, PREFIXES, SCALES, UNITS } from '../vocabulary.js';
import { groupName, sayDays, sayMonths, sayWeekdays } from './days.js';
import { and, counted, nths } from './lists.js';

function sayStep(minutes: number): string {
  if (minutes % 60 !== 0) return minutes === 1 ? 'minute' : `${minutes} minutes`;
  return minutes === 60 ? 'hour' : `${minutes / 60} hours`;
}

function sayMinutes(minutes: readonly number[], isHourly: boolean): string {
  if (!isHourly) return ` at minute${minutes.length > 1 ? 's' : ''} ${and(minutes)}`;
  if (minutes.length === 1 && minutes[0] === 0) return ' on the hour';
  return ` at ${and(minutes)} minute${minutes.at(-1) === 1 ? '' : 's'} past the hour`;
}

function sayTimes({ freq, clocks, window, isSharp, byHour, byMinute, bySecond }: Wording): string {
  const hours = byHour?.map((hour) => printClock({ hour, minute: 0, second: 0 }));
  const isOnMinute = isSharp === true || (byMinute !== undefined && bySecond?.length === 1 && bySecond[0] === 0);
  return [
    clocks && ` at ${and(clocks.map(printClock))}`,
    window?.step && `, every ${sayStep(window.step)}`,
    window && ` from ${printClock(window.from)} to ${printClock(window.to)}`,
    hours && ` in the ${and(hours)} hour${hours.length > 1 ? 's' : ''}`,
    byMinute && sayMinutes(byMinute, freq === 'HOURLY'),
    isOnMinute ? ' sharp' : bySecond && ` at second${bySecond.length > 1 ? 's' : ''} ${and(bySecond)}`,
  ]
    .filter(Boolean)
    .join('');
}

/** How often, and in which calendar: "every 2 weeks", "twice a week". */
function sayPeriod({ freq, interval, prefix, rscale, ttTimes }: Wording): string {
  const unit = `${prefix === 'LUNAR' ? 'lunar ' : ''}${UNITS[freq]}`;
  const every = `every ${interval === 1 ? unit : counted(interval, unit)}`;
  const calendar = rscale ? SCALES[rscale] : prefix && prefix !== 'LUNAR' && PREFIXES[prefix];
  const inCalendar = calendar ? ` of the ${calendar} calendar` : '';
  if (!ttTimes) return every + inCalendar;
  const times = ['once', 'twice'][ttTimes - 1] ?? `${ttTimes} times`;
  return `${times} ${interval === 1 ? `${freq === 'HOURLY' ? 'an' : 'a'} ${unit}` : every}${inCalendar}`;
}

/** The days that `BYSETPOS` picks, if English has words for them: "the last weekday". */
function sayPicked(rule: Wording): string | undefined {
  const group = rule.byDay && groupName(rule.byDay);
  if (!rule.bySetPos || !group || !picksAmongWeekdays(rule)) return undefined;
  // "The 15th and last weekday" would be taken for the 15th of the month.
  if (rule.bySetPos.length > 1 && rule.bySetPos.some((place) => place > 5)) return undefined;
  return `${nths(rule.bySetPos, true)} ${group === 'weekday' ? group : 'weekend day'}`;
}

function sayPattern(rule: Wording, picked: string | undefined, only: KindOfDay | undefined): string {
  const { freq, interval, byDay, byMonthDay, byYearDay, byWeekNo, bySetPos, ttTimes, isGregorian } = rule;
  if (only) return `every ${only === 'workdays' ? 'workday' : `non-working day ${DAYS_OFF_GLOSS}`}${sayDays(rule)}`;
  const isNarrowed = (byMonthDay ?? byYearDay ?? byWeekNo ?? bySetPos ?? ttTimes) !== undefined;
  if (freq === 'WEEKLY' && interval === 1 && byDay && isGregorian && !isNarrowed) {
    return `every ${groupName(byDay) ?? sayWeekdays(byDay)}${rule.byMonth ? ` in ${sayMonths(rule)}` : ''}`;
  }
  return sayPeriod(rule) + sayDays(rule, picked);
}

/** What tells a habit from a plain rule, where its number does not: "once a week" alone is every week. */
function sayHabit(rule: Wording): string | undefined {
  if (!rule.ttTimes) return undefined;
  if (namesParts(rule) || rule.ttWorkday) return 'as a habit';
  if (rule.ttTimes > 1) return undefined;
  return rule.freq === 'WEEKLY' || rule.freq === 'MONTHLY' ? 'on any day' : 'as a habit';
}

/** A rule that has a frequency, without its end and its skipped days. */
export function frequency(rule: Wording, only?: KindOfDay): string {
  const { freq, bySetPos, skip, wkst } = rule;
  const missing = missingMonths(rule);
  const picked = sayPicked(rule);
  return [
    sayPattern(missing ? { ...rule, byMonth: undefined } : rule, picked, only) + sayTimes(rule),
    missing && `except in ${sayMonths({ ...rule, byMonth: missing })}`,
    sayHabit(rule),
    rule.neverComes && NO_SUCH_DAY,
    rule.takesMonthEnd && MONTH_END,
    skip && MENDS[skip],
    bySetPos && !picked && `taking only ${nths(bySetPos, true)} of these in each ${UNITS[freq]}`,
    wkst && `with weeks starting on ${DAYS[wkst]}`,
  ]
    .filter(Boolean)
    .join(', ');
}
