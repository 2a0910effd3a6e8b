import { BoundedCache } from '../../collections/bounded-cache.js';
import { isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';

/** A name without its letter case and separators, so that `dueDate`, `due_date` and `Due Date` are the same. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The names that the API gives to some fields, and how to find them where a client has spelt them otherwise. */
export class Spelling {
  private readonly fields: BoundedCache<string, string | null>;

  /** `aliases` gives the field for names that differ by more than case and separators. */
  constructor(fields: readonly string[], aliases: Readonly<Record<string, string>> = {}) {
    const pairs = [...fields.map((field) => [field, field] as const), ...Object.entries(aliases)];
    const byPlainName = new Map(pairs.map(([name, field]) => [plainName(name), field]));
    this.fields = new BoundedCache(1000, (key) => byPlainName.get(plainName(key)) ?? null);
  }

  /** The API's name for a key, if it is one of these fields. */
  fieldOf(key: string): string | undefined {
    return this.fields.get(key) ?? undefined;
  }

  /**
   * An object with these fields under the API's names. If two keys give one field different values, the API's own name
   * wins, or else the first, and the other key stays as it is.
   */
  respell(record: Fields): Fields {
    let copy: Fields | undefined;
    for (const key of Object.keys(record)) {
      const field = this.fieldOf(key);
      if (field === undefined || field === key) continue;
      copy ??= { ...record };
      if (isBlank(copy[field])) copy[field] = record[key];
      if (copy[field] === record[key] || isBlank(record[key])) Reflect.deleteProperty(copy, key);
    }
    return copy ?? record;
  }
}

/** The fields of a task that are read here. The first Open API had `allDay` and `repeat`, and clients still write them. */
export const TASK_SPELLING = new Spelling(
  [
    ...['startDate', 'dueDate', 'timeZone', 'isAllDay', 'isFloating', 'repeatFlag', 'repeatFrom', 'exDate'],
    ...['id', 'title', 'content', 'desc', 'priority', 'reminders', 'reminder', 'status', 'deleted'],
    ...['createdTime', 'modifiedTime', 'completedTime', 'projectId', 'parentId', 'listName', 'folderName'],
  ],
  { allDay: 'isAllDay', floating: 'isFloating', repeat: 'repeatFlag', exDates: 'exDate' },
);

/** A task's fields under the API's names, however the caller spelt them. */
export function fieldsOf(task: unknown): Fields {
  if (!isRecord(task)) refuse('invalid-task', `A task must be an object, not ${quote(task)}.`);
  // A caller's own `repeat`, such as true or "weekly", is not a flag.
  if (isBlank(task.repeat) || (typeof task.repeat === 'string' && task.repeat.includes('='))) {
    return TASK_SPELLING.respell(task);
  }
  const { repeat, ...others } = task;
  return { ...TASK_SPELLING.respell(others), repeat };
}

/** A copy of a task with new values for some of the fields that it has, each under the name that the task gives it. */
export function withFields<T extends object>(task: T, changes: Fields): T {
  const fields = fieldsOf(task);
  const changed: Fields = {};
  for (const [field, value] of Object.entries(changes)) {
    const holders = Object.entries(task).filter(
      ([key, old]) => TASK_SPELLING.fieldOf(key) === field && old === fields[field],
    );
    for (const [key] of holders) changed[key] = value;
    // A class may give the field through a getter, which is no key of its instance.
    if (holders.length === 0) changed[field] = value;
  }
  return { ...task, ...changed };
}

/** What to call a task, a habit or a countdown in a finding. It is empty if there is no title that can be shown. */
export function titleOf(task: unknown): string {
  const fields = isRecord(task) ? fieldsOf(task) : {};
  const title = fields.title ?? fields.name;
  return typeof title === 'string' || typeof title === 'number' ? String(title) : '';
}
