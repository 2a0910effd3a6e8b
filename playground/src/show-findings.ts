import type { Diagnostic, Fix } from 'repeatflag';
import { button, element, fill } from './dom.js';
import { labels } from './language.js';

/** The library's messages name its options. The page has controls for them. */
const PAGE_MESSAGES: Partial<Record<Diagnostic['code'], string>> = {
  'calendar-required': labels.needsCalendar,
  'missing-start': labels.needsStart,
};

/** The text again, invisible, with a mark under each finding. It lies exactly behind the box. */
function underlined(text: string, findings: readonly Diagnostic[]): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let done = 0;
  for (const { start, end, severity } of [...findings].sort((a, b) => a.start - b.start)) {
    if (end <= Math.max(start, done)) continue;
    pieces.push(text.slice(done, start), element('mark', severity, text.slice(Math.max(start, done), end)));
    done = end;
  }
  // A last line that is empty would otherwise have no height.
  return [...pieces, `${text.slice(done)}\u200b`];
}

/** One finding as a list item. */
export function findingItem({ severity, message, code }: Diagnostic, ...actions: Node[]): HTMLLIElement {
  const ownMessage = PAGE_MESSAGES[code];
  const text = element('span', '', ownMessage ?? message);
  // The library speaks English, whatever the page does.
  if (ownMessage === undefined) text.lang = 'en';
  return element('li', `finding ${severity}`, element('b', '', labels.severities[severity]), text, ...actions);
}

function fixLabel({ start, end, text }: Fix): string {
  if (text === '') return labels.removeIt;
  if (text.length > 24) return labels.fixIt;
  return start === end ? labels.add(text) : labels.changeTo(text);
}

/** Underlines the findings in place, and lists them with a button for each fix. */
export function showFindings(text: string, findings: readonly Diagnostic[], onChange: (text: string) => void): void {
  const fixButton = (fix: Fix): Node =>
    button('fix', () => onChange(text.slice(0, fix.start) + fix.text + text.slice(fix.end)), fixLabel(fix));
  fill('underlines', ...underlined(text, findings));
  fill(
    'findings',
    ...findings.map((finding) => findingItem(finding, ...(finding.fix ? [fixButton(finding.fix)] : []))),
  );
}
