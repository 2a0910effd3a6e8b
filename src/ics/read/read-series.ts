import { groupBy } from '../../collections/lists.js';
import { endedAt, withLaterOccurrences, withNoDates, withoutInstants } from '../../expand/plan/change-plan.js';
import type { Plan, Planned } from '../../expand/plan/plan.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { factsOf } from '../../expand/series/series-facts.js';
import { Series } from '../../expand/series/series.js';
import type { Recurrence } from '../../syntax/ast.js';
import { parse } from '../../validate/parse.js';
import type { IcsProperty } from './file-lines.js';
import { impliedStart, overrideStateOf, readOverride, type Override, type OverrideState } from './overrides.js';
import { planEvent, type FileSetting } from './plan-event.js';
import { readAlarms, type IcsAlarm } from './read-alarm.js';
import { newest, readMasters, type Master } from './versions.js';
import type { WrittenEvent } from './written-event.js';

/** An event or a to-do of a calendar file. A text that the file leaves out is `undefined`. */
export interface IcsEvent {
  readonly kind: 'event' | 'todo';
  readonly uid: string | undefined;
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly location: string | undefined;
  /** On an override: the start that its occurrence had in the master's series. */
  readonly recurrenceId?: Occurrence;
  /** The number of its `BEGIN` line in the file. */
  readonly line: number;
  /** Its other properties, in the order of the file. */
  readonly properties: readonly IcsProperty[];
  /** An override has only its own. `alarmsBetween` says when they ring. */
  readonly alarms: readonly IcsAlarm[];
  /** Its own start, length, rules and listed dates, after any repair. They know nothing of overrides. */
  readonly recurrence: Recurrence;
  /** Its occurrences, without those that an override replaces. */
  readonly series: Series;
}

const recurrences = new WeakMap<Series, Recurrence>();

/** Few callers want the ASTs, so each is made when it is first read. Events that share one getter stay small. */
const RECURRENCE = {
  enumerable: true,
  get(this: IcsEvent): Recurrence {
    const recurrence = recurrences.get(this.series) ?? parse(factsOf(this.series).text, { profile: 'lenient' });
    recurrences.set(this.series, recurrence);
    return recurrence;
  },
};

function giveRecurrence(event: Omit<IcsEvent, 'recurrence'>): asserts event is IcsEvent {
  Object.defineProperty(event, 'recurrence', RECURRENCE);
}

/** The public form of an event, with the plan that overrides have left it. */
function eventOf(written: WrittenEvent, plan: Plan, alarms: readonly IcsAlarm[], recurrenceId?: Occurrence): IcsEvent {
  const { kind, uid, summary, description, location, line, properties } = written;
  const own = { kind, uid, summary, description, location, line, properties, alarms, series: new Series(plan) };
  const event = recurrenceId ? { ...own, recurrenceId } : own;
  giveRecurrence(event);
  return event;
}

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
    const activeEvents =
      master && planned ? [{ plan: planned.plan, recurrence: planned.recurrence, written: master.written }] : [];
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
  const candidates = all.filter(({ recurrenceId }) => !recurrenceId);
  const masters = readMasters(candidates, setting);
  // The overrides of a cancelled series are not even read, so that they give no findings.
  if (masters.length > 0 && masters.every(({ written }) => written.isClosed)) return [];
  if (candidates.length === all.length) return masters.map((master) => familyOf(master, [], setting));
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
  const events: IcsEvent[] = [];
  for (const { activeEvents } of readFamilies(all, setting))
    for (const active of activeEvents) events.push(publicForm(active, setting));
  return events;
}
