import type { Diagnostic, WorkCalendar } from 'repeatflag';
import type { EventSource } from 'repeatflag/fullcalendar';
import { button, element, fill } from './dom.js';
import { findingItem } from './show-findings.js';

const MOST_LISTED = 200;

/** Gives an open file's event source under a work calendar. */
export type FileSource = (calendar: WorkCalendar | undefined) => EventSource;

/** A task or an event in the list. Without `onPick` it has no rule to show. */
export function listItem(title: string, details: readonly unknown[], onPick: (() => void) | undefined): HTMLLIElement {
  const hint = element('span', 'hint', details.filter(Boolean).join(' · '));
  const item = button('task', () => onPick?.(), element('b', '', title), hint);
  item.disabled = !onPick;
  return element('li', '', item);
}

/** Shows what a file holds: a sentence, its findings, and the first of its items. */
export function showFile<Item>(
  status: string,
  findings: readonly Diagnostic[],
  items: readonly Item[] = [],
  draw?: (item: Item) => HTMLLIElement,
): void {
  fill('file-status', items.length > MOST_LISTED ? `${status} The first ${MOST_LISTED} are listed.` : status);
  fill('file-findings', ...findings.slice(0, MOST_LISTED).map((finding) => findingItem(finding)));
  fill('tasks', ...items.slice(0, MOST_LISTED).flatMap((item) => draw?.(item) ?? []));
}
