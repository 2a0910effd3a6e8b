// We read these forms loosely, as TickTick and others write them. What we write beside a start must be as RFC 5545 has it,
// or other libraries lose the last date, show a deleted one, or find no rule.
import { groupBy } from '../collections/lists.js';
import { untilEnd, type Anchor } from '../engine/anchor.js';
import { placeAddedDate } from '../engine/listed-dates.js';
import { plainContext } from '../engine/lower-rule.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import type { Recurrence, Rule, TimeValue } from '../syntax/ast.js';
import { onEveryDay } from '../syntax/parts.js';
import { isDateValue, isFloating } from '../syntax/time-value.js';
import { DAY, dayOfWall, timeOfDay } from '../time/civil.js';
import { readMoment } from '../time/moment.js';
import { instantValue, untilBefore, wallValue } from './time-values.js';

/** A day of a rule that is finer than hourly can take more times than a text holds. Past this many, days stay days. */
const MOST_EXCLUDED_TIMES = 20_000;

/** A rule with its `UNTIL` in the type that RFC 5545 wants beside the start. It ends where it did. */
export function withFittingUntil(rule: Rule, start: Anchor): Rule {
  const { until } = rule;
  if (until === undefined) return rule;
  const fits = start.allDay ? isDateValue(until) : !isDateValue(until) && until.endsWith('Z') === start.hasZone;
  return fits ? rule : { ...rule, until: untilBefore(untilEnd(rule, start), start) };
}

/** The same for an `UNTIL` that a caller gave. An instant on a floating series stays, since a zone may yet be given to `expand`. */
export function withGivenUntil(rule: Rule, start: Anchor | undefined): Rule {
  return start && rule.until !== undefined && isDateValue(rule.until) ? withFittingUntil(rule, start) : rule;
}

/** The same beside a new start. An `UNTIL` stays as it was written if the old start was of the same type. */
export function withUntilFor(rule: Rule, start: Anchor, old: TimeValue | undefined): Rule {
  const isSameType =
    old && isDateValue(old.value) === start.allDay && (start.allDay || isFloating(old) !== start.hasZone);
  return isSameType ? rule : withFittingUntil(rule, start);
}

/** A rule without a `TZID=` of its own, which a `DTSTART` has taken over. */
export function withoutZone(rule: Rule): Rule {
  return { ...rule, extraParts: rule.extraParts?.filter(({ name }) => name !== 'TZID') };
}

/** A rule as it is printed under a `DTSTART` line. */
export function besideStart(rule: Rule): Rule {
  return withPrefix(withoutZone(rule));
}

/** A rule that prints with its prefix, which it needs among other lines. */
export function withPrefix(rule: Rule): Rule {
  const { spelling = '' } = rule;
  const isBare = /^[\s;]*[^:;=]+=/.test(spelling);
  return isBare ? { ...rule, spelling: `RRULE:${spelling.replace(/^[\s;]+/, '')}` } : rule;
}

/** A timed set's exclusions, with each whole day as the times that the set can have on it. */
export function timedExclusions(set: Recurrence, start: Anchor): readonly TimeValue[] {
  const { zone } = start;
  if (start.allDay || !set.exDates.some(({ value }) => isDateValue(value))) return set.exDates;
  const context = plainContext(start);
  const sources = set.rules.map((rule) => sourceOfRule(onEveryDay(rule), context));
  const listed = [start.instant, ...set.dates.map((date) => placeAddedDate(date, start, set).instant)];
  const listedByDay = groupBy(listed, (instant) => zone.dayAt(instant));

  const timed: TimeValue[] = [];
  for (const date of set.exDates) {
    if (!isDateValue(date.value)) {
      timed.push(date);
      continue;
    }
    const day = dayOfWall(readMoment(date.value, 'An excluded date').wall);
    const ruled = sources
      .flatMap((source) => source.scan(day, day + 1).timesAt(0))
      .map((time) => zone.startOfDay(day) + time);
    const instants = [...new Set([...ruled, ...(listedByDay.get(day) ?? [])])].sort((a, b) => a - b);
    if (timed.length + instants.length > MOST_EXCLUDED_TIMES) return set.exDates;
    for (const instant of instants) timed.push(instantValue(instant, start));
    // A day before the start has no times, but should still be excluded if the start is moved back.
    const usual = day * DAY + timeOfDay(start.wall);
    if (instants.length === 0 && zone.dayAt(zone.toInstant(usual)) === day) timed.push(wallValue(usual, start));
  }
  return timed;
}
