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
import { picksAmongWeekdays } from '../../wording.js';
import { DAYS, KEPT, MENDS, MONTH_END, MONTHS, ORDINALS, PREFIXES, SCALES, UNITS } from './vocabulary.js';

function and(items: readonly (string | number)[], conjunction = 'and'): string {
  // Items that hold commas, such as dates, would run together.
  const separator = items.some((item) => String(item).includes(',')) ? '; ' : ', ';
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(separator)} ${conjunction} ${items.at(-1)}`;
}

function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

function nth(n: number, spelt = false): string {
  if (n < 0) return n === -1 ? 'last' : `${nth(-n, true)}-to-last`;
  const suffix = Math.floor(n / 10) % 10 === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][n % 10] ?? 'th');
  return (spelt && n <= 5 ? ORDINALS[n - 1] : undefined) ?? `${n}${suffix}`;
}

function nths(positions: readonly number[], spelt = false): string {
  return `the ${and(positions.map((n) => nth(n, spelt)))}`;
}

function sayWeekdays(days: readonly ByDay[], asCondition: boolean): string {
  if (isMondayToFriday(days)) return asCondition ? 'a weekday' : 'weekdays';
  const isMixed = days.some(({ ordinal }) => ordinal);
  const plain = (name: string): string => (asCondition ? `a ${name}` : isMixed ? `every ${name}` : name);
  return and(
    days.map(({ weekday, ordinal }) => (ordinal ? `the ${nth(ordinal, true)} ${DAYS[weekday]}` : plain(DAYS[weekday]))),
    asCondition ? 'or' : 'and',
  );
}

function sayMonths(months: readonly ByMonth[], isGregorian: boolean): string {
  return and(
    months.map((month) =>
      typeof month === 'string'
        ? `leap month ${month.slice(0, -1)}`
        : isGregorian
          ? (MONTHS[month - 1] ?? '')
          : `month ${month}`,
    ),
  );
}

function sayDays(rule: Wording): string {
  const { freq, byMonth, byWeekNo, byYearDay, byMonthDay, byDay, ttWorkday, isGregorian } = rule;
  const months = byMonth && sayMonths(byMonth, isGregorian);
  const isDate = freq === 'YEARLY' && isGregorian && byMonth?.length === 1 && byMonthDay?.every((day) => day > 0);
  const [weeks, yearDays] = [
    byWeekNo && ` in ${nths(byWeekNo)} week of the year`,
    byYearDay && `${nths(byYearDay)} day of the year`,
  ];
  let text = ttWorkday ? ` on the ${nth(ttWorkday, true)} workday` : '';
  if (byMonthDay) {
    const days = nths(byMonthDay) + (byMonthDay.some((day) => day < 0) ? ' day' : '');
    const scope = freq === 'YEARLY' ? ` of ${months ?? 'every month'}` : freq === 'MONTHLY' ? '' : ' of the month';
    text += isDate ? ` on ${months} ${and(byMonthDay)}` : ` on ${days}${scope}`;
  } else if (byYearDay) {
    text += ttWorkday ? '' : ` on ${yearDays}`;
  } else if (byDay) {
    text += ` on ${sayWeekdays(byDay, false)}`;
  }
  if (months && !(byMonthDay && freq === 'YEARLY'))
    text += ` ${freq === 'YEARLY' && !byYearDay && byDay?.some(({ ordinal }) => ordinal) ? 'of' : 'in'} ${months}`;
  text += weeks ?? '';
  if (byYearDay && (byMonthDay ?? ttWorkday)) text += `, if it is ${yearDays}`;
  if (!byDay || !(byMonthDay ?? byYearDay)) return text;
  const countsInYear = freq === 'YEARLY' && !byMonth && byDay.some(({ ordinal }) => ordinal);
  return `${text}, if it is ${sayWeekdays(byDay, true)}${countsInYear ? ' of the year' : ''}`;
}

function sayTimes({ clocks, byHour, byMinute, bySecond }: Wording): string {
  const at = (unit: string, values: readonly number[] | undefined): string =>
    values ? ` at ${unit}${values.length > 1 ? 's' : ''} ${and(values)}` : '';
  return clocks
    ? ` at ${and(clocks.map(printClock))}`
    : at('hour', byHour) + at('minute', byMinute) + at('second', bySecond);
}

function frequency(rule: Wording): string {
  const { freq, interval, prefix, rscale, ttTimes, bySetPos, byDay, skip, wkst } = rule;
  const unit = `${prefix === 'LUNAR' ? 'lunar ' : ''}${UNITS[freq]}`;
  const every = `every ${interval === 1 ? unit : counted(interval, unit)}`;
  const calendar = rscale ? SCALES[rscale] : prefix && prefix !== 'LUNAR' ? PREFIXES[prefix] : undefined;
  const head = ttTimes
    ? `${counted(ttTimes, 'time')} ${interval === 1 ? `${freq === 'HOURLY' ? 'an' : 'a'} ${unit}` : every}`
    : every;
  const isNthWeekday = bySetPos && isMondayToFriday(byDay) && picksAmongWeekdays(rule);
  const days = isNthWeekday
    ? ` on ${nths(bySetPos, true)} weekday${sayDays({ ...rule, byDay: undefined })}`
    : sayDays(rule);
  const pattern = `${head}${calendar ? ` of the ${calendar} calendar` : ''}${days}`;
  const isEveryWeekday = !bySetPos && /^every (?:day|week) on weekdays$/.test(pattern);
  return [
    (isEveryWeekday ? 'every weekday' : pattern) + sayTimes(rule),
    rule.takesMonthEnd && MONTH_END,
    skip && MENDS[skip],
    bySetPos && !isNthWeekday && `taking only ${nths(bySetPos, true)} of these in each ${UNITS[freq]}`,
    wkst && `with weeks starting on ${DAYS[wkst]}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function time({ year, month, day, clock, zone }: SpokenTime): string {
  return `${MONTHS[month - 1]} ${day}, ${String(year).padStart(4, '0')}${clock ? ` at ${printClock(clock)}` : ''}${zone ? ` ${zone}` : ''}`;
}

