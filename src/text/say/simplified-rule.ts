// A rule, cut down to the simplest one that has the same dates. That is the one that a person would say.
import { WEEKDAYS, type Rscale, type Weekday } from '../../../grammar/keywords.js';
import type { PartField } from '../../../grammar/parts.js';
import { GREGORIAN, RSCALES, scaleOf } from '../../calendars/scales.js';
import type { Anchor } from '../../engine/anchor.js';
import type { Dialect } from '../../engine/lower-rule.js';
import type { ByDay, Draft, FrequencyRule, RuleBase } from '../../syntax/ast.js';
import { countsWeekdays, isByMonths, isSubDaily, namesDays, picksDays } from '../../syntax/parts.js';
import { monthCode, rankOfNumber, rankOfWeekday } from '../../syntax/value-types.js';
import {
  clockTimeOf,
  dateFromDay,
  dayOfWall,
  monthLengths,
  timeOfDay,
  weekdayOf,
  type ClockTime,
} from '../../time/civil.js';

/** The parts of a frequency rule, but for those that any kind of rule may add. */
export type PatternField = Exclude<PartField, 'kind' | 'byDate' | 'cycle' | 'count' | 'until' | 'ttSkip'>;

/** A frequency rule cut down to the parts that change its dates, with each list sorted. */
export interface SimplifiedRule extends Omit<FrequencyRule, 'kind' | 'rscale' | keyof RuleBase> {
  readonly interval: number;
  readonly rscale?: NamedScale | undefined;
  /** The times of day, where they are few and whole. The three time parts are then absent. */
  readonly clocks?: readonly ClockTime[] | undefined;
  /** The stretch of the day that the times lie in. With `step`, they are that many minutes apart. */
  readonly window?: { readonly from: ClockTime; readonly to: ClockTime; readonly step?: number } | undefined;
  /** Whether those times are on the minute, whatever second the series starts on. */
  readonly isSharp?: boolean;
  /** Whether the rule names a date such as February 30. */
  readonly neverComes?: boolean;
  /** Whether a day that a month lacks falls on its last. */
  readonly takesMonthEnd: boolean;
  /** Whether the months have their usual names. */
  readonly isGregorian: boolean;
}

/** The values of `RSCALE` that need a name: one for each calendar other than the Gregorian. */
export type NamedScale = Exclude<
  Rscale,
  'GREGORIAN' | 'GREGORY' | 'ISO8601' | 'BUDDHIST' | 'JAPANESE' | 'ROC' | 'ISLAMICC' | 'ETHIOAA' | 'ETHIOPIC-AMETE-ALEM'
>;

/** More times than this are said as hours and minutes. */
const MOST_CLOCKS = 8;
/** Fewer times than this are listed, even if they are evenly spaced. */
const FEWEST_STEPS = 5;

const minutesOf = ({ hour, minute }: ClockTime): number => hour * 60 + minute;

/** The minutes between some times, if they are evenly spaced. */
function evenStep(clocks: readonly ClockTime[]): number | undefined {
  const minutes = clocks.map(minutesOf);
  const [first = 0, second = 0] = minutes;
  return minutes.every((each, index) => each === first + index * (second - first)) ? second - first : undefined;
}

/** A rule that is finer than daily and keeps some hours in a row runs from the first of them to the end of the last. */
function joinHours(rule: Draft<SimplifiedRule>): void {
  const { byHour = [] } = rule;
  const [first, last] = [byHour[0], byHour.at(-1)];
  if (first === undefined || last === undefined || last - first !== byHour.length - 1 || rule.ttTimes || rule.bySetPos)
    return;
  rule.window = { from: { hour: first, minute: 0, second: 0 }, to: { hour: last, minute: 59, second: 0 } };
  rule.byHour = undefined;
}

/** Joins the time parts into times of day, where that is shorter to say. `start` is the start's time, if it is known. */
function joinTimes(rule: Draft<SimplifiedRule>, start: ClockTime | undefined): void {
  if (isSubDaily(rule.freq)) return joinHours(rule);
  // Parts left unsaid come from the start.
  const byHour = rule.byHour ?? (rule.byMinute && start && [start.hour]);
  const byMinute = rule.byMinute ?? (start && [start.minute]);
  const { bySecond } = rule;
  if (
    !byHour ||
    !byMinute ||
    bySecond?.includes(60) ||
    byHour.length * byMinute.length * (bySecond?.length ?? 1) > 1440
  )
    return;
  const clocks = byHour.flatMap((hour) =>
    byMinute.flatMap((minute) => (bySecond ?? [0]).map((second) => ({ hour, minute, second }))),
  );
  const isWholeMinutes = clocks.every(({ second }) => second === 0);
  const [from, to] = [clocks[0], clocks.at(-1)];
  const step = isWholeMinutes && clocks.length >= FEWEST_STEPS && !rule.bySetPos ? evenStep(clocks) : undefined;
  // A window from 09:00 to 16:59 would be read as whole hours.
  if (step && from && to && to.minute !== 59) rule.window = { from, to, step };
  else if (clocks.length <= MOST_CLOCKS) rule.clocks = clocks;
  else return;
  rule.isSharp = bySecond !== undefined && isWholeMinutes && start?.second !== 0;
  rule.byHour = rule.byMinute = rule.bySecond = undefined;
}

