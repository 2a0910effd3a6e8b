import { endValue, instantValue, placeValue } from '../../compose/time-values.js';
import { withIanaZone } from '../../convert/iana-zone.js';
import type { Original } from '../../convert/original.js';
import { plainSet, type PlainSet } from '../../convert/plain-set.js';
import { isPortable, portableSet } from '../../convert/portable-set.js';
import { findingsOfSet, printPlainSet } from '../../convert/to-rfc5545.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import type { Anchor } from '../../engine/anchor.js';
import type { SeriesFacts } from '../../expand/series/series-facts.js';
import { printRecurrence } from '../../syntax/print/print.js';
import { recurrenceOf } from '../../syntax/recurrence.js';
import { ONE_DAY } from '../../time/duration.js';

/** The dates of one of a task's events. */
export interface TaskEvent {
  readonly start: Anchor;
  /** Its `DTSTART`, length, rules and listed dates, unfolded. */
  readonly lines: readonly string[];
  readonly repeats: boolean;
}

/** A task's events, and what could not go into them as it was. The first is the one that has the task's own `UID`. */
export interface TaskEvents {
  readonly events: readonly TaskEvent[];
  readonly findings: readonly Finding[];
}

/** A series as one event in plain RFC 5545. */
export function plainDates(original: Original): TaskEvents {
  const set = plainSet(original);
  const { start, rules, added, removed } = set;
  const { lines, findings } = printPlainSet(original, set);
  const repeats = rules.length > 0 || added.length !== 1 || removed.length > 0;
  const event = { start, lines: repeats ? lines : lines.filter((line) => !line.startsWith('RDATE')), repeats };
  if (!repeats || (added.length === 0 && rules.every((rule) => isPortable(rule, start))))
    return { events: [event], findings };
  const text = 'Outlook and Apple Calendar may not show all of its dates as they are written.';
  return { events: [event], findings: [...findings, warning('not-portable', { text, advice: 'portable' })] };
}

/** An event with a `DTEND`. Radicale takes a `DURATION` of whole days for none. */
function portableEvent(
  start: Anchor,
  series: SeriesFacts,
  { rules, removed }: Pick<PlainSet, 'rules' | 'removed'>,
): TaskEvent {
  const clock = withIanaZone(start);
  const length = series.length ?? (start.allDay ? ONE_DAY : undefined);
  const text = printRecurrence({
    ...recurrenceOf(rules[0]),
    start: placeValue(clock),
    end: length && endValue(clock, length),
    exDates: removed.map((instant) => instantValue(instant, clock)),
  });
  return { start, lines: text.split('\n'), repeats: rules.length > 0 };
}

/** A series as an event with a portable rule, if one is near enough, and an event for each other date. */
export function portableDates(original: Original): TaskEvents {
  const { first, anchor } = original;
  if (first === undefined)
    return { events: [], findings: [warning('never-occurs', 'The series has no dates, so it is left out.')] };
  const set = portableSet(original, first);
  const series = set.rules.length > 0 ? [portableEvent(set.start, original, set)] : [];
  const singles = set.added.map((instant) => {
    const start = { ...anchor, wall: set.start.zone.toWall(instant), instant };
    return portableEvent(start.allDay ? original.startAt(instant) : start, original, { rules: [], removed: [] });
  });
  return { events: [...series, ...singles], findings: findingsOfSet(original, set) };
}
