import { nearMiss } from '../diagnostics/near-miss.js';
import { zonesOfWindows } from './find-zone.js';
import { runtimeZoneNames } from './runtime-zones.js';

/** Places that people and Outlook name, but that the runtime lists under another name or not at all. */
const OTHER_PLACES: Readonly<Record<string, readonly string[]>> = {
  'Asia/Shanghai': ['beijing', 'peking', 'shenzhen', 'guangzhou', 'china', '北京', '上海'],
  'Asia/Kolkata': ['kolkata', 'delhi', 'new delhi', 'mumbai', 'india'],
  'Asia/Kathmandu': ['kathmandu'],
  'Asia/Ho_Chi_Minh': ['hanoi'],
  'Asia/Dubai': ['abu dhabi'],
  'Europe/Kyiv': ['kyiv'],
  'America/Sao_Paulo': ['brasilia'],
  'America/Phoenix': ['arizona'],
  'America/Anchorage': ['alaska'],
  'America/Regina': ['saskatchewan'],
  'America/St_Johns': ['newfoundland'],
  'America/Indiana/Indianapolis': ['indiana (east)'],
  'America/Tijuana': ['baja california'],
  'America/Bahia': ['salvador'],
  'America/Buenos_Aires': ['city of buenos aires'],
  'Africa/Lagos': ['west central africa'],
  'Asia/Colombo': ['sri jayawardenepura'],
  'Asia/Almaty': ['astana'],
  'Pacific/Honolulu': ['hawaii'],
};

/** What an abbreviation most often means. It is only offered, since each means other zones too. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  PST: 'America/Los_Angeles',
  PDT: 'America/Los_Angeles',
  MDT: 'America/Denver',
  CST: 'America/Chicago or Asia/Shanghai',
  CDT: 'America/Chicago',
  EDT: 'America/New_York',
  BST: 'Europe/London',
  JST: 'Asia/Tokyo',
};

let places: Map<string, string> | undefined;

/** The last step of a name, as people write it: `new york` for `America/New_York`. */
function placeIn(name: string): string {
  return name
    .slice(name.lastIndexOf('/') + 1)
    .trim()
    .replaceAll('_', ' ')
    .toLowerCase();
}

function zonesByPlace(): Map<string, string> {
  // Windows has a zone for each of the best-known cities.
  const names = (): string[] => runtimeZoneNames() ?? [...zonesOfWindows().values()];
  return (places ??= new Map([
    ...names().map((name) => [placeIn(name), name] as const),
    ...Object.entries(OTHER_PLACES).flatMap(([name, others]) => others.map((place) => [place, name] as const)),
  ]));
}

/** The IANA name for a city or a region, as in `New York`, `Arizona` or `Asia/Beijing`. */
export function zoneOfPlace(words: string): string | undefined {
  return zonesByPlace().get(placeIn(words));
}

/** The zone that an unknown name most likely stands for: one in the same place, or in one that is spelt nearly so. */
export function likelyZone(name: string): string | undefined {
  const named = ABBREVIATIONS[name.toUpperCase()] ?? zoneOfPlace(name);
  return named ?? zoneOfPlace(nearMiss(placeIn(name), [...zonesByPlace().keys()])?.word ?? '');
}
