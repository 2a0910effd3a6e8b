import { untilWithin } from '../../compose/take-along.js';
import { untilBefore } from '../../compose/time-values.js';
import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { lastInstantBefore } from '../../engine/search/queries.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { Rule } from '../../syntax/ast.js';
import { isDateValue } from '../../syntax/time-value.js';
import { DAY, END_DAY } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import type { MovedRules } from './moved-rules.js';
import { PatternDates } from './pattern-dates.js';

/** Whether an `UNTIL` is written as the very date that it ends on. */
function namesExactly(rule: Rule, last: number, anchor: Anchor): boolean {
  return untilEnd(rule, anchor) === untilEnd({ until: untilBefore(last + 1, anchor) }, anchor);
}

/** A moved rule, with an `UNTIL` that ends it on the date that the old one ended on. One that still does so is kept. */
export function withMovedUntil(rule: Rule, old: Rule, { before, after, isByPosition }: MovedRules): Rule {
  if (old.until === undefined) return rule;
  const { anchor } = after.context;
  const [oldDates, dates] = [new PatternDates([old], before.context), new PatternDates([rule], after.context)];
  const oldLast = lastInstantBefore(sourceOfRule(old, before.context), before.context, Infinity);
  if (oldLast === undefined) {
    const latest = dates.firstFrom(-Infinity) - 1;
    return { ...rule, until: untilWithin({ earliest: -Infinity, latest, preferred: latest }, anchor, [old.until]) };
  }

  const lastWall = oldDates.wallsIn(dates, oldLast, isByPosition).at(-1) ?? END_DAY * DAY - 1;
  const last = anchor.zone.toInstant(lastWall);
  if (namesExactly(old, oldLast, before.context.anchor)) return { ...rule, until: untilBefore(last + 1, anchor) };
  const range = { earliest: last, latest: dates.firstFrom(last + 1) - 1, preferred: last };
  const asBefore = isDateValue(old.until) ? [old.until, printDay(anchor.zone.dayAt(last))] : [old.until];
  return { ...rule, until: untilWithin(range, anchor, asBefore) };
}
