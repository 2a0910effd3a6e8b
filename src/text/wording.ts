import type { Rscale } from '../../grammar/keywords.js';
import { GREGORIAN, RSCALES, scaleOf } from '../calendars/scales.js';
import type { Dialect } from '../engine/lower-rule.js';
import type { ByDay, Draft, FrequencyRule, TimeValue } from '../syntax/ast.js';
import { countsWeekdays, isByMonths, isSubDaily } from '../syntax/parts.js';
import { isDateValue } from '../syntax/time-value.js';
import { monthCode, rankOfNumber, rankOfWeekday } from '../syntax/value-types.js';
import type { NamedScale, Wording } from './language.js';

const MOST_CLOCKS = 6;

function sorted<T>(values: readonly T[] | undefined, rank: (value: T) => number): T[] | undefined {
  return (
    values &&
    [...new Map(values.map((value) => [rank(value), value]))].sort(([a], [b]) => a - b).map(([, value]) => value)
  );
}

function isNamed(name: Rscale): name is NamedScale {
  return RSCALES[name] !== GREGORIAN && !/^(?:ISLAMICC|ETHIOAA|ETHIOPIC-AMETE-ALEM)$/.test(name);
}

function namedScale(rscale: Rscale | undefined): NamedScale | undefined {
  if (rscale === undefined || RSCALES[rscale] === GREGORIAN) return undefined;
  return isNamed(rscale) ? rscale : rscale === 'ISLAMICC' ? 'ISLAMIC-CIVIL' : 'ETHIOPIC';
}

function weekdaysOf(rule: FrequencyRule): ByDay[] | undefined {
  const { byDay } = rule;
  return sorted(countsWeekdays(rule) ? byDay : byDay?.map(({ weekday }) => ({ weekday })), rankOfWeekday);
}

/** Joins the time parts into times of day, where that is shorter to say. */
function joinTimes(wording: Draft<Wording>): void {
  const { freq, byHour, byMinute, bySecond } = wording;
  // Seconds left unsaid come from the start, so BYSECOND=0 alone cannot be told from none in "09:00".
  const showsSeconds = !bySecond || (bySecond.some((second) => second > 0) && !bySecond.includes(60));
  if (isSubDaily(freq) || !byHour || !byMinute || !showsSeconds) return;
  const clocks = byHour.flatMap((hour) =>
    byMinute.flatMap((minute) => (bySecond ?? [0]).map((second) => ({ hour, minute, second }))),
  );
  if (clocks.length > MOST_CLOCKS) return;
  wording.clocks = clocks;
  wording.byHour = wording.byMinute = wording.bySecond = undefined;
}

/** Cuts a rule down to what changes its dates, so that no language need think about what does not. */
export function wordingOf(rule: FrequencyRule, dialect: Dialect, start?: TimeValue): Wording {
  const isAllDay = start !== undefined && isDateValue(start.value);
  const { freq, interval = 1, prefix, skip, bySetPos, byWeekNo } = rule;
  const scale = scaleOf(rule);
  const numbers = (values: readonly number[] | undefined): number[] | undefined => sorted(values, rankOfNumber);
  const byMonthDay = rule.ttWorkday ? undefined : numbers(rule.byMonthDay);
  const namesDay = (rule.byDay ?? rule.byYearDay ?? byWeekNo ?? rule.ttWorkday) !== undefined;
  const startDay = start && !namesDay && scale === GREGORIAN ? [Number(start.value.slice(8, 10))] : undefined;
  const shortestMonth = scale.months === 13 && scale.system ? 5 : scale === GREGORIAN ? 28 : 29;
  const weekStartMatters =
    byWeekNo ?? (freq === 'WEEKLY' && (interval > 1 || bySetPos) && (rule.byDay ?? byMonthDay ?? rule.byYearDay));
  const wording: Draft<Wording> = {
    ...rule,
    interval,
    rscale: namedScale(rule.rscale),
    skip: isByMonths(freq) && (skip !== 'OMIT' || dialect === 'ticktick') ? skip : undefined,
    wkst: weekStartMatters && rule.wkst !== 'MO' ? rule.wkst : undefined,
    byMonth: sorted(rule.byMonth, monthCode),
    byWeekNo: numbers(byWeekNo),
    byYearDay: numbers(rule.byYearDay),
    byMonthDay,
    byDay: weekdaysOf(rule),
    byHour: isAllDay ? undefined : numbers(rule.byHour),
    byMinute: isAllDay ? undefined : numbers(rule.byMinute),
    bySecond: isAllDay ? undefined : numbers(rule.bySecond),
    bySetPos: numbers(bySetPos),
    takesMonthEnd:
      isByMonths(freq) &&
      !skip &&
      (dialect === 'ticktick' || prefix !== undefined) &&
      (byMonthDay ?? startDay)?.some((day) => day > shortestMonth) === true,
    isGregorian: scale === GREGORIAN,
  };
  joinTimes(wording);
  const [day, otherDay] = wording.byDay ?? [];
  const [place = 0, otherPlace] = wording.bySetPos ?? [];
  if (
    day &&
    !otherDay &&
    !day.ordinal &&
    place !== 0 &&
    !otherPlace &&
    Math.abs(place) <= 5 &&
    picksAmongWeekdays(wording)
  ) {
    [wording.byDay, wording.bySetPos] = [[{ weekday: day.weekday, ordinal: place }], undefined];
  }
  return wording;
}

/** Whether `BYSETPOS` counts a month's matching weekdays and nothing else, as in "the last weekday". */
export function picksAmongWeekdays({
  freq,
  byMonthDay,
  byYearDay,
  byWeekNo,
  byHour,
  byMinute,
  bySecond,
  clocks,
}: Wording): boolean {
  return freq === 'MONTHLY' && !(byMonthDay ?? byYearDay ?? byWeekNo ?? byHour ?? byMinute ?? bySecond ?? clocks);
}
