import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { findZone, fixedZone } from './find-zone.js';
import { likelyZone } from './place-names.js';
import { readOffset } from './time-text.js';
import type { Zone } from './zone.js';

/** The sentence for a name that `findZone` does not know. */
export function unknownZoneMessage(name: unknown): string {
  const likely = typeof name === 'string' ? likelyZone(name) : undefined;
  const advice = likely ? `Did you mean ${likely}?` : 'Use an IANA name such as Asia/Shanghai, or a Windows name.';
  return `${quote(name)} is not a known time zone. ${advice}`;
}

/** The zone that a caller names, which may also be an offset such as `+08:00`. Refuses anything else. */
export function readZone(name: unknown): Zone {
  if (typeof name === 'string') {
    const offset = readOffset(name);
    const zone = offset === undefined ? findZone(name) : fixedZone(offset);
    if (zone) return zone;
  }
  return refuse('unknown-zone', unknownZoneMessage(name));
}
