import { refuse, refuseErrors } from '../../diagnostics/error.js';
import { isError } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { instantAtIndex } from '../../engine/queries.js';
import { withoutInstants } from '../../expand/plan/change-plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import { dayOfWall, type Instant } from '../../time/civil.js';
import { instantOf, type Moment } from '../../time/moment.js';
import { printDay, printOffset, printWall } from '../../time/time-text.js';
import { membershipOf } from '../read/named-dates.js';
import type { Override } from '../read/overrides.js';
import type { ActiveEvent, Family } from '../read/read-series.js';
import type { OpenSeries } from './open-series.js';

/** The occurrence that a target names. */
export interface FoundOccurrence {
  readonly family: Family;
  /** The component that gives it. */
  readonly activeEvent: ActiveEvent;
  /** Its start, which an override may have moved. */
  readonly at: Instant;
  /** Its `RECURRENCE-ID`: the start that it has in its master's series. */
  readonly id: Instant;
}

/** The `RECURRENCE-ID` of an occurrence that an override gives. */
function idOf(family: Family, { plan, override }: ActiveEvent, at: Instant): Instant {
  if (!override) return at;
  const master = family.master?.planned?.plan;
  const hasOwn = family.overrideStates.get(override) === 'applies';
  const own = new SeriesFacts(plan);
  if (!master || (hasOwn && at === own.anchor.instant)) return override.instant;
  // Under THISANDFUTURE, its nth later occurrence is the master's nth that no other override replaces.
  const replaced = family.overrides.map(({ instant }) => instant);
  const rest = new SeriesFacts(withoutInstants(master, replaced));
  const position = own.countBefore(at) - (hasOwn ? 1 : 0);
  const before = rest.countBefore(override.instant);
  return instantAtIndex(rest.source, rest.context, before + position) ?? override.instant;
}

function occurrencesAt(families: readonly Family[], moment: Moment): FoundOccurrence[] {
  const all = families.flatMap((family) =>
    family.activeEvents.flatMap((activeEvent) => {
      const series = new SeriesFacts(activeEvent.plan);
      const at = Math.floor(instantOf(moment, series.anchor.zone));
      return series.has(at) ? { family, activeEvent, at, id: idOf(family, activeEvent, at) } : [];
    }),
  );
  // A date and its midnight are one instant, so the type of the target chooses between an all-day event and a timed one.
  const ofType = all.filter(({ activeEvent }) => new SeriesFacts(activeEvent.plan).anchor.allDay === moment.isDate);
  return ofType.length > 0 ? ofType : all;
}

/** The start of each series, which stands for it where a target names no time. */
function starts(families: readonly Family[]): FoundOccurrence[] {
  return families.flatMap((family) => {
    const activeEvent = family.activeEvents.find(({ override }) => !override) ?? family.activeEvents[0];
    if (!activeEvent) return [];
    const at = new SeriesFacts(activeEvent.plan).anchor.instant;
    return { family, activeEvent, at, id: activeEvent.override?.instant ?? at };
  });
}

/** The one occurrence that a time names in a series. Refuses a time that names none, or several. */
export function findOccurrence(
  { families, components, findings, uid }: OpenSeries,
  at: Moment | undefined,
): FoundOccurrence {
  if (components.length === 0) refuse('no-such-occurrence', `The calendar has no event with the UID ${quote(uid)}.`);
  const [found, other] = at ? occurrencesAt(families, at) : starts(families);
  if (!found) {
    // Its own error says more, if it cannot be read.
    if (families.every(({ activeEvents }) => activeEvents.length === 0)) refuseErrors(findings.filter(isError));
    const time =
      at &&
      (at.isDate
        ? printDay(dayOfWall(at.wall))
        : printWall(at.wall) + (at.offset === undefined ? '' : printOffset(at.offset)));
    return refuse(
      'no-such-occurrence',
      `The event ${quote(uid)} has no occurrence${time ? ` that starts at ${time}` : ''}.`,
    );
  }
  if (!other) return found;
  const lines = [found, other].map(({ activeEvent }) => activeEvent.written.line).sort((a, b) => a - b);
  return refuse(
    'duplicate',
    `The target names two events, at lines ${lines.join(' and ')}, and nothing says which is meant.`,
  );
}

/** Whether an occurrence has a component to itself: a single event, or an override. */
export function hasOwnComponent({ activeEvent, id }: FoundOccurrence): boolean {
  const { override, recurrence } = activeEvent;
  return override
    ? !override.takesLater && override.instant === id
    : recurrence.rules.length + recurrence.dates.length === 0;
}

/** Whether an occurrence is all that its series has. */
export function isAlone(found: FoundOccurrence): boolean {
  const { master, activeEvents } = found.family;
  return (
    hasOwnComponent(found) && activeEvents.length === 1 && (!master || master.written === found.activeEvent.written)
  );
}

/** Whether nothing of a series comes before an occurrence. */
export function isFirst({ family, id }: FoundOccurrence): boolean {
  const plan = family.master?.planned?.plan;
  const first = plan && new SeriesFacts(plan).firstFrom(-Infinity);
  return (first ?? id) >= id && family.activeEvents.every(({ override }) => !override || override.instant >= id);
}

/** The overrides of a family that apply although they name none of their master's dates. */
export function orphansOf({ master, overrideStates }: Family): Override[] {
  const plan = master?.planned?.plan;
  const isOrphan = (override: Override): boolean => !plan || membershipOf(override.instant, plan) !== 'occurs';
  return [...overrideStates].flatMap(([override, state]) =>
    state === 'applies' && isOrphan(override) ? override : [],
  );
}
