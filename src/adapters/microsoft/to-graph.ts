import { endValue, placeValue } from '../../compose/time-values.js';
import { ianaNameOf, unnamedZone } from '../../convert/iana-zone.js';
import { firstOtherLength, Original } from '../../convert/original.js';
import { forecastWarning, ignoredParts } from '../../convert/to-rfc5545.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { worded, type Unworded } from '../../diagnostics/wording.js';
import { untilEnd } from '../../engine/anchor.js';
import { countBetween, firstInstantFrom } from '../../engine/queries.js';
import { occurrenceAt } from '../../expand/move/drag.js';
import { checkOptions, type ExpandOptions } from '../../expand/plan/options.js';
import type { RuleInput, TimeValue } from '../../syntax/ast.js';
import { dayOfWall, END_DAY } from '../../time/civil.js';
import { NO_LENGTH } from '../../time/duration.js';
import { readMoment } from '../../time/moment.js';
import { roundUpToDays } from '../../time/start-to-end.js';
import { printDay, printWall } from '../../time/time-text.js';
import { findPattern, type FoundPattern } from './find-pattern.js';
import type { GraphPattern, GraphRange, GraphTime } from './graph-types.js';
import { writePattern } from './patterns.js';

/** A series as the fields of a Microsoft Graph event. All but the last two are for its request. */
export interface GraphEventFields {
  readonly start: GraphTime;
  readonly end: GraphTime;
  readonly isAllDay: boolean;
  /** `null` for one date with no rule. */
  readonly recurrence: { readonly pattern: GraphPattern; readonly range: GraphRange } | null;
  /** The starts that the pattern has and the series does not, as ISO strings. Delete those instances once the event is made. */
  readonly cancelled: string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** How a pattern ends. A `COUNT` stays a number, and an `UNTIL` keeps its day if that lets in no other date. */
function rangeEnd(
  { fit, last }: FoundPattern,
  original: Original,
): Pick<GraphRange, 'type' | 'endDate' | 'numberOfOccurrences'> {
  if (last === undefined) return { type: 'noEnd' };
  const { context, recurrence } = original.resolved;
  const { zone } = fit.start;
  const [rule] = recurrence.rules;
  if (rule?.count !== undefined)
    return { type: 'numbered', numberOfOccurrences: countBetween(fit.source, context, -Infinity, last + 1) };
  const lastDay = dayOfWall(original.startAt(last).wall);
  const end = rule ? untilEnd(rule, original.anchor) : Infinity;
  const untilDay = end === Infinity ? lastDay : zone.dayAt(end - 1);
  const next = firstInstantFrom(fit.source, context, last + 1);
  const isKept = untilDay >= lastDay && untilDay < (next === undefined ? END_DAY : zone.dayAt(next));
  return { type: 'endDate', endDate: printDay(isKept ? untilDay : lastDay) };
}

function losses(original: Original, cancelled: readonly number[]): Finding[] {
  const { anchor, periods } = original;
  const otherLength = firstOtherLength(original, Infinity);
  const messages = [
    !anchor.allDay && !anchor.hasZone && 'Graph has no floating times, so they are written as UTC. Pass a zone.',
    periods && 'A pattern has one length for all its occurrences, so the lengths of periods are lost.',
    otherLength !== undefined &&
      `A pattern has one length for all its occurrences, so the end may differ on ${original.print(otherLength)}.`,
  ];
  return [
    ...ignoredParts(original),
    ...(anchor.allDay ? [] : unnamedZone(anchor)),
    ...forecastWarning(original, cancelled.length > 0 || !original.isEndless),
    ...messages.flatMap((message) => (message ? warning('not-carried-over', message) : [])),
  ];
}

/** A series as the fields of an event. */
export function writeGraphEvent(original: Original): Unworded<GraphEventFields> {
  const { resolved } = original;
  const first = original.first ?? refuse('cannot-convert', 'The series has no dates, and an event always has one.');
  const isSingle = resolved.recurrence.rules.length === 0 && original.firstFrom(first + 1) === undefined;
  const found = isSingle ? undefined : findPattern(original);
  const start = found?.fit.start ?? occurrenceAt(first, resolved);
  const timeZone = ianaNameOf(original);
  const graphTime = ({ value }: TimeValue): GraphTime => ({
    dateTime: printWall(readMoment(value, 'A time').wall),
    timeZone: value.endsWith('Z') ? 'UTC' : timeZone,
  });
  const startDate = printDay(dayOfWall(start.wall));
  const cancelled = found?.cancelled ?? [];
  const length = original.length ?? NO_LENGTH;
  return {
    start: graphTime(placeValue(start)),
    end: graphTime(endValue(start, start.allDay ? roundUpToDays(length) : length)),
    isAllDay: start.allDay,
    recurrence: found
      ? {
          pattern: writePattern(found.fit.shape),
          range: { ...rangeEnd(found, original), startDate, recurrenceTimeZone: timeZone },
        }
      : null,
    cancelled: cancelled.map((instant) => original.print(instant)),
    findings: losses(original, cancelled),
  };
}

/**
 * A series as the fields of a Microsoft Graph event. The pattern is found from the dates, however the rule is spelt. It takes the
 * options of `expand`.
 *
 * @example
 * toGraph('RRULE:FREQ=MONTHLY;BYMONTHDAY=-1', { start: '2027-03-01' }).recurrence.pattern;
 * // => { type: 'absoluteMonthly', interval: 1, dayOfMonth: 31 }
 * toGraph('LUNAR:FREQ=YEARLY', { start: '2027-03-01' }); // throws cannot-convert
 *
 * @throws {RepeatFlagError} `cannot-convert` if no pattern has its dates, or a code of expand.
 */
export function toGraph(rule: RuleInput, options: ExpandOptions = {}): GraphEventFields {
  checkOptions(options);
  return worded(Original.of(rule, options).convert(writeGraphEvent));
}
