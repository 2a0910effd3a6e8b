import { WEEKDAYS, type Rscale, type Weekday } from '../../../grammar/keywords.js';
import { GREGORIAN, RSCALES, scaleOf } from '../../calendars/scales.js';
import type { Anchor } from '../../engine/anchor.js';
import type { Dialect } from '../../engine/lower-rule.js';
import type { ByDay, Draft, FrequencyRule } from '../../syntax/ast.js';
import { countsWeekdays, isByMonths, namesDays, picksDays } from '../../syntax/parts.js';
import { monthCode, rankOfNumber, rankOfWeekday } from '../../syntax/value-types.js';
import { clockTimeOf, dateFromDay, dayOfWall, monthLengths, timeOfDay, weekdayOf } from '../../time/civil.js';
import { keepsTogether, simplify } from './plain-form.js';
import type { NamedScale, PatternField, Wording } from './saying.js';
import { joinTimes } from './times-of-day.js';

function sorted<T>(values: readonly T[] | undefined, rank: (value: T) => number): readonly T[] | undefined {
  if (!values || values.length === 1) return values;
  return [...new Map(values.map((value) => [rank(value), value]))].sort(([a], [b]) => a - b).map(([, value]) => value);
}

function isNamed(name: Rscale): name is NamedScale {
  return RSCALES[name] !== GREGORIAN && !/^(?:ISLAMICC|ETHIOAA|ETHIOPIC-AMETE-ALEM)$/.test(name);
}

function namedScale(rscale: Rscale | undefined): NamedScale | undefined {
  if (rscale === undefined || RSCALES[rscale] === GREGORIAN) return undefined;
  return isNamed(rscale) ? rscale : rscale === 'ISLAMICC' ? 'ISLAMIC-CIVIL' : 'ETHIOPIC';
}

function weekdaysOf(rule: FrequencyRule): readonly ByDay[] | undefined {
  const { byDay } = rule;
  if (!countsWeekdays(rule))
    return sorted(
      byDay?.map(({ weekday }) => ({ weekday })),
      rankOfWeekday,
    );
  const countsInMonth = rule.freq === 'MONTHLY' || rule.byMonth !== undefined;
  const possible = countsInMonth ? byDay?.filter(({ ordinal = 0 }) => Math.abs(ordinal) <= 5) : byDay;
  return sorted(possible?.length ? possible : byDay, rankOfWeekday);
}

/** The fewest days that any of a Gregorian rule's months can have. */
function shortestOf({ byMonth }: FrequencyRule): number {
  return byMonth ? Math.min(...monthLengths(byMonth.map(Number))) : 28;
}

/** The week's first day, if it changes any date. */
function weekStartOf(rule: FrequencyRule, anchor: Anchor | undefined): Weekday | undefined {
  const { freq, interval = 1, wkst, byDay, bySetPos } = rule;
  if (wkst === undefined || wkst === 'MO') return undefined;
  if (rule.byWeekNo) return wkst;
  if (freq !== 'WEEKLY' || !namesDays(rule) || (interval === 1 && !bySetPos)) return undefined;
  const startDay = anchor && WEEKDAYS[weekdayOf(dayOfWall(anchor.wall))];
  const weekdays = startDay && byDay && [startDay, ...byDay.map(({ weekday }) => weekday)];
  return weekdays && keepsTogether(weekdays, wkst) ? undefined : wkst;
}

/** Whether a rule names only days that no month has, such as February 30 or a sixth Friday. */
function namesNoDay({ freq, byMonth = [], byMonthDay, byDay, isGregorian, skip, takesMonthEnd }: Wording): boolean {
  const countsInMonth = freq === 'MONTHLY' || byMonth.length > 0;
  if (countsInMonth && byDay?.every(({ ordinal = 0 }) => Math.abs(ordinal) > 5)) return true;
  const [month] = byMonth;
  if (freq !== 'YEARLY' || byMonth.length !== 1 || !isGregorian || skip || takesMonthEnd) return false;
  return byMonthDay?.every((day) => day > Math.max(...monthLengths([Number(month)]))) === true;
}

/** Cuts a rule down to what changes its dates, so that no language need think about what does not. */
export function wordingOf(rule: FrequencyRule, dialect: Dialect, anchor?: Anchor): Wording {
  const isAllDay = anchor?.allDay === true;
  const { freq, interval = 1, prefix, skip, byWeekNo } = rule;
  const scale = scaleOf(rule);
  const numbers = (values: readonly number[] | undefined): readonly number[] | undefined =>
    sorted(values, rankOfNumber);
  const byMonthDay = rule.ttWorkday ? undefined : numbers(rule.byMonthDay);
  const hasOtherDays = picksDays(rule, 'byMonth', 'byMonthDay');
  const startDay =
    anchor && !hasOtherDays && scale === GREGORIAN ? [dateFromDay(dayOfWall(anchor.wall)).day] : undefined;
  const shortestMonth = scale.months === 13 && scale.system ? 5 : scale === GREGORIAN ? shortestOf(rule) : 29;
  // A new part does not compile until it is here.
  const wording: Draft<Wording> = {
    freq,
    interval,
    prefix,
    ttTimes: rule.ttTimes,
    ttWorkday: rule.ttWorkday,
    rscale: namedScale(rule.rscale),
    skip: isByMonths(freq) && (skip !== 'OMIT' || dialect === 'ticktick') ? skip : undefined,
    wkst: weekStartOf(rule, anchor),
    byMonth: sorted(rule.byMonth, monthCode),
    byWeekNo: numbers(byWeekNo),
    byYearDay: numbers(rule.byYearDay),
    byEaster: sorted(rule.byEaster, (offset) => offset),
    byMonthDay,
    byDay: weekdaysOf(rule),
    byHour: isAllDay ? undefined : numbers(rule.byHour),
    byMinute: isAllDay ? undefined : numbers(rule.byMinute),
    bySecond: isAllDay ? undefined : numbers(rule.bySecond),
    bySetPos: numbers(rule.bySetPos),
    takesMonthEnd:
      isByMonths(freq) &&
      !skip &&
      (dialect === 'ticktick' || prefix !== undefined) &&
      (byMonthDay ?? startDay)?.some((day) => day > shortestMonth) === true,
    isGregorian: scale === GREGORIAN,
  } satisfies Wording & Record<PatternField, unknown>;
  joinTimes(wording, anchor && !isAllDay ? clockTimeOf(timeOfDay(anchor.wall)) : undefined);
  simplify(wording);
  wording.neverComes = namesNoDay(wording);
  return wording;
}
