import { isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { parseJson } from '../../files/parse-json.js';
import { fieldsOf, titleOf } from '../task/task-fields.js';
import type { TaskOptions } from '../task/task.js';
import { asAllDayTask, isHabitOrCountdown } from './habit-tasks.js';
import { isTaskLike, JsonRecords, type FoundRecord } from './json-records.js';
import { apiFlag, type WrittenTask } from './written-task.js';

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
