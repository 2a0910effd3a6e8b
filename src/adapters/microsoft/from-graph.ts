import { endValue, placeValue, untilBefore, wallValue } from '../../compose/time-values.js';
import { plainRuleOfShape, ruleOfShape } from '../../convert/shapes/shape.js';
import { checkKeys } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { anchorOn, type Anchor } from '../../engine/anchor.js';
import { plainContext } from '../../engine/plain-context.js';
import { anchorAtOccurrence } from '../../engine/restart/later-start.js';
import { countBetween, firstInstantFrom } from '../../engine/search/queries.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { FrequencyRule, Recurrence, TimeValue } from '../../syntax/ast.js';
import { unended } from '../../syntax/parts.js';
import { printRecurrence } from '../../syntax/print/print.js';
import { recurrenceOf } from '../../syntax/read/assemble.js';
import { DAY, dayOfWall, timeOfDay } from '../../time/civil.js';
import { readZone } from '../../time/read-zone.js';
import { printDay, readTime } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';
import { parse } from '../../validate/parse.js';
import { GraphFields } from './graph-fields.js';
import type { GraphInput } from './graph-types.js';
import { LARGEST_NUMBER, readPattern } from './patterns.js';
import { dayStart, dueDay, eventStart, type GraphStart } from './read-start.js';

/** How to read an item of Microsoft Graph. */
export interface FromGraphOptions {
  /** The series' zone, where the item has only times in UTC, or names a zone that is not known. */
  readonly zone?: string | undefined;
}

/** A series' rule, and its first date. */
interface Repeating {
  readonly rule: FrequencyRule;
  readonly anchor: Anchor;
}

function readEnd(range: GraphFields, firstDay: number, anchor: Anchor): Pick<FrequencyRule, 'count' | 'until'> {
  const type = range.keyword('type', ['noEnd', 'numbered', 'endDate']);
  if (type === 'noEnd') return {};
  if (type === 'numbered') return { count: range.wholeNumber('numberOfOccurrences', LARGEST_NUMBER) };
  const lastDay = range.day('endDate');
  if (lastDay < firstDay) range.refuse('endDate', `${printDay(firstDay)} or later`);
  return { until: untilBefore(anchor.zone.startOfDay(lastDay + 1), anchor) };
}

/** The first date of a rule from an instant on, as its new start. */
function firstDateOf(rule: FrequencyRule, start: Anchor, from: number): Anchor {
  const context = plainContext(start);
  const first = firstInstantFrom(sourceOfRule(unended(rule), context), context, from);
  if (first === undefined) return refuse('invalid-date', 'The pattern has no date before the year 10000.');
  return anchorAtOccurrence(first, rule, context);
}

/** A `patternedRecurrence`, at the time of day of a start. Its interval counts from the first date that fits. */
function readRecurrence(recurrence: GraphFields, start: Anchor): Repeating {
  const shape = readPattern(recurrence.object('pattern'));
  const range = recurrence.object('range');
  const firstDay = range.has('startDate') ? range.day('startDate') : dayOfWall(start.wall);
  const from = anchorOn(start, firstDay * DAY + timeOfDay(start.wall));
  const anchor = firstDateOf(ruleOfShape({ ...shape, interval: 1 }), from, -Infinity);
  return { rule: { ...plainRuleOfShape(shape, anchor), ...readEnd(range, firstDay, anchor) }, anchor };
}

/** An event's start is on its range's first day, or on its first date. Otherwise we have most likely taken it in the wrong zone. */
function checkStartDate(range: GraphFields, start: Anchor, first: Anchor): void {
  const day = dayOfWall(start.wall);
  if (!range.has('startDate') || range.day('startDate') === day || dayOfWall(first.wall) === day) return;
  const inZone = start.allDay ? '' : ` in ${start.zone.name}`;
  refuse(
    'conflicting-parts',
    `${range.nameOf('startDate')} is ${printDay(range.day('startDate'))}, but start.dateTime is on ${printDay(day)}${inZone}.`,
  );
}

/** A task's series from its due date on. The earlier dates are done. */
function fromDueDate({ rule, anchor }: Repeating, due: Anchor): Repeating {
  const context = plainContext(anchor);
  const done = countBetween(sourceOfRule(unended(rule), context), context, -Infinity, due.instant);
  const count = rule.count === undefined ? undefined : Math.max(rule.count - done, 1);
  return { rule: { ...rule, count }, anchor: firstDateOf(rule, anchor, due.instant) };
}

/** Each id of a cancelled occurrence ends in its date, as `OID.AAMkAG….2027-03-08` does. */
function cancelledDates(event: GraphFields, start: Anchor): TimeValue[] {
  const ids = event.has('cancelledOccurrences') ? event.texts('cancelledOccurrences') : [];
  return ids.map((id) => {
    const date = readTime(id.slice(-10)) ?? event.refuse('cancelledOccurrences', 'ids that end in a date', id);
    return wallValue(date.wall + timeOfDay(start.wall), start);
  });
}

function startOf(item: GraphFields, range: GraphFields | undefined, zone: Zone | undefined): GraphStart {
  if (item.has('start')) return eventStart(item, range, zone);
  if (item.has('dueDateTime')) return dayStart(dueDay(item, range, zone));
  if (range && !item.has('end')) return dayStart(range.day('startDate'));
  return refuse(
    'invalid-argument',
    'start is missing. Give an event, a To Do task with its dueDateTime, or { pattern, range }.',
  );
}

/**
 * A Microsoft Graph event, To Do task or `{ pattern, range }` as plain RFC 5545, with its start and its length. The last two are
 * all-day. The start is the first date that fits the pattern.
 *
 * @example
 * const pattern = { type: 'relativeMonthly', interval: 1, daysOfWeek: ['friday'], index: 'last' };
 * formatLines(fromGraph({ pattern, range: { type: 'noEnd', startDate: '2027-03-01' } }));
 * // => ['DTSTART;VALUE=DATE:20270326', 'DTEND;VALUE=DATE:20270327', 'RRULE:FREQ=MONTHLY;BYDAY=-1FR']
 * fromGraph({ pattern, range: { type: 'numbered', startDate: '2027-03-01' } }); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument`, `unknown-zone` or `conflicting-parts`, with the name of the field that is wrong.
 */
export function fromGraph(event: GraphInput, options: FromGraphOptions = {}): Recurrence {
  checkKeys(options, ['zone']);
  const item = new GraphFields(event);
  const isBare = item.has('pattern') || item.has('range');
  const recurrence = isBare ? item : item.has('recurrence') ? item.object('recurrence') : undefined;
  const range = recurrence?.object('range');
  const start = startOf(item, range, options.zone === undefined ? undefined : readZone(options.zone));

  let series = recurrence && readRecurrence(recurrence, start.anchor);
  if (series && range && item.has('start')) checkStartDate(range, start.anchor, series.anchor);
  else if (series) series = fromDueDate(series, start.anchor);
  const anchor = series?.anchor ?? start.anchor;
  const dates = {
    start: placeValue(anchor),
    end: endValue(anchor, start.length),
    exDates: cancelledDates(item, anchor),
  };
  return parse(printRecurrence({ ...recurrenceOf(series?.rule), ...dates }));
}
