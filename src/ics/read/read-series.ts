import { groupBy } from '../../collections/group-by.js';
import { endedAt, withNoDates, withoutInstants } from '../../expand/plan/change-plan.js';
import { withLaterOccurrences } from '../../expand/plan/later-occurrences.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { eventOf, type IcsEvent } from './event.js';
import { impliedStart, readOverride, standingOf, type Override } from './overrides.js';
import { planEvent, type FileSetting } from './plan-event.js';
import { newest, readMasters, type Master } from './versions.js';
import type { WrittenEvent } from './written-event.js';

/** The events of one master and its overrides. Either may be missing. */
function eventsOf(master: Master | undefined, overrides: readonly Override[], setting: FileSetting): IcsEvent[] {
  if (master?.written.isClosed) return [];
  const planned = master?.planned;
  if (overrides.length === 0) return master && planned ? [eventOf(master.written, planned.plan)] : [];

  const newestOnes = Array.from(groupBy(overrides, ({ instant }) => instant).values(), (versions) => newest(versions));
  const replaced = newestOnes.map(({ instant }) => instant);
  const rest = planned && { ...planned, plan: withoutInstants(planned.plan, replaced) };
  const events: IcsEvent[] = [];
  // From the last, so that each override of the later occurrences knows where the next takes over.
  let end = Infinity;
  for (const override of newestOnes.sort((a, b) => b.instant - a.instant)) {
    const { written, instant, clock, takesLater } = override;
    const standing = standingOf(override);
    const isShown = !written.isClosed && (standing === 'stands' || (standing === 'excluded' && takesLater));
    let plan = isShown ? planEvent(written, setting, impliedStart(override))?.plan : undefined;
    if (plan && standing === 'excluded') plan = withNoDates(plan);
    if (plan && takesLater && rest) plan = withLaterOccurrences(plan, rest, instant, end);
    if (plan) events.push(eventOf(written, plan, Occurrence.at(instant, frameOf(clock))));
    if (takesLater) end = instant;
  }
  if (master && rest) events.push(eventOf(master.written, end === Infinity ? rest.plan : endedAt(rest.plan, end)));
  return events;
}

/** The events that share a `UID`: the master, and one for each override. */
export function readSeries(all: readonly WrittenEvent[], setting: FileSetting): IcsEvent[] {
  const masters = readMasters(
    all.filter(({ recurrenceId }) => !recurrenceId),
    setting,
  );
  // The overrides of a cancelled series are not even read, so that they give no findings.
  if (masters.length > 0 && masters.every(({ written }) => written.isClosed)) return [];
  const overrides = all.flatMap((written) => readOverride(written, masters, setting) ?? []);
  if (masters.length === 0) return eventsOf(undefined, overrides, setting);
  const byMaster = groupBy(overrides, ({ master }) => master);
  return masters.flatMap((master) => eventsOf(master, byMaster.get(master) ?? [], setting));
}
