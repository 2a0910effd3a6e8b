// The entry for bundlers, which must see the import to include the optional peer.
import Holidays from 'date-holidays';
import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { calendarOfCountry, type CountryOptions } from './country-calendar.js';

/** A country's public holidays and weekend, from the optional peer date-holidays. `CN` gives `china`. */
export function countryCalendar(country: string, options: CountryOptions = {}): WorkCalendar {
  return calendarOfCountry(() => Holidays, country, options);
}
