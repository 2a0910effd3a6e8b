import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { findingsOf } from '../../diagnostics/error.js';
import type { Finding, Place } from '../../diagnostics/finding.js';
import type { Instant } from '../../time/civil.js';
import { printWall } from '../../time/time-text.js';

/** A reminder: `TRIGGER:-PT5M` in the Open API, and `{ trigger }` in the v2 API. */
export type Reminder = string | { readonly trigger: string };

/** The fields of a TickTick or Dida365 task that matter here. It may have any others. */
export interface Task {
  readonly id?: string | null;
  readonly title?: string | null;
  readonly content?: string | null;
  /** A checklist has its text here, and not in `content`. */
  readonly desc?: string | null;
  readonly startDate?: string | null;
  readonly dueDate?: string | null;
  readonly timeZone?: string | null;
  readonly isAllDay?: boolean | null;
  readonly isFloating?: boolean | null;
  readonly repeatFlag?: string | null;
  /** 0: from the due date. 1: from the completion. 2, the default: the next date that is not past. */
  readonly repeatFrom?: string | number | null;
  /** Excluded days, as `yyyyMMdd`. */
  readonly exDate?: readonly string[] | null;
  readonly reminders?: readonly Reminder[] | null;
  /** One `Reminder`, which counts if `reminders` has none. Any other kind of value is passed over. */
  readonly reminder?: unknown;
  /** 0 is open. */
  readonly status?: number | null;
  /** Anything but 0 is the trash. */
  readonly deleted?: number | boolean | null;
  readonly createdTime?: string | null;
  readonly modifiedTime?: string | null;
  /** The name of the task's list, which `readTasks` adds. */
  readonly listName?: string;
  /** The name of the list's folder, which `readTasks` adds. */
  readonly folderName?: string;
}

/** A task as the functions take it: in the API's spelling, or as clients write it, with snake_case keys or a boolean status. */
export interface TaskInput extends Omit<Task, 'status'> {
  /** 0 or false is open. */
  readonly status?: number | boolean | null;
  readonly start_date?: Task['startDate'];
  readonly due_date?: Task['dueDate'];
  readonly time_zone?: Task['timeZone'];
  readonly is_all_day?: Task['isAllDay'];
  readonly allDay?: Task['isAllDay'];
  readonly is_floating?: Task['isFloating'];
  readonly repeat_flag?: Task['repeatFlag'];
  readonly repeat_from?: Task['repeatFrom'];
  readonly ex_date?: Task['exDate'];
}

/** What a task cannot say itself. */
export interface TaskOptions {
  /** The zone of a task without `timeZone`, and the zone in which a floating task is shown. */
  readonly zone?: string | undefined;
  /** Default: `china` for a task in a mainland Chinese zone, else Monday to Friday with no holidays. */
  readonly calendar?: WorkCalendar | undefined;
  /** As for `expand`. */
  readonly leapMonth?: 'skip' | 'also' | undefined;
}

/** The names of the options. */
export const TASK_KEYS = ['zone', 'calendar', 'leapMonth'];

/** An instant as the API writes it. */
export function apiTime(instant: Instant): string {
  return `${printWall(Math.floor(instant))}.000+0000`;
}

/** A task with its place, which stays with it when other tasks are left out. */
export interface Placed<T> {
  readonly task: T;
  readonly place: Place;
}

/** The findings of an error about one task. A calendar shows a bad year only when it is asked, and that is thrown again. */
export function findingsOfTask(error: unknown): readonly Finding[] {
  const findings = findingsOf(error);
  if (findings[0]?.code === 'invalid-calendar') throw error;
  return findings;
}
