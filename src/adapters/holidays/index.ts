import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { calendarOfCountry, type CountryOptions } from './country-calendar.js';
import { loadPeer } from './load-peer.js';

export type { CountryOptions };

/** A country's public holidays and weekend, from the optional peer date-holidays. `CN` gives `china`. */
export function countryCalendar(country: string, options: CountryOptions = {}): WorkCalendar {
  return calendarOfCountry(loadPeer, country, options);
}
