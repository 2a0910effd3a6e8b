import type { Finding } from '../../diagnostics/finding.js';
import { worded, type IcsDiagnostic } from '../../diagnostics/wording.js';
import { byLine } from '../read/place.js';
import { editableText } from './editable-text.js';
import { OpenSeries } from './open-series.js';
import { reviseChanged } from './revise.js';
import type { CheckedTarget } from './target.js';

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
