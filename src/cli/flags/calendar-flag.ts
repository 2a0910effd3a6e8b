import { existsSync } from 'node:fs';
import { countryCalendar } from '../../adapters/holidays/index.js';
import { china } from '../../calendars/china.js';
import { defineCalendar } from '../../calendars/define-calendar.js';
import { weekendsOnly, type WorkCalendar } from '../../calendars/work-calendar.js';
import { isRecord } from '../../diagnostics/arguments.js';
import { refuse } from '../../diagnostics/error.js';
import { quote } from '../../diagnostics/quote.js';
import { parseJson } from '../../files/parse-json.js';
import { readTextFile } from '../input/input.js';

function namedCalendar(name: string): WorkCalendar | undefined {
  if (/^(?:cn|china)$/i.test(name)) return china;
  if (/^(?:none|weekendsOnly)$/i.test(name)) return weekendsOnly;
  const [, country, state, region] = /^([a-z]{2})(?:-(\w{1,3})(?:-(\w{1,5}))?)?$/i.exec(name) ?? [];
  return country === undefined ? undefined : countryCalendar(country, { state, region });
}

/** holiday-cn has one file for each year's notice, which replaces that year's days in `china`. */
function fromHolidayCn({ year }: Record<string, unknown>, days: readonly unknown[]): WorkCalendar {
  const rows = days.map((day, index) => {
    if (isRecord(day) && typeof day.date === 'string' && typeof day.isOffDay === 'boolean')
      return { date: day.date, isOff: day.isOffDay };
    return refuse('invalid-calendar', `Entry ${index + 1} of days needs a date and isOffDay, true or false.`);
  });
  const dates = (isOff: boolean): string[] => rows.filter((row) => row.isOff === isOff).map(({ date }) => date);
  // Its file for a year with no notice yet has no days, and must not pass for a year with no holidays.
  const officialYears = typeof year === 'number' && rows.length > 0 ? [year] : [];
  return defineCalendar({ base: china, holidays: dates(true), workdays: dates(false), officialYears });
}

/** The calendar that `--calendar` names: `cn`, `none`, a country with an optional state and region, or a JSON file. */
export async function readCalendarFlag(flag: string | undefined): Promise<WorkCalendar | undefined> {
  if (flag === undefined) return undefined;
  const named = namedCalendar(flag);
  if (named) return named;
  // A bare word is more likely a calendar's name than a file's.
  if (/^[\p{L} -]{2,}$/u.test(flag) && !existsSync(flag)) {
    const choices = 'Give cn, none, a two-letter country code such as US or US-CA, or a JSON file.';
    refuse('invalid-file', `--calendar is ${quote(flag)}, which is neither a calendar nor a file. ${choices}`);
  }
  const data = parseJson(await readTextFile(flag));
  if (!isRecord(data))
    refuse('invalid-calendar', 'A calendar file holds an object with holidays and workdays, or with days.');
  if (Array.isArray(data.days)) return fromHolidayCn(data, data.days);
  const base =
    data.base === undefined
      ? undefined
      : (typeof data.base === 'string' && namedCalendar(data.base)) ||
        refuse('invalid-calendar', `base must be "cn", "none" or a country such as "US", not ${quote(data.base)}.`);
  return defineCalendar({ ...data, base });
}
