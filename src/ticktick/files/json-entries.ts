import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { escapeControls, quote } from '../../diagnostics/quote.js';
import { fieldsOf, titleOf } from '../task-fields.js';
import { apiFlag, type Entry } from './entry.js';

type Json = Record<string, unknown>;

const TASK_FIELDS = ['title', 'startDate', 'dueDate', 'repeatFlag'];

/** Parses JSON, or refuses the file. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(
      'invalid-file',
      `The file is not valid JSON: ${escapeControls(error instanceof Error ? error.message : '')}`,
    );
  }
}

function byId(...lists: unknown[]): Map<unknown, Json> {
  const records = lists.flat().filter(isRecord);
  return new Map(records.filter(({ id }) => id !== undefined && id !== null).map((record) => [record.id, record]));
}

function tasksIn(data: unknown): unknown[] {
  if (Array.isArray(data)) return data;
  if (isRecord(data)) {
    const { tasks, syncTaskBean: sync } = data;
    if (Array.isArray(tasks)) return tasks;
    if (isRecord(sync)) return [sync.update, sync.add].flatMap((list) => (Array.isArray(list) ? list : []));
    if (TASK_FIELDS.some((field) => field in data)) return [data];
  }
  return refuse('invalid-file', 'The JSON is not a task, a list of tasks, project data or a sync response.');
}

/** The tasks of one task, an array, project data or a v2 sync response. */
export function jsonEntries(text: string): Entry[] {
  const data = parseJson(text);
  const root = isRecord(data) ? data : {};
  const [lists, folders] = [byId(root.project, root.projectProfiles), byId(root.projectGroups)];

  function read(written: unknown): Json {
    const task = isRecord(written) ? fieldsOf(written) : written;
    if (!isRecord(task) || !TASK_FIELDS.some((field) => field in task)) {
      refuse('invalid-task', `This is ${quote(task)} with no title, date or rule, so it is not a task.`);
    }
    const { repeatFlag, projectId } = task;
    const list = lists.get(projectId);
    const listName =
      list?.name ?? (typeof projectId === 'string' && projectId.startsWith('inbox') ? 'Inbox' : undefined);
    const folderName = folders.get(list?.groupId)?.name;
    return {
      ...task,
      ...(typeof repeatFlag === 'string' && { repeatFlag: apiFlag(repeatFlag) }),
      ...(typeof listName === 'string' && { listName }),
      ...(typeof folderName === 'string' && { folderName }),
    };
  }
  return tasksIn(data).map((task, index) => ({
    row: index + 1,
    title: titleOf(task),
    read: () => read(task),
  }));
}
