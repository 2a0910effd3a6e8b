import { findingsOf } from '../../diagnostics/error.js';
import { about, type Finding } from '../../diagnostics/finding.js';
import type { Series } from '../../expand/series/series.js';
import { atLine } from '../../ics/read/file-lines.js';
import { readCalendar, type ReadIcsOptions } from '../../ics/read/read-ics.js';
import { expandTask } from '../../ticktick/expand-task.js';
import { readPlacedTasks } from '../../ticktick/files/read-tasks.js';
import { isOpen } from '../../ticktick/task/status.js';
import { findingsOfTask, type Task, type TaskOptions } from '../../ticktick/task/task.js';

/** A task or an event, as the agenda shows it. */
export interface AgendaItem {
  /** What `--json` gives with each of its occurrences. */
  readonly fields: Pick<Task, 'id' | 'title' | 'listName' | 'folderName'> & { readonly location?: string | undefined };
  /** An error's findings, with the item's place in its file. */
  explain(error: unknown): Finding[];
}

/** What a file has for the agenda. */
export interface AgendaItems {
  readonly pairs: [AgendaItem, Series][];
  readonly findings: Finding[];
  /** What to call one of them. */
  readonly noun: string;
}

/** The open tasks of a backup or of JSON. */
export function taskItems(bytes: Uint8Array, options: TaskOptions, encoding: string | undefined): AgendaItems {
  const { tasks, findings } = readPlacedTasks(bytes, { ...options, encoding });
  const pairs: AgendaItems['pairs'] = [];
  for (const { task, place } of tasks) {
    if (!isOpen(task) || !(task.startDate || task.dueDate)) continue;
    const { id, title, listName, folderName } = task;
    const item = {
      fields: { id, title, listName, folderName },
      explain: (error: unknown) => about(place, findingsOfTask(error)),
    };
    try {
      pairs.push([item, expandTask(task, options)]);
    } catch (error) {
      findings.push(...item.explain(error));
    }
  }
  return { pairs, findings, noun: 'open task' };
}

/** The events and to-dos of a calendar file. */
export function eventItems(bytes: Uint8Array, options: ReadIcsOptions): AgendaItems {
  const { events, findings } = readCalendar(bytes, options);
  const pairs = events.map(({ uid, summary, location, line, series }): [AgendaItem, Series] => {
    const explain = (error: unknown): Finding[] => findingsOf(error).map((finding) => atLine(finding, line, summary));
    return [{ fields: { id: uid, title: summary, location }, explain }, series];
  });
  return { pairs, findings: [...findings], noun: 'event' };
}
