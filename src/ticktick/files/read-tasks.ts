import type { Fields } from '../../diagnostics/arguments.js';
import { about, isError, type Finding, type Place } from '../../diagnostics/finding.js';
import { worded, type TaskDiagnostic } from '../../diagnostics/wording.js';
import { checkSharedOptions } from '../../expand/plan/options.js';
import { decode } from '../../files/decode.js';
import { mendTask } from '../task/mend-task.js';
import { findingsOfTask, type Placed, type Task, type TaskOptions } from '../task/task.js';
import { findingsInTask } from '../task/validate-task.js';
import { csvTasks } from './csv-tasks.js';
import { jsonTasks } from './json-tasks.js';
import type { WrittenTask } from './written-task.js';

/** How to read a file. `calendar` is needed only to find the first day of a habit that skips days. */
export interface ReadOptions extends Pick<TaskOptions, 'zone' | 'calendar'> {
  /** A `TextDecoder` label, for a file whose encoding is not found rightly. */
  readonly encoding?: string | undefined;
}

/** A file's tasks. One whose dates cannot be known has an error in `diagnostics`, and is not in `tasks`. */
export interface TaskFile {
  readonly tasks: (Task & Record<string, unknown>)[];
  readonly diagnostics: TaskDiagnostic[];
}

/** One record of a file, whether or not it is a valid task. */
export interface TaskRecord {
  readonly place: Place;
  /** Its `repeatFlag`, if the record could be read that far. */
  readonly flag: unknown;
  /** The task, unless one of the findings is an error. */
  readonly task: (Task & Fields) | undefined;
  readonly findings: readonly Finding[];
}

function readRecord(written: WrittenTask, noun: Place['noun'], zone: string | undefined): TaskRecord {
  const place = { noun, number: written.row, title: written.title };
  let flag: unknown;
  try {
    const fields = written.read();
    flag = fields.repeatFlag;
    const { task, warnings } = mendTask(fields, zone);
    const findings = findingsInTask(task, { zone });
    if (findings.some(isError)) return { place, flag, task: undefined, findings };
    return { place, flag, task, findings: [...warnings, ...findings] };
  } catch (error) {
    return { place, flag, task: undefined, findings: findingsOfTask(error) };
  }
}

/** Every record of a file, and the findings about the file as a whole. */
export function readTaskRecords(
  content: string | Uint8Array | ArrayBuffer,
  options: ReadOptions,
): { records: TaskRecord[]; findings: Finding[] } {
  checkSharedOptions(options, ['encoding', 'zone', 'calendar']);
  const { zone, encoding } = options;
  const { text, findings } = decode(content, encoding);
  const isJson = /^\s*[[{]/.test(text);
  const file = isJson ? jsonTasks(text, { zone, calendar: options.calendar }) : { tasks: csvTasks(text), warnings: [] };
  const records = file.tasks.map((written) => readRecord(written, isJson ? 'Task' : 'Row', zone));
  return { records, findings: [...findings, ...file.warnings] };
}

/** `readTasks`, with each task's place in the file. */
export function readPlacedTasks(
  content: string | Uint8Array | ArrayBuffer,
  options: ReadOptions,
): { tasks: Placed<Task & Fields>[]; findings: Finding[] } {
  const { records, findings } = readTaskRecords(content, options);
  return {
    tasks: records.flatMap(({ task, place }) => (task ? { task, place } : [])),
    findings: [...findings, ...records.flatMap((record) => about(record.place, record.findings))],
  };
}

/**
 * Reads a CSV backup, or the JSON of the APIs and their clients, into tasks of the Open API's shape. It throws only if
 * an option is wrong or the file as a whole cannot be read.
 *
 * @example
 * readTasks('[{ "title": "Rent", "due_date": "2027-03-01T09:00:00+0000" }]').tasks[0].dueDate;
 * // => '2027-03-01T09:00:00+0000'
 * readTasks('Rent, on the first'); // throws invalid-file
 *
 * @throws {RepeatFlagError} `invalid-file`, `too-long`, or `invalid-argument` for a wrong option.
 */
export function readTasks(content: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): TaskFile {
  const { tasks, findings } = readPlacedTasks(content, options);
  return worded({ tasks: tasks.map(({ task }) => task), findings });
}
