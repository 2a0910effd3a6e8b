import { dayFromDate, yearStart } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import type { Zone } from '../time/zone.js';
import { FIRST_NOTICE_YEAR, LAST_NOTICE_YEAR, NOTICES } from './china-tables.generated.js';
import { chinese } from './chinese.js';
import { qingming } from './qingming.js';
import { withTraits, type WorkCalendar, type WorkYear } from './work-calendar.js';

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
