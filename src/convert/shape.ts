import type { Weekday } from '../../grammar/keywords.js';
import type { Anchor } from '../engine/anchor.js';
import { plainContext } from '../engine/lower-rule.js';
import type { FrequencyRule } from '../syntax/ast.js';
import { plainRule } from './plain-rule.js';

/** The positions that a shape can have. -1 is the last. */
export const POSITIONS = [1, 2, 3, 4, -1] as const;

/** Which of a month's days on some weekdays is meant. */
export type Position = (typeof POSITIONS)[number];

/**
 * One of the six patterns that Outlook and Microsoft Graph have: daily; weekly on some `weekdays`; and monthly or yearly, each
 * either on a `monthDay` or at a `position` among some `weekdays`. A month that lacks the `monthDay` has its last day instead.
 */
export interface Shape {
  readonly freq: 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY';
  readonly interval: number;
  readonly weekdays?: readonly Weekday[];
  readonly weekStart?: Weekday;
  /** Only a yearly shape has one. */
  readonly month?: number;
  readonly monthDay?: number;
  readonly position?: Position;
}

/** A shape as a rule, which has the shape's dates from any of them on. It may have RFC 7529's `SKIP`. */
export function ruleOfShape({
  freq,
  interval,
  weekdays = [],
  weekStart,
  month,
  monthDay,
  position,
}: Shape): FrequencyRule {
  const byMonth = month === undefined ? undefined : [month];
  const rule = { kind: 'frequency', freq, interval: interval > 1 ? interval : undefined, byMonth } as const;
  if (monthDay !== undefined) return { ...rule, byMonthDay: [monthDay], rscale: 'GREGORIAN', skip: 'BACKWARD' };
  const [weekday, other] = weekdays;
  if (weekday === undefined) return rule;
  if (position && !other) return { ...rule, byDay: [{ weekday, ordinal: position }] };
  const byDay = weekdays.map((each) => ({ weekday: each }));
  if (position) return { ...rule, byDay, bySetPos: [position] };
  // Outlook's weeks begin on Sunday and RFC 5545's on Monday, so it is said wherever it matters.
  return { ...rule, byDay, wkst: other && interval > 1 ? weekStart : undefined };
}

/** The same in pure RFC 5545. */
export function plainRuleOfShape(shape: Shape, start: Anchor): FrequencyRule {
  const plain = plainRule(ruleOfShape(shape), plainContext(start));
  if (!plain) throw new RangeError('Every shape has a plain rule.');
  return plain.rule;
}
