// Writes the *.generated.ts tables from development dependencies and china-facts.ts. Run it with `npm run tables`.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { LunarYear, SolarTerm, type LunarMonth, type SolarDay } from 'tyme4ts';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { readDays } from '../src/calendars/check-calendar.js';
import { dayFromDate, yearOf, yearStart } from '../src/time/civil.js';
import { MONTH_STARTS, MORE_HOLIDAYS, MORE_WORKDAYS, NOT_HOLIDAYS } from './china-facts.js';

// Lunar 1900 is there because it reaches into February 1901.
const FIRST_LUNAR_YEAR = 1900;
const FIRST_NOTICE_YEAR = 2007;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function dayOf(date: SolarDay): number {
  return dayFromDate(date.getYear(), date.getMonth(), date.getDay());
}

function startOf(month: LunarMonth): number {
  const corrected = MONTH_STARTS[`${month.getYear()}/${month.getMonthWithLeap()}`];
  return readDays(corrected ? [corrected] : [], 'MONTH_STARTS')[0] ?? dayOf(month.getFirstJulianDay().getSolarDay());
}

function packLunarYear(number: number): string {
  const year = LunarYear.fromYear(number);
  let packed = ((startOf(year.getFirstMonth()) - yearStart(number)) << 17) | (year.getLeapMonth() << 13);
  year.getMonths().forEach((month, bit) => (packed |= (startOf(month.next(1)) - startOf(month) - 29) << bit));
  return packed.toString(36).padStart(5, '0');
}

function packDays(days: number[], year: number): string {
  const inYear = [...new Set(days)].filter((day) => yearOf(day) === year).sort((a, b) => a - b);
  return inYear.map((day) => (day - yearStart(year)).toString(36).padStart(2, '0')).join('');
}

function chinaTables(): string {
  const listed: Record<'holidays' | 'workdays', Record<string, string>> = JSON.parse(
    readFileSync('node_modules/chinese-days/dist/chinese-days.json', 'utf8'),
  );
  const inNotices = (day: number): boolean => day >= dayFromDate(FIRST_NOTICE_YEAR - 1, 12, 1);
  const dropped = readDays(NOT_HOLIDAYS, 'NOT_HOLIDAYS');
  const holidays = readDays([...Object.keys(listed.holidays), ...MORE_HOLIDAYS], 'holidays')
    .filter(inNotices)
    .filter((day) => !dropped.includes(day));
  const workdays = readDays([...Object.keys(listed.workdays), ...MORE_WORKDAYS], 'workdays').filter(inNotices);
  const lastYear = yearOf(Math.max(...holidays));
  const notices = range(FIRST_NOTICE_YEAR - 1, lastYear).map(
    (year) => `${year}: ['${packDays(holidays, year)}', '${packDays(workdays, year)}'],`,
  );
  const qingming = range(1901, 2100).map((year) =>
    SolarTerm.fromName(year, '清明').getJulianDay().getSolarDay().getDay(),
  );
  return `
/** The lunar year that \`LUNAR_YEARS\` begins with. */
export const FIRST_LUNAR_YEAR = ${FIRST_LUNAR_YEAR};
/** The Chinese lunar years to 2100, packed as chinese.ts describes. */
export const LUNAR_YEARS = '${range(FIRST_LUNAR_YEAR, 2100).map(packLunarYear).join('')}';
/** Qingming's day in April, for 1901 to 2100. */
export const QINGMING_DAYS = '${qingming.join('')}';
/** The first year that has a notice. */
export const FIRST_NOTICE_YEAR = ${FIRST_NOTICE_YEAR};
/** The last year that has a notice. */
export const LAST_NOTICE_YEAR = ${lastYear};
/** Each civil year's holidays and make-up workdays, packed as china.ts describes. */
export const NOTICES: Readonly<Record<number, readonly [string, string]>> = {\n${notices.join('\n')}\n};`;
}

function windowsZones(): string {
  const entries = WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === '001').map(
    ({ windowsName, iana }) => `${windowsName.replace(' Standard Time', '*')}=${iana[0]}`,
  );
  return `
/** CLDR's IANA zone for each Windows zone, as \`name=zone|…\`, where \`*\` stands for " Standard Time". */
export const WINDOWS_ZONES = ${JSON.stringify(entries.join('|'))};`;
}

async function write(filepath: string, code: string): Promise<void> {
  const source = `// Written by \`npm run tables\`. Do not edit.\n${code}`;
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

await write('src/calendars/china-tables.generated.ts', chinaTables());
await write('src/time/windows-zones.generated.ts', windowsZones());
