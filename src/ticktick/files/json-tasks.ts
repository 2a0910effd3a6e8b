import { isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { checkJsonDepth, parseJson } from '../../files/parse-json.js';
import { fieldsOf, Spelling, titleOf } from '../task/task-fields.js';
import type { TaskOptions } from '../task/task.js';
import { asAllDayTask, isHabitOrCountdown } from './habit-tasks.js';
import { apiFlag, type WrittenTask } from './written-task.js';

/** The keys under which responses and request bodies hold their tasks, or more containers. */
const HOLDERS = ['tasks', 'syncTaskBean', 'add', 'update', 'result', 'data', 'projects', 'habits', 'countdowns'];
const CONTAINER = new Spelling([
  ...HOLDERS,
  ...['project', 'projectProfiles', 'projectGroups', 'groupId', 'structuredContent', 'isError'],
]);
/** No real response nests this deep. The limit keeps a file from overflowing the stack. */
const DEEPEST = 16;

/** What should be a task, and the list that it was found in. */
interface FoundRecord {
  readonly value: unknown;
  readonly list: Fields | undefined;
}

/** Whether an object has any of the fields that make a task, a habit or a countdown. */
function isTaskLike(record: Fields): boolean {
  const fields = fieldsOf(record);
  return ['title', 'startDate', 'dueDate', 'repeatFlag'].some((field) => field in fields) || isHabitOrCountdown(record);
}

/** The texts of an MCP tool's result, if the object is one. */
function toolTexts({ content }: Fields): string[] | undefined {
  if (!Array.isArray(content)) return undefined;
  return content.filter(isRecord).flatMap(({ text }) => (typeof text === 'string' ? [text] : []));
}

const JSON_START = /^\s*[[{]/;

/** The value of JSON that a server sent as text. Text that is not JSON stays, and is then reported as no task. */
function embedded(text: string): unknown {
  checkJsonDepth(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function isDated(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { startDate, dueDate } = fieldsOf(value);
  return !isBlank(startDate) || !isBlank(dueDate);
}

/** What a container holds, in the order of the file; `undefined` if the object is no container. */
function contentsOf(container: Fields): unknown[] | undefined {
  const { error, isError, structuredContent } = container;
  const texts = toolTexts(container);
  if (isError === true || ('jsonrpc' in container && !isBlank(error))) {
    const reason = texts?.[0] ?? (isRecord(error) ? error.message : error);
    refuse('invalid-file', `The file holds no tasks, but a server's error: ${quote(reason)}.`);
  }
  // A tool's texts repeat its structured result, where it has one.
  if (isRecord(structuredContent)) return [structuredContent];
  // Words such as "Found 2 tasks" may stand beside the data.
  const data = texts?.filter((text) => JSON_START.test(text));
  if (texts && data) return (data.length > 0 ? data : texts).map(embedded);
  if (typeof container.result === 'string' && JSON_START.test(container.result)) return [embedded(container.result)];
  const held = Object.keys(container).filter((key) => HOLDERS.includes(key));
  const contents = held.map((key) => container[key]).filter((value) => typeof value === 'object');
  return contents.length > 0 ? contents.filter((value) => value !== null) : undefined;
}

/** Finds the tasks of a JSON file inside their envelopes, and the lists and folders that they belong to. */
class JsonRecords {
  readonly found: FoundRecord[] = [];
  /** The names of lists that hold dated tasks and are not read, such as `subtasks`. */
  readonly unread = new Set<string>();
  private readonly lists = new Map<unknown, Fields>();
  private readonly folders = new Map<unknown, Fields>();

  constructor(data: unknown) {
    this.visit(data, undefined, 0);
  }

  /** The names of a task's list and of that list's folder, as far as the file gives them. */
  namesOf(projectId: unknown, foundIn: Fields | undefined): { listName?: string; folderName?: string } {
    const list = isBlank(projectId) ? foundIn : this.lists.get(projectId);
    const isInbox = typeof projectId === 'string' && projectId.startsWith('inbox');
    const listName = list?.name ?? (isInbox ? 'Inbox' : undefined);
    const folderName = this.folders.get(list?.groupId)?.name;
    return { ...(typeof listName === 'string' && { listName }), ...(typeof folderName === 'string' && { folderName }) };
  }

  private visit(value: unknown, list: Fields | undefined, depth: number): void {
    if (depth > DEEPEST) refuse('invalid-file', `The JSON nests its lists more than ${DEEPEST} deep.`);
    if (Array.isArray(value)) return value.forEach((each) => this.visit(each, list, depth + 1));
    // A task may have subtasks or data of its own. Only the outermost object is a container in spite of a title.
    const isTask =
      !isRecord(value) || (isTaskLike(value) && !(depth === 0 && Array.isArray(value.tasks) && !isDated(value)));
    const container = isTask ? undefined : CONTAINER.respell(value);
    const contents = container && contentsOf(container);
    if (isRecord(value)) this.noteUnread(container && contents ? container : value, contents ?? []);
    if (!container || !contents) return void this.found.push({ value, list });

    const project = 'name' in container ? container : container.project;
    this.remember(this.lists, [project, container.projectProfiles]);
    this.remember(this.folders, [container.projectGroups]);
    const ownList = isRecord(project) ? CONTAINER.respell(project) : list;
    for (const each of contents) {
      // Beside a list of tasks, `projects` only names their lists.
      if (each === container.projects && 'tasks' in container) this.remember(this.lists, [each]);
      else this.visit(each, ownList, depth + 1);
    }
  }

  private noteUnread(record: Fields, read: readonly unknown[]): void {
    for (const [key, list] of Object.entries(record)) {
      // A task's checklist items have dates, and a batch names the tasks to delete.
      if (!Array.isArray(list) || key === 'items' || key === 'delete' || read.includes(list)) continue;
      if (list.some(isDated)) this.unread.add(key);
    }
  }

  private remember(byId: Map<unknown, Fields>, groups: unknown[]): void {
    for (const record of groups.flat().filter(isRecord)) {
      if (!isBlank(record.id)) byId.set(record.id, CONTAINER.respell(record));
    }
  }
}

/** The tasks of a JSON file, numbered in the order of the file, and a warning for each list of tasks that is passed over. */
export function jsonTasks(text: string, options: TaskOptions): { tasks: WrittenTask[]; warnings: Finding[] } {
  const data = parseJson(text);
  const records = new JsonRecords(data);
  if (isRecord(data) && records.found[0]?.value === data && !isTaskLike(data)) {
    refuse('invalid-file', 'The JSON is not a task, a list of tasks, project data or a response that holds them.');
  }

  function read({ value, list }: FoundRecord): Fields {
    if (!isRecord(value) || !isTaskLike(value)) {
      refuse('invalid-task', `This is ${quote(value)} with no title, date or rule, so it is not a task.`);
    }
    const task = fieldsOf(isHabitOrCountdown(value) ? asAllDayTask(value, options) : value);
    return {
      ...task,
      ...(typeof task.repeatFlag === 'string' && { repeatFlag: apiFlag(task.repeatFlag) }),
      ...records.namesOf(task.projectId, list),
    };
  }
  const tasks = records.found.map((found, index) => ({
    row: index + 1,
    title: titleOf(found.value),
    read: () => read(found),
  }));
  const warnings = [...records.unread].map((key) =>
    warning(
      'invalid-file',
      `The tasks under ${quote(key)} are not read. To read them, give them as a list of their own.`,
    ),
  );
  return { tasks, warnings };
}
