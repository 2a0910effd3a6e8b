// Adds a length of time to every date of a rule, as one adds numbers on paper: the seconds, the minutes, the hours and then the
// days. Each part is a list that knows nothing of the others, so all of its values must get the same carry.
// `BYHOUR=9,17;BYMINUTE=0,45` and 20 minutes would be 09:20, 10:05, 17:20 and 18:05, which no one rule says.
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import { checkedWall } from '../../engine/anchor.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { unitOf } from '../../engine/patterns/periods.js';
import { needsHolidays } from '../../engine/patterns/skip-pattern.js';
import { fixedValues, TIME_PARTS, valueAt, type TimePart } from '../../engine/patterns/time-parts.js';
import type { Draft, FrequencyRule, Rule } from '../../syntax/ast.js';
import { isByMonths, picksDays } from '../../syntax/parts.js';
import { DAY, dayOfWall, mod, timeOfDay, weekdayOf, type Day, type WallTime } from '../../time/civil.js';
import { readMoment } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';

/** What the values of one part carry into the next. It has one item if they all agree. */
type Carries = readonly number[];

/** The values that a rule's dates can have for a part. */
function valuesOf(rule: FrequencyRule, part: TimePart, start: WallTime): readonly number[] {
  const step = part.size === unitOf(rule.freq) ? (rule.interval ?? 1) % part.base : 1;
  const stepped = (_: unknown, index: number): number => (valueAt(start, part) + index * step) % part.base;
  return fixedValues(rule, part, start) ?? Array.from({ length: part.base }, stepped);
}

/** Whether a rule treats each second, minute, hour or day alike, so that a date may be carried into the next one or not. */
function isAlikeInEach(size: number, rule: FrequencyRule): boolean {
  const unit = unitOf(rule.freq);
  return size > unit || (size === unit && (rule.interval ?? 1) === 1 && !rule.bySetPos);
}

/** A rule with less than a day added to its times, and what that carries into the days. */
function shiftTimes(rule: FrequencyRule, start: WallTime, seconds: number): [FrequencyRule, Carries] | undefined {
  const shifted: Draft<FrequencyRule> = { ...rule };
  let carries: Carries = [0];
  for (const part of TIME_PARTS) {
    if (carries.length > 1 && (rule[part.field] || !isAlikeInEach(part.size, rule))) return undefined;
    const additions = carries.map((carry) => valueAt(seconds, part) + carry);
    const [addition = 0] = additions;
    // `BYSECOND=60` gives no date, so it stays 60 and does not wrap round to one that does.
    shifted[part.field] = rule[part.field]?.map((value) =>
      value < part.base ? (value + addition) % part.base : value,
    );
    // The start sets the rule's phase, so it must go along even if it is off the pattern.
    const values = [...valuesOf(rule, part, start), valueAt(start, part)];
    const sums = values.flatMap((value) => additions.map((each) => value + each));
    carries = [...new Set(sums.map((sum) => Math.floor(sum / part.base)))];
  }
  return [shifted, carries];
}

function countsInMonths(rule: FrequencyRule): boolean {
  return isByMonths(rule.freq) || picksDays(rule, 'byDay');
}

/** The weekdays that a rule's dates can have, from 0 for Monday. */
function weekdaysOf(rule: Rule, startDay: Day): number[] {
  if (rule.kind === 'frequency' && rule.byDay) return rule.byDay.map(({ weekday }) => WEEKDAYS.indexOf(weekday));
  const isWeekly = rule.kind === 'frequency' && rule.freq === 'WEEKLY';
  return isWeekly ? [weekdayOf(startDay)] : [...WEEKDAYS.keys()];
}

/** Whether `TT_SKIP` would skip the same dates if they were some days later. Holidays do not move along. */
function skipsAlike(rule: Rule, days: number, { anchor, workDays }: RuleContext): boolean {
  if (!rule.ttSkip) return true;
  const startDay = dayOfWall(anchor.wall);
  const monday = startDay - weekdayOf(startDay);
  const isAlike = (day: Day): boolean => workDays.isWeekend(day) === workDays.isWeekend(day + days);
  return !needsHolidays(rule.ttSkip) && weekdaysOf(rule, startDay).every((weekday) => isAlike(monday + weekday));
}

/** Turns `BYDAY`. `WKST` turns too where days that shared a week would otherwise be parted, and the rule would show it. */
function turnWeekdays(rule: FrequencyRule, days: number, startDay: Day): FrequencyRule {
  const { byDay, wkst = 'MO' } = rule;
  const turn = (weekday: Weekday): Weekday => WEEKDAYS[mod(WEEKDAYS.indexOf(weekday) + days, 7)] ?? weekday;
  const weeksOn = (weekday: number): number => Math.floor((mod(weekday - WEEKDAYS.indexOf(wkst), 7) + days) / 7);
  const isParted = weekdaysOf(rule, startDay).some((weekday) => weeksOn(weekday) !== weeksOn(weekdayOf(startDay)));
  const countsWeeks = rule.freq === 'WEEKLY' && ((rule.interval ?? 1) > 1 || rule.bySetPos !== undefined);
  return {
    ...rule,
    byDay: byDay?.map((day) => ({ ...day, weekday: turn(day.weekday) })),
    wkst: countsWeeks && isParted ? turn(wkst) : rule.wkst,
  };
}

function shiftDays(rule: Rule, days: number, context: RuleContext): Rule | undefined {
  if (days === 0) return rule;
  if (!skipsAlike(rule, days, context)) return undefined;
  if (rule.kind === 'forgettingCurve') return rule;
  if (rule.kind === 'frequency')
    return countsInMonths(rule) ? undefined : turnWeekdays(rule, days, dayOfWall(context.anchor.wall));
  const later = (date: string): string =>
    printDay(dayOfWall(checkedWall(readMoment(date, 'BYDATE').wall + days * DAY)));
  return { ...rule, byDate: rule.byDate.map(later) };
}

/**
 * The rule whose every date is some seconds later on the wall clock, if its start is too; `undefined` if there is no such rule.
 * Its `UNTIL` is left as it is.
 */
export function shiftRule(rule: Rule, seconds: number, context: RuleContext): Rule | undefined {
  const { wall } = context.anchor;
  if (rule.kind !== 'frequency') return shiftDays(rule, dayOfWall(wall + seconds) - dayOfWall(wall), context);
  const withTimes = shiftTimes(rule, wall, timeOfDay(seconds));
  if (!withTimes) return undefined;
  const [shifted, carries] = withTimes;
  if (carries.length <= 1) return shiftDays(shifted, dayOfWall(seconds) + (carries[0] ?? 0), context);
  // Some of the times pass midnight and some do not, which only a rule that is on every day can follow.
  const leavesDaysOut = rule.freq === 'WEEKLY' || isByMonths(rule.freq) || picksDays(rule) || rule.ttSkip !== undefined;
  return !leavesDaysOut && isAlikeInEach(DAY, rule) ? shifted : undefined;
}
