import { withIanaZone } from '../../convert/iana-zone.js';
import { endOfDecade, Original } from '../../convert/original.js';
import { checkSwitch, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { about, warning, type Finding } from '../../diagnostics/finding.js';
import { worded, type TaskDiagnostic, type Unworded } from '../../diagnostics/wording.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import type { Occurrence } from '../../expand/series/occurrence.js';
import { CalendarWriter, TextSize, type Alarm, type EventFields } from '../../ics/calendar-writer.js';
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

/** The most memory that one task's texts may take. Escaping and folding a text makes several copies of it. */
const LARGEST_TEXTS = 50_000_000;

/** A task's `content`, and a checklist's `desc`. */
function notesOf({ content, desc }: Task): string[] {
  return [...new Set([content, desc])].flatMap((text) => text || []);
}

/** What each of a task's alarms says. */
function alarmTextOf({ title }: Task): string {
  return title || 'Reminder';
}

/** Refuses a task whose texts are too long, by themselves or once each of its events has them. */
function checkSize(task: Task & Fields, events: number, writer: CalendarWriter): void {
  const refuseTexts = (): never =>
    refuse('too-long', 'It is left out, because its title, notes and list name are over 50 MB. Shorten them.');
  // Even comparing or searching a huge text can copy it, so the lengths go first.
  const { title, listName, content, desc } = task;
  if ([title, listName, content, desc].some((text) => text && text.length > LARGEST_TEXTS)) refuseTexts();
  const texts = [title ?? '', listName ?? '', ...notesOf(task)];
  if (texts.reduce((size, text) => size.plus(text), new TextSize()).bytes > LARGEST_TEXTS) refuseTexts();
  writer.checkRoom(events, texts, triggersOf(task).length, alarmTextOf(task));
}

/** What all the tasks of a file are written with. */
interface Export {
  readonly options: IcsOptions;
  readonly now: number | undefined;
  readonly writer: CalendarWriter;
  readonly uids: Uids;
}

/** Adds an open task's events, if it has a date. Gives what could not go into them as it was. */
function addTask(task: Task & Fields, { options: icsOptions, now, writer, uids }: Export): Finding[] {
  const leftOut = (reason: string): Finding[] => [warning('not-carried-over', `It is left out, because ${reason}.`)];
  if (!isOpen(task)) return leftOut('it is completed, abandoned or in the trash');
  checkTrulyUndated(task);
  const schedule = readSchedule(task, icsOptions.zone);
  if ((schedule.start ?? schedule.due) === undefined) return leftOut('it has no date');

  const { resolved, plan, options } = planTask(schedule, { ...icsOptions, zone: undefined });
  const { instant, zone } = resolved.context.anchor;
  const fromNow = now === undefined ? undefined : printDay(endOfDecade(Math.max(now, instant), zone) - 1);
  const original = new Original(resolved, plan, { ...options, through: icsOptions.through ?? fromNow });
  const dates = original.convert(icsOptions.portable ? portableDates : plainDates);
  const findings = [...checkMidnight(schedule), ...checkStandIns(task), ...dates.findings];
  if (dates.events.length === 0) return findings;
  checkSize(task, dates.events.length, writer);

  const description = notesOf(task).join('\n\n');
  // One at a time, since each has its own alarms. The first has the task's `UID`, and the others are related to that one.
  function* events(): Generator<EventFields> {
    let uid: string | undefined;
    for (const { start: ownStart, lines, repeats } of dates.events) {
      const reminders = alarmsOf(task, original.occurrenceAt(ownStart.instant), repeats);
      for (const finding of reminders.findings) findings.push(finding);
      const start = withIanaZone(ownStart);
      const fields = {
        // No clock is read, so the same tasks and options always give the same file.
        stamp:
          now ??
          readStamp(task.modifiedTime || task.createdTime || ownStart.instant * 1000, 'The time of the last change'),
        sequence: now === undefined ? undefined : sequenceAt(now),
        start,
        recurrence: lines,
        summary: task.title,
        description,
        category: task.listName,
        alarms: reminders.alarms,
      };
      if (uid === undefined) yield { ...fields, uid: (uid = uids.of(task)) };
      else yield { ...fields, uid: uidOfDate(uid, start), relatedTo: uid };
    }
  }
  writer.add(events());
  return findings;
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
  const shared: Export = { options, now, writer, uids: new Uids() };
  const allFindings = tasks.flatMap(({ task, place }) => {
    try {
      const mended = mendTask(task, options.zone);
      return about(place, [...mended.warnings, ...addTask(mended.task, shared)]);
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
    return { description: alarmTextOf(task), offset, isFromEnd: end !== undefined };
  });
  return { alarms, findings };
}
