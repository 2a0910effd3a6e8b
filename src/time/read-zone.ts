import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { findZone, fixedZone } from './find-zone.js';
import { likelyZone } from './place-names.js';
import { runtimeHasZones, WITHOUT_ZONES } from './runtime-zones.js';
import { readOffset } from './time-text.js';
import type { Zone } from './zone.js';

/** The code for a name that `findZone` does not know. A runtime with no zones cannot tell a right name from a wrong one. */
export function missingZoneCode(): 'unknown-zone' | 'unsupported-runtime' {
  return runtimeHasZones() ? 'unknown-zone' : 'unsupported-runtime';
}

/** The sentence for a name that `findZone` does not know. */
export function missingZoneMessage(name: unknown): string {
  if (!runtimeHasZones())
    return `This runtime has no Intl that gives the offsets of time zones, so it cannot use ${quote(name)}. ${WITHOUT_ZONES}`;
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
  return refuse(missingZoneCode(), missingZoneMessage(name));
}
