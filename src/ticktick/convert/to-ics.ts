import { withIanaZone } from '../../convert/iana-zone.js';
import { endOfDecade, Original } from '../../convert/original.js';
import { checkSwitch, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { about, warning, type Finding } from '../../diagnostics/finding.js';
import { worded, type TaskDiagnostic, type Unworded } from '../../diagnostics/wording.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { CalendarWriter, type Alarm, type EventFields } from '../../ics/calendar-writer.js';
import { readStamp } from '../../ics/write-lines.js';
import { DAY, dayFromDate, yearStart } from '../../time/civil.js';
import { printDuration } from '../../time/duration.js';
import type { TimeArgument } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import { lengthFrom, monthsOf } from '../../time/trigger.js';
import { planTask } from '../expand-task.js';
import { checkStandIns, checkTrulyUndated } from '../task/foreign-dates.js';
import { mendTask } from '../task/mend-task.js';
import { readSchedule } from '../task/schedule.js';
import { isOpen } from '../task/status.js';
import { titleOf } from '../task/task-fields.js';
import { findingsOfTask, TASK_KEYS, type Placed, type Task, type TaskInput, type TaskOptions } from '../task/task.js';
import { formatTrigger, triggersOf } from '../task/trigger.js';
import { checkMidnight } from '../task/validate-task.js';
import { plainDates, portableDates } from './event-dates.js';
import { uidOfDate, Uids } from './uid.js';

/** The options of `expandTask`, and those of the file. */
export interface IcsOptions extends TaskOptions {
  /** The last date to list, where no plain rule gives the dates. Default: the end of the tenth year after `now`, or the first date. */
  readonly through?: TimeArgument | undefined;
  /** Writes for Outlook and Apple Calendar, as documents describe them. A date that no such rule gives is an event of its own. */
  readonly portable?: boolean | undefined;
  /** The time of the export. Each event is marked as that new, so that a calendar takes it in the place of an earlier export's. */
  readonly now?: TimeArgument | undefined;
}

/** A calendar file, and what could not go into it as it was. */
export interface IcsFile {
  readonly text: string;
  readonly diagnostics: readonly TaskDiagnostic[];
}

/** `SEQUENCE` counts the minutes from 2020 to an export. That rises with each, and fits in 32 bits for 4,000 years. */
function sequenceAt(now: number): number {
  return Math.min(Math.max(Math.floor((now - yearStart(2020) * DAY) / 60), 0), 2 ** 31 - 1);
}

/** An open task's events, if it has a date, and what could not go into them as it was. */
function eventsOf(
  task: Task & Fields,
  icsOptions: IcsOptions,
  now: number | undefined,
): { events: Omit<EventFields, 'uid'>[]; findings: Finding[] } {
  const leftOut = (reason: string): Finding[] => [warning('not-carried-over', `It is left out, because ${reason}.`)];
  if (!isOpen(task)) return { events: [], findings: leftOut('it is completed, abandoned or in the trash') };
  checkTrulyUndated(task);
  const schedule = readSchedule(task, icsOptions.zone);
  if ((schedule.start ?? schedule.due) === undefined) return { events: [], findings: leftOut('it has no date') };

  const { resolved, plan, options } = planTask(schedule, { ...icsOptions, zone: undefined });
  const { instant, zone } = resolved.context.anchor;
  const fromNow = now === undefined ? undefined : printDay(endOfDecade(Math.max(now, instant), zone) - 1);
  const original = new Original(resolved, plan, { ...options, through: icsOptions.through ?? fromNow });
  const dates = original.convert(icsOptions.portable ? portableDates : plainDates);
  const findings = [...checkMidnight(schedule), ...checkStandIns(task), ...dates.findings];
  const events = dates.events.map(({ start, lines, repeats }) => {
    const reminders = alarmsOf(task, original.occurrenceAt(start.instant), repeats);
    findings.push(...reminders.findings);
    return {
      // No clock is read, so the same tasks and options always give the same file.
      stamp:
        now ?? readStamp(task.modifiedTime || task.createdTime || start.instant * 1000, 'The time of the last change'),
      sequence: now === undefined ? undefined : sequenceAt(now),
      start: withIanaZone(start),
      recurrence: lines,
      summary: task.title,
      description: [...new Set([task.content, task.desc].filter(Boolean))].join('\n\n'),
      category: task.listName,
      alarms: reminders.alarms,
    };
  });
  return { events, findings };
}

/** Adds a task's events. The first has its `UID`, and the others are related to that one. */
function addEvents(writer: CalendarWriter, events: readonly Omit<EventFields, 'uid'>[], uid: string): void {
  for (const [index, event] of events.entries())
    writer.add(index === 0 ? { ...event, uid } : { ...event, uid: uidOfDate(uid, event.start), relatedTo: uid });
}

/**
 * The open tasks that have a date, as an iCalendar file. A task that is left out or cut off gets a finding. For a file that
 * people will import, pass `portable` and `now`.
 *
 * @example
 * const task = { dueDate: '2027-03-01T09:00:00+0000', repeatFlag: 'RRULE:FREQ=WEEKLY' };
 * toIcs([task], { portable: true, now: new Date() }).text.includes('RRULE:FREQ=WEEKLY'); // => true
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
  checkSharedOptions(options, [...TASK_KEYS, 'through', 'portable', 'now']);
  checkSwitch('portable', options.portable);
  const now = options.now === undefined ? undefined : readStamp(options.now, 'now');
  const writer = new CalendarWriter();
  const uids = new Uids();
  const allFindings = tasks.flatMap(({ task, place }) => {
    try {
      const mended = mendTask(task, options.zone);
      const { events, findings } = eventsOf(mended.task, options, now);
      if (events.length > 0) addEvents(writer, events, uids.of(mended.task));
      return about(place, [...mended.warnings, ...findings]);
    } catch (error) {
      return about(place, findingsOfTask(error));
    }
  });
  if (tasks.length === 0)
    allFindings.push(warning('not-carried-over', 'There are no tasks, so the calendar has no events.'));
  return { text: writer.toString(), findings: allFindings };
}

/**
 * A task's reminders as alarms. iCalendar has no months or years in a duration, so they are written as the days that
 * they make at the `first` occurrence. That gets a finding if the event `repeats`.
 */
function alarmsOf(task: Task & Fields, first: Occurrence, repeats: boolean): { alarms: Alarm[]; findings: Finding[] } {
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
