import { refuse, refuseErrors } from '../../diagnostics/error.js';
import { isError } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { countBetween, firstInstantFrom, hasInstant, instantAtIndex } from '../../engine/search/queries.js';
import { withoutInstants } from '../../expand/plan/change-plan.js';
import { dayOfWall } from '../../time/civil.js';
import { instantOf, type Moment } from '../../time/moment.js';
import { printDay, printOffset, printWall } from '../../time/time-text.js';
import { holds } from '../read/named-occurrence.js';
import type { Override } from '../read/overrides.js';
import type { Family, Shown } from '../read/read-series.js';
import type { OpenSeries } from './open-series.js';

/** The occurrence that a target names. */
export interface Found {
  readonly family: Family;
  /** The component that gives it. */
  readonly shown: Shown;
  /** The instant that it is shown at. */
  readonly at: number;
  /** The instant that it has in its master's series. */
  readonly id: number;
}

/** The place in the master's series of an occurrence that an override gives. */
function idOf(family: Family, { plan, override }: Shown, at: number): number {
  if (!override) return at;
  const master = family.master?.planned?.plan;
  const hasOwn = family.standings.get(override) === 'stands';
  if (!master || (hasOwn && at === plan.context.anchor.instant)) return override.instant;
  // Under THISANDFUTURE, its nth later occurrence is the master's nth that no other override replaces.
  const replaced = family.overrides.map(({ instant }) => instant);
  const { source, context } = withoutInstants(master, replaced);
  const position = countBetween(plan.source, plan.context, -Infinity, at) - (hasOwn ? 1 : 0);
  const before = countBetween(source, context, -Infinity, override.instant);
  return instantAtIndex(source, context, before + position) ?? override.instant;
}

function occurrencesAt(families: readonly Family[], moment: Moment): Found[] {
  const all = families.flatMap((family) =>
    family.shown.flatMap((shown) => {
      const { source, context } = shown.plan;
      const at = Math.floor(instantOf(moment, context.anchor.zone));
      return hasInstant(source, context, at) ? { family, shown, at, id: idOf(family, shown, at) } : [];
    }),
  );
  // A date and its midnight are one instant.
  const ofType = all.filter(({ shown }) => shown.plan.context.anchor.allDay === moment.isDate);
  return ofType.length > 0 ? ofType : all;
}

/** The start of each series, which stands for it where a target names no time. */
function starts(families: readonly Family[]): Found[] {
  return families.flatMap((family) => {
    const shown = family.shown.find(({ override }) => !override) ?? family.shown[0];
    const at = shown?.plan.context.anchor.instant ?? 0;
    return shown ? { family, shown, at, id: shown.override?.instant ?? at } : [];
  });
}

/** The one occurrence that a time names in a series. Refuses a time that names none, or several. */
export function findOccurrence({ families, components, findings, uid }: OpenSeries, at: Moment | undefined): Found {
  if (components.length === 0) refuse('no-such-occurrence', `The calendar has no event with the UID ${quote(uid)}.`);
  const [found, other] = at ? occurrencesAt(families, at) : starts(families);
  if (!found) {
    // Its own error says more, if it cannot be read.
    if (families.every(({ shown }) => shown.length === 0)) refuseErrors(findings.filter(isError));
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
  const lines = [found, other].map(({ shown }) => shown.written.line).sort((a, b) => a - b);
  return refuse(
    'duplicate',
    `The target names two events, at lines ${lines.join(' and ')}, and nothing says which is meant.`,
  );
}

/** Whether an occurrence has a component to itself: a single event, or an override. */
export function hasOwnComponent({ shown, id }: Found): boolean {
  const { override, recurrence } = shown;
  return override
    ? !override.takesLater && override.instant === id
    : recurrence.rules.length + recurrence.dates.length === 0;
}

/** Whether an occurrence is all that its series has. */
export function isAlone(found: Found): boolean {
  const { master, shown } = found.family;
  return hasOwnComponent(found) && shown.length === 1 && (!master || master.written === found.shown.written);
}

/** Whether nothing of a series comes before an occurrence. */
export function isFirst({ family, id }: Found): boolean {
  const plan = family.master?.planned?.plan;
  const first = plan && firstInstantFrom(plan.source, plan.context, -Infinity);
  return (first ?? id) >= id && family.shown.every(({ override }) => !override || override.instant >= id);
}

/** The overrides of a family that stand although they name none of their master's dates. */
export function orphansOf({ master, standings }: Family): Override[] {
  const plan = master?.planned?.plan;
  const isOrphan = (override: Override): boolean => !plan || !holds(plan.source, plan, override.instant);
  return [...standings].flatMap(([override, standing]) =>
    standing === 'stands' && isOrphan(override) ? override : [],
  );
}
