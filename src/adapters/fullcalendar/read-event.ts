import { isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse, refuseAbout } from '../../diagnostics/error.js';
import type { Place } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { isSeries, type BaseSeries } from '../../expand/series/base-series.js';
import { expandTask } from '../../ticktick/expand-task.js';
import { isOpen } from '../../ticktick/task/status.js';
import { fieldsOf, titleOf } from '../../ticktick/task/task-fields.js';
import type { EventInput, EventOptions } from './event-input.js';
import { isEmpty, readStart } from './forms/event-fields.js';
import { ruleEvent } from './forms/rule-event.js';
import { singleEvent } from './forms/single-event.js';
import { isWeeklyEvent, WEEKLY_FIELDS, weeklyEvent } from './forms/weekly-event.js';
import { timetableOfSeries, type Timetable } from './times/timetable.js';

/** An event, ready for any window. */
export interface PreparedEvent {
  readonly place: Place;
  readonly timetable: Timetable;
  readonly properties: Fields;
}

/** The fields that say when an event is. Passed on, they would make FullCalendar repeat each occurrence again. */
const TIME_FIELDS = ['rrule', 'exrule', 'exdate', 'start', 'date', 'end', 'duration', ...WEEKLY_FIELDS];
const FILE_ONLY = ['series', 'recurrence', 'recurrenceId', 'properties', 'alarms', 'line'];

function without(event: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(event).filter(([name]) => !names.includes(name)));
}

function placeOf(event: Fields, index: number): Place {
  return { noun: 'Event', number: index + 1, title: titleOf(event) };
}

/** An event of `readIcs`, perhaps with more properties of the caller's. Its `URL` stays behind, so that no file makes a link. */
function fromCalendarFile(event: Fields, series: BaseSeries, index: number): PreparedEvent {
  const absent = Object.keys(event).filter((name) => event[name] === undefined);
  const properties = without(event, [...FILE_ONLY, ...TIME_FIELDS, ...absent]);
  properties.title ??= event.summary ?? '';
  properties.groupId ??= event.uid ?? `repeatflag-${index + 1}`;
  return { place: placeOf(properties, index), timetable: timetableOfSeries(series), properties };
}

/** Whether an object is a TickTick task. A `dueDate` does not make one of an event that has dates in FullCalendar's form. */
function isTask(event: Fields): boolean {
  if (!isEmpty(event.rrule)) return false;
  if (!isBlank(event.start) || !isBlank(event.date) || isWeeklyEvent(event)) return !isBlank(event.repeatFlag);
  const { startDate, dueDate, repeatFlag } = fieldsOf(event);
  return Boolean(startDate || dueDate || repeatFlag);
}

/** The forms are tried in FullCalendar's order: an `rrule`, then `daysOfWeek` and its kin, then a `start`. */
function timetableOf(event: Fields, options: EventOptions): Timetable | undefined {
  if (isTask(event))
    return isOpen(event) ? timetableOfSeries(expandTask(event, { calendar: options.calendar })) : undefined;
  if (!isEmpty(event.rrule)) return ruleEvent(event, options);
  if (isWeeklyEvent(event)) return weeklyEvent(event);
  const start = readStart(event);
  if (!start) return undefined;
  // FullCalendar ignores these fields on an event with no rule. Here they apply, as to a series of one.
  const usesDuration = isBlank(event.end) && !isBlank(event.duration);
  const hasExclusions = !isEmpty(event.exdate) || !isEmpty(event.exrule);
  return usesDuration || hasExclusions ? ruleEvent(event, options) : singleEvent(event, start);
}

/** Reads an event or a task. An error names the event. A closed task, and anything with no date or rule, gives nothing. */
export function readEvent(input: EventInput, index: number, options: EventOptions): PreparedEvent[] {
  const event: Fields = isRecord(input)
    ? input
    : refuse('invalid-argument', `Event ${index + 1} is ${quote(input)}, not an object.`);
  if (isSeries(event.series)) return [fromCalendarFile(event, event.series, index)];
  // A series does not survive JSON, so an event of `readIcs` that went through it is recognised by its other fields.
  if (isRecord(event.series) && 'properties' in event && 'line' in event)
    refuse(
      'invalid-argument',
      `Event ${index + 1} has a series that was copied as data. Pass the events of readIcs themselves.`,
    );
  const properties = without(event, TIME_FIELDS);
  properties.groupId ??= String(event.id ?? `repeatflag-${index + 1}`);
  const place = placeOf(event, index);
  try {
    const timetable = timetableOf(event, options);
    return timetable ? [{ place, timetable, properties }] : [];
  } catch (error) {
    return refuseAbout(place, error);
  }
}
