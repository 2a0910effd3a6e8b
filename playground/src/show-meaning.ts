import type { Occurrence } from 'repeatflag';
import type { Analysis } from './analyse.js';
import { byId, element, fill } from './dom.js';
import { labels, locale } from './language.js';

const NOTHING = '—';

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
  const weekday = element('span', 'hint', labels.weekdays[occurrence.weekday - 1] ?? '');
  return element('li', '', weekday, time, occurrence.provisional ? element('span', 'hint', labels.provisional) : '');
}

/** Rule text that wraps after its separators, not inside its values. */
function breakable(text: string): (Node | string)[] {
  return text.split(/(?<=[;,:])/, 2000).flatMap((piece, index) => (index === 1999 ? '…' : [piece, element('wbr', '')]));
}

/** Shows the description, the next dates and the two written forms. */
export function showMeaning(analysis: Analysis): void {
  const { english, chinese, translated, canonical, dates, series, isMoved, plain } = analysis;
  fill('english', english ?? (locale === 'en' ? NOTHING : ''));
  fill('chinese', chinese ?? (locale === 'zh' ? NOTHING : ''));
  fill('translated', translated?.text ?? '');
  byId('translated', HTMLElement).lang = translated?.tag ?? '';
  const dialect = series && labels.inDialect(series.dialect === 'ticktick' ? labels.page.dialectTickTick : 'RFC 5545');
  fill('reading', [dialect, isMoved && labels.moved].filter(Boolean).join(' · '));
  fill('dates', ...(dates?.length ? dates.map(dateItem) : [element('li', 'hint', dates ? labels.noDates : NOTHING)]));
  fill('canonical', ...breakable(canonical || NOTHING));
  fill('plain', ...breakable(plain?.lines.join('\n') ?? NOTHING));
  fill('exactness', plain ? (plain.exact ? labels.exact : labels.rightForOneYear) : '');
}
