import type { Diagnostic, Fix } from 'repeatflag';
import { button, element, fill } from './dom.js';

/** The library's messages name its options. The page has controls for them. */
const PAGE_MESSAGES: Partial<Record<Diagnostic['code'], string>> = {
  'calendar-required': 'This rule depends on holidays, and the zone does not say whose. Choose a calendar below.',
  'missing-start': 'Choose a start below.',
};

/** The text again, invisible, with a mark under each finding. It lies exactly behind the box. */
function underlined(text: string, findings: readonly Diagnostic[]): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let done = 0;
  for (const { start, end, severity } of findings.toSorted((a, b) => a.start - b.start)) {
    if (end <= Math.max(start, done)) continue;
    pieces.push(text.slice(done, start), element('mark', severity, text.slice(Math.max(start, done), end)));
    done = end;
  }
  // A last line that is empty would otherwise have no height.
  return [...pieces, `${text.slice(done)}\u200b`];
}

/** One finding as a list item. */
export function findingItem({ severity, message, code }: Diagnostic, ...actions: Node[]): HTMLLIElement {
  return element(
    'li',
    `finding ${severity}`,
    element('b', '', severity),
    element('span', '', PAGE_MESSAGES[code] ?? message),
    ...actions,
  );
}

function fixLabel({ start, end, text }: Fix): string {
  if (text === '') return 'Remove it';
  return text.length > 24 ? 'Fix it' : `${start === end ? 'Add' : 'Change to'} ${text}`;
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
