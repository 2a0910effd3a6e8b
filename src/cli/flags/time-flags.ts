import { readZone } from '../../time/read-zone.js';
import type { Zone } from '../../time/zone.js';
import { readTypedTime } from './typed-time.js';

/** The name of the host's zone. Only the command reads it. */
export function hostZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return !timeZone || timeZone === 'Etc/Unknown' ? 'UTC' : timeZone;
}

/** What a wall clock shows now, in seconds. With no zone it is the host's clock. */
export function wallNow(zone: Zone = readZone(hostZone())): number {
  return zone.toWall(Math.floor(Date.now() / 1000));
}

/** The paragraph of help for every command that has a flag which takes a time. */
export const TIME_HELP = `
A <time> is a date such as 2026-01-05 or 2026/1/5, or today, tomorrow or
yesterday. A time of day may follow it, as in "2026-01-05 9:00". It may also be
now, or have an offset, as in 2026-01-05T09:00+08:00.`;

/** The zone that `--zone` names, if it is given. */
export function readZoneFlag(name: string | undefined): Zone | undefined {
  return name === undefined ? undefined : readZone(name);
}

/** The zones that share their name with a standard time, each with the zone that most people mean by it. */
const WITHOUT_SUMMER_TIME = new Map([
  ['EST', 'America/New_York'],
  ['MST', 'America/Denver'],
]);

/** A note, if `--zone` is a name such as `EST`. */
export function notesOnZone(name: string | undefined): string[] {
  const meant = WITHOUT_SUMMER_TIME.get(name?.toUpperCase() ?? '');
  return meant ? [`${name} is one offset all year, with no summer time. For that, use --zone ${meant}.`] : [];
}

/** Reads the flags that take a time, so that they all take the same forms. */
export class TimeFlags {
  /** What each word such as `today` was taken for, where the host's zone had to decide it. */
  readonly notes: string[] = [];

  /** `zone` is the zone that the command works in, if it has one. */
  constructor(private readonly zone: Zone | undefined) {}

  /** A flag's value in a form that the library reads. */
  read(flag: string, typed: string): string;
  read(flag: string, typed: string | undefined): string | undefined;
  read(flag: string, typed: string | undefined): string | undefined {
    if (typed === undefined) return undefined;
    let usedClock = false;
    const time = readTypedTime(flag, typed, (ownZone) => {
      usedClock = !ownZone;
      return wallNow(ownZone ?? this.zone);
    });
    if (usedClock && !this.zone)
      this.notes.push(
        `${flag} is ${time}, by the clock in ${hostZone()} (this computer's zone). Use --zone to choose.`,
      );
    return time;
  }
}
