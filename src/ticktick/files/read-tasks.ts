import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { decode } from '../../files/decode.js';
import { mendTask } from '../task/mend-task.js';
import { aboutTask, type Place, type Placed, type TaskDiagnostic } from '../task/place.js';
import { checkSharedOptions, findingsOfTask } from '../task/shared-options.js';
import type { Fields } from '../task/spelling.js';
import type { Task, TaskOptions } from '../task/task.js';
import { validateTask } from '../task/validate-task.js';
import { csvEntries } from './csv-entries.js';
import { jsonEntries } from './json-entries.js';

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

/** `readTasks`, with each task's place in the file. */
export function readPlacedTasks(
  content: string | Uint8Array | ArrayBuffer,
  options: ReadOptions,
): { tasks: Placed<Task & Fields>[]; diagnostics: TaskDiagnostic[] } {
  checkSharedOptions(options, ['encoding', 'zone', 'calendar']);
  const { zone, encoding } = options;
  const { text, diagnostics } = decode(content, encoding);
  const tasks: Placed<Task & Fields>[] = [];
  const isJson = /^\s*[[{]/.test(text);
  const file = isJson
    ? jsonEntries(text, { zone, calendar: options.calendar })
    : { entries: csvEntries(text), warnings: [] };
  for (const finding of file.warnings) diagnostics.push(finding);
  for (const { row, title, read } of file.entries) {
    const place: Place = { noun: isJson ? 'Task' : 'Row', row, title };
    let findings: readonly Diagnostic[];
    try {
      const { task, warnings } = mendTask(read(), zone);
      const verdict = validateTask(task, { zone });
      if (verdict.valid) tasks.push({ task, place });
      findings = verdict.valid ? [...warnings, ...verdict.diagnostics] : verdict.diagnostics;
    } catch (error) {
      findings = findingsOfTask(error);
    }
    for (const finding of aboutTask(findings, place)) diagnostics.push(finding);
  }
  return { tasks, diagnostics };
}

/**
 * Reads a CSV backup, or the JSON of the APIs and their clients, into tasks of the Open API's shape. It throws only if an
 * option is wrong or the file as a whole cannot be read.
 */
export function readTasks(content: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): TaskFile {
  const { tasks, diagnostics } = readPlacedTasks(content, options);
  return { tasks: tasks.map(({ task }) => task), diagnostics };
}
