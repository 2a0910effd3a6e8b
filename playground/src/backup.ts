import { RepeatFlagError, type WorkCalendar } from 'repeatflag';
import { eventSource, type EventSource } from 'repeatflag/fullcalendar';
import { describe } from 'repeatflag/text';
import { expandTask, readTasks, type Task, type TaskOptions } from 'repeatflag/ticktick';
import { findingsOf } from './analyse.js';
import { button, element, fill } from './dom.js';
import { findingItem } from './show-findings.js';
import type { State } from './state.js';

const MOST_LISTED = 200;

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
  const details = [describe(task.repeatFlag ?? '', { dialect: 'ticktick' }), list].filter(Boolean).join(' · ');
  const item = button(
    'task',
    () => onPick(stateOf(task)),
    element('b', '', String(task.title ?? '')),
    element('span', 'hint', details),
  );
  item.disabled = !(task.startDate || task.dueDate);
  return element('li', '', item);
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
export function taskSources(tasks: readonly Task[]): (calendar: WorkCalendar | undefined) => EventSource {
  const made = new Map<WorkCalendar | undefined, EventSource>();
  return (calendar) => {
    const source =
      made.get(calendar) ??
      eventSource(tasks.filter((task) => canExpand(task, { calendar })).map(taskEvent), { calendar });
    made.set(calendar, source);
    return source;
  };
}

/** Reads a file in the browser, lists its open tasks and gives them. */
export async function openBackup(file: File, onPick: (state: Partial<State>) => void): Promise<Task[]> {
  try {
    const { tasks, diagnostics } = readTasks(await file.arrayBuffer());
    const open = tasks.filter(({ status, deleted }) => status === 0 && !deleted);
    const cut = open.length > MOST_LISTED ? ` The first ${MOST_LISTED} are listed.` : '';
    fill('file-status', `${file.name}: ${open.length} open of ${tasks.length} tasks. Pick one to see its rule.${cut}`);
    fill('file-findings', ...diagnostics.slice(0, MOST_LISTED).map((finding) => findingItem(finding)));
    fill('tasks', ...open.slice(0, MOST_LISTED).map((task) => taskItem(task, onPick)));
    return open;
  } catch (error) {
    fill('file-status', `${file.name} could not be read.`);
    fill('file-findings', ...findingsOf(error).map((finding) => findingItem(finding)));
    fill('tasks');
    return [];
  }
}