function length({ days, seconds }: Length): string {
  const amounts = { day: days, ...clockFromSeconds(seconds) };
  return and(Object.entries(amounts).flatMap(([unit, amount]) => (amount ? counted(amount, unit) : []))) || 'no time';
}

function set({ rules, exRules, start, length: lasting, dates, exDates, excludedAreUncounted }: SetWording): string {
  const once = start
    ? `${dates.length > 0 ? '' : 'once, '}on ${start}`
    : dates.length > 0
      ? 'on the start date'
      : 'does not repeat';
  const text = [
    (rules.join('; and ') || once) +
      (rules.length > 0 && start ? `${rules.length > 1 ? '; all' : ','} starting ${start}` : ''),
    dates.length > 0 && `also on ${and(dates)}`,
    ...exRules.map((rule) => `but not ${rule}`),
    exDates.length > 0 && `but not on ${and(exDates, 'or')}`,
    excludedAreUncounted && 'excluded dates are not counted',
    lasting && `lasting ${lasting}`,
  ]
    .filter(Boolean)
    .join('; ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** How English says a rule. */
export const saying: Saying = {
  frequency,
  dates: (dates) => `on ${and(dates.map(time))}`,
  curve: (review) => `on the forgetting curve${review > 1 ? `, from review ${review}` : ''}`,
  rule: (pattern, { ttSkip, count }, until) =>
    [
      pattern,
      ttSkip && KEPT[keptBy(ttSkip)],
      count && (count === 1 ? 'once' : `${count} times${pattern.includes(' time') ? ' in all' : ''}`),
      until && `until ${time(until)}`,
    ]
      .filter(Boolean)
      .join(', '),
  everyDay: (kept) => (kept === 'workdays' ? 'every workday' : 'every day off'),
  time,
  length,
  period: (start, lasting) => `${start} for ${lasting}`,
  set,
};
