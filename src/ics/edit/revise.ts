import type { WrittenEvent } from '../read/written-event.js';
import { stampLine } from '../write/stamp.js';
import type { Block } from './block.js';
import { orphansOf } from './find-occurrence.js';
import type { OpenSeries } from './open-series.js';

/** Marks a component as a new version. */
export function revise(block: Block, sequence: number, now: number | undefined): void {
  block.set(`SEQUENCE:${sequence}`);
  if (now !== undefined) block.set(stampLine(now));
}

/**
 * Marks each changed component as a new version. An override that names no date is stale if its `SEQUENCE` is below its master's.
 * So when a master's is raised, such an override is raised with it if it applied, and left as it is if it was stale.
 */
export function reviseChanged(series: OpenSeries, now: number | undefined): void {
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
