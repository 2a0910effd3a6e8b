import { endValue, placeValue, untilBefore, wallValue } from '../../compose/time-values.js';
import { plainRuleOfShape, ruleOfShape } from '../../convert/shape.js';
import { checkKeys } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { anchorAt, anchorAtWall, anchorOn, checkedWall, type Anchor, type AnchoredRule } from '../../engine/anchor.js';
import { plainContext } from '../../engine/lower-rule.js';
import { countBetween, firstInstantFrom } from '../../engine/queries.js';
import { anchorAtOccurrence } from '../../engine/restart.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import type { FrequencyRule, Recurrence, TimeValue } from '../../syntax/ast.js';
import { unended } from '../../syntax/parts.js';
import { printRecurrence } from '../../syntax/print/print.js';
import { recurrenceOf } from '../../syntax/recurrence.js';
import { DAY, dayOfWall, timeOfDay, type Day, type Instant } from '../../time/civil.js';
import { ONE_DAY, type Length } from '../../time/duration.js';
import { findZone } from '../../time/find-zone.js';
import { instantOf, ownZone, type Moment } from '../../time/moment.js';
import { missingZoneCode, missingZoneMessage, readZone } from '../../time/read-zone.js';
import { lengthBetween, lengthTo, roundUpToDays } from '../../time/start-to-end.js';
import { printDay, readTime } from '../../time/time-text.js';
import { UTC, type Zone } from '../../time/zone.js';
import { parse } from '../../validate/parse.js';
import { GraphFields } from './graph-fields.js';
import type { GraphInput } from './graph-types.js';
import { LARGEST_NUMBER, readPattern } from './patterns.js';

/** Where an item of Graph's starts, before its pattern is looked at. */
interface GraphStart {
  readonly anchor: Anchor;
  readonly length: Length;
}

function zoneIn(fields: GraphFields, key: string, standIn: Zone | undefined): Zone {
  const name = fields.text(key);
  const zone = findZone(name);
  if (zone) return zone;
  const code = missingZoneCode();
  const text = `${fields.nameOf(key)}: ${missingZoneMessage(name)}`;
  // Where the runtime is at fault the name may well be right, and another zone would give wrong times.
  if (code === 'unsupported-runtime') refuse(code, text);
  return standIn ?? refuse(code, { text, advice: 'zoneStandIn' });
}

/** A `dateTimeTimeZone` as a moment. */
function momentIn(time: GraphFields, standIn: Zone | undefined): Moment & { zone: Zone } {
  const written = time.time('dateTime');
  const implied = time.has('timeZone') ? undefined : (standIn ?? ownZone(written));
  const zone = implied ?? zoneIn(time, 'timeZone', standIn);
  return { ...written, isDate: false, zone };
}

/** The zone whose wall clock a series keeps. Responses give their times in UTC, so a start in UTC says the least. */
function seriesZone(event: GraphFields, range: GraphFields | undefined, ofStart: Zone, given: Zone | undefined): Zone {
  const fields = [
    [range, 'recurrenceTimeZone'],
    [event, 'originalStartTimeZone'],
  ] as const;
  const named = fields.flatMap(([object, key]) => (object?.has(key) ? { object, key } : []));
  // A zone that someone made in Outlook has a name that says nothing, such as "Customized Time Zone".
  const best = named.find(({ object, key }) => findZone(object.text(key))) ?? named[0];
  if (best) return zoneIn(best.object, best.key, ofStart === UTC ? given : ofStart);
  return ofStart === UTC ? (given ?? UTC) : ofStart;
}

/** The start and the length of an event. */
function eventStart(event: GraphFields, range: GraphFields | undefined, given: Zone | undefined): GraphStart {
  const [start, end] = [event.object('start'), event.object('end')];
  const tooSoon = (): never => refuse('conflicting-parts', 'end.dateTime is before start.dateTime.');
  if (event.isOn('isAllDay')) {
    const anchor = anchorAtWall(start.day('dateTime') * DAY, true);
    const length = lengthBetween(anchor, anchorAtWall(end.day('dateTime') * DAY, true)) ?? tooSoon();
    return { anchor, length: roundUpToDays(length) };
  }
  const first = momentIn(start, given);
  const anchor = anchorAt(first, seriesZone(event, range, first.zone, given));
  return { anchor, length: lengthTo(anchor, momentIn(end, given)) ?? tooSoon() };
}

/** The start of what has days and no times. */
function dayStart(day: Day): GraphStart {
  return { anchor: anchorAtWall(checkedWall(day * DAY), true), length: ONE_DAY };
}

/** The day that a To Do task is due. Responses give its owner's midnight in UTC, so 23:00 is the next day in Berlin. */
function dueDay(task: GraphFields, range: GraphFields | undefined, given: Zone | undefined): Day {
  const due = momentIn(task.object('dueDateTime'), given);
  const written = dayOfWall(due.wall);
  if (due.zone !== UTC || timeOfDay(due.wall) === 0) return written;
  const own = seriesZone(task, range, UTC, given);
  const zone = own === UTC ? given : own;
  if (zone) return zone.dayAt(instantOf(due, UTC));
  return range?.has('startDate') && range.day('startDate') === written ? written : Math.round(due.wall / DAY);
}

/** How to read an item of Microsoft Graph. */
export interface FromGraphOptions {
  /** The series' zone, where the item has only times in UTC, or names a zone that is not known. */
  readonly zone?: string | undefined;
}

function readEnd(range: GraphFields, firstDay: Day, anchor: Anchor): Pick<FrequencyRule, 'count' | 'until'> {
  const type = range.keyword('type', ['noEnd', 'numbered', 'endDate']);
  if (type === 'noEnd') return {};
  if (type === 'numbered') return { count: range.wholeNumber('numberOfOccurrences', LARGEST_NUMBER) };
  const lastDay = range.day('endDate');
  if (lastDay < firstDay) range.refuse('endDate', `${printDay(firstDay)} or later`);
  return { until: untilBefore(anchor.zone.startOfDay(lastDay + 1), anchor) };
}

/** The first date of a rule from an instant on, as its new start. */
function firstDateOf(rule: FrequencyRule, start: Anchor, from: Instant): Anchor {
  const context = plainContext(start);
  const first = firstInstantFrom(sourceOfRule(unended(rule), context), context, from);
  if (first === undefined) return refuse('invalid-date', 'The pattern has no date before the year 10000.');
  return anchorAtOccurrence(first, rule, context);
}

/** A `patternedRecurrence`, at the time of day of a start. Its interval counts from the first date that fits. */
function readRecurrence(recurrence: GraphFields, start: Anchor): AnchoredRule {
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
function fromDueDate({ rule, anchor }: AnchoredRule, due: Anchor): AnchoredRule {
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
