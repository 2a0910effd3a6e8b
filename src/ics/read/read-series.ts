import { groupBy } from '../../collections/group-by.js';
import { endedAt, withNoDates, withoutInstants } from '../../expand/plan/change-plan.js';
import { withLaterOccurrences } from '../../expand/plan/later-occurrences.js';
import type { Planned } from '../../expand/plan/plan.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { eventOf, type IcsEvent } from './event.js';
import { impliedStart, readOverride, overrideStateOf, type Override, type OverrideState } from './overrides.js';
import { planEvent, type FileSetting } from './plan-event.js';
import { readAlarms } from './read-alarm.js';
import { newest, readMasters, type Master } from './versions.js';
import type { WrittenEvent } from './written-event.js';

/** A master or an override that is in effect. Its `plan` lacks what others replace, while its `recurrence` is as it was written. */
export interface ActiveEvent extends Planned {
  readonly written: WrittenEvent;
  readonly override?: Override;
}

/** One master and its overrides. Either may be missing. */
export interface Family {
  readonly master: Master | undefined;
  /** With their older versions. */
  readonly overrides: readonly Override[];
  /** What became of each override that is the newest of its occurrence. */
  readonly overrideStates: ReadonlyMap<Override, OverrideState>;
  readonly activeEvents: readonly ActiveEvent[];
}

const NO_OVERRIDE_STATES = new Map<Override, OverrideState>();

function familyOf(master: Master | undefined, overrides: readonly Override[], setting: FileSetting): Family {
  const planned = master?.planned;
  if (master?.written.isClosed) return { master, overrides, overrideStates: NO_OVERRIDE_STATES, activeEvents: [] };
  if (overrides.length === 0) {
    const activeEvents = master && planned ? [{ ...planned, written: master.written }] : [];
    return { master, overrides, overrideStates: NO_OVERRIDE_STATES, activeEvents };
  }

  const newestOnes = Array.from(groupBy(overrides, ({ instant }) => instant).values(), (versions) => newest(versions));
  const replaced = newestOnes.map(({ instant }) => instant);
  const rest = planned && { ...planned, plan: withoutInstants(planned.plan, replaced) };
  const overrideStates = new Map<Override, OverrideState>();
  const activeEvents: ActiveEvent[] = [];
  // From the last, so that each override of the later occurrences knows where the next takes over.
  let end = Infinity;
  for (const override of newestOnes.sort((a, b) => b.instant - a.instant)) {
    const { written, instant, takesLater } = override;
    const state = overrideStateOf(override);
    overrideStates.set(override, state);
    const isActive = !written.isClosed && (state === 'applies' || (state === 'excluded' && takesLater));
    const own = isActive ? planEvent(written, setting, impliedStart(override)) : undefined;
    if (own) {
      let plan = state === 'excluded' ? withNoDates(own.plan) : own.plan;
      if (takesLater && rest) plan = withLaterOccurrences(plan, rest, instant, end);
      activeEvents.push({ ...own, plan, written, override });
    }
    if (takesLater) end = instant;
  }
  if (master && rest)
    activeEvents.push({
      ...rest,
      plan: end === Infinity ? rest.plan : endedAt(rest.plan, end),
      written: master.written,
    });
  return { master, overrides, overrideStates, activeEvents };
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

function publicForm({ written, plan, override }: ActiveEvent, { fileZones }: FileSetting): IcsEvent {
  const recurrenceId = override && Occurrence.at(override.instant, frameOf(override.clock));
  return eventOf(written, plan, readAlarms(written, fileZones), recurrenceId);
}

/** The events that share a `UID`: the master, and one for each override. */
export function readSeries(all: readonly WrittenEvent[], setting: FileSetting): IcsEvent[] {
  return readFamilies(all, setting).flatMap(({ activeEvents }) =>
    activeEvents.map((each) => publicForm(each, setting)),
  );
}
