import { refuse } from '../diagnostics/error.js';
import { quote } from '../diagnostics/quote.js';
import { BoundedCache } from './bounded-cache.js';
import { OffsetHistory } from './offset-history.js';
import { printOffset, readOffset } from './time-text.js';
import { WINDOWS_ZONES } from './windows-zones.generated.js';
import { UTC, Zone } from './zone.js';

// ICU also knows abbreviations that are not IANA names, and reads BST as Bangladesh and CST as Chicago.
const IANA_ABBREVIATION = /^(?:UTC|UCT|GMT|[EMH]ST|[CEMW]ET|PRC|RO[CK])$/i;
const ZONE_NAME = /^[a-z][\w+/-]{1,63}$/i;

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'narrow', timeZoneName: 'longOffset' });
}

const histories = new BoundedCache(1000, (id: string) => new OffsetHistory(offsetFormat(id)));
let windowsZones: Map<string, string> | undefined;

function fromWindowsName(name: string): string | undefined {
  windowsZones ??= new Map(
    WINDOWS_ZONES.split('|').map((entry) => {
      const [windows = '', iana = ''] = entry.split('=');
      return [windows.replace('*', ' Standard Time').toLowerCase(), iana];
    }),
  );
  return windowsZones.get(name.toLowerCase());
}

function lookUp(given: string): Zone | null {
  const offset = /^UTC[+-]\d\d:\d\d$/.test(given) ? readOffset(given.slice(3)) : undefined;
  if (offset !== undefined) return fixedZone(offset);
  const name = fromWindowsName(given) ?? given;
  if (!ZONE_NAME.test(name) || (name.length === 3 && !IANA_ABBREVIATION.test(name))) return null;
  let id: string;
  try {
    id = offsetFormat(name).resolvedOptions().timeZone;
  } catch {
    return null;
  }
  if (/^(?:Etc\/)?(?:UTC|GMT)$/.test(id)) return UTC;
  return new Zone(id.toLowerCase() === name.toLowerCase() ? id : name, id, 0, histories.get(id));
}

const zones = new BoundedCache(1000, lookUp);

/** The zone with an IANA name in any letter case, a Windows name, or a name such as `UTC+05:30`. */
export function findZone(name: string): Zone | undefined {
  if (name === 'UTC') return UTC;
  return name.length > 64 ? undefined : (zones.get(name) ?? undefined);
}

/** The zone that keeps one offset, given in seconds. */
export function fixedZone(offset: number): Zone {
  const name = `UTC${printOffset(offset)}`;
  return offset === 0 ? UTC : new Zone(name, name, offset);
}

/** The sentence for a name that `findZone` does not know. */
export function unknownZoneMessage(name: unknown): string {
  return `${quote(name)} is not a known time zone. Use an IANA name such as Asia/Shanghai, or a Windows name.`;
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
