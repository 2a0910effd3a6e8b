import { DAY } from '../time/civil.js';
import { instantOf, readMoment, wallOf, type TimeArgument } from '../time/moment.js';
import { readSchedule } from './schedule.js';
import type { Task } from './task.js';
import { lengthOfTrigger, triggersOf } from './trigger.js';

/** When a task's reminders ring for one of its occurrences, in order. Days are calendar days; all-day, so are hours. */
export function reminderTimes(task: Task, occurrence: TimeArgument): Date[] {
  const schedule = readSchedule(task, undefined);
  const moment = readMoment(occurrence, 'The occurrence');
  const zone = moment.zone ?? schedule.zone;
  const wall = wallOf(moment, zone);
  const instants = triggersOf(task.reminders).map((trigger) => {
    const { days, seconds } = lengthOfTrigger(trigger);
    const sign = trigger.before ? -1 : 1;
    if (schedule.allDay) return zone.toInstant(wall + sign * (days * DAY + seconds));
    return (days === 0 ? instantOf(moment, zone) : zone.toInstant(wall + sign * days * DAY)) + sign * seconds;
  });
  return instants.sort((a, b) => a - b).map((instant) => new Date(instant * 1000));
}
