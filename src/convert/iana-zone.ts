import { refuse } from '../diagnostics/error.js';
import { warning, type Finding } from '../diagnostics/finding.js';
import { quote } from '../diagnostics/quote.js';
import type { Anchor } from '../engine/anchor.js';
import { DefinedZone } from '../engine/defined-zone.js';
import { utcDayOf, yearOf } from '../time/civil.js';
import { findZone, zonesOfWindows } from '../time/find-zone.js';
import { UTC, type Zone } from '../time/zone.js';
import type { Original } from './original.js';

/** By this year the runtime's zones have shown every kind of year under their last rules. */
const LAST_YEAR = 2128;
/** These go before the lesser-known zones that share their offsets. */
const BEST_KNOWN = ['America/Los_Angeles', 'America/New_York', 'Europe/London', 'Asia/Shanghai', 'Asia/Tokyo'];

/** Gives a bare offset the IANA name that other software knows it by, where there is one. */
export function withIanaZone(anchor: Anchor): Anchor {
  const { zone } = anchor;
  const hours = zone.isFixed && zone !== UTC ? -zone.offsetAt(0) / 3600 : undefined;
  const named = hours === undefined ? undefined : findZone(`Etc/GMT${hours > 0 ? '+' : ''}${hours}`);
  return named ? { ...anchor, zone: named } : anchor;
}

/** A warning, if the zone is an offset that has no IANA name. */
export function unnamedZone(anchor: Anchor): Finding[] {
  const { zone } = withIanaZone(anchor);
  const message = `Other software may not know the zone ${quote(zone.name)}. Pass an IANA zone.`;
  return zone.isFixed && zone !== UTC ? [warning('not-carried-over', message)] : [];
}

/** Whether two zones have the same offsets from an instant to the end of a year. */
function agree(a: Zone, b: Zone, from: number, lastYear: number): boolean {
  if (a.offsetAt(from) !== b.offsetAt(from)) return false;
  // Windows writes a change at midnight as one at 23:59:59.
  const changes = (zone: Zone, year: number): string =>
    String(
      zone
        .transitionsIn(year)
        .flatMap(({ instant, after }) => (instant > from ? [Math.round(instant / 60), after] : [])),
    );
  for (let year = yearOf(utcDayOf(from)); year <= lastYear; year++)
    if (changes(a, year) !== changes(b, year)) return false;
  return true;
}

/** The name of a series' zone, for a target that cannot take a `VTIMEZONE`. An IANA zone with the same offsets stands in for one. */
export function ianaNameOf(original: Original): string {
  const { zone, instant } = withIanaZone(original.anchor);
  if (!(zone instanceof DefinedZone)) return zone.name;
  const firstYear = yearOf(utcDayOf(instant));
  const lastYears = [Math.max(LAST_YEAR, firstYear + 28)];
  // A series that ends needs no agreement after that.
  if (!original.isEndless) lastYears.push(yearOf(utcDayOf(original.lastBefore(Infinity) ?? instant)));
  for (const lastYear of lastYears) {
    for (const name of [...BEST_KNOWN, ...zonesOfWindows().values()]) {
      const candidate = findZone(name);
      if (candidate && agree(zone, candidate, instant, lastYear)) return candidate.name;
    }
  }
  return refuse('cannot-convert', {
    text: `No IANA zone has the offsets of the VTIMEZONE ${quote(zone.name)}.`,
    advice: 'otherZone',
  });
}
