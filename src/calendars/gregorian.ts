import { ALL_MONTHS, daysInMonth, yearStart } from '../time/civil.js';
import { CalendarSystem, layOutYear } from './calendar-system.js';

/** The Gregorian calendar. A year's index is its number. */
export const gregorian = new CalendarSystem({
  epoch: yearStart(0),
  meanYear: 365.2425,
  year(year) {
    const months = ALL_MONTHS.map((code) => ({ code, length: daysInMonth(year, code) }));
    return layOutYear(year, yearStart(year), year * 12, months);
  },
});
