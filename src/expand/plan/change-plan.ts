// The ways in which tasks and calendar files change a plan. Each keeps the plan's other fields true to its new source.
import { untilEnd } from '../../engine/anchor.js';
import { nominalWallTimes, ruleTimesOf } from '../../engine/gap-times.js';
import { SourceWrapper, type Pattern, type Source } from '../../engine/source.js';
import { BoundedSource } from '../../engine/sources/bounded-source.js';
import { DisplacedSource, type Displacement } from '../../engine/sources/displaced-source.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { RuleSource } from '../../engine/sources/rule-source.js';
import { union, without } from '../../engine/sources/set-sources.js';
import type { Rule } from '../../syntax/ast.js';
import { dayOfWall, type Day, type Instant } from '../../time/civil.js';
import { counted } from './parts-of-set.js';
import { isUnbounded, type Plan, type Planned } from './plan.js';

/** Another source, all of whose dates after a day are forecasts. */
class ForecastAfter extends SourceWrapper {
  constructor(
    source: Source,
    private readonly lastKnownDay: Day,
  ) {
    super(source);
  }

  override isProvisional(day: Day): boolean {
    return day > this.lastKnownDay;
  }
}

/** A plan with no occurrences. It keeps its zone and its length. */
export function withNoDates(plan: Plan): Plan {
  return { ...plan, source: ListSource.ofDays([]), unbounded: undefined, givenStart: undefined };
}

/** A plan without some of its occurrences. They still use up `COUNT`, in either dialect. */
export function withoutInstants(plan: Plan, instants: readonly Instant[]): Plan {
  const { anchor, workspace } = plan.context;
  return { ...plan, source: without(plan.source, ListSource.ofInstants(instants, anchor.zone), workspace) };
}

/** A plan with only its occurrences before an instant. */
export function endedAt(plan: Plan, end: number): Plan {
  const source = new BoundedSource(plan.source, plan.context.anchor.zone, -Infinity, end);
  return { ...plan, source, unbounded: undefined };
}

/** A plan whose dates after its start come from another pattern than its rule's. The rule still ends it. */
export function withPattern(plan: Plan, pattern: Pattern, rule: Rule): Plan {
  const { context, excluded } = plan;
  const { anchor, workspace } = context;
  const later = new RuleSource(pattern, untilEnd(rule, anchor), context);
  const all = union([later, ListSource.ofInstants([anchor.instant], anchor.zone)], workspace) ?? later;
  return {
    ...plan,
    source: counted(without(all, excluded, workspace), rule),
    unbounded: isUnbounded(rule) ? later : undefined,
    followsRules: false,
  };
}

/** A plan whose occurrences after the day of its start are all provisional. */
export function withLaterDaysForecast(plan: Plan): Plan {
  const { zone, instant } = plan.context.anchor;
  return { ...plan, source: new ForecastAfter(plan.source, zone.dayAt(instant)), usesForecasts: true };
}

/** What takes the occurrence at `named` to an override's start. It is on the wall clock, so 10:00 stays 10:00 in summer. */
function displacementOf({ plan: master, recurrence }: Planned, named: number, override: Plan): Displacement {
  const [from, to] = [master.context.anchor, override.context.anchor];
  const ruleTimes = ruleTimesOf(recurrence.rules, master.context);
  const wallAt = (instant: Instant): number => nominalWallTimes(instant, from, ruleTimes)[0];
  // An override that is written in another zone, as in UTC, does not take the series out of its own.
  const keepsClock = from.hasZone && to.hasZone && !from.allDay && !to.allDay;
  const newWall = keepsClock && !from.zone.equals(to.zone) ? from.zone.toWall(to.instant) : to.wall;
  const days = dayOfWall(newWall) - dayOfWall(wallAt(named));
  const seconds = newWall - wallAt(named);
  const clock = keepsClock ? from.zone : to.zone;
  const instantFor = (instant: Instant): number =>
    to.allDay ? clock.startOfDay(dayOfWall(wallAt(instant)) + days) : clock.toInstant(wallAt(instant) + seconds);
  return { fromZone: from.zone, toZone: to.zone, days, instantFor };
}

/**
 * The plan of an override with `RANGE=THISANDFUTURE`: its own occurrence, and those of its master after `named` and before
 * `end`, with its shift and its length.
 */
export function withLaterOccurrences(override: Plan, planned: Planned, named: number, end: number): Plan {
  const master = planned.plan;
  const { workspace, anchor } = master.context;
  const displacement = displacementOf(planned, named, override);
  const displaced = (source: Source): Source =>
    new DisplacedSource(new BoundedSource(source, anchor.zone, named + 1, end), displacement, workspace);
  const later = displaced(master.source);
  return {
    ...override,
    source: union([override.source, later], workspace) ?? later,
    unbounded: end === Infinity && master.unbounded ? displaced(master.unbounded) : undefined,
    context: { ...override.context, workspace },
    usesForecasts: master.usesForecasts,
    expectedSize: master.expectedSize,
  };
}
