import { isBlank, type Fields } from '../../diagnostics/arguments.js';
import { findingsOf, refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { readMoment } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { readTrigger } from '../../time/trigger.js';
import { apiDays, apiPriority, apiReminders, apiSwitch } from './loose-values.js';
import { readExDates, readRepeatFrom } from './schedule.js';
import { readStatus } from './status.js';
import { readDates } from './task-dates.js';
import { fieldsOf } from './task-fields.js';
import { remindersOf } from './trigger.js';

const TEXTS = ['title', 'content', 'desc', 'listName', 'folderName'];
const RECORD_TIMES = ['createdTime', 'modifiedTime', 'completedTime'];

/** Puts a task's fields into the API's forms. A bad field that has no bearing on the dates goes, with a warning. */
class TaskMender {
  readonly task: Fields;
  readonly warnings: Finding[] = [];

  constructor(written: unknown) {
    this.task = { ...fieldsOf(written) };
  }

  mendDetails(): void {
    const { task } = this;
    for (const field of TEXTS) this.mend(field, (value) => this.text(field, value));
    for (const field of RECORD_TIMES) this.check(field, (value) => readMoment(value, field));
    this.check('id', (value) => typeof value === 'number' || this.text('id', value));
    this.mend('priority', apiPriority);
    const { status = 0, deleted, warnings } = readStatus(task);
    task.status = status;
    this.mend('deleted', () => deleted);
    this.warnings.push(...warnings);
    const isReadable = (reminder: unknown): boolean => this.attempt(() => readTrigger(reminder)) !== undefined;
    const keepReadable = (value: unknown): unknown[] => apiReminders(value).filter(isReadable);
    this.mend('reminders', keepReadable);
    // The one `reminder` then stands in for none. It goes into the list, or goes altogether if it cannot be read.
    const standIn = remindersOf(task);
    if (standIn === task.reminders) return;
    const kept = keepReadable(standIn);
    task.reminders = kept;
    if (kept.length === 0) delete task.reminder;
  }

  /** A bad field that does bear on this task's dates is left as it is, for the reader of the dates to refuse. */
  mendSchedule(fallbackZone: string | undefined): void {
    const { task } = this;
    const dates = [task.startDate, task.dueDate].filter((date) => !isBlank(date));
    const repeats = !isBlank(task.repeatFlag);
    for (const field of ['isAllDay', 'isFloating']) {
      // An all-day task is on the same date whether it floats or not.
      const hasNoBearing = dates.length === 0 || (field === 'isFloating' && task.isAllDay === true);
      if (hasNoBearing) this.mend(field, (value) => apiSwitch(value, field));
      else if (!isBlank(task[field])) task[field] = apiSwitch(task[field], field);
    }
    if (!isBlank(task.exDate)) task.exDate = apiDays(task.exDate);
    if (!repeats) {
      this.check('repeatFrom', readRepeatFrom);
      this.check('exDate', readExDates);
    }
    const isWallTime = (date: unknown): boolean => typeof date === 'string' && !/:.*(?:Z|[+-][\d:]+)$/i.test(date);
    const needsZone = dates.length > 0 && (repeats || task.isAllDay || task.isFloating || dates.some(isWallTime));
    if (!needsZone) this.check('timeZone', readZone);
    if (dates.length === 2) this.mendOrder(fallbackZone);
  }

  /** The service stores a due date that is before the start, so files have them. */
  private mendOrder(fallbackZone: string | undefined): void {
    const { start = 0, due = 0 } = readDates(this.task, fallbackZone);
    if (due >= start) return;
    this.task.dueDate = this.task.startDate;
    const message = 'dueDate is before startDate, so the task is taken to be due at its start.';
    this.warnings.push(warning('invalid-task', message));
  }

  private text(field: string, value: unknown): string {
    if (typeof value === 'string') return value;
    const complaint = `${field} must be text, not ${quote(value)}.`;
    if (typeof value !== 'number') refuse('invalid-task', complaint);
    this.warnings.push(warning('invalid-task', `${complaint} It is read as "${value}".`));
    return String(value);
  }

  /** Replaces a field with what `read` makes of it, or removes it if `read` refuses. */
  private mend(field: string, read: (value: unknown) => unknown): void {
    const value = this.task[field];
    if (isBlank(value)) return;
    const mended = this.attempt(() => read(value));
    if (mended === undefined) Reflect.deleteProperty(this.task, field);
    else this.task[field] = mended;
  }

  /** Removes a field if `read` refuses it. */
  private check(field: string, read: (value: unknown) => unknown): void {
    this.mend(field, (value) => {
      read(value);
      return value;
    });
  }

  private attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      for (const { code, text } of findingsOf(error))
        this.warnings.push(warning(code, `${text} That value is left out.`));
      return undefined;
    }
  }
}

/** A copy of a task in the Open API's shape, with a warning for each repair. It throws only over the task's dates. */
export function mendTask(written: unknown, fallbackZone: string | undefined): { task: Fields; warnings: Finding[] } {
  const mender = new TaskMender(written);
  mender.mendDetails();
  mender.mendSchedule(fallbackZone);
  return { task: mender.task, warnings: mender.warnings };
}
