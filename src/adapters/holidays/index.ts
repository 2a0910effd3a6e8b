import type Holidays from 'date-holidays';
import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { refuse } from '../../diagnostics/error.js';
import { calendarOfCountry, type CountryOptions } from './country-calendar.js';

export type { CountryOptions };

/** Loads the optional peer on first use, so that its absence can be explained and China does without it. */
function load(): typeof Holidays {
  const requirePeer = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  let manifest: string;
  try {
    manifest = requirePeer.resolve('date-holidays/package.json');
  } catch {
    refuse(
      'missing-peer',
      "Other countries' holidays need the package date-holidays. Install it with: npm install date-holidays",
    );
  }
  // Its CommonJS build throws for every country that has a lunar New Year, so its ES module is loaded instead.
  return requirePeer(manifest.replace(/package\.json$/, requirePeer(manifest).module)).default;
}

/** A country's public holidays and weekend, from the optional peer date-holidays. `CN` gives `china`. */
export function countryCalendar(country: string, options: CountryOptions = {}): WorkCalendar {
  return calendarOfCountry(load, country, options);
}
