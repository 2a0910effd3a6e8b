import type { Diagnostic, WorkCalendar } from 'repeatflag';
import type { EventSource } from 'repeatflag/fullcalendar';
import { button, element, fill } from './dom.js';
import { labels } from './language.js';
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

/** Shows what a file holds: some sentences, its findings, and the first of its items. */
export function showFile<Item>(
  status: readonly string[],
  findings: readonly Diagnostic[],
  items: readonly Item[] = [],
  draw?: (item: Item) => HTMLLIElement,
): void {
  const sentences = items.length > MOST_LISTED ? [...status, labels.onlyFirstListed(MOST_LISTED)] : status;
  fill('file-status', sentences.join(labels.sentenceGap));
  fill('file-findings', ...findings.slice(0, MOST_LISTED).map((finding) => findingItem(finding)));
  fill('tasks', ...items.slice(0, MOST_LISTED).flatMap((item) => draw?.(item) ?? []));
}
