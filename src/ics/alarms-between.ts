import { checkKeys, isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { Failures, type FailureListener } from '../expand/agenda/failures.js';
import { ONCE, ringings, type AlarmTrigger, type Ringing, type SeriesAlarms } from '../expand/agenda/ringings.js';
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

/**
 * A repetition that has a trigger of its own reads only the occurrences that it is about to ring for, however long the pauses
 * and however fine the rule. But that takes a kilobyte, so past this many, each alarm has one trigger for all its ringings.
 */
const MOST_SEPARATE_REPETITIONS = 100_000;

function repeatsOf({ repeat }: IcsAlarm): number {
  return Math.min(repeat || 0, MOST_REPEATS);
}

function hasManyRepetitions(events: readonly IcsEvent[]): boolean {
  let count = 0;
  for (const { alarms } of events) for (const alarm of alarms) count += repeatsOf(alarm);
  return count > MOST_SEPARATE_REPETITIONS;
}

/** The triggers of an alarm and its repetitions. */
function triggersOfAlarm(alarm: IcsAlarm, isJoined: boolean): AlarmTrigger[] {
  const { trigger, related, duration } = alarm;
  const time = readTime(trigger);
  const origin = time ? { time } : { offset: { ...readTrigger(trigger), related } };
  const repeats = repeatsOf(alarm);
  if (repeats <= 0) return [{ ...origin, repetitions: ONCE }];
  const pause = readLength(duration, "An alarm's duration");
  if (isJoined) return [{ ...origin, repetitions: { pause, first: 0, last: repeats } }];
  return Array.from({ length: repeats + 1 }, (_, index) => ({
    ...origin,
    repetitions: { pause, first: index, last: index },
  }));
}

function seriesAlarmsOf(event: IcsEvent, isJoined: boolean): SeriesAlarms {
  const { series } = event;
  const alarms = event.alarms.filter(ringsAtTimes);
  const triggersOf = (alarm: IcsAlarm): AlarmTrigger[] => triggersOfAlarm(alarm, isJoined);
  if (event.kind !== 'todo' || alarms.length === 0) return { series, triggers: alarms.flatMap(triggersOf) };
  // A to-do ends at its DUE. If it also starts there, its all-day occurrence still lasts a day, which must not count.
  const { start, end, duration } = event.recurrence;
  const isDueAtStart =
    start && isDateValue(start.value) && duration === undefined && (end ?? start).value === start.value;
  const triggers = alarms.flatMap((alarm) => triggersOf(isDueAtStart ? { ...alarm, related: 'START' } : alarm));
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
  const isJoined = hasManyRepetitions(events);
  return named(ringings<Item>([...events], (event) => seriesAlarmsOf(event, isJoined), readWindow(options), failures));
}
