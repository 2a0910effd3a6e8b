import type { Occurrence } from 'repeatflag';
import type { Analysis } from './analyse.js';
import { element, fill } from './dom.js';

const NOTHING = '—';
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function dateItem(occurrence: Occurrence): HTMLLIElement {
  const time = element(
    'time',
    '',
    occurrence
      .toString()
      .replace('T', ' ')
      .replace(/( \d\d:\d\d):00/, '$1'),
  );
  time.dateTime = occurrence.toString();
  const weekday = element('span', 'hint', WEEKDAYS[occurrence.weekday - 1] ?? '');
  return element('li', '', weekday, time, occurrence.provisional ? element('span', 'hint', 'provisional') : '');
}

/** Rule text that wraps after its separators, not inside its values. */
function breakable(text: string): (Node | string)[] {
  return text.split(/(?<=[;,:])/, 2000).flatMap((piece, index) => (index === 1999 ? '…' : [piece, element('wbr', '')]));
}

/** Shows the description, the next dates and the two written forms. */
export function showMeaning({ english, chinese, canonical, dates, dialect, plain }: Analysis): void {
  fill('english', english ?? NOTHING);
  fill('chinese', chinese ?? '');
  fill('reading', dialect ? `${dialect === 'ticktick' ? 'TickTick' : 'RFC 5545'} dialect` : '');
  fill('dates', ...(dates?.length ? dates.map(dateItem) : [element('li', 'hint', dates ? 'None' : NOTHING)]));
  fill('canonical', ...breakable(canonical || NOTHING));
  fill('plain', ...breakable(plain?.lines.join('\n') ?? NOTHING));
  fill('exactness', plain ? (plain.exact ? 'exact' : 'right for one year') : '');
}
