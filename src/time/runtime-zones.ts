// All that the library asks of `Intl` about zones. Some engines have no `Intl`, and some have one that gives no offsets.
import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import type { Instant } from './civil.js';

/** What to do on a runtime that has no zones. */
export const WITHOUT_ZONES =
  'Load a polyfill of Intl.DateTimeFormat with zone data first, or use UTC, an offset such as +08:00, or a VTIMEZONE.';

/** A format whose text ends in a zone's offset, as in `T, GMT+05:45`. Throws if the runtime does not know the zone. */
export function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'narrow', timeZoneName: 'longOffset' });
}

/** A zone's offset at an instant, in seconds, by its `offsetFormat`. */
export function offsetByFormat(format: Intl.DateTimeFormat, instant: Instant): number {
  const text = format.format(instant * 1000);
  // It ends in `GMT`, `GMT+05:45`, or for local mean time `GMT-04:56:02`.
  const match = /(?:GMT|UTC)(?:([+−-])(\d\d):(\d\d)(?::(\d\d))?)?$/.exec(text);
  if (!match) refuse('unsupported-runtime', `This runtime's Intl gave ${quote(text)} for an offset. ${WITHOUT_ZONES}`);
  const [, sign, hours, minutes, seconds = 0] = match;
  if (sign === undefined) return 0;
  return ((sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))) | 0;
}

let givesOffsets: boolean | undefined;

function triesOffsets(): boolean {
  try {
    // Newfoundland was 3½ hours behind in January 1970, and 2½ in July. An Intl that gives the host's zone, or GMT, fails this.
    const format = offsetFormat('America/St_Johns');
    return offsetByFormat(format, 0) === -12_600 && offsetByFormat(format, 16_000_000) === -9000;
  } catch {
    return false;
  }
}

/** Whether the runtime gives the offsets of named zones. */
export function runtimeHasZones(): boolean {
  return (givesOffsets ??= triesOffsets());
}

/** The names of the runtime's zones; `undefined` if it cannot list them. */
export function runtimeZoneNames(): string[] | undefined {
  return runtimeHasZones() ? Intl.supportedValuesOf?.('timeZone') : undefined;
}
