import { RepeatFlagError, type WorkCalendar } from 'repeatflag';
import { eventSource, type EventSource } from 'repeatflag/fullcalendar';
import { describe } from 'repeatflag/text';
import { expandTask, readTasks, type Task, type TaskOptions } from 'repeatflag/ticktick';
import { listItem, showFile, type FileSource } from './file-list.js';
import { labels, locale } from './language.js';
import type { State } from './state.js';

/** The form's fields for a task's own rule. */
function stateOf(task: Task): Partial<State> {
  const [first] = expandTask({ ...task, repeatFlag: '', exDate: [], isFloating: false }).take(1);
  const start = String(first ?? '');
  return {
    text: task.repeatFlag ?? '',
    start: start.slice(0, 10),
    time: start.slice(11, 16),
    zone: first?.zone ?? '',
    dialect: 'ticktick',
  };
}

function taskItem(task: Task, onPick: (state: Partial<State>) => void): HTMLLIElement {
  const list = [task.folderName, task.listName].filter(Boolean).join(' / ');
  const details = [describe(task.repeatFlag ?? '', { dialect: 'ticktick', locale }), list];
  const isDated = Boolean(task.startDate || task.dueDate);
  return listItem(String(task.title ?? ''), details, isDated ? () => onPick(stateOf(task)) : undefined);
}

/** A task for the month. Its other fields stay behind, since FullCalendar would make a link of one named `url`. */
function taskEvent({
  title,
  startDate,
  dueDate,
  timeZone,
  isAllDay,
  isFloating,
  repeatFlag,
  repeatFrom,
  exDate,
}: Task): Task & { color: string } {
  return {
    title: String(title ?? ''),
    startDate,
    dueDate,
    timeZone,
    isAllDay,
    isFloating,
    repeatFlag,
    repeatFrom,
    exDate,
    color: 'var(--task)',
  };
}

/** Whether a task has dates to draw. A habit has none, nor has a rule that needs a calendar which is not chosen. */
function canExpand(task: Task, options: TaskOptions): boolean {
  try {
    return expandTask(task, options).take(1).length > 0;
  } catch (error) {
    if (error instanceof RepeatFlagError) return false;
    throw error;
  }
}

/** Gives the tasks' event source under a calendar. Each is made once, so that typing does not read every task again. */
export function taskSources(tasks: readonly Task[]): FileSource {
  const made = new Map<WorkCalendar | undefined, EventSource>();
  return (calendar) => {
    const source =
      made.get(calendar) ??
      eventSource(tasks.filter((task) => canExpand(task, { calendar })).map(taskEvent), { calendar });
    made.set(calendar, source);
    return source;
  };
}

/** Reads a backup or JSON, and lists its open tasks. */
export function openBackup(name: string, bytes: Uint8Array, onPick: (state: Partial<State>) => void): FileSource {
  const { tasks, diagnostics } = readTasks(bytes);
  const open = tasks.filter(({ status, deleted }) => status === 0 && !deleted);
  showFile([labels.backupRead(name, open.length, tasks.length)], diagnostics, open, (task) => taskItem(task, onPick));
  return taskSources(open);
}
