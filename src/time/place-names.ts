import { nearMiss } from '../diagnostics/near-miss.js';
import { findZone } from './find-zone.js';

/** Places that people and Outlook name, but that have no zone of their own name. */
const OTHER_PLACES: Readonly<Record<string, RegExp>> = {
  'Asia/Shanghai': /^(?:Beijing|Peking|Shenzhen|Guangzhou|China|北京|上海)$/i,
  'Asia/Kolkata': /^(?:(?:New_)?Delhi|Mumbai|India)$/i,
  'Asia/Ho_Chi_Minh': /^Hanoi$/i,
  'Asia/Dubai': /^Abu_Dhabi$/i,
  'America/Sao_Paulo': /^Brasilia$/i,
  'America/Indiana/Indianapolis': /^Indiana_\(East\)$/i,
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

const AREAS = 'Europe America Asia Africa Australia Pacific Atlantic Indian US Canada'.split(' ');

/** The IANA name for a city or a region, as in `new york`, `Arizona` or `Beijing`. */
export function zoneOfPlace(words: string): string | undefined {
  const place = words.trim().replaceAll(' ', '_');
  const other = Object.keys(OTHER_PLACES).find((name) => OTHER_PLACES[name]?.test(place));
  if (other) return other;
  const titled = place.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  for (const area of AREAS) {
    const zone = findZone(`${area}/${titled}`);
    if (zone) return zone.name;
  }
  return undefined;
}

/** The zone that an unknown name most likely stands for: one with the same city, or with nearly the same name. */
export function likelyZone(name: string): string | undefined {
  const city = name.slice(name.lastIndexOf('/') + 1);
  const named = ABBREVIATIONS[name.toUpperCase()] ?? zoneOfPlace(city);
  if (named) return named;
  const all = Intl.supportedValuesOf('timeZone');
  const cities = all.map((each) => each.slice(each.lastIndexOf('/') + 1));
  return nearMiss(name, all)?.word ?? all[cities.indexOf(nearMiss(city, cities)?.word ?? '')];
}
