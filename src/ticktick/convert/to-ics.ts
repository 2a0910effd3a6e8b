import { withIanaZone } from '../../convert/iana-zone.js';
import { Original } from '../../convert/original.js';
import { plainSet } from '../../convert/plain-set.js';
import { printPlainSet } from '../../convert/to-rfc5545.js';
import type { Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { about, warning, type Finding } from '../../diagnostics/finding.js';
import { worded, type TaskDiagnostic, type Unworded } from '../../diagnostics/wording.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { CalendarWriter, type EventFields } from '../../ics/write/calendar-writer.js';
import { instantOf, readMoment, type TimeArgument } from '../../time/moment.js';
import { UTC } from '../../time/zone.js';
import { planTask } from '../expand-task.js';
import { checkStandIns, checkTrulyUndated } from '../task/foreign-dates.js';
import { mendTask } from '../task/mend-task.js';
import { findingsOfTask, type Placed } from '../task/place.js';
import { readSchedule } from '../task/schedule.js';
import { isOpen, titleOf } from '../task/task-fields.js';
import { TASK_KEYS, type Task, type TaskInput, type TaskOptions } from '../task/task.js';
import { checkMidnight } from '../task/validate-task.js';
import { alarmsOf } from './alarms.js';
import { Uids } from './uid.js';

/** The options of `expandTask`, and how far to list the dates that no plain rule gives. */
export interface IcsOptions extends TaskOptions {
  readonly through?: TimeArgument | undefined;
}

/** A calendar file, and what could not go into it as it was. */
export interface IcsFile {
  readonly text: string;
  readonly diagnostics: readonly TaskDiagnostic[];
}

/** An open task as an event, if it has a date, and what could not go into it as it was. */
function eventOf(
  task: Task & Fields,
  icsOptions: IcsOptions,
): { event?: Omit<EventFields, 'uid'>; findings: Finding[] } {
  const leftOut = (reason: string): Finding[] => [warning('not-carried-over', `It is left out, because ${reason}.`)];
  if (!isOpen(task)) return { findings: leftOut('it is completed, abandoned or in the trash') };
  checkTrulyUndated(task);
  const schedule = readSchedule(task, icsOptions.zone);
  if ((schedule.start ?? schedule.due) === undefined) return { findings: leftOut('it has no date') };

  const { resolved, plan, options } = planTask(schedule, { ...icsOptions, zone: undefined });
  const whole = new Original(resolved, plan, { ...options, through: icsOptions.through });
  const { set, lines, findings } = whole.convert((original) => {
    const plain = plainSet(original);
    return { set: plain, ...printPlainSet(original, plain) };
  });
  // No clock is read, so the same tasks always give the same file.
  const changed = readMoment(
    task.modifiedTime || task.createdTime || set.start.instant * 1000,
    'The time of the last change',
  );
  const isSingle = set.rules.length === 0 && set.added.length === 1 && set.removed.length === 0;
  const reminders = alarmsOf(task, Occurrence.at(set.start.instant, plan.frame), !isSingle);
  return {
    event: {
      stamp: Math.floor(instantOf(changed, UTC)),
      start: withIanaZone(set.start),
      recurrence: isSingle ? lines.filter((line) => !line.startsWith('RDATE')) : lines,
      summary: task.title,
      description: [...new Set([task.content, task.desc].filter(Boolean))].join('\n\n'),
      category: task.listName,
      alarms: reminders.alarms,
    },
    findings: [...checkMidnight(schedule), ...checkStandIns(task), ...findings, ...reminders.findings],
  };
}

/**
 * The open tasks that have a date, as an iCalendar file. A task that is left out or cut off gets a finding.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=WEEKLY' };
 * toIcs([task]).text.includes('RRULE:FREQ=WEEKLY'); // => true
 * toIcs(task); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for anything but a list, or a wrong option. A mistake in a task is
 * never thrown.
 */
export function toIcs(tasks: readonly TaskInput[], options: IcsOptions = {}): IcsFile {
  if (!Array.isArray(tasks)) refuse('invalid-argument', 'toIcs takes a list of tasks.');
  const placed = tasks.map((task, index): Placed<unknown> => ({
    task,
    place: { noun: 'Task', number: index + 1, title: titleOf(task) },
  }));
  return worded(placedTasksToIcs(placed, options));
}

/** `toIcs`, for tasks that have their places already. */
export function placedTasksToIcs(tasks: readonly Placed<unknown>[], options: IcsOptions): Unworded<IcsFile> {
  checkSharedOptions(options, [...TASK_KEYS, 'through']);
  const writer = new CalendarWriter();
  const uids = new Uids();
  const allFindings = tasks.flatMap(({ task, place }) => {
    try {
      const mended = mendTask(task, options.zone);
      const { event, findings } = eventOf(mended.task, options);
      if (event) writer.add({ ...event, uid: uids.of(mended.task) });
      return about(place, [...mended.warnings, ...findings]);
    } catch (error) {
      return about(place, findingsOfTask(error));
    }
  });
  if (tasks.length === 0)
    allFindings.push(warning('not-carried-over', 'There are no tasks, so the calendar has no events.'));
  return { text: writer.toString(), findings: allFindings };
}
