import { groupBy } from '../../collections/lists.js';
import { warning } from '../../diagnostics/finding.js';
import type { Planned } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import { planEvent, type FileSetting } from './plan-event.js';
import type { WrittenEvent } from './written-event.js';

/** An event with no `RECURRENCE-ID`. It has no plan if its dates cannot be known, or if it is closed and they need not be. */
export interface Master {
  readonly written: WrittenEvent;
  readonly planned: Planned | undefined;
}

/** Of two versions of one thing, the higher `SEQUENCE` wins, then the later `DTSTAMP`, and then the later in the file. */
function isNewer(a: WrittenEvent, b: WrittenEvent): boolean {
  if (a.sequence !== b.sequence) return a.sequence > b.sequence;
  return a.stamp === b.stamp ? a.line > b.line : a.stamp > b.stamp;
}

/** The newest of some versions. One that it replaces without a higher `SEQUENCE` is warned of. */
export function newest<Version extends { readonly written: WrittenEvent }>(
  versions: readonly [Version, ...Version[]],
): Version {
  const winner = versions.reduce((a, b) => (isNewer(b.written, a.written) ? b : a));
  const text = `The one at line ${winner.written.line} has the same UID and SEQUENCE, and replaces this one.`;
  for (const { written } of versions) {
    if (written !== winner.written && written.sequence === winner.written.sequence)
      written.report(warning('duplicate', text));
  }
  return winner;
}

/** The newest of each group of versions. */
function newestOfEach<Version extends { readonly written: WrittenEvent }>(
  versions: readonly Version[],
  keyOf: (version: Version) => unknown,
): Version[] {
  return Array.from(groupBy(versions, keyOf).values(), (group) => newest(group));
}

function writtenStart({ startLine, secondUid }: WrittenEvent): string {
  return `${startLine?.text}\n${secondUid}`;
}

/** The same start may be written in two zones. One that cannot be read is like no other. */
function plannedStart(master: Master): string | Master {
  const anchor = master.planned && new SeriesFacts(master.planned.plan).anchor;
  return anchor ? `${anchor.instant} ${anchor.allDay}\n${master.written.secondUid}` : master;
}

/** Warns of what a higher `SEQUENCE` replaces, where those cannot all be older versions of one event. */
function warnOfReplaced(older: readonly WrittenEvent[]): void {
  for (const same of groupBy(older, ({ sequence }) => sequence).values()) {
    if (new Set(same.map(writtenStart)).size === 1) continue;
    const text =
      'One with the same UID has a higher SEQUENCE, and replaces this one, though they may be different events.';
    for (const written of same) written.report(warning('duplicate', text));
  }
}

/**
 * The masters in effect, of those with one `UID`. Usually that is the newest. But some programs give all their events one
 * `UID`, so those of equal `SEQUENCE` with different starts are different events.
 */
export function readMasters(all: readonly WrittenEvent[], setting: FileSetting): Master[] {
  // Nearly every UID has one version, which need be compared with nothing.
  if (all.length <= 1)
    return all.map((written) => ({ written, planned: written.isClosed ? undefined : planEvent(written, setting) }));
  const latest = all.reduce((a, b) => (isNewer(b, a) ? b : a));
  const equals = all.filter(({ sequence }) => sequence === latest.sequence).map((written) => ({ written }));
  if (equals.length < all.length) warnOfReplaced(all.filter(({ sequence }) => sequence < latest.sequence));

  // A cancellation need not repeat the start. One with none is a version of the latest, whatever that one's start.
  const isOneEvent = latest.isClosed && !latest.startLine;
  const distinct = newestOfEach(
    equals,
    ({ written }) => isOneEvent || writtenStart(written.startLine ? written : latest),
  );
  const masters = distinct.map(({ written }) => ({
    written,
    planned: written.isClosed && distinct.length === 1 ? undefined : planEvent(written, setting),
  }));
  if (masters.length === 1) return masters;

  const kept = newestOfEach(masters, plannedStart);
  const text = `The one at line ${kept[0]?.written.line} has the same UID and SEQUENCE but is another event, so both stand.`;
  for (const { written } of kept.slice(1)) written.report(warning('duplicate', text));
  return kept;
}
