import { BoundedCache } from '../collections/bounded-cache.js';
import { OffsetHistory } from './offset-history.js';
import { offsetFormat, runtimeHasZones } from './runtime-zones.js';
import { printOffset, readOffset, twoDigits } from './time-text.js';
import { WINDOWS_ZONES } from './windows-zones.generated.js';
import { UTC, Zone } from './zone.js';

// ICU also knows abbreviations that are not IANA names, and reads BST as Bangladesh and CST as Chicago.
const IANA_ABBREVIATION = /^(?:UTC|UCT|GMT|[EMH]ST|[CEMW]ET|PRC|RO[CK])$/i;
const UTC_NAME = /^(?:Etc\/)?(?:UTC|GMT)$/i;
const ZONE_NAME = /^[a-z][\w+/-]{1,63}$/i;

// Making a format is the costly step, so the one that tells a name's zone also serves to find its offsets.
const formats = new BoundedCache(1000, offsetFormat);
const histories = new BoundedCache(1000, (id: string) => new OffsetHistory(formats.get(id)));
let windowsZones: Map<string, string> | undefined;

/** CLDR's IANA zone for each Windows zone, by the Windows name in lower case. */
export function zonesOfWindows(): ReadonlyMap<string, string> {
  return (windowsZones ??= new Map(
    WINDOWS_ZONES.split('|').map((entry) => {
      const [windows = '', iana = ''] = entry.split('=');
      return [windows.replace('*', ' Standard Time').toLowerCase(), iana];
    }),
  ));
}

/** The seconds east of UTC in `GMT-0300`, `UTC+1`, `UTC+05:30` or `+08:00`. Only IANA's `Etc/GMT+1` turns its sign round. */
export function offsetNamed(name: string): number | undefined {
  const [, sign, hours, minutes = '00'] = /^(?:GMT|UTC)? ?([+-])(\d\d?)(?:[:.]?(\d\d))?$/i.exec(name) ?? [];
  return hours === undefined ? undefined : readOffset(sign + twoDigits(hours) + minutes);
}

function ianaZone(name: string): Zone | undefined {
  if (UTC_NAME.test(name)) return UTC;
  if (!ZONE_NAME.test(name) || (name.length === 3 && !IANA_ABBREVIATION.test(name))) return undefined;
  if (!runtimeHasZones()) return undefined;
  let id: string;
  try {
    id = formats.get(name).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
  if (UTC_NAME.test(id)) return UTC;
  return new Zone(id.toLowerCase() === name.toLowerCase() ? id : name, id, 0, histories.get(id));
}

/** The zone at the end of a path such as `/mozilla.org/20070129_1/Europe/Berlin`. An IANA name has three steps at most. */
function behindPrefix(path: string): Zone | undefined {
  if (!/^(?:\/|[^/]*[.:])/.test(path)) return undefined;
  const ending = (steps: number): Zone | undefined => ianaZone(path.split('/').slice(-steps).join('/'));
  return ending(3) ?? ending(2) ?? ending(1);
}

function lookUp(name: string): Zone | null {
  const windows = zonesOfWindows().get(name.toLowerCase());
  if (windows) return ianaZone(windows) ?? null;
  const offset = offsetNamed(name);
  return offset === undefined ? (ianaZone(name) ?? behindPrefix(name) ?? null) : fixedZone(offset);
}

const zones = new BoundedCache(1000, lookUp);

/** The zone with an IANA name in any letter case or behind a vendor's prefix, a Windows name, or an offset such as `GMT-0300`. */
export function findZone(name: string): Zone | undefined {
  if (name === 'UTC') return UTC;
  return name.length > 128 ? undefined : (zones.get(name) ?? undefined);
}

/** The zone that keeps one offset, given in seconds. */
export function fixedZone(offset: number): Zone {
  const name = `UTC${printOffset(offset)}`;
  return offset === 0 ? UTC : new Zone(name, name, offset);
}

/** Whether a name always means the runtime's zone: `UTC`, a Windows name, or an IANA `Area/City` in its own letter case. */
export function outranksDefinitions(name: string): boolean {
  if (name === 'UTC') return true;
  if (zonesOfWindows().has(name.toLowerCase())) return runtimeHasZones();
  // The runtime corrects the case of its own names. It cannot show that of an alias, such as US/Eastern.
  const zone = /^[A-Z]\w+(?:\/[A-Z][\w+-]*)+$/.test(name) ? findZone(name) : undefined;
  return zone === UTC || zone?.name === name;
}
