import { checkKeys } from '../../diagnostics/arguments.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { diagnosticsOf } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { mendTask } from '../mend-task.js';
import type { Task, TaskOptions } from '../task.js';
import { validateTask } from '../validate-task.js';
import { csvEntries } from './csv-entries.js';
import { decode } from './decode.js';
import { jsonEntries } from './json-entries.js';

/** How to read a file. */
export interface ReadOptions extends Pick<TaskOptions, 'zone'> {
  /** A `TextDecoder` label, for a file whose encoding is not found rightly. */
  readonly encoding?: string | undefined;
}

/** A finding about a file, or about one of its tasks. Its span is in that task's flag. */
export interface TaskDiagnostic extends Diagnostic {
  /** The row as a spreadsheet numbers it, or the place in a list, from 1. */
  readonly row?: number;
  readonly title?: string;
}

/** A file's tasks. One whose dates cannot be known has an error in `diagnostics`, and is not in `tasks`. */
export interface TaskFile {
  readonly tasks: (Task & Record<string, unknown>)[];
  readonly diagnostics: TaskDiagnostic[];
}

/** A finding with the task that it is about. */
export function aboutTask(diagnostic: Diagnostic, noun: string, row: number, title: string): TaskDiagnostic {
  return {
    ...diagnostic,
    message: `${noun} ${row}${title && ` (${quote(title)})`}: ${diagnostic.message}`,
    row,
    title,
  };
}

/**
 * Reads a CSV backup, or the JSON of the APIs and their clients, into tasks of the Open API's shape.
 * It throws only if the file as a whole cannot be read.
 */
export function readTasks(content: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): TaskFile {
  checkKeys(options, ['encoding', 'zone']);
  const { text, diagnostics } = decode(content, options.encoding);
  const file: TaskFile = { tasks: [], diagnostics };
  const isJson = /^\s*[[{]/.test(text);
  for (const { row, title, read } of isJson ? jsonEntries(text, options.zone) : csvEntries(text)) {
    let findings: readonly Diagnostic[];
    try {
      const { task, warnings } = mendTask(read(), options.zone);
      const verdict = validateTask(task, { zone: options.zone });
      if (verdict.valid) file.tasks.push(task);
      findings = verdict.valid ? [...warnings, ...verdict.diagnostics] : verdict.diagnostics;
    } catch (error) {
      findings = diagnosticsOf(error);
    }
    for (const finding of findings) file.diagnostics.push(aboutTask(finding, isJson ? 'Task' : 'Row', row, title));
  }
  return file;
}
