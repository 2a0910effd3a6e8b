import { format } from 'repeatflag';
import { eventSource } from 'repeatflag/fullcalendar';
import { readIcs, type IcsEvent } from 'repeatflag/ics';
import { describe } from 'repeatflag/text';
import { listItem, showFile, type FileSource } from './file-list.js';
import { labels, locale } from './language.js';
import type { State } from './state.js';

/** A month of minutes would freeze the page, and could not be read anyway. */
function isDrawable({ recurrence }: IcsEvent): boolean {
  return !recurrence.rules.some(
    (rule) => rule.kind === 'frequency' && (rule.freq === 'MINUTELY' || rule.freq === 'SECONDLY'),
  );
}

function eventItem(
  { summary = '', location, recurrence }: IcsEvent,
  onPick: (state: Partial<State>) => void,
): HTMLLIElement {
  // The lines have their own start, and the form's zone would move one that is in UTC.
  const pick = (): void => onPick({ text: format(recurrence), start: '', time: '', zone: '', dialect: '' });
  return listItem(summary, [describe(recurrence, { locale }), location], recurrence.start && pick);
}

/** Reads a calendar file, and lists its events. */
export function openCalendar(name: string, bytes: Uint8Array, onPick: (state: Partial<State>) => void): FileSource {
  const { events, diagnostics } = readIcs(bytes);
  const drawn = events.filter(isDrawable);
  const status = [labels.calendarRead(name, events.length)];
  if (drawn.length < events.length) status.push(labels.eventsTooFine);
  showFile(status, diagnostics, events, (event) => eventItem(event, onPick));
  const source = eventSource(drawn.map(({ summary, series }) => ({ summary, series, color: 'var(--task)' })));
  return () => source;
}
