import { GREGORIAN, scaleOf } from '../calendars/scales.js';
import type { RuleLine } from '../syntax/reading.js';
import type { Reporter } from '../syntax/reporter.js';
import { daysInMonth } from '../time/civil.js';
import { reportOn } from './report-on.js';

const ALL_MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** Warns of a month day that RFC 5545 omits and TickTick moves to the month's end. */
export function checkShortMonths(rule: RuleLine, reporter: Reporter): void {
  const { freq, byMonthDay, byMonth = ALL_MONTHS, skip } = rule.values;
  if (!byMonthDay || skip || (freq !== 'MONTHLY' && freq !== 'YEARLY') || scaleOf(rule.values) !== GREGORIAN) return;
  const latest = byMonthDay.reduce((a, b) => Math.max(a, b));
  if (latest <= 28 || byMonthDay.includes(-1)) return;
  const lengths = [...new Set(byMonth)].flatMap((month) => (month === 2 ? [28, 29] : daysInMonth(1, Number(month))));
  if (!lengths.some((length) => length < latest && !byMonthDay.includes(length))) return;
  const message = `Some months have no day ${latest}. RFC 5545 omits them, but TickTick takes their last day. BYMONTHDAY=-1 is the last day in both.`;
  reportOn(rule, 'byMonthDay', byMonthDay.indexOf(latest), 'dialects-differ', message, reporter);
}

/** Warns of a yearly rule that fires in every month. */
export function checkEveryMonth(rule: RuleLine, reporter: Reporter): void {
  const { freq, byMonthDay, byMonth, byYearDay, byWeekNo } = rule.values;
  if (freq !== 'YEARLY' || !byMonthDay || (byMonth ?? byYearDay ?? byWeekNo)) return;
  const message =
    "Without BYMONTH this yearly rule fires in every month, though some libraries take the start's month. Add BYMONTH.";
  reportOn(rule, 'byMonthDay', 'part', 'every-month', message, reporter);
}
