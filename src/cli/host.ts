import { readZone } from '../time/read-zone.js';
import { printWall } from '../time/time-text.js';

/** The host's zone. Only the command reads it. */
export function hostZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return !timeZone || timeZone === 'Etc/Unknown' ? 'UTC' : timeZone;
}

/** The wall time now in a zone, to the minute. Its first ten characters are today's date. */
export function now(zone: string): string {
  return printWall(readZone(zone).toWall(Math.floor(Date.now() / 1000))).slice(0, 16);
}
