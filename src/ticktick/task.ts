import type { WorkCalendar } from '../calendars/work-calendar.js';
import { printWall } from '../time/time-text.js';

/** A reminder: `TRIGGER:-PT5M` in the Open API, and `{ trigger }` in the v2 API. */
export type Reminder = string | { readonly trigger: string };

/** The fields of a TickTick or Dida365 task that matter here. It may have any others. */
export interface Task {
  readonly id?: string | null;
  readonly title?: string | null;
  readonly content?: string | null;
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
  /** 0 is open. */
  readonly status?: number | null;
  readonly createdTime?: string | null;
  readonly modifiedTime?: string | null;
  /** The name of the task's list, which `readTasks` adds. */
  readonly listName?: string;
  /** The name of the list's folder, which `readTasks` adds. */
  readonly folderName?: string;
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
export function apiTime(instant: number): string {
  return `${printWall(Math.floor(instant))}.000+0000`;
}

/** Whether a task is neither completed nor abandoned. */
export function isOpen({ status }: Task): boolean {
  return Number(status ?? 0) === 0;
}
