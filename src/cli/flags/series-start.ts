import { zoneNamed } from '../../engine/zones/moment-of.js';
import type { Recurrence, Rule } from '../../syntax/ast.js';
import { namesTimes } from '../../syntax/parts.js';
import { zoneNamedIn } from '../../syntax/read/assemble.js';
import { mod } from '../../time/civil.js';
import { printWall, readTime } from '../../time/time-text.js';
import { hostZone, wallNow } from './host.js';
import { readZoneFlag, TimeFlags } from './time-flags.js';
import { readTypedTime } from './typed-time.js';

/** The `start` and `zone` options of a series, with a note on what was assumed for them. */
export interface SeriesStart {
  readonly start: string | undefined;
  readonly zone: string | undefined;
  readonly notes: string[];
}

function hasOwnStart({ start, rules }: Recurrence): boolean {
  const listsDates = rules.length > 0 && rules.every(({ kind }) => kind === 'dates');
  return start !== undefined || listsDates;
}

/** A date would make the series all-day, and lose a rule's own hours. Such a rule starts at that day's midnight. */
function withTimeIfNeeded(start: string, rules: readonly Rule[]): string {
  const time = readTime(start.trim());
  const hasHours = rules.some((rule) => rule.kind === 'frequency' && rule.byHour !== undefined);
  return time?.isDate && hasHours ? printWall(time.wall) : start;
}

/** The wall time now, or the start of this hour for a rule such as `BYHOUR=9`, which would take its minute from the start. */
function clockFor(rules: readonly Rule[], now: number): number {
  const takesMinute = rules.some((rule) => rule.kind === 'frequency' && rule.byHour && !rule.byMinute);
  return takesMinute ? now - mod(now, 3600) : now;
}

/** Settles where a series starts. One that starts by the clock, and has no zone, is in the host's zone. */
export function readSeriesStart(recurrence: Recurrence, flags: { start?: string; zone?: string }): SeriesStart {
  if (flags.start === undefined && hasOwnStart(recurrence)) return { start: undefined, zone: flags.zone, notes: [] };
  // As in the library, a TZID in the rule wins over the zone that is passed.
  const written = zoneNamedIn(recurrence);
  const zone = written === undefined ? readZoneFlag(flags.zone) : zoneNamed(written, recurrence);
  if (flags.start !== undefined) {
    const times = new TimeFlags(zone);
    const start = withTimeIfNeeded(times.read('--start', flags.start), recurrence.rules);
    const tookHostZone = times.notes.length > 0;
    return { start, zone: tookHostZone ? hostZone() : flags.zone, notes: times.notes };
  }
  const word = recurrence.rules.some(namesTimes) ? 'now' : 'today';
  const start = readTypedTime('--start', word, () => clockFor(recurrence.rules, wallNow(zone)));
  const place = written ?? flags.zone ?? hostZone();
  const note = `starting ${word}, ${start}, in ${place}${zone ? '' : " (this computer's zone)"}. Use --start and --zone to choose.`;
  return { start, zone: place, notes: [note] };
}
