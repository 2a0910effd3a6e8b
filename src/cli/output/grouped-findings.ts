import { groupBy } from '../../collections/group-by.js';
import { isError, type Finding } from '../../diagnostics/finding.js';
import { printPlace } from '../../diagnostics/wording.js';
import { printFindings } from './findings.js';
import { err } from './output.js';

/** How many of a group's tasks are named. A backup can have thousands that are completed. */
const MOST_NAMED = 10;

/** What the warnings of a group share. Each error is a task that the user must mend, so it keeps its own line. */
function groupKey(finding: Finding): string | Finding {
  return isError(finding) || !finding.place ? finding : `${finding.code} ${finding.text}`;
}

/** Prints findings about tasks. A warning that several tasks share is printed once, with their places under it. */
export async function printGroupedFindings(findings: readonly Finding[]): Promise<void> {
  for (const group of groupBy(findings, groupKey).values()) {
    const [first] = group;
    const places = [...new Set(group.flatMap(({ place }) => (place ? printPlace(place) : [])))];
    if (places.length < 2) {
      await printFindings([first]);
      continue;
    }
    await printFindings([{ ...first, place: undefined, text: `For each of ${places.length} tasks: ${first.text}` }]);
    for (const place of places.slice(0, MOST_NAMED)) await err.line(`    ${place}`);
    if (places.length > MOST_NAMED) await err.line(`    and ${places.length - MOST_NAMED} more, which --json lists`);
  }
}
