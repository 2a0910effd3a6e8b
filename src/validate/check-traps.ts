import { GREGORIAN, scaleOf } from '../calendars/scales.js';
import { isByMonths, picksDays } from '../syntax/parts.js';
import type { RuleLine } from '../syntax/read/reading.js';
import { monthCode } from '../syntax/value-types.js';
import { monthLengths } from '../time/civil.js';
import type { PartReporter } from './report-on.js';

/** Warns of a month day that RFC 5545 omits and TickTick moves to the month's end. */
export function checkShortMonths(rule: RuleLine, report: PartReporter): void {
  const { freq, byMonthDay, byMonth, skip } = rule.values;
  if (!byMonthDay || skip || !isByMonths(freq) || scaleOf(rule.values) !== GREGORIAN) return;
  const latest = byMonthDay.reduce((a, b) => Math.max(a, b));
  if (latest <= 28 || byMonthDay.includes(-1)) return;
  const lengths = monthLengths(byMonth?.map(monthCode));
  if (!lengths.some((length) => length < latest && !byMonthDay.includes(length))) return;
  const message = `Some months have no day ${latest}. RFC 5545 omits them, but TickTick takes their last day. BYMONTHDAY=-1 is the last day in both.`;
  report('byMonthDay', 'dialects-differ', message, byMonthDay.indexOf(latest));
}

/** Warns of a yearly rule that fires in every month. */
export function checkEveryMonth(rule: RuleLine, report: PartReporter): void {
  const { freq, byMonthDay } = rule.values;
  if (freq !== 'YEARLY' || !byMonthDay || picksDays(rule.values, 'byMonthDay', 'byDay', 'ttWorkday')) return;
  const message =
    "Without BYMONTH this yearly rule fires in every month, though some libraries take the start's month. Add BYMONTH.";
  report('byMonthDay', 'every-month', message);
}
