// Exchange names a day of an all-day series by the UTC time of its owner's midnight: 20260225T230000Z for February 26 in Berlin.
import { momentOf } from '../../engine/zones/moment-of.js';
import type { Recurrence } from '../../syntax/ast.js';
import { DAY, dayOfWall, END_DAY, timeOfDay } from '../../time/civil.js';
import type { Zone } from '../../time/zone.js';
import type { FileZones } from './file-zones.js';

/** The zones that an event's lines may need. */
export interface ZoneSetting {
  readonly fileZones: FileZones;
  /** The `zone` option. */
  readonly zone: Zone | undefined;
}

const HALF_HOUR = 1800;

/** Whether a UTC time is midnight somewhere to the east, where the next day then begins. */
function isEasternMidnight(instant: number): boolean {
  const time = timeOfDay(instant);
  return time >= DAY / 2 && time % HALF_HOUR === 0;
}

/** The day of an all-day series that a UTC time names. It must not depend on where the series is viewed. */
export function dayNamed(instant: number, recurrence: Recurrence, { fileZones, zone }: ZoneSetting): number {
  const own = recurrence.start && momentOf(recurrence.start, recurrence).zone;
  const zones = [own, ...fileZones.zones, zone].filter((each) => each !== undefined);
  // An UNTIL may also be the last second of a day.
  const fitting = zones.find((each) => each.isMidnight(instant)) ?? zones.find((each) => each.isMidnight(instant + 1));
  const guess = !own && isEasternMidnight(instant) ? dayOfWall(instant) + 1 : dayOfWall(instant);
  // Some programs write "never" as the last evening of the year 9999.
  return Math.min(fitting?.dayAt(instant) ?? guess, END_DAY - 1);
}
