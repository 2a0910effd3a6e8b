import { unlessStopped } from '../../diagnostics/error.js';
import { momentOf } from '../../engine/moment-of.js';
import type { Plan, Planned } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import type { Recurrence } from '../../syntax/ast.js';
import { isFloating } from '../../syntax/time-value.js';
import { DAY, dayOfWall, END_DAY, timeOfDay, utcDayOf, type Day, type Instant } from '../../time/civil.js';
import { instantOf, isUtcTime, type Moment } from '../../time/moment.js';
import { UTC, type Zone } from '../../time/zone.js';
import type { FileZones } from './file-zones.js';

// Exchange names a day of an all-day series by the UTC time of its owner's midnight: 20260225T230000Z for February 26 in Berlin.

/** The zones that an event's lines may need. */
export interface ZoneSetting {
  readonly fileZones: FileZones;
  /** The `zone` option. */
  readonly zone: Zone | undefined;
}

const HALF_HOUR = 1800;

/** Whether a UTC time is midnight somewhere to the east, where the next day then begins. */
function isEasternMidnight(instant: Instant): boolean {
  const time = timeOfDay(UTC.toWall(instant));
  return time >= DAY / 2 && time % HALF_HOUR === 0;
}

/** The day of an all-day series that a UTC time names. It must not depend on where the series is viewed. */
export function dayNamed(instant: Instant, recurrence: Recurrence, { fileZones, zone }: ZoneSetting): Day {
  const own = recurrence.start && momentOf(recurrence.start, recurrence).zone;
  const zones = [own, ...fileZones.zones, zone].filter((each) => each !== undefined);
  // An UNTIL may also be the last second of a day.
  const fitting = zones.find((each) => each.isMidnight(instant)) ?? zones.find((each) => each.isMidnight(instant + 1));
  const guess = !own && isEasternMidnight(instant) ? utcDayOf(instant) + 1 : utcDayOf(instant);
  // Some programs write "never" as the last evening of the year 9999.
  return Math.min(fitting?.dayAt(instant) ?? guess, END_DAY - 1);
}

/** What a master's series does with an instant. A series that cannot be searched that far is taken to lack it. */
export function membershipOf(instant: Instant, plan: Plan): 'occurs' | 'excluded' | 'absent' {
  const series = new SeriesFacts(plan);
  if (unlessStopped(() => series.has(instant), false)) return 'occurs';
  return unlessStopped(() => series.excludes(instant), false) ? 'excluded' : 'absent';
}

/** The days of an all-day series that a time may name, the likeliest first. */
function daysNamed(id: Moment, recurrence: Recurrence, setting: ZoneSetting): number[] {
  const written = dayOfWall(id.wall);
  // Unlike an EXDATE, an override can be tried on each day until one has an occurrence.
  return isUtcTime(id)
    ? [dayNamed(instantOf(id, UTC), recurrence, setting), written, Math.round(id.wall / DAY)]
    : [written];
}

/** The instants of a timed series that a time may name, the likeliest first. */
function timesNamed(id: Moment, { context, source }: SeriesFacts, floats: boolean): number[] {
  const { zone, wall } = context.anchor;
  if (!id.isDate) return floats ? [zone.toInstant(id.wall), instantOf(id, zone)] : [instantOf(id, zone)];
  // A date names the occurrence on that day, whose time may come from BYHOUR.
  const day = dayOfWall(id.wall);
  const firstTime = (): number | undefined => context.workspace.search(() => source.scan(day, day + 1).timesAt(0)[0]);
  const first = unlessStopped(firstTime, undefined);
  return [first === undefined ? zone.toInstant(id.wall + timeOfDay(wall)) : zone.startOfDay(day) + first];
}

/** The instant of the occurrence that a `RECURRENCE-ID` names, in whichever zone or type it does so. It may name none. */
export function instantNamed(id: Moment, { plan, recurrence }: Planned, setting: ZoneSetting): Instant {
  const series = new SeriesFacts(plan);
  const { zone, allDay } = series.anchor;
  // A series that the file leaves floating may have been given the zone of its reader, which its overrides know nothing of.
  const candidates = allDay
    ? daysNamed(id, recurrence, setting).map((day) => zone.startOfDay(day))
    : timesNamed(id, series, isFloating(recurrence.start));
  const isKnown = (instant: Instant): boolean => membershipOf(instant, plan) !== 'absent';
  const known = candidates.length > 1 ? candidates.find(isKnown) : undefined;
  return known ?? candidates[0] ?? instantOf(id, zone);
}
