import { WEEKDAYS } from '../../grammar/keywords.js';
import type { Anchor } from '../engine/anchor.js';
import { lowerRule } from '../engine/lower-rule.js';
import { plainContext } from '../engine/plain-context.js';
import type { FrequencyRule } from '../syntax/ast.js';
import { isByMonths, namesTimes, picksDays } from '../syntax/parts.js';
import { monthLengths } from '../time/civil.js';
import { USUAL_WEEKDAYS } from './shapes/guesses.js';
import { POSITIONS } from './shapes/shape.js';

function isPositionOfWeekdays({ byDay = [], bySetPos = [] }: FrequencyRule): boolean {
  const [position, other] = [...byDay.flatMap(({ ordinal }) => ordinal ?? []), ...bySetPos];
  if (other !== undefined || !POSITIONS.some((each) => each === position)) return false;
  if (byDay.length === 1 && bySetPos.length === 0) return true;
  const named = WEEKDAYS.filter((weekday) => byDay.some((day) => day.weekday === weekday));
  const isUsual = named.length === 1 || USUAL_WEEKDAYS.some((usual) => String(usual) === String(named));
  return isUsual && bySetPos.length === 1;
}

/** Whether a rule in pure RFC 5545 is spelt as one of Outlook's six shapes, and every calendar gives it the same dates. */
export function isPortable(rule: FrequencyRule, start: Anchor): boolean {
  const { freq, byMonth, byMonthDay, byDay, bySetPos } = rule;
  if (namesTimes(rule) || picksDays(rule, 'byMonth', 'byMonthDay', 'byDay')) return false;
  if (!isByMonths(freq)) return !(byMonth ?? byMonthDay ?? bySetPos) && (freq === 'WEEKLY' || !byDay);
  const { months, monthDays = [] } = lowerRule(rule, plainContext(start));
  if (freq === 'YEARLY' ? months?.length !== 1 : months) return false;
  if (byDay) return !byMonthDay && isPositionOfWeekdays(rule);
  const [monthDay = 0, other] = monthDays;
  // Outlook takes a month's last day for one that the month lacks, where other calendars leave the month out.
  const isInEveryMonth = monthDay === -1 || (monthDay > 0 && monthDay <= Math.min(...monthLengths(months)));
  return isInEveryMonth && other === undefined && !bySetPos;
}
