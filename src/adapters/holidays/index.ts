import type { WorkCalendar } from '../../calendars/work-calendar.js';
import { calendarOfCountry, type CountryOptions } from './country-calendar.js';
import { loadPeer } from './load-peer.js';

export type { CountryOptions };

/**
 * A country's public holidays and weekend, from the optional peer date-holidays. `CN` gives `china`.
 *
 * @example
 * countryCalendar('US').year(2027).holidays.includes('2027-11-25'); // => true
 * countryCalendar('XX'); // throws invalid-calendar
 *
 * @throws {RepeatFlagError} `invalid-calendar` for an unknown country, state or region, or `missing-peer`.
 */
export function countryCalendar(country: string, options: CountryOptions = {}): WorkCalendar {
  return calendarOfCountry(loadPeer, country, options);
}
