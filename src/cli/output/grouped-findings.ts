import { quote } from '../../diagnostics/quote.js';
import type { TaskDiagnostic } from '../../ticktick/task/place.js';
import { printFindings } from './findings.js';
import { err } from './output.js';

/** How many of a group's tasks are named. A backup can have thousands that are completed. */
const MOST_NAMED = 10;

/** The findings that say one thing. Where there are several, `places` names the task of each. */
interface Group {
  readonly first: TaskDiagnostic;
  readonly text: string;
  readonly places: Set<string>;
}

/** A task's finding as its place, such as `Row 5 ("Rent")`, and what it says. A title may itself hold a colon. */
function splitMessage({ message, title }: TaskDiagnostic): { place: string; text: string } {
  const titleEnd = title ? message.indexOf(quote(title)) + quote(title).length : 0;
  const colon = message.indexOf(': ', titleEnd);
  // A timed task and an all-day task are cut off on the same day, whatever their zones.
  const text = message.slice(colon + 2).replace(/(?<=up to [\d-]{10})T23:59:59(?:Z|[+-][\d:]+)?/, '');
  return { place: message.slice(0, colon), text };
}

function groupsOf(findings: readonly TaskDiagnostic[]): Iterable<Group> {
  const groups = new Map<string | TaskDiagnostic, Group>();
  for (const finding of findings) {
    // Each error is a task that the user must mend, so it keeps its own line.
    if (finding.severity === 'error' || finding.row === undefined) {
      groups.set(finding, { first: finding, text: finding.message, places: new Set() });
      continue;
    }
    const { place, text } = splitMessage(finding);
    const key = `${finding.code} ${text}`;
    const group = groups.get(key) ?? { first: finding, text, places: new Set<string>() };
    group.places.add(place);
    groups.set(key, group);
  }
  return groups.values();
}

/** Prints findings about tasks. A warning that several tasks share is printed once, with their places under it. */
export async function printGroupedFindings(findings: readonly TaskDiagnostic[]): Promise<void> {
  for (const { first, text, places } of groupsOf(findings)) {
    if (places.size < 2) {
      await printFindings([first]);
      continue;
    }
    await printFindings([{ ...first, message: `For each of ${places.size} tasks: ${text}` }]);
    for (const place of [...places].slice(0, MOST_NAMED)) await err.line(`    ${place}`);
    if (places.size > MOST_NAMED) await err.line(`    and ${places.size - MOST_NAMED} more, which --json lists`);
  }
}
