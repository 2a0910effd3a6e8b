import type { EarlyTime } from 'repeatflag/text';
import { element, fill } from './dom.js';
import { labels } from './language.js';

function printClock(hour: number, minute: number): string {
  return [hour, minute].map((value) => String(value).padStart(2, '0')).join(':');
}

/** Lists what was assumed in reading a sentence. */
export function showNotes(earlyTimes: readonly EarlyTime[] = []): void {
  const notes = earlyTimes.map(({ hour, minute }) =>
    labels.earlyTime(printClock(hour, minute), printClock(hour + 12, minute)),
  );
  const items = [...new Set(notes)].map((note) =>
    element('li', 'finding warning', element('b', '', labels.note), element('span', '', note)),
  );
  fill('notes', ...items);
}
