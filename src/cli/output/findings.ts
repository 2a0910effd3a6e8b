import stringWidth from 'string-width';
import { groupBy } from '../../collections/lists.js';
import type { Advice, AdviceName } from '../../diagnostics/advice.js';
import { findingsOf } from '../../diagnostics/error.js';
import { isError, type Finding } from '../../diagnostics/finding.js';
import { escapeControls } from '../../diagnostics/quote.js';
import { messageOf, printPlace, worded } from '../../diagnostics/wording.js';
import { err, json } from './output.js';

/** Each advice for someone who has only flags. It is empty where the command has no way to follow it. */
const ADVICE: Record<AdviceName, string> = {
  agenda: 'For a whole calendar, use agenda or validate --file.',
  calendar: 'Give --calendar: cn, a country such as US, none, or a file.',
  duration: 'For the length, add a line such as DURATION:PT2H to the rule.',
  earlierThrough: 'Pass an earlier --through.',
  encoding: 'If titles look wrong, give --encoding, or save it as UTF-8.',
  exDates: 'For single dates, add a line such as EXDATE;VALUE=DATE:20261225 to the rule.',
  includeStart: '',
  laterThrough: 'For later dates, pass a later --through.',
  localDays: 'For local days, give --calendar a file whose base is "cn".',
  otherZone: 'Give the rule one as its TZID.',
  portable: 'For them, give --portable.',
  roll: 'Give expand --roll following or --roll preceding, or --workday-offset to move it by some workdays.',
  rule: '',
  start: 'Give --start.',
  startTime: 'Give one such as --start "today 9:00".',
  through: 'Pass --through, the last date to list.',
  toRfc5545: 'convert --to rfc5545 can translate it.',
  weekend: '',
  zone: 'Give expand --zone.',
  zoneStandIn: 'Give --zone to stand in for it.',
};

/** Advice as a sentence for a person at the command line. JSON keeps the library's own words. */
function flagAdvice(advice: Advice): string {
  if (typeof advice === 'string') return ADVICE[advice];
  const offset = advice.workdayOffset === undefined ? '' : ` --workday-offset ${advice.workdayOffset}`;
  return `and give expand --roll ${advice.roll}${offset}.`;
}

/** How much of a long line is shown on each side of a finding. */
const CONTEXT = 60;

/** The line that holds a span, and carets under the span. */
function excerpt(text: string, { start, end }: Finding): [string, string] {
  const near = text.slice(Math.max(start - CONTEXT, 0), start);
  const before = near.includes('\n') ? near.slice(near.lastIndexOf('\n') + 1) : (start > CONTEXT ? '…' : '') + near;
  const [rest = ''] = text.slice(start, start + 2 * CONTEXT).split(/\r?\n/);
  const [lead, marked] = [escapeControls(before), escapeControls(rest.slice(0, end - start))];
  const line = lead + escapeControls(rest) + (rest.length === 2 * CONTEXT ? '…' : '');
  return [line, ' '.repeat(stringWidth(lead)) + '^'.repeat(Math.max(stringWidth(marked), 1))];
}

/** Prints findings for people. With the `text` that they are about, each gets a caret under its place. */
export async function printFindings(findings: readonly Finding[], text?: string, place = ''): Promise<void> {
  for (const finding of findings) {
    const colour = finding.severity === 'error' ? 'red' : 'yellow';
    await err.line(
      `${place}${err.paint(['bold', colour], finding.severity)}: ${escapeControls(messageOf(finding, flagAdvice))} ${err.paint('dim', `[${finding.code}]`)}`,
    );
    if (text !== undefined && finding.end > 0) {
      const [line, carets] = excerpt(text, finding);
      await err.line(`  ${line}\n  ${err.paint(colour, carets)}`);
    }
  }
}

/** Says what the command assumed. */
export async function printNotes(notes: readonly string[]): Promise<void> {
  for (const note of notes) await err.line(err.paint('dim', `note: ${note}`));
}

/** Runs a command. Bad input is printed as findings about `text`, and gives exit code 1. */
export async function reporting(
  text: string | undefined,
  asJson: boolean | undefined,
  action: () => Promise<void>,
): Promise<void> {
  try {
    await action();
  } catch (error) {
    const findings = findingsOf(error);
    process.exitCode = 1;
    await (asJson ? err.line(json(worded({ valid: false, findings }))) : printFindings(findings, text));
  }
}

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
