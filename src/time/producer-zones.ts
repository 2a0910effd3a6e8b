import { DAY, dayFromDate } from './civil.js';
import { findZone, offsetNamed, zonesOfWindows } from './find-zone.js';
import { zoneOfPlace } from './place-names.js';

const LABEL = /^\((?:UTC|GMT)([^)]*)\)(.+)$/i;

function fromWindows(name: string): string | undefined {
  return zonesOfWindows().get(name.trim().toLowerCase());
}

/** `US-Pacific` as `US/Pacific`. A name has two slashes at most, and its city may have dashes of its own, as Port-au-Prince does. */
function withSlashes(name: string): string | undefined {
  const once = name.replace('-', '/');
  return [once, once.replace('-', '/')].find((candidate) => candidate !== name && findZone(candidate));
}

/** The zones that a label's words name, the likeliest first. */
function zonesNamedBy(words: string): string[] {
  // "Central Time (US & Canada)" is Windows' "Central Standard Time", and "Central America" its "Central America Standard Time".
  const region = words.replace(/ Time(?: \((?:US (?:&|and) )?Canada\))?$/i, '');
  const whole = /^Coordinated Universal$/i.test(region)
    ? 'UTC'
    : (fromWindows(words) ?? fromWindows(`${region} Standard Time`));
  const cities = words.split(/[,;:/、]| - /).flatMap((place) => zoneOfPlace(place) ?? []);
  // Of "Dublin, Edinburgh, Lisbon, London", Windows follows London.
  const followed = new Set(zonesOfWindows().values());
  return [...(whole ? [whole] : []), ...cities.filter((name) => followed.has(name)), ...cities];
}

function standardOffset(name: string, year: number): number | undefined {
  const zone = findZone(name);
  const offsetIn = (month: number): number => zone?.offsetAt(dayFromDate(year, month, 15) * DAY) ?? 0;
  return zone && Math.min(offsetIn(1), offsetIn(7));
}

/**
 * The name to write for a `TZID` that only its producer knows: `Z`, `US-Pacific`, `Eastern Standard Time 1`, or a label of Outlook's such as
 * `(UTC-06:00) Central Time (US & Canada)`. A label's words must name a zone that has its offset in the year of `time`. The offset alone
 * will not do, since it would lose summer time.
 */
export function nameForProducersZone(name: string, time = ''): string | undefined {
  if (name.length > 128) return undefined;
  if (name.toUpperCase() === 'Z') return 'UTC';
  const [, offsetText, words] = LABEL.exec(name) ?? [];
  if (words === undefined) return fromWindows(name.replace(/ ?\d+$/, '')) ?? withSlashes(name);
  // With no date to go by, any year since the last wave of changes to Outlook's labels will do.
  const year = Number(/^\d{4}/.exec(time)?.[0] ?? 0) || 2025;
  const offset = offsetText ? offsetNamed(offsetText) : 0;
  return zonesNamedBy(words.trim()).find((candidate) => standardOffset(candidate, year) === (offset ?? NaN));
}
