import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { Failures, type FailureListener } from '../expand/agenda/failures.js';
import { ringings, type AlarmTrigger, type Ringing, type SeriesAlarms } from '../expand/agenda/ringings.js';
import { readWindow, WINDOW_KEYS, type WindowOptions } from '../expand/agenda/window.js';
import { isSeries } from '../expand/series/base-series.js';
import type { Occurrence } from '../expand/series/occurrence.js';
import { isDateValue } from '../syntax/time-value.js';
import { readLength } from '../time/duration.js';
import { readTime } from '../time/time-text.js';
import { readTrigger } from '../time/trigger.js';
import { valueIn } from './read/file-lines.js';
import { MOST_REPEATS, type IcsAlarm } from './read/read-alarm.js';
import type { IcsEvent } from './read/read-series.js';

/** The window `from <= at < to`, and what to do about an event that fails. */
export interface AlarmOptions<Item = IcsEvent> extends WindowOptions {
  /** Told of an event that cannot be read further, as at `search-limit`. The others then go on. Default: throw. */
  readonly onError?: FailureListener<Item> | undefined;
}

/** One ringing of an alarm, and the occurrence that it is for. */
export interface RingingAlarm<Item = IcsEvent> {
  readonly event: Item;
  readonly occurrence: Occurrence;
  readonly at: Date;
}

/** An alarm with `PROXIMITY` rings at a place, and its trigger is only there because one is required (RFC 9074). */
function ringsAtTimes({ action, properties }: IcsAlarm): boolean {
  return action !== 'NONE' && valueIn(properties, 'PROXIMITY') === undefined;
}

/** A trigger for the alarm itself, and one for each repetition. */
function triggersOfAlarm({ trigger, related, repeat, duration }: IcsAlarm): AlarmTrigger[] {
  const time = readTime(trigger);
  const first: AlarmTrigger = time ? { time } : { offset: { ...readTrigger(trigger), related } };
  if (!repeat) return [first];
  const { days, seconds } = readLength(duration, "An alarm's duration");
  const delays = Array.from({ length: Math.min(repeat, MOST_REPEATS) }, (_, index) => index + 1);
  return [first, ...delays.map((times) => ({ ...first, delay: { days: days * times, seconds: seconds * times } }))];
}

function seriesAlarmsOf(event: IcsEvent): SeriesAlarms {
  const { series } = event;
  const alarms = event.alarms.filter(ringsAtTimes);
  if (event.kind !== 'todo' || alarms.length === 0) return { series, triggers: alarms.flatMap(triggersOfAlarm) };
  // A to-do ends at its DUE. If it also starts there, its all-day occurrence still lasts a day, which must not count.
  const { start, end, duration } = event.recurrence;
  const isDueAtStart =
    start && isDateValue(start.value) && duration === undefined && (end ?? start).value === start.value;
  const triggers = alarms.flatMap((alarm) => triggersOfAlarm(isDueAtStart ? { ...alarm, related: 'START' } : alarm));
  return { series, triggers, isUndated: start === undefined };
}

function* named<Item>(all: Iterable<Ringing<Item>>): Generator<RingingAlarm<Item>, void, undefined> {
  for (const { item, occurrence, at } of all) yield { event: item, occurrence, at };
}

/**
 * Lazily lists the alarms that ring within a window, in order of ringing, wherever their occurrences lie. So the first is the next
 * alarm.
 *
 * @example
 * const alarm = ['BEGIN:VALARM', 'TRIGGER:-PT15M', 'END:VALARM'];
 * const lines = ['BEGIN:VEVENT', 'DTSTART:20270301T120000Z', 'RRULE:FREQ=DAILY', ...alarm, 'END:VEVENT'];
 * const calendar = readIcs(lines.join('\r\n'));
 * const [next] = alarmsBetween(calendar.events, { from: '2027-03-10T11:50' });
 * [next.at, next.occurrence]; // => ['2027-03-11T11:45:00.000Z', '2027-03-11T12:00:00Z']
 * alarmsBetween(calendar); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but a list of events, `invalid-date` or `unknown-zone`. Without onError,
 * the iterator throws the `search-limit` of an event.
 */
export function alarmsBetween<Item extends IcsEvent>(
  events: readonly Item[],
  options: AlarmOptions<Item> = {},
): IterableIterator<RingingAlarm<Item>> {
  const isEvent = (event: unknown): boolean => isRecord(event) && isSeries(event.series) && Array.isArray(event.alarms);
  if (!Array.isArray(events) || !events.every(isEvent))
    refuse('invalid-argument', 'alarmsBetween takes a list of events, such as the events that readIcs gives.');
  checkKeys(options, [...WINDOW_KEYS, 'onError']);
  const failures = new Failures('Event', options.onError);
  return named(ringings<Item>([...events], seriesAlarmsOf, readWindow(options), failures));
}
