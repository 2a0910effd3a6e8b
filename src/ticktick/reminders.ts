import { isRecord } from '../diagnostics/arguments.js';
import { refuse } from '../diagnostics/error.js';
import { anchorAtWall } from '../engine/anchor.js';
import { Failures, type FailureListener } from '../expand/agenda/failures.js';
import { ONCE, ringings, type Ringing, type SeriesAlarms } from '../expand/agenda/ringings.js';
import { readWindow, type WindowOptions } from '../expand/agenda/window.js';
import { checkSharedOptions } from '../expand/plan/options.js';
import type { Occurrence } from '../expand/series/occurrence.js';
import { Series } from '../expand/series/series.js';
import { DAY, dayOfWall } from '../time/civil.js';
import { instantOf, ownZone, readMoment, wallOf, type Moment, type TimeArgument } from '../time/moment.js';
import { readZone } from '../time/read-zone.js';
import { ringingInstant, type Trigger } from '../time/trigger.js';
import type { Zone } from '../time/zone.js';
import { planTask } from './expand-task.js';
import { distanceToDue, readSchedule, type Schedule } from './task/schedule.js';
import { isOpen } from './task/status.js';
import { nearbyMidnight, zoneOfMidnight } from './task/task-dates.js';
import { fieldsOf } from './task/task-fields.js';
import { TASK_KEYS, type TaskInput, type TaskOptions } from './task/task.js';
import { triggersOf } from './task/trigger.js';

/** Reads the occurrence. `readMoment` leaves out a zone that is UTC or a fixed offset, but here that is where it rings. */
function readOccurrence(occurrence: TimeArgument): Moment {
  const moment = readMoment(occurrence, 'The occurrence');
  const name = isRecord(occurrence) ? occurrence.zone : undefined;
  if (moment.zone || typeof name !== 'string') return moment;
  return { ...moment, zone: readZone(name.replace(/^UTC(?=[+-])/, '')) };
}

/** The zone of an all-day occurrence. One that comes as an instant is in the zone where that instant is midnight. */
function zoneOfDay(moment: Moment, { zone, namesZone, isFloating }: Schedule): Zone {
  if (moment.offset === undefined) return moment.zone ?? zone;
  const instant = instantOf(moment, zone);
  const candidates = [moment.zone, zone, isFloating ? ownZone(moment) : undefined];
  const found = candidates.find((candidate) => candidate?.isMidnight(instant));
  return found ?? (namesZone ? zone : zoneOfMidnight(moment));
}

function ringsAllDay(trigger: Trigger, moment: Moment, schedule: Schedule): number {
  const zone = zoneOfDay(moment, schedule);
  const midnight = moment.offset === undefined ? undefined : nearbyMidnight(instantOf(moment, zone), zone);
  const firstDay = midnight === undefined ? dayOfWall(wallOf(moment, zone)) : zone.dayAt(midnight);
  const day = trigger.related === 'END' ? firstDay + Math.max(distanceToDue(schedule).days, 1) : firstDay;
  return ringingInstant(trigger, anchorAtWall(day * DAY, true, zone));
}

function ringsTimed(trigger: Trigger, moment: Moment, schedule: Schedule): number {
  // A day before is counted on the task's own clock, in whichever zone the occurrence is given.
  const isFixedToZone = schedule.namesZone && !schedule.isFloating;
  const zone = isFixedToZone ? schedule.zone : (moment.zone ?? schedule.zone);
  const elapsed = trigger.related === 'END' ? distanceToDue(schedule).seconds : 0;
  const instant = instantOf(moment, zone) + elapsed;
  const wall = elapsed === 0 ? wallOf(moment, zone) : zone.toWall(instant);
  return ringingInstant(trigger, { wall, instant, allDay: false, zone });
}

/**
 * When a task's reminders ring for one of its occurrences, in order. Days are calendar days; all-day, so are hours.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', reminders: ['TRIGGER:-PT5M'] };
 * reminderTimes(task, task.dueDate); // => ['2027-03-01T08:55:00.000Z']
 * reminderTimes({ ...task, reminders: ['soon'] }, task.dueDate); // throws invalid-trigger
 *
 * @throws {RepeatFlagError} `invalid-trigger`, `invalid-task` for a wrong field, or `invalid-date`.
 */
export function reminderTimes(task: TaskInput, occurrence: TimeArgument): Date[] {
  const schedule = readSchedule(task, undefined);
  const moment = readOccurrence(occurrence);
  const rings = schedule.allDay ? ringsAllDay : ringsTimed;
  const instants = triggersOf(fieldsOf(task)).map((trigger) => rings(trigger, moment, schedule));
  return instants.sort((a, b) => a - b).map((instant) => new Date(instant * 1000));
}

/** The window `from <= at < to`, and the options of `expandTask`. Its `zone` also places bounds that are wall times. */
export interface ReminderOptions<Item = TaskInput> extends TaskOptions, WindowOptions {
  readonly zone?: string | undefined;
  /** Told of a task that is wrong, or cannot be read further. The others then go on. Default: throw. */
  readonly onError?: FailureListener<Item> | undefined;
}

/** One reminder of one occurrence of a task. */
export interface RingingReminder<Item = TaskInput> {
  readonly task: Item;
  readonly occurrence: Occurrence;
  readonly at: Date;
}

function seriesAlarmsOf(task: unknown, options: TaskOptions): SeriesAlarms | undefined {
  const triggers = isOpen(task) ? triggersOf(fieldsOf(task)) : [];
  if (triggers.length === 0) return undefined;
  const schedule = readSchedule(task, options.zone);
  if ((schedule.start ?? schedule.due) === undefined) return undefined;
  const series = new Series(planTask(schedule, options).plan);
  // Only a floating task that is given no zone has none. It rings in its own, as in `reminderTimes`.
  return { series, triggers: triggers.map((offset) => ({ offset, repetitions: ONCE })), zone: schedule.zone };
}

function* named<Item>(all: Iterable<Ringing<Item>>): Generator<RingingReminder<Item>, void, undefined> {
  for (const { item, occurrence, at } of all) yield { task: item, occurrence, at };
}

/**
 * Lazily lists the reminders of the open tasks that ring within a window, in order of ringing. So the first is the next reminder.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=DAILY', reminders: ['TRIGGER:-P3D'] };
 * const [next] = remindersBetween([task], { from: '2027-03-10T12:00' });
 * [next.at, next.occurrence]; // => ['2027-03-11T09:00:00.000Z', '2027-03-14T09:00:00Z']
 * remindersBetween(task); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but a list, or a wrong option. Without onError, the iterator throws the
 * error of a task, such as `invalid-trigger`.
 */
export function remindersBetween<Item extends TaskInput>(
  tasks: readonly Item[],
  options: ReminderOptions<Item> = {},
): IterableIterator<RingingReminder<Item>> {
  if (!Array.isArray(tasks)) refuse('invalid-argument', 'remindersBetween takes a list of tasks.');
  checkSharedOptions(options, [...TASK_KEYS, 'from', 'to', 'onError']);
  const failures = new Failures('Task', options.onError);
  return named(ringings<Item>([...tasks], (task) => seriesAlarmsOf(task, options), readWindow(options), failures));
}
