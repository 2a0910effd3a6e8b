import { warning } from '../../diagnostics/error.js';
import { anchorAt } from '../../engine/anchor.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { without } from '../../engine/sources/set-sources.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import type { Plan } from '../../expand/plan/plan.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { eventOf, type IcsEvent } from './event.js';
import { propertyOf } from './file-lines.js';
import { endedAt, withLaterOccurrences } from './later-occurrences.js';
import { holds, instantNamed } from './named-occurrence.js';
import { planEntry, renamed, type FileSetting } from './plan-event.js';
import { readDateLines } from './read-date-lines.js';
import type { Entry } from './written-event.js';

/** An entry with a `RECURRENCE-ID`, and the occurrence that this names. */
interface Override {
  readonly entry: Entry;
  readonly instant: number;
  readonly named: Occurrence;
  /** Whether it has `RANGE=THISANDFUTURE`. */
  readonly takesLater: boolean;
}

/** Of two versions of one thing, the higher `SEQUENCE` wins, and then the later in the file. */
function newer(earlier: Entry | undefined, later: Entry): Entry {
  if (!earlier) return later;
  if (earlier.sequence === later.sequence) {
    const message = `The one at line ${later.line} has the same UID and SEQUENCE, and replaces this one.`;
    earlier.report(warning('duplicate', message));
  }
  return earlier.sequence > later.sequence ? earlier : later;
}

function readOverride(entry: Entry, master: Plan | undefined, setting: FileSetting): Override | undefined {
  const line = entry.recurrenceId;
  const recurrence = line && readDateLines([renamed(line, 'DTSTART')], entry, setting)?.recurrence;
  if (!line || !recurrence?.start) return undefined;
  const id = momentOf(recurrence.start, recurrence);
  const clock = master?.context.anchor ?? anchorAt(id, id.zone || id.offset === 0 ? undefined : setting.zone);
  const instant = master ? instantNamed(id, master, () => setting.fileZones.zones) : clock.instant;
  const range = propertyOf(line)?.parameters.RANGE?.toUpperCase();
  const takesLater = range === 'THISANDFUTURE';
  if (range !== undefined && !takesLater)
    entry.report(
      warning('unknown-value', 'Only RANGE=THISANDFUTURE is followed, so this replaces one occurrence.'),
      line.number,
    );
  if (!master && entry.dateLines.some(({ name }) => name === 'RRULE' || name === 'RDATE')) {
    const message =
      'With a RECURRENCE-ID it is one occurrence, so its own rule is ignored. The file has no series for it.';
    entry.report(warning('not-carried-over', message), line.number);
  }
  return { entry, instant, named: Occurrence.at(instant, frameOf(clock)), takesLater };
}

/** The newest override of each occurrence, in the order of those. */
function readOverrides(entries: readonly Entry[], master: Plan | undefined, setting: FileSetting): Override[] {
  const byInstant = new Map<number, Override>();
  for (const entry of entries) {
    const override = readOverride(entry, master, setting);
    if (override && newer(byInstant.get(override.instant)?.entry, entry) === entry)
      byInstant.set(override.instant, override);
  }
  return [...byInstant.values()].sort((a, b) => a.instant - b.instant);
}

/** A master's plan without the occurrences that are replaced. They still use up `COUNT`, in either dialect. */
function withoutReplaced(plan: Plan, overrides: readonly Override[]): Plan {
  const { anchor, workspace } = plan.context;
  const replaced = ListSource.ofInstants(
    overrides.map(({ instant }) => instant),
    anchor.zone,
  );
  return { ...plan, source: without(plan.source, replaced, workspace) };
}

/** The events of the entries that share a `UID`: the master, and one for each override. */
export function readSeries(entries: readonly Entry[], setting: FileSetting): IcsEvent[] {
  let newest: Entry | undefined;
  for (const entry of entries) if (!entry.recurrenceId) newest = newer(newest, entry);
  if (newest?.isClosed) return [];
  const master = newest && planEntry(newest, setting);
  const overrides = entries.length === 1 && newest ? [] : readOverrides(entries, master, setting);
  if (overrides.length === 0) return newest && master ? [eventOf(newest, master)] : [];

  const rest = master && withoutReplaced(master, overrides);
  const events: IcsEvent[] = [];
  // From the last, so that each override of the later occurrences knows where the next takes over.
  let end = Infinity;
  for (const { entry, instant, named, takesLater } of overrides.toReversed()) {
    const isExcluded = rest !== undefined && holds(rest.excluded, rest, instant);
    const plan = entry.isClosed || (isExcluded && !takesLater) ? undefined : planEntry(entry, setting);
    if (plan) {
      const own = isExcluded ? { ...plan, source: ListSource.ofDays([]) } : plan;
      events.push(eventOf(entry, takesLater && rest ? withLaterOccurrences(own, rest, instant, end) : own, named));
    }
    if (takesLater) end = instant;
  }
  if (newest && rest) events.push(eventOf(newest, end === Infinity ? rest : endedAt(rest, end)));
  return events;
}
