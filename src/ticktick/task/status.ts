import type { Fields } from '../../diagnostics/arguments.js';
import { findingsOf } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { apiDeleted, apiStatus } from './loose-values.js';
import { fieldsOf } from './task-fields.js';

/** A task's `status` and `deleted` as the Open API's numbers. Each is `undefined` if it cannot be read, and has a warning then. */
export interface TaskStatus {
  readonly status: number | undefined;
  readonly deleted: number | undefined;
  readonly warnings: Finding[];
}

/** Reads whether a task is completed, abandoned or in the trash. It never refuses, since neither field bears on the dates. */
export function readStatus(task: Fields): TaskStatus {
  const warnings: Finding[] = [];
  function read(field: string, reader: (written: unknown) => number, outcome: string): number | undefined {
    try {
      return reader(task[field]);
    } catch (error) {
      for (const { code, text } of findingsOf(error)) warnings.push(warning(code, `${text} ${outcome}`));
      return undefined;
    }
  }
  const status = read('status', apiStatus, 'The task is taken as open.');
  const deleted = read('deleted', apiDeleted, 'That value is left out.');
  return { status, deleted, warnings };
}

/** Whether a task is neither completed, abandoned nor in the trash. A field that cannot be read does not close it. */
export function isOpen(task: unknown): boolean {
  const { status = 0, deleted = 0 } = readStatus(fieldsOf(task));
  return status === 0 && deleted === 0;
}
