import { countBelow } from '../../collections/count-below.js';
import { failure, type Finding } from '../../diagnostics/finding.js';
import { LONGEST_TEXT } from '../../syntax/print/read-spelling.js';
import type { Reading } from '../../syntax/read/reading.js';
import type { Zone } from '../../time/zone.js';
import { examine } from '../../validate/examine.js';
import { Findings } from '../../validate/findings.js';
import type { FileLine } from './file-lines.js';
import type { FileZones } from './file-zones.js';
import { repairLine } from './repair-line.js';
import type { WrittenEvent } from './written-event.js';

/** A line may need its zone, its type and its length repaired in turn. */
const MOST_ROUNDS = 6;

/** The zones that an event's lines may need. */
export interface ZoneSetting {
  readonly fileZones: FileZones;
  /** The `zone` option. */
  readonly zone: Zone | undefined;
}

/** A finding, with its offsets in its own line. */
interface LineFinding {
  readonly finding: Finding;
  readonly line: FileLine | undefined;
}

function withLines(findings: readonly Finding[], lines: readonly FileLine[]): LineFinding[] {
  if (findings.length === 0) return [];
  const starts = [0];
  for (const { text } of lines) starts.push((starts.at(-1) ?? 0) + text.length + 1);
  return findings.map((finding) => {
    const index = Math.min(countBelow(starts, finding.start + 1), lines.length) - 1;
    const shift = starts[index] ?? 0;
    const line = lines[index];
    const text = line?.writtenName ? finding.text.replaceAll(line.name, line.writtenName) : finding.text;
    return { finding: { ...finding, text, start: finding.start - shift, end: finding.end - shift }, line };
  });
}

function withAdvice(finding: Finding): Finding {
  if (finding.code !== 'unknown-zone' || finding.severity !== 'error') return finding;
  return { ...finding, advice: 'zoneStandIn' };
}

/**
 * Reads some of an entry's lines with the grammar, and reports what it finds. An error that need not lose the event is
 * repaired, and becomes a warning. Gives `undefined` if any other is left.
 */
export function readDateLines(
  given: readonly FileLine[],
  written: WrittenEvent,
  { fileZones, zone }: ZoneSetting,
): Reading | undefined {
  const warned = new Set<string>();
  let lines = given;
  for (let round = 0; ; round++) {
    const text = lines.map((line) => line.text).join('\n');
    if (text.length > LONGEST_TEXT)
      return void written.report(failure('too-long', 'Its rules and dates are over 1 MiB of text.'));
    const findings = new Findings('lenient', round === 0 ? 'listed' : 'all');
    const reading = examine(text, findings, undefined, fileZones.finderFor(written.calendar));
    const found = withLines(findings.list(reading.input), lines);

    const repaired = new Map<FileLine, string | undefined>();
    for (const { finding, line } of round < MOST_ROUNDS ? found : []) {
      if (!line || finding.severity !== 'error' || repaired.has(line)) continue;
      const repair = repairLine(line, finding, reading.recurrence, zone);
      if (!repair) continue;
      repaired.set(line, repair.text);
      const message = `${finding.text} ${repair.outcome}`;
      if (!warned.has(message)) written.report({ ...finding, severity: 'warning', text: message }, line.number);
      warned.add(message);
    }
    if (repaired.size === 0) {
      for (const { finding, line } of found.slice(0, 100)) written.report(withAdvice(finding), line?.number);
      return findings.hasErrors ? undefined : reading;
    }
    lines = lines.flatMap((line) => {
      const newText = repaired.has(line) ? repaired.get(line) : line.text;
      return newText === undefined ? [] : { ...line, text: newText };
    });
  }
}
