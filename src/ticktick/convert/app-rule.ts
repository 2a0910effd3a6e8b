import { CALENDAR_PREFIX_NAMES } from '../../../grammar/keywords.js';
import { gregorian } from '../../calendars/gregorian.js';
import { CALENDAR_PREFIXES } from '../../calendars/scales.js';
import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { lowerRule, type RuleContext } from '../../engine/lower-rule.js';
import { keepPattern } from '../../engine/restart/later-start.js';
import type { Draft, FrequencyRule, Rule } from '../../syntax/ast.js';
import { foreignParts, isByMonths, isSubDaily, withoutTimes } from '../../syntax/parts.js';
import { ALL_MONTHS, DAY, dayOfWall, daysInMonth, timeOfDay } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';

/** An `UNTIL` as the app writes it: the last local day whose occurrence it lets through. */
function untilDate(end: number, { zone, wall }: Anchor): string {
  const day = dayOfWall(zone.toWall(end - 1));
  return printDay(zone.toInstant(day * DAY + timeOfDay(wall)) < end ? day : day - 1);
}

function frequencyRule(rule: FrequencyRule, context: RuleContext): FrequencyRule | undefined {
  const { system, months, monthDays, mendMonthEnd } = lowerRule(rule, context);
  const prefix = CALENDAR_PREFIX_NAMES.find((name) => CALENDAR_PREFIXES[name].system === system);
  if (isSubDaily(rule.freq) || foreignParts(rule, 'ticktick').length > 0) return undefined;
  if (system !== gregorian && !prefix) return undefined;
  const flag: Draft<FrequencyRule> = {
    ...withoutTimes(rule),
    interval: rule.interval ?? 1,
    prefix,
    rscale: undefined,
    skip: undefined,
  };
  // The app moves a missing day to the month's end, so the short months are left out by name.
  const [day = 0, other] = monthDays ?? [];
  if (system === gregorian && mendMonthEnd === 0 && day >= 30 && other === undefined && isByMonths(rule.freq)) {
    const long = (months ?? ALL_MONTHS).filter((month) => daysInMonth(1, month) >= day);
    if (long.length > 0 && long.length !== months?.length) [flag.byMonth, flag.byMonthDay] = [long, [day]];
  }
  return flag;
}

/** The flag that comes closest to a rule from another start, if there is one. `count` is the series' true length. */
export function appRule(rule: Rule, context: RuleContext, start: Anchor, count: () => number): Rule | undefined {
  const restarted = keepPattern(rule, context, start);
  const flag = restarted?.kind === 'frequency' ? frequencyRule(restarted, { ...context, anchor: start }) : restarted;
  if (!flag) return undefined;
  const until =
    rule.until !== undefined && rule.count === undefined ? untilDate(untilEnd(rule, context.anchor), start) : undefined;
  return {
    ...flag,
    count: rule.count === undefined ? undefined : count(),
    until,
    spelling: undefined,
    extraParts: undefined,
  };
}
