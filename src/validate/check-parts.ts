import type { PartField } from '../../grammar/parts.js';
import { GREGORIAN, scaleOf } from '../calendars/scales.js';
import { nearMiss } from '../diagnostics/near-miss.js';
import type { Frequency } from '../syntax/ast.js';
import { countsWeekdays, DAY_FIELDS, isByMonths, isVendorName, TIME_FIELDS } from '../syntax/parts.js';
import { partOf, reportingOn, type PartReporter, type PlacedRule } from '../syntax/placed-ast.js';
import type { Findings } from './findings.js';

function checkEnd(rule: PlacedRule, report: PartReporter): void {
  const { count, until } = rule.values;
  if (count === undefined || until === undefined) return;
  const isCountLater = (partOf(rule, 'count')?.start ?? 0) > (partOf(rule, 'until')?.start ?? 0);
  const message = 'RFC 5545 forbids COUNT together with UNTIL. Keep one; with both, the first to end wins.';
  report(isCountLater ? 'count' : 'until', 'count-with-until', message);
}

function checkFrequencyLimits(rule: PlacedRule, freq: Frequency, report: PartReporter): void {
  const { byWeekNo, byYearDay, byMonthDay, byDay } = rule.values;
  const forbid = (field: PartField): void => {
    const message = `RFC 5545 forbids ${field.toUpperCase()} with FREQ=${freq}. Where it is let through, it filters the days.`;
    report(field, 'part-not-allowed', message);
  };
  if (byWeekNo && freq !== 'YEARLY') forbid('byWeekNo');
  if (byYearDay && (freq === 'DAILY' || freq === 'WEEKLY' || freq === 'MONTHLY')) forbid('byYearDay');
  if (byMonthDay && freq === 'WEEKLY') forbid('byMonthDay');

  const numbered = !byDay || countsWeekdays(rule.values) ? -1 : byDay.findIndex(({ ordinal }) => ordinal !== undefined);
  if (numbered < 0) return;
  const message = `A weekday's number means nothing ${isByMonths(freq) ? 'beside BYWEEKNO' : `with FREQ=${freq}`}, and is ignored. Remove it.`;
  report('byDay', 'numbered-weekday', message, numbered);
}

function checkSetPosition(rule: PlacedRule, report: PartReporter): void {
  if (!rule.values.bySetPos || rule.values.ttWorkday) return;
  // A part counts as soon as it is written, since a bad value has its own finding.
  if ([...DAY_FIELDS, ...TIME_FIELDS].some((field) => partOf(rule, field))) return;
  // A misspelt BY part has its own finding.
  if (rule.values.extraParts?.some(({ name }) => /^BY/i.test(name))) return;
  const message = 'BYSETPOS picks from the days that another BY part names. Add one, such as BYDAY.';
  report('bySetPos', 'lone-set-position', message);
}

/** Whether the rule's calendar is hidden by a mistake that has an error of its own. */
function hasBadScale(rule: PlacedRule, { profile }: Findings): boolean {
  const { rscale, extraParts } = rule.values;
  if (partOf(rule, 'rscale')) return rscale === undefined;
  return (
    profile !== 'lenient' && extraParts?.some(({ name }) => nearMiss(name, ['RSCALE']) && !isVendorName(name)) === true
  );
}

function checkConflicts(rule: PlacedRule, isScaleBad: boolean, report: PartReporter): void {
  const { freq, prefix, rscale, skip, byEaster, ttWorkday, ttSkip } = rule.values;
  const conflict = (field: PartField, message: string): void => report(field, 'conflicting-parts', message);
  if (skip && !rscale && !isScaleBad) conflict('skip', 'SKIP needs RSCALE. For ordinary dates, add RSCALE=GREGORIAN.');
  if (prefix && rscale)
    conflict('rscale', `${prefix}: names the calendar already. Remove RSCALE, or write RRULE: instead.`);
  if (prefix && freq && !isByMonths(freq)) {
    report('freq', 'conflicting-parts', `A ${prefix}: rule is MONTHLY or YEARLY, not ${freq}.`, 'values');
  }
  if (byEaster && scaleOf(rule.values) !== GREGORIAN)
    conflict('byEaster', `BYEASTER counts in the Gregorian calendar, so it cannot go with ${prefix ?? rscale}.`);
  if (ttWorkday && freq && freq !== 'MONTHLY') {
    conflict('ttWorkday', 'TT_WORKDAY is the first or last workday of a month, so it needs FREQ=MONTHLY.');
  } else if (ttWorkday && (partOf(rule, 'byDay') ?? partOf(rule, 'bySetPos'))) {
    conflict('ttWorkday', 'TT_WORKDAY picks the day itself, so it cannot go with BYDAY or BYSETPOS.');
  }
  if (ttSkip?.includes('OFFICIAL_WORKDAY') && ttSkip.some((days) => days !== 'OFFICIAL_WORKDAY')) {
    const message = 'OFFICIAL_WORKDAY keeps only weekends and holidays, so it cannot go with another skip.';
    report('ttSkip', 'conflicting-parts', message, 'values');
  }
}

/** Numbers that some calendar has, but not this rule's. */
function checkRanges(rule: PlacedRule, report: PartReporter): void {
  const { values } = rule;
  const scale = scaleOf(values);
  const limit = (field: PartField, value: number, index: number, most: number): void => {
    if (Math.abs(value) <= most) return;
    const message = `${field.toUpperCase()} counts up to ${most} in this calendar, so it cannot be ${value}.`;
    report(field, 'out-of-range', message, index);
  };
  const weeks = Math.max(Math.ceil(scale.yearDays / 7), 53);
  const yearDays = Math.max(scale.yearDays, 366);
  // Elsewhere SKIP can give day 31 a meaning. In a lunar rule it is taken for a mistake.
  const monthDays = values.prefix || scale.leapMonths.length > 1 ? scale.monthDays : 31;
  values.byMonthDay?.forEach((day, index) => limit('byMonthDay', day, index, monthDays));
  values.byYearDay?.forEach((day, index) => limit('byYearDay', day, index, yearDays));
  values.bySetPos?.forEach((position, index) => limit('bySetPos', position, index, yearDays));
  values.byWeekNo?.forEach((week, index) => limit('byWeekNo', week, index, weeks));
  values.byDay?.forEach(({ ordinal }, index) => limit('byDay', ordinal ?? 0, index, weeks));
  values.byMonth?.forEach((month, index) => {
    if (typeof month === 'number') return limit('byMonth', month, index, scale.months);
    if (scale.leapMonths.includes(Number.parseInt(month))) return;
    report('byMonth', 'out-of-range', `This rule's calendar has no leap month ${month}.`, index);
  });
}

/** Checks that a rule's parts can stand together. */
export function checkParts(rule: PlacedRule, reporter: Findings): void {
  const { freq } = rule.values;
  const report = reportingOn(rule, reporter);
  const isScaleBad = hasBadScale(rule, reporter);
  checkEnd(rule, report);
  if (freq) checkFrequencyLimits(rule, freq, report);
  checkSetPosition(rule, report);
  checkConflicts(rule, isScaleBad, report);
  if (!isScaleBad) checkRanges(rule, report);
}
