import type { Fields } from '../../diagnostics/arguments.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import type { Alarm } from '../../ics/write/calendar-writer.js';
import { dayFromDate } from '../../time/civil.js';
import { printDuration } from '../../time/duration.js';
import { lengthFrom, monthsOf } from '../../time/trigger.js';
import { formatTrigger, triggersOf } from '../reminders/trigger.js';
import type { Task } from '../task/task.js';

/**
 * A task's reminders as alarms. iCalendar has no months or years in a duration, so they are written as the days that
 * they make at the `first` occurrence. That gets a finding if the event `repeats`.
 */
export function alarmsOf(
  task: Task & Fields,
  first: Occurrence,
  repeats: boolean,
): { alarms: Alarm[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const alarms = triggersOf(task).map((trigger) => {
    // RFC 5545 allows RELATED=END only on an event that has a length. Without one, the end is the start.
    const end = trigger.related === 'END' ? first.end : undefined;
    const { year, month, day } = end ?? first;
    const offset = (trigger.before ? '-' : '') + printDuration(lengthFrom(dayFromDate(year, month, day), trigger));
    if (repeats && monthsOf(trigger) > 0) {
      const message =
        `An alarm cannot count in months or years, so ${formatTrigger(trigger)} is written as ${offset}. ` +
        'That is right for the first date, and can be up to three days out for later ones.';
      findings.push(warning('not-carried-over', message));
    }
    return { description: task.title || 'Reminder', offset, isFromEnd: end !== undefined };
  });
  return { alarms, findings };
}
