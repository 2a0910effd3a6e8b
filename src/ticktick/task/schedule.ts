import { china, isMainlandChina } from '../../calendars/china.js';
import { isBlank } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import type { ExpandOptions } from '../../expand/plan/options.js';
import { DAY, dayOfWall, type Instant } from '../../time/civil.js';
import { NO_LENGTH, nominalSeconds, printDuration, type Length } from '../../time/duration.js';
import { instantOf, readMoment } from '../../time/moment.js';
import { lengthBetween, roundUpToDays, type PlacedTime } from '../../time/start-to-end.js';
import { printDay, printWall } from '../../time/time-text.js';
import { apiDays, apiSwitch, readLooseList } from './loose-values.js';
import { nearbyMidnight, nearestDay, readDates, type TaskDates } from './task-dates.js';
import { fieldsOf } from './task-fields.js';
import type { TaskOptions } from './task.js';

/** A task's date fields, checked. Times are instants. */
export interface Schedule extends TaskDates {
  readonly flag: string;
  readonly allDay: boolean;
  readonly isFloating: boolean;
  readonly repeatFrom: 0 | 1 | 2;
  readonly exDates: readonly string[];
}

/** Reads `repeatFrom`, which may be a string or a number. */
export function readRepeatFrom(value: unknown): Schedule['repeatFrom'] {
  if (isBlank(value)) return 2;
  const choice = ([0, 1, 2] as const).find((each) => each === value || String(each) === value);
  return choice ?? refuse('invalid-task', `repeatFrom must be 0, 1 or 2, not ${quote(value)}.`);
}

/** Checks and reads `exDate`. */
export function readExDates(value: unknown): string[] {
  if (isBlank(value)) return [];
  const complaint = 'exDate must be a list of days written like "20260319".';
  const read = (): string[] =>
    apiDays(value).map((day) => {
      if (typeof day !== 'string') refuse('invalid-task', `${quote(day)} is not a day.`);
      readMoment(day, 'exDate');
      return day;
    });
  const isApiForm = Array.isArray(value) && value.every((day) => typeof day === 'string');
  return isApiForm ? read() : readLooseList(read, complaint);
}

/** Checks and reads a task's date fields. The flag's text is checked later. */
export function readSchedule(written: unknown, fallbackZone: string | undefined): Schedule {
  const task = fieldsOf(written);
  const flag = task.repeatFlag ?? '';
  if (typeof flag !== 'string') refuse('invalid-task', `repeatFlag must be a string, not ${quote(flag)}.`);
  const dates = readDates(task, fallbackZone);
  const { start, due } = dates;
  if (start !== undefined && due !== undefined && due < start) refuse('invalid-task', 'dueDate is before startDate.');
  if ((start ?? due) === undefined && flag.trim() !== '') {
    refuse(
      'rule-without-date',
      'The task has a repeatFlag but no startDate or dueDate. The service drops such a rule.',
    );
  }
  return {
    flag,
    allDay: apiSwitch(task.isAllDay, 'isAllDay'),
    isFloating: apiSwitch(task.isFloating, 'isFloating'),
    repeatFrom: readRepeatFrom(task.repeatFrom),
    exDates: readExDates(task.exDate),
    // With the spread first, V8 gives each schedule a shape of its own, and a large backup is a third slower to read.
    ...dates,
  };
}

/** One of a task's instants on its own clock. On an all-day task it is its day. */
function placed(instant: Instant, { zone, allDay }: Schedule): PlacedTime {
  return { wall: allDay ? zone.dayAt(instant) * DAY : zone.toWall(instant), instant, allDay, zone };
}

/** The distance from start to due date: in days if all-day, else in elapsed time. */
export function distanceToDue(schedule: Schedule): Length {
  const { start, due } = schedule;
  if (start === undefined || due === undefined) return NO_LENGTH;
  return lengthBetween(placed(start, schedule), placed(due, schedule)) ?? NO_LENGTH;
}

/** A task's `exDate`, with each instant as the day or the wall time that it is for the task, whoever views it. */
function localExDates({ exDates, allDay, zone, storedZone }: Schedule, floats: boolean): string[] {
  return exDates.map((text) => {
    const moment = readMoment(text, 'exDate');
    if (moment.offset === undefined) return text;
    if (storedZone !== zone) return printDay(nearestDay(moment.wall - moment.offset, storedZone));
    const instant = Math.floor(instantOf(moment, zone));
    if (allDay) return printDay(zone.dayAt(nearbyMidnight(instant, zone) ?? instant));
    return floats ? printWall(zone.toWall(instant)) : text;
  });
}

/** The options under which `expand` gives a task's dates. `floats` leaves them free of the task's own zone. */
export function expandOptionsOf(schedule: Schedule, options: TaskOptions, floats: boolean): ExpandOptions {
  const { zone, allDay } = schedule;
  const anchor =
    schedule.start ??
    schedule.due ??
    refuse('missing-start', 'The task has no startDate or dueDate, so it has no dates.');
  const distance = distanceToDue(schedule);
  const length = allDay ? roundUpToDays(distance) : distance;
  const { wall } = placed(anchor, schedule);
  return {
    start: allDay ? printDay(dayOfWall(wall)) : floats ? printWall(wall) : anchor * 1000,
    zone: floats ? options.zone : zone.name,
    duration: nominalSeconds(length) > 0 ? printDuration(length) : undefined,
    // A floating task keeps its own country's holidays, wherever it is shown.
    calendar: options.calendar ?? (isMainlandChina(zone) ? china : undefined),
    leapMonth: options.leapMonth,
    exDates: localExDates(schedule, floats),
    dialect: 'ticktick',
    profile: 'lenient',
    includeStart: true,
  };
}
