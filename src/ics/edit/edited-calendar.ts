import type { Finding } from '../../diagnostics/finding.js';
import { worded, type IcsDiagnostic } from '../../diagnostics/wording.js';
import { byLine } from '../read/file-lines.js';
import type { WrittenEvent } from '../read/written-event.js';
import { stampLine } from '../write-lines.js';
import type { Block } from './block.js';
import { editableText } from './editable-text.js';
import { orphansOf } from './find-occurrence.js';
import { OpenSeries } from './open-series.js';
import type { CheckedTarget } from './target.js';

/** Marks a component as a new version. */
export function revise(block: Block, sequence: number, now: number | undefined): void {
  block.set(`SEQUENCE:${sequence}`);
  if (now !== undefined) block.set(stampLine(now));
}

/**
 * Marks each changed component as a new version. An override that names no date is stale if its `SEQUENCE` is below its master's.
 * So when a master's is raised, such an override is raised with it if it applied, and left as it is if it was stale.
 */
function reviseChanged(series: OpenSeries, now: number | undefined): void {
  const isChanged = (written: WrittenEvent): boolean => series.blockOf(written).isChanged;
  const raisedKinds = series.families.flatMap(({ master }) =>
    master && isChanged(master.written) ? master.written.kind : [],
  );
  for (const family of series.families) {
    const master = family.master?.written;
    // Masters that share a UID are different events only while their SEQUENCE is equal.
    const raised = master && raisedKinds.includes(master.kind) ? master.sequence + 1 : undefined;
    if (master && raised !== undefined) revise(series.blockOf(master), raised, now);

    const orphans = orphansOf(family);
    for (const [override, state] of family.overrideStates) {
      const { written } = override;
      const least = raised !== undefined && orphans.includes(override) ? raised : -Infinity;
      if (state !== 'stale' && (isChanged(written) || written.sequence < least))
        revise(series.blockOf(written), Math.max(written.sequence + 1, least), now);
    }
  }
}

/** A calendar after a change. */
export interface EditedCalendar {
  /** The whole file. Save it as UTF-8. */
  readonly text: string;
  /** Warnings about the change, and what `readIcs` now finds in the series. Their lines are those of `text`. */
  readonly diagnostics: IcsDiagnostic[];
}

/** What a change made of a calendar. */
export interface Outcome {
  readonly text: string;
  readonly warnings: readonly Finding[];
  /** The `UID` that the changed occurrences now have, if it is a new one. */
  readonly newUid?: string;
}

/** The text of a series' file after some changes to its blocks, with each changed one marked as newer. */
export function outcomeOf(series: OpenSeries, { now }: CheckedTarget, warnings: readonly Finding[] = []): Outcome {
  reviseChanged(series, now);
  return { text: series.toString(), warnings };
}

/** Makes a change to a calendar, and reads the changed series again for its findings. */
export function editCalendar(
  content: string | Uint8Array | ArrayBuffer,
  target: CheckedTarget,
  change: (series: OpenSeries) => Outcome,
): EditedCalendar {
  const { uid, options } = target;
  const given = editableText(content, options.encoding);
  const series = new OpenSeries(given.text, uid, options);
  const { text, warnings, newUid } = change(series);

  // A file that held nothing else is no calendar now.
  const uids = text.trim() === '' ? [] : [uid, ...(newUid === undefined ? [] : [newUid])];
  const found = uids.flatMap((each) => new OpenSeries(text, each, options).findings).sort(byLine);
  return worded({ text: given.mark + text, findings: [...given.findings, ...warnings, ...found] });
}