/** Whether a rule has weekdays, and none of them has a number. */
function hasPlainWeekdays({ byDay }: SimplifiedRule): boolean {
  return byDay?.every(({ ordinal }) => !ordinal) === true;
}

/** Whether a rule picks its days by plain weekdays and by nothing else, in whatever months. */
function goesByWeekdays(rule: SimplifiedRule): boolean {
  return hasPlainWeekdays(rule) && !picksDays(rule, 'byDay', 'byMonth');
}

/** Whether `BYSETPOS` counts the matching weekdays of one month or one year and nothing else, as in "the last weekday". */
export function picksAmongWeekdays(rule: SimplifiedRule): boolean {
  const { freq, byMonth, byHour, byMinute, bySecond, clocks } = rule;
  const isOnePeriod = freq === 'MONTHLY' || (freq === 'YEARLY' && rule.isGregorian && byMonth?.length === 1);
  const hasOneTime = [byHour, byMinute, bySecond, clocks].every((values) => (values?.length ?? 1) === 1);
  return isOnePeriod && hasOneTime && !rule.window && goesByWeekdays(rule);
}

/** The last of the Fridays is the last Friday, and the last of all seven weekdays is the last day. */
function namePlaces(rule: Draft<SimplifiedRule>): void {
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
function choosePeriod(rule: Draft<SimplifiedRule>): void {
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
function putSundayFirst(rule: Draft<SimplifiedRule>): void {
  const { freq, interval, bySetPos, byDay = [] } = rule;
  const has = (weekday: Weekday): boolean => byDay.some((day) => day.weekday === weekday);
  if (freq === 'WEEKLY' && interval === 1 && !bySetPos && has('SU') && has('MO') && has('TU') && !has('SA')) {
    rule.byDay = [...byDay.slice(-1), ...byDay.slice(0, -1)];
  }
}

/** Whether weeks that start on `wkst` hold some weekdays together just as weeks that start on Monday do. */
function keepsTogether(weekdays: readonly Weekday[], wkst: Weekday): boolean {
  return new Set(weekdays.map((day) => WEEKDAYS.indexOf(day) < WEEKDAYS.indexOf(wkst))).size === 1;
}

/** All seven weekdays limit nothing, so they go if the period or another part gives the days. */
function dropWholeWeek(rule: Draft<SimplifiedRule>): void {
  if (rule.byDay?.length !== 7 || !hasPlainWeekdays(rule) || rule.bySetPos) return;
  const hasEveryDay = rule.freq !== 'WEEKLY' && !isByMonths(rule.freq);
  if (hasEveryDay || namesDays({ ...rule, byDay: undefined })) rule.byDay = undefined;
}

/** Rewrites a rule as the simplest one with the same dates. */
function simplify(rule: Draft<SimplifiedRule>): void {
  namePlaces(rule);
  choosePeriod(rule);
  putSundayFirst(rule);
  dropWholeWeek(rule);
}

function isAscending(ranks: readonly number[]): boolean {
  return ranks.every((rank, index) => index === 0 || rank > (ranks[index - 1] ?? rank));
}

/** A list in the order of its ranks, with one value for each. Most lists are so already. */
function sorted<T>(values: readonly T[] | undefined, rank: (value: T) => number): readonly T[] | undefined {
  if (!values || isAscending(values.map(rank))) return values;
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
function namesNoDay({
  freq,
  byMonth = [],
  byMonthDay,
  byDay,
  isGregorian,
  skip,
  takesMonthEnd,
}: SimplifiedRule): boolean {
  const countsInMonth = freq === 'MONTHLY' || byMonth.length > 0;
  if (countsInMonth && byDay?.every(({ ordinal = 0 }) => Math.abs(ordinal) > 5)) return true;
  const [month] = byMonth;
  if (freq !== 'YEARLY' || byMonth.length !== 1 || !isGregorian || skip || takesMonthEnd) return false;
  return byMonthDay?.every((day) => day > Math.max(...monthLengths([Number(month)]))) === true;
}

/** Cuts a rule down to what changes its dates, so that no language need think about what does not. */
export function simplifiedRule(rule: FrequencyRule, dialect: Dialect, anchor?: Anchor): SimplifiedRule {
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
  const simplified: Draft<SimplifiedRule> = {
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
  } satisfies SimplifiedRule & Record<PatternField, unknown>;
  joinTimes(simplified, anchor && !isAllDay ? clockTimeOf(timeOfDay(anchor.wall)) : undefined);
  simplify(simplified);
  simplified.neverComes = namesNoDay(simplified);
  return simplified;
}
