import { countBelow } from '../../collections/lists.js';
import { failure, type Finding } from '../../diagnostics/finding.js';
import type { ProducerForm } from '../../syntax/forms/form.js';
import { InputText } from '../../syntax/read/input-text.js';
import type { Reading, Surroundings } from '../../syntax/read/reading.js';
import { compatibleFixes, repairInRounds } from '../../syntax/repair.js';
import { LONGEST_TEXT } from '../../syntax/reporter.js';
import { examine } from '../../validate/examine.js';
import { TextFindings } from '../../validate/text-findings.js';
import type { FileLine } from './file-lines.js';
import type { ZoneSetting } from './named-dates.js';
import { repairLines } from './repair-line.js';
import type { WrittenEvent } from './written-event.js';

const MOST_LISTED = 100;

/** Reads some lines, and repairs each error that need not lose the event. That error then becomes a warning. */
function readRepaired(
  text: string,
  findings: TextFindings,
  surroundings: () => Surroundings,
  setting: ZoneSetting,
): Reading {
  const told = new Set<string>();
  return repairInRounds(new InputText(text), (next, isLast) => {
    const result = examine(next, findings, undefined, surroundings());
    const { input } = result;
    const repairs = isLast ? [] : repairLines(findings.unplacedErrors(), result, setting);
    const fixes = new Set(compatibleFixes(repairs.map(({ form }) => form.fix)));
    const news: ProducerForm[] = [];
    for (const { form, topic } of repairs.filter((repair) => fixes.has(repair.form.fix))) {
      if (!told.has(topic)) news.push(form);
      told.add(topic);
    }
    if (fixes.size > 0) findings.startAgain(news, input);
    // The event's text must be one that can be read again without these repairs.
    const recurrence = told.size > 0 ? { ...result.recurrence, spelling: input.original } : result.recurrence;
    return { result: { ...result, recurrence }, input, fixes: Array.from(fixes, (fix) => input.fixInOriginal(fix)) };
  });
}

/** Gives each finding to the event, with the number of the line that it is on. */
function reportByLine(found: readonly Finding[], lines: readonly FileLine[], written: WrittenEvent): void {
  const starts = [0];
  for (const { text } of lines) starts.push((starts.at(-1) ?? 0) + text.length + 1);
  for (const finding of found.slice(0, MOST_LISTED)) {
    const line = lines[Math.min(countBelow(starts, finding.start + 1), lines.length) - 1];
    written.report(finding, line?.number);
  }
}

/** Whether some lines of dates are more than is read as one text. */
export function isTooLong(lines: readonly FileLine[]): boolean {
  const breaks = lines.length - 1;
  return lines.reduce((length, { text }) => length + text.length, breaks) > LONGEST_TEXT;
}

/** Some of an event's lines, read. */
export interface ReadDates {
  readonly reading: Reading;
  /** Gives later findings about those lines to the event. */
  report(found: readonly Finding[]): void;
}

/** Reads some of an event's lines with the grammar, and reports what it finds. Gives `undefined` if an error is left. */
export function readDateLines(
  given: readonly FileLine[],
  written: WrittenEvent,
  setting: ZoneSetting,
): ReadDates | undefined {
  const { fileZones } = setting;
  // Naming a zone takes the grammar, which must not get lines that are too long.
  const lines = isTooLong(given) ? given : given.map((line) => ({ ...line, text: fileZones.withZoneNamed(line.text) }));
  if (isTooLong(lines)) {
    written.report(failure('too-long', 'Its rules and dates are over 1 MiB of text.'));
    return undefined;
  }
  const text = lines.map((line) => line.text).join('\n');
  const writtenName = (name: string): string | undefined => lines.find((line) => line.name === name)?.writtenName;
  const names = { start: writtenName('DTSTART'), end: writtenName('DTEND') };
  const findings = new TextFindings('lenient', 'all');
  const reading = readRepaired(
    text,
    findings,
    () => ({ zones: fileZones.finderFor(written.calendar), names }),
    setting,
  );
  const report = (found: readonly Finding[]): void => reportByLine(found, lines, written);
  report(findings.list(reading.input));
  return findings.hasErrors ? undefined : { reading, report };
}
