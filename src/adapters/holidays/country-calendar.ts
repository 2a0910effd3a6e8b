import type Holidays from 'date-holidays';
import type { HolidaysTypes } from 'date-holidays';
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import { checkWeekend } from '../../calendars/check-calendar.js';
import { china } from '../../calendars/china.js';
import { defineCalendar } from '../../calendars/define-calendar.js';
import { withTraits, type WorkCalendar, type WorkYear } from '../../calendars/work-calendar.js';
import { BoundedCache } from '../../collections/bounded-cache.js';
import { checkKeys, isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { alternatives, quote } from '../../diagnostics/quote.js';
import { DAY, dayFromDate, dayOfWall, yearOf } from '../../time/civil.js';
import { printDay, readTime } from '../../time/time-text.js';

/** A country, and perhaps a part of it, in the codes of date-holidays. */
interface Territory {
  readonly country: string;
  readonly state?: string | undefined;
  readonly region?: string | undefined;
}

/** The code that was meant, in any letter case. `kind` is what it should be, such as `state of US`. */
function readCode(given: unknown, known: Record<string, string> | undefined, kind: string): string {
  const codes = Object.keys(known ?? {});
  const choices = codes.length > 0 ? `Use ${alternatives(codes)}.` : 'It has none.';
  return (
    codes.find((code) => code.toUpperCase() === String(given).toUpperCase()) ??
    refuse('invalid-calendar', `${quote(given)} is not a ${kind}. ${choices}`)
  );
}

/** Checks a territory. Given one that it does not know, date-holidays would answer for the whole country or state in silence. */
function readTerritory(library: Holidays, given: Territory): Territory {
  const { country } = given;
  if (!Object.hasOwn(library.getCountries(), country)) {
    refuse(
      'invalid-calendar',
      `${quote(country)} is not a country that date-holidays knows. Use a code such as US or DE.`,
    );
  }
  if (given.state === undefined) {
    if (given.region === undefined) return { country };
    refuse('invalid-calendar', `The region ${quote(given.region)} is a part of a state, so it needs the state option.`);
  }
  const state = readCode(given.state, library.getStates(country), `state of ${country}`);
  if (given.region === undefined) return { country, state };
  const region = readCode(given.region, library.getRegions(country, state), `region of ${country}-${state}`);
  return { country, state, region };
}

/** Which part of a country, and its weekend. */
export interface CountryOptions {
  /** A state's code in date-holidays, such as `CA`. */
  readonly state?: string | undefined;
  /** The code of a region within that state, such as `A` for Augsburg in Bavaria. */
  readonly region?: string | undefined;
  /** Default: the country's weekend in `Intl.Locale`. */
  readonly weekend?: readonly Weekday[] | undefined;
}

/** date-holidays works out a year in a millisecond or two, and in ten where it must follow the sun and moon. */
const [PLAIN_EFFORT, ASTRONOMICAL_EFFORT] = [400_000, 1_500_000];
/** Outside these years it leaves out Islamic holidays without a word, and soon Hebrew ones too. */
const [FIRST_TABLED_YEAR, LAST_TABLED_YEAR] = [1971, 2076];

function weekendOf(country: string): Weekday[] {
  const hasLocales = typeof Intl === 'object' && 'Locale' in Intl;
  const locale: unknown = hasLocales && new Intl.Locale(`und-${country}`).maximize();
  const info: unknown =
    isRecord(locale) && (typeof locale.getWeekInfo === 'function' ? locale.getWeekInfo() : locale.weekInfo);
  const days: unknown = isRecord(info) && info.weekend;
  if (!Array.isArray(days))
    refuse('invalid-calendar', { text: `This runtime does not know the weekend of ${country}.`, advice: 'weekend' });
  return WEEKDAYS.filter((_, index) => days.includes(index + 1));
}

/**
 * The whole days of one row. Its `date` is the nominal start: a holiday that begins the evening before is dated to the
 * next midnight, and one that begins at noon gives no whole first day.
 */
function wholeDays({ date, start, end }: HolidaysTypes.Holiday): number[] {
  const begins = readTime(date.slice(0, 19))?.wall;
  if (begins === undefined) return [];
  const first = Math.ceil(begins / DAY);
  const length = dayOfWall(begins + (end.getTime() - start.getTime()) / 1000) - first;
  return Array.from({ length: Math.max(length, 0) }, (_, index) => first + index);
}

/**
 * A package manager may install a version outside the peer range with only a warning. Those versions begin Korea's New Year
 * holiday on the day itself and not on its eve, which in 2026 is February 16.
 */
function checkKoreanNewYear(daysOf2026: readonly number[]): void {
  if (daysOf2026.includes(dayFromDate(2026, 2, 16))) return;
  refuse(
    'missing-peer',
    "The installed date-holidays has Korea's New Year a day late. Install 3.39.2 or later with: npm install date-holidays@3",
  );
}

/** `countryCalendar`, given the way to load date-holidays. */
export function calendarOfCountry(load: () => typeof Holidays, code: string, options: CountryOptions): WorkCalendar {
  checkKeys(options, ['state', 'region', 'weekend']);
  if (typeof code !== 'string') refuse('invalid-calendar', `A country is a code such as US, not ${quote(code)}.`);
  const country = code.toUpperCase();
  if (country === 'CN') {
    if (options.state !== undefined || options.region !== undefined)
      refuse('invalid-calendar', { text: "China's calendar has no states or regions.", advice: 'localDays' });
    return options.weekend ? defineCalendar({ base: china, weekend: options.weekend }) : china;
  }
  const Library = load();
  const territory = readTerritory(new Library(), { country, state: options.state, region: options.region });
  const weekend = options.weekend ?? weekendOf(country);
  checkWeekend(weekend);
  // In UTC every day has 24 hours, so a row's length gives its number of days.
  const library = new Library(territory, { timezone: 'UTC', types: ['public'] });
  const isAstronomical = /chinese|korean|vietnamese|equinox|solstice/i.test(JSON.stringify(library.getRules()));
  const listed = new BoundedCache(8, (year: number) =>
    library
      .getHolidays(year)
      .filter(({ type }) => type === 'public')
      .flatMap(wholeDays),
  );
  if (country === 'KR') checkKoreanNewYear(listed.get(2026));
  const year = (number: number): WorkYear => {
    // Substitute days and long holidays can sit in a neighbouring year's list.
    const days = [number - 1, number, number + 1]
      .filter((each) => each >= 1 && each <= 9999)
      .flatMap((each) => listed.get(each));
    return {
      holidays: [...new Set(days)]
        .filter((day) => yearOf(day) === number)
        .map(printDay)
        .sort(),
      provisional: number < FIRST_TABLED_YEAR || number > LAST_TABLED_YEAR,
    };
  };
  return withTraits(
    { weekend: [...weekend], year },
    { hasSpecialDays: true, lastMakeUpYear: 0, effortOf: () => (isAstronomical ? ASTRONOMICAL_EFFORT : PLAIN_EFFORT) },
  );
}
