import { dayFromDate, yearStart } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import type { Zone } from '../time/zone.js';
import { FIRST_NOTICE_YEAR, LAST_NOTICE_YEAR, NOTICES, QINGMING_DAYS } from './china-tables.generated.js';
import { chinese } from './chinese.js';
import { withTraits, type WorkCalendar, type WorkYear } from './work-calendar.js';

const FIRST_YEAR = 1901;
const RADIANS = Math.PI / 180;

/** The day on which the sun reaches 15° of longitude, on China's clock. Good to about a quarter of an hour. */
export function estimateQingming(year: number): number {
  const J2000 = dayFromDate(2000, 1, 1) + 0.5;
  let time = dayFromDate(year, 4, 5);
  for (let pass = 0; pass < 3; pass++) {
    const centuries = (time - J2000) / 36_525;
    const anomaly = (357.5291 + 35_999.0503 * centuries) * RADIANS;
    const centre = (1.9146 - 0.0048 * centuries) * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly);
    const longitude = 280.4608 + 36_000.7698 * centuries + 0.0003 * centuries ** 2 + centre;
    time += (15 + (year - 1999) * 360 - longitude) * (365.2422 / 360);
  }
  return Math.floor(time + 8 / 24);
}

/** The day of Qingming: from the table for 1901 to 2100, and estimated beyond. */
export function qingming(year: number): number {
  const dayInApril = QINGMING_DAYS[year - FIRST_YEAR];
  return dayInApril === undefined ? estimateQingming(year) : dayFromDate(year, 4, Number(dayInApril));
}

/** Two base-36 digits give each day's distance from January 1. */
function unpack(year: number, packed = ''): string[] {
  return (packed.match(/../g) ?? []).map((digits) => printDay(yearStart(year) + Number.parseInt(digits, 36)));
}

/** The 13 days that the law fixes, without the bridging days that each year's notice adds. */
function statutoryHolidays(year: number): string[] {
  const lunar = chinese.yearAt(dayFromDate(year, 6, 1));
  const lunarDay = (code: number, day: number): number[] =>
    lunar.months.filter((month) => month.code === code).map((month) => month.start + day - 1);
  const days = [
    yearStart(year),
    ...[-1, 0, 1, 2].map((offset) => lunar.start + offset),
    qingming(year),
    ...[1, 2].map((day) => dayFromDate(year, 5, day)),
    ...lunarDay(5, 5),
    ...lunarDay(8, 15),
    ...[1, 2, 3].map((day) => dayFromDate(year, 10, day)),
  ];
  return [...new Set(days)].map(printDay).sort();
}

function year(number: number): WorkYear {
  // A notice can reach into the December before, so a year without one of its own may still have listed days.
  const [off, worked] = NOTICES[number] ?? [];
  const [holidays, workdays] = [unpack(number, off), unpack(number, worked)];
  const provisional = number < FIRST_NOTICE_YEAR || number > LAST_NOTICE_YEAR;
  return { holidays: provisional ? [...statutoryHolidays(number), ...holidays] : holidays, workdays, provisional };
}

/** Mainland China: the State Council's notices, and in other years the statutory days, marked provisional. */
export const china: WorkCalendar = withTraits(
  { weekend: ['SA', 'SU'], year },
  {
    name: 'china',
    hasSpecialDays: true,
    lastMakeUpYear: LAST_NOTICE_YEAR,
    effortOf: (number) => 2000 + (chinese.definition.effortAt?.(yearStart(number)) ?? 0),
  },
);

const MAINLAND_ZONES = new Set([
  'PRC',
  ...['Shanghai', 'Urumqi', 'Chongqing', 'Chungking', 'Harbin', 'Kashgar'].map((city) => `Asia/${city}`),
]);

/** Whether a zone is in mainland China, under any of its names. */
export function isMainlandChina(zone: Zone): boolean {
  return MAINLAND_ZONES.has(zone.id);
}
