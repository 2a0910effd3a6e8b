import { WEEKDAYS } from '../../grammar/keywords.js';
import { gregorian } from '../calendars/gregorian.js';
import type { Draft, FrequencyRule, Rule } from '../syntax/ast.js';
import { monthValue } from '../syntax/value-types.js';
import {
  ALL_MONTHS,
  clockTimeOf,
  dateFromDay,
  dayOfWall,
  mod,
  timeOfDay,
  weekdayOf,
  type Day,
  type Instant,
} from '../time/civil.js';
import { anchorOn, type Anchor } from './anchor.js';
import { nominalWallTimes, ruleTimesOf } from './gap-times.js';
import { lowerRule, type RuleContext } from './lower-rule.js';
import { CurvePattern } from './patterns/erule-patterns.js';
import { periodIndex, unitOf } from './patterns/periods.js';
import { expandTimes } from './patterns/time-parts.js';
import { sourceOfRule } from './sources/rule-source.js';

/** Mended days and DST can make a rule differ just after its start, but never for longer than this. */
export const SEAM_DAYS = 45;

/** The anchor for a rule's occurrence. One that a gap moved keeps the wall time that the rule asked for. */
export function anchorAtOccurrence(instant: Instant, rule: Rule, context: RuleContext): Anchor {
  const { anchor } = context;
  if (instant === anchor.instant) return anchor;
  const [wall] = nominalWallTimes(instant, anchor, ruleTimesOf([rule], context));
  return anchorOn(anchor, wall);
}

/** Writes out what a rule took from its old start, where the new start would give something else. */
function pinDefaults(rule: FrequencyRule, before: RuleContext, after: RuleContext): FrequencyRule {
  const pinned: Draft<FrequencyRule> = { ...rule };
  const [old, restarted] = [
    lowerRule(rule, { ...before, alsoInLeapMonth: false }),
    lowerRule(rule, { ...after, alsoInLeapMonth: false }),
  ];
  if (old.weekdays?.every !== restarted.weekdays?.every)
    pinned.byDay = [{ weekday: WEEKDAYS[weekdayOf(old.startDay)] ?? 'MO' }];
  if (String([old.months, old.monthDays]) !== String([restarted.months, restarted.monthDays])) {
    pinned.byMonth ??= old.months?.map(monthValue);
    pinned.byMonthDay ??= old.monthDays;
  }
  const unit = unitOf(rule.freq);
  if (String(expandTimes(rule, before, unit)) === String(expandTimes(rule, after, unit))) return pinned;
  const { hour, minute, second } = clockTimeOf(timeOfDay(before.anchor.wall));
  if (unit > 3600) pinned.byHour ??= [hour];
  if (unit > 60) pinned.byMinute ??= [minute];
  pinned.bySecond ??= [second];
  return pinned;
}

/** A rule as it stands once it starts on a later day. Only a forgetting curve keeps count. */
export function advanced(rule: Rule, fromDay: Day, toDay: Day): Rule {
  if (rule.kind !== 'forgettingCurve') return rule;
  const cycle = rule.cycle ?? 0;
  return { ...rule, cycle: cycle + new CurvePattern(fromDay, cycle, [0]).scan(fromDay, toDay).total };
}

/** The rule that keeps the same pattern from another start; `undefined` if that start is out of its step. */
export function keepPattern(rule: Rule, before: RuleContext, anchor: Anchor): Rule | undefined {
  const after = { ...before, anchor };
  const [from, to] = [before.anchor.wall, after.anchor.wall];
  if (rule.kind === 'frequency') {
    const lowered = lowerRule(rule, before);
    const isInStep = (periodIndex(lowered, to) - periodIndex(lowered, from)) % lowered.interval === 0;
    return isInStep ? pinDefaults(rule, before, after) : undefined;
  }
  if (timeOfDay(from) !== timeOfDay(to)) return undefined;
  if (rule.kind === 'dates') return rule;
  const curve = new CurvePattern(dayOfWall(from), rule.cycle ?? 0, [0]);
  if (curve.scan(dayOfWall(to), dayOfWall(to) + 1).total === 0) return undefined;
  return from === to ? rule : advanced(rule, dayOfWall(from), dayOfWall(to));
}

/** Whether a rule and its restarted form give the same dates in the weeks from an instant on. Later than that they cannot differ. */
function agreeFrom(instant: Instant, rule: Rule, before: RuleContext, restarted: Rule, after: RuleContext): boolean {
  const { zone } = after.anchor;
  const day = zone.dayAt(instant);
  const [old, fresh] = [
    sourceOfRule(rule, before).scan(day, day + SEAM_DAYS),
    sourceOfRule(restarted, after).scan(day, day + SEAM_DAYS),
  ];
  for (const runs of [old, fresh]) runs.dropBefore(day, instant - zone.startOfDay(day));
  return String(old.days) === String(fresh.days) && old.total === fresh.total;
}

/** The rule that gives the same dates from a later start, `COUNT` aside; `undefined` if that start is out of its step. */
export function ruleFromLaterStart(rule: Rule, before: RuleContext, anchor: Anchor): Rule | undefined {
  const restarted = keepPattern(rule, before, anchor);
  return restarted && agreeFrom(anchor.instant, rule, before, restarted, { ...before, anchor }) ? restarted : undefined;
}

/**
 * The same rule with its months named in place of its interval, where the interval divides the year. Every second month
 * from December is `INTERVAL=1;BYMONTH=2,4,6,8,10,12`, which no longer depends on the month of the start.
 */
function withMonthsNamed(rule: Rule, context: RuleContext): Rule | undefined {
  if (rule.kind !== 'frequency' || rule.freq !== 'MONTHLY') return undefined;
  const { system, interval, months = ALL_MONTHS, startDay } = lowerRule(rule, context);
  if (system !== gregorian || 12 % interval !== 0) return undefined;
  const first = dateFromDay(startDay).month;
  return { ...rule, interval: 1, byMonth: months.filter((month) => mod(month - first, interval) === 0) };
}

/** The rule that gives the same later dates from one of its own dates; `undefined` if no rule does. */
export function restartRule(rule: Rule, instant: Instant, context: RuleContext): Rule | undefined {
  const anchor = anchorAtOccurrence(instant, rule, context);
  const canLeavePeriod = rule.kind === 'frequency' && (rule.skip ?? rule.prefix) !== undefined;
  if (!canLeavePeriod) return keepPattern(rule, context, anchor) ?? rule;
  // SKIP can put a date into a month that the interval passes over: February 31 becomes March 1.
  for (const candidate of [rule, withMonthsNamed(rule, context)]) {
    const restarted = candidate && keepPattern(candidate, context, anchor);
    if (restarted && agreeFrom(instant + 1, rule, context, restarted, { ...context, anchor })) return restarted;
  }
  return undefined;
}
