import { isBlank, isRecord, type Fields } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { TASK_SPELLING } from './task-fields.js';

/** Words in the names of times that record a task's history, such as `updatedAt` or the v2 API's `repeatFirstDate`. */
const HISTORY =
  /creat|modif|updat|complet|delet|added|pinned|archiv|closed|sync|edit|chang|remind|first|last|stamp|export/i;
/** Words in the names of free text, which may hold a date and mean nothing by it. */
const FREE_TEXT = /desc|name|note|title|text|comment|label|summary/i;
const DATE_WORD = /^(?:due|start|begin|end|deadline|date|datetime|dtstart|when|scheduled?)s?$/i;
const DATE_TEXT = /^(?:\d{4}[-/.年]\d\d?[-/.月]\d\d?日?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d{8}(?=T))(?:[T ]\d[\d:.Z+ -]*)?$/;
/** How far into nested objects to look. `{ "schedule": { "due": … } }` is two deep. */
const DEEPEST = 3;

function hasValue(value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.keys(value).length > 0;
  return Boolean(value) && value !== true;
}

/** The path of a field that looks like a date, by its name or by its value. */
function findDate([key, value]: [string, unknown], depth: number): string | undefined {
  if (HISTORY.test(key) || FREE_TEXT.test(key) || !hasValue(value)) return undefined;
  const words = key.split(/[\s_-]|(?<=[a-z])(?=[A-Z])/);
  if (words.some((word) => DATE_WORD.test(word)) || (typeof value === 'string' && DATE_TEXT.test(value))) return key;
  if (!isRecord(value) || depth === DEEPEST) return undefined;
  for (const entry of Object.entries(value)) {
    const path = findDate(entry, depth + 1);
    if (path !== undefined) return `${key}.${path}`;
  }
  return undefined;
}

function foreignEntries(task: Fields): [string, unknown][] {
  return Object.entries(task).filter(([key]) => key === 'repeat' || !TASK_SPELLING.fieldOf(key));
}

/** Refuses a task that would pass for undated only because its date is in a field that is not ours. */
export function checkTrulyUndated(task: Fields): void {
  if (!isBlank(task.startDate) || !isBlank(task.dueDate)) return;
  for (const entry of foreignEntries(task)) {
    const path = findDate(entry, 1);
    if (path === undefined) continue;
    const message = `The task has no startDate or dueDate, but ${quote(path)} looks like its date. Rename that field.`;
    refuse('invalid-task', message);
  }
}

/** For some of a task's fields: the names and the values that other software has in their place. */
const STAND_INS = [
  { field: 'repeatFlag', name: /rule|recur|repeat/i, value: /FREQ=|^ERULE:/i },
  { field: 'timeZone', name: /^(?:tz|tzid|zone)$|time.?zone/i, value: /./ },
  { field: 'startDate', name: /^(?:dt)?(?:start|begin)/i, value: DATE_TEXT },
];

/** Warns of a field that would change the task's dates if it had the API's name, as `tz` or `rrule` would. */
export function checkStandIns(task: Fields): Finding[] {
  // An undated task with a foreign start has an error already.
  if (isBlank(task.startDate) && isBlank(task.dueDate)) return [];
  const warnings: Finding[] = [];
  for (const [key, written] of foreignEntries(task)) {
    const standIn = STAND_INS.find(({ field, name }) => isBlank(task[field]) && name.test(key));
    const fits = standIn && [written].flat().some((each) => typeof each === 'string' && standIn.value.test(each));
    if (fits)
      warnings.push(
        warning('invalid-task', `${quote(key)} is ignored. If it is meant as ${standIn.field}, rename it.`),
      );
  }
  return warnings;
}
