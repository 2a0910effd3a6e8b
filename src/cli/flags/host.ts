import { readZone } from '../../time/read-zone.js';
import type { Zone } from '../../time/zone.js';

/** The name of the host's zone. Only the command reads it. */
export function hostZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return !timeZone || timeZone === 'Etc/Unknown' ? 'UTC' : timeZone;
}

/** What a wall clock shows now, in seconds. With no zone it is the host's clock. */
export function wallNow(zone: Zone = readZone(hostZone())): number {
  return zone.toWall(Math.floor(Date.now() / 1000));
}
