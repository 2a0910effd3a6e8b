import { groupBy } from '../../collections/group-by.js';
import { endedAt, withNoDates, withoutInstants } from '../../expand/plan/change-plan.js';
import { withLaterOccurrences } from '../../expand/plan/later-occurrences.js';
import type { Planned } from '../../expand/plan/plan.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { eventOf, type IcsEvent } from './event.js';
import { impliedStart, readOverride, standingOf, type Override, type Standing } from './overrides.js';
import { planEvent, type FileSetting } from './plan-event.js';
import { readAlarms } from './read-alarm.js';
import { newest, readMasters, type Master } from './versions.js';
import type { WrittenEvent } from './written-event.js';

/** A component that gives occurrences. Its plan has those that are left to it, and its `recurrence` is its own. */
export interface Shown extends Planned {
  readonly written: WrittenEvent;
  readonly override?: Override;
}

/** One master and its overrides. Either may be missing. */
export interface Family {
  readonly master: Master | undefined;
  /** With their older versions. */
  readonly overrides: readonly Override[];
  /** What became of each override that is the newest of its occurrence. */
  readonly standings: ReadonlyMap<Override, Standing>;
  readonly shown: readonly Shown[];
}

const NO_STANDINGS = new Map<Override, Standing>();

function familyOf(master: Master | undefined, overrides: readonly Override[], setting: FileSetting): Family {
  const planned = master?.planned;
  if (master?.written.isClosed) return { master, overrides, standings: NO_STANDINGS, shown: [] };
  if (overrides.length === 0) {
    const shown = master && planned ? [{ ...planned, written: master.written }] : [];
    return { master, overrides, standings: NO_STANDINGS, shown };
  }

  const newestOnes = Array.from(groupBy(overrides, ({ instant }) => instant).values(), (versions) => newest(versions));
  const replaced = newestOnes.map(({ instant }) => instant);
  const rest = planned && { ...planned, plan: withoutInstants(planned.plan, replaced) };
  const standings = new Map<Override, Standing>();
  const shown: Shown[] = [];
  // From the last, so that each override of the later occurrences knows where the next takes over.
  let end = Infinity;
  for (const override of newestOnes.sort((a, b) => b.instant - a.instant)) {
    const { written, instant, takesLater } = override;
    const standing = standingOf(override);
    standings.set(override, standing);
    const isShown = !written.isClosed && (standing === 'stands' || (standing === 'excluded' && takesLater));
    const own = isShown ? planEvent(written, setting, impliedStart(override)) : undefined;
    if (own) {
      let plan = standing === 'excluded' ? withNoDates(own.plan) : own.plan;
      if (takesLater && rest) plan = withLaterOccurrences(plan, rest, instant, end);
      shown.push({ ...own, plan, written, override });
    }
    if (takesLater) end = instant;
  }
  if (master && rest)
    shown.push({ ...rest, plan: end === Infinity ? rest.plan : endedAt(rest.plan, end), written: master.written });
  return { master, overrides, standings, shown };
}

/** Sorts the components that share a `UID`. There is one family, unless a program gave that `UID` to several events. */
export function readFamilies(all: readonly WrittenEvent[], setting: FileSetting): Family[] {
  const masters = readMasters(
    all.filter(({ recurrenceId }) => !recurrenceId),
    setting,
  );
  // The overrides of a cancelled series are not even read, so that they give no findings.
  if (masters.length > 0 && masters.every(({ written }) => written.isClosed)) return [];
  const overrides = all.flatMap((written) => readOverride(written, masters, setting) ?? []);
  if (masters.length === 0) return [familyOf(undefined, overrides, setting)];
  const byMaster = groupBy(overrides, ({ master }) => master);
  return masters.map((master) => familyOf(master, byMaster.get(master) ?? [], setting));
}

function publicForm({ written, plan, override }: Shown, { fileZones }: FileSetting): IcsEvent {
  const recurrenceId = override && Occurrence.at(override.instant, frameOf(override.clock));
  return eventOf(written, plan, readAlarms(written, fileZones), recurrenceId);
}

/** The events that share a `UID`: the master, and one for each override. */
export function readSeries(all: readonly WrittenEvent[], setting: FileSetting): IcsEvent[] {
  return readFamilies(all, setting).flatMap(({ shown }) => shown.map((each) => publicForm(each, setting)));
}
