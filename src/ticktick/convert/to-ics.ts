import { utcValue } from '../../compose/time-values.js';
import { Original } from '../../convert/original.js';
import { plainSet } from '../../convert/plain-set.js';
import { printPlainSet, withIanaZone } from '../../convert/to-rfc5545.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { refuse, warning } from '../../diagnostics/error.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { escapeText, fold } from '../../ics/content-lines.js';
import { vtimezone } from '../../ics/vtimezone.js';
import { basicForm } from '../../syntax/time-value.js';
import { dayOfWall, yearOf } from '../../time/civil.js';
import { instantOf, readMoment, type TimeArgument } from '../../time/moment.js';
import { UTC, type Zone } from '../../time/zone.js';
import { planTask } from '../expand-task.js';
import { checkTrulySingle, checkTrulyUndated } from '../task/foreign-dates.js';
import { mendTask } from '../task/mend-task.js';
import { aboutTask, type Placed, type TaskDiagnostic } from '../task/place.js';
import { readSchedule } from '../task/schedule.js';
import { checkSharedOptions, findingsOfTask } from '../task/shared-options.js';
import type { Fields } from '../task/spelling.js';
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

/** Writes events, and remembers the zones that they use. */
class CalendarWriter {
  readonly events: string[] = [];
  readonly zones = new Map<string, { zone: Zone; year: number }>();
  private readonly uids = new Uids();

  constructor(private readonly options: IcsOptions) {}

  add(task: Task & Fields): readonly Diagnostic[] {
    if (!isOpen(task))
      return [warning('not-carried-over', 'It is left out, because it is completed, abandoned or in the trash.')];
    checkTrulyUndated(task);
    const schedule = readSchedule(task, this.options.zone);
    if ((schedule.start ?? schedule.due) === undefined)
      return [warning('not-carried-over', 'It is left out, because it has no date.')];

    const { resolved, plan, options } = planTask(schedule, { ...this.options, zone: undefined });
    const whole = new Original(resolved, plan, { ...options, through: this.options.through });
    const { set, lines, diagnostics } = whole.convert((original) => {
      const plain = plainSet(original);
      return { set: plain, ...printPlainSet(original, plain) };
    });
    // No clock is read, so the same tasks always give the same file.
    const stamp = instantOf(
      readMoment(task.modifiedTime || task.createdTime || set.start.instant * 1000, 'The time of the last change'),
      UTC,
    );
    const text = (name: string, value: unknown): string[] => (value ? [`${name}:${escapeText(String(value))}`] : []);
    const isSingle = set.rules.length === 0 && set.added.length === 1 && set.removed.length === 0;
    const alarms = alarmsOf(task, Occurrence.at(set.start.instant, plan.frame), !isSingle);
    const event = [
      'BEGIN:VEVENT',
      `UID:${this.uids.of(task)}`,
      `DTSTAMP:${basicForm(utcValue(Math.floor(stamp)))}`,
      ...lines.filter((line) => !(isSingle && line.startsWith('RDATE'))),
      ...text('SUMMARY', task.title),
      ...text('DESCRIPTION', task.content),
      ...text('CATEGORIES', task.listName),
      ...alarms.lines,
      'END:VEVENT',
    ];
    this.events.push(event.map(fold).join('\r\n'));

    const { zone, allDay, wall } = withIanaZone(set.start);
    const year = Math.min(yearOf(dayOfWall(wall)), this.zones.get(zone.name)?.year ?? Infinity);
    if (!allDay && zone !== UTC) this.zones.set(zone.name, { zone, year });
    return [...checkMidnight(schedule), ...checkTrulySingle(task), ...diagnostics, ...alarms.diagnostics];
  }
}

/** The open tasks that have a date, as an iCalendar file. A task that is left out or cut off gets a finding. */
export function toIcs(tasks: readonly TaskInput[], options: IcsOptions = {}): IcsFile {
  if (!Array.isArray(tasks)) refuse('invalid-argument', 'toIcs takes a list of tasks.');
  const placed = tasks.map((task, index): Placed<unknown> => ({
    task,
    place: { noun: 'Task', row: index + 1, title: titleOf(task) },
  }));
  return placedTasksToIcs(placed, options);
}

/** `toIcs`, for tasks that have their places already. */
export function placedTasksToIcs(tasks: readonly Placed<unknown>[], options: IcsOptions): IcsFile {
  checkSharedOptions(options, [...TASK_KEYS, 'through']);
  const writer = new CalendarWriter(options);
  const diagnostics = tasks.flatMap(({ task, place }) => {
    try {
      const mended = mendTask(task, options.zone);
      return aboutTask([...mended.warnings, ...writer.add(mended.task)], place);
    } catch (error) {
      return aboutTask(findingsOfTask(error), place);
    }
  });
  // RFC 5545 wants at least one component in a calendar. A zone that nothing uses adds nothing to the reader's.
  if (writer.events.length === 0) writer.zones.set(UTC.name, { zone: UTC, year: 1971 });
  if (tasks.length === 0)
    diagnostics.push(warning('not-carried-over', 'There are no tasks, so the calendar has no events.'));
  const zones = [...writer.zones.values()].flatMap(({ zone, year }) => vtimezone(zone, year));
  const head = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//repeatflag//repeatflag//EN'];
  return { text: [...head, ...zones, ...writer.events, 'END:VCALENDAR', ''].join('\r\n'), diagnostics };
}
