import { ALL_MONTHS, dayFromDate, yearStart, type Day } from '../time/civil.js';
import { CalendarSystem, layOutYear, lunationAt, type CalendarYear } from './calendar-system.js';
import { FIRST_LUNAR_YEAR, LUNAR_YEARS } from './china-tables.generated.js';
import { intlSystem } from './intl-system.js';

const EPOCH_YEAR = 2000;
const TABLE_START = yearStart(1901);
const TABLE_END = yearStart(2101);

/** The Chinese calendar as `Intl` has it. The Korean one differs only in its name. */
export const INTL_CHINESE = {
  id: 'chinese',
  epoch: dayFromDate(EPOCH_YEAR, 2, 5),
  meanYear: 365.2422,
  isLunisolar: true,
  effort: 100_000,
};

const estimate = intlSystem(INTL_CHINESE);

/** Five base-36 digits hold the days from January 1 to New Year, the leap month, and a bit for each 30-day month. */
function tabledYear(index: number): CalendarYear | undefined {
  const position = (index + EPOCH_YEAR - FIRST_LUNAR_YEAR) * 5;
  if (position < 0 || position >= LUNAR_YEARS.length) return undefined;
  const packed = Number.parseInt(LUNAR_YEARS.slice(position, position + 5), 36);
  const leapMonth = (packed >> 13) & 15;
  const codes = [...ALL_MONTHS];
  if (leapMonth) codes.splice(leapMonth, 0, leapMonth + 0.5);
  const start = yearStart(index + EPOCH_YEAR) + (packed >> 17);
  const shapes = codes.map((code, bit) => ({ code, length: 29 + ((packed >> bit) & 1) }));
  return layOutYear(index, start, lunationAt(start), shapes);
}

function isProvisional(day: Day): boolean {
  return day < TABLE_START || day >= TABLE_END;
}

/** The Chinese calendar: the table from 1901 to 2100, where `Intl` has months wrong, and `Intl` beyond. */
export const chinese = new CalendarSystem({
  ...estimate,
  year: (index) => tabledYear(index) ?? estimate.year(index),
  effortAt: (day) => (isProvisional(day) ? INTL_CHINESE.effort : 0),
  isProvisional,
});
