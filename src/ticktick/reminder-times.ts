import { DAY, dayOfWall } from '../time/civil.js';
import { instantOf, readMoment, wallOf, type TimeArgument } from '../time/moment.js';
import { distanceToDue, readSchedule } from './schedule.js';
import { fieldsOf } from './task-fields.js';
import type { TaskInput } from './task.js';
import { lengthFrom, triggersOf } from './trigger.js';

/** When a task's reminders ring for one of its occurrences, in order. Days are calendar days; all-day, so are hours. */
export function reminderTimes(task: TaskInput, occurrence: TimeArgument): Date[] {
  const schedule = readSchedule(task, undefined);
  const moment = readMoment(occurrence, 'The occurrence');
  const zone = moment.zone ?? schedule.zone;
  const start = { wall: wallOf(moment, zone), instant: instantOf(moment, zone) };
  const length = distanceToDue(schedule);
  const instant = start.instant + length.seconds;
  const end = { instant, wall: schedule.allDay ? start.wall + Math.max(length.days, 1) * DAY : zone.toWall(instant) };
  const instants = triggersOf(fieldsOf(task).reminders).map((trigger) => {
    const from = trigger.related === 'END' ? end : start;
    const { days, seconds } = lengthFrom(dayOfWall(from.wall), trigger);
    const sign = trigger.before ? -1 : 1;
    if (schedule.allDay) return zone.toInstant(from.wall + sign * (days * DAY + seconds));
    return (days === 0 ? from.instant : zone.toInstant(from.wall + sign * days * DAY)) + sign * seconds;
  });
  return instants.sort((a, b) => a - b).map((instant) => new Date(instant * 1000));
}
