import type { PartField } from '../../grammar/parts.js';
import { scaleOf } from '../calendars/scales.js';
import { nearMiss } from '../diagnostics/near-miss.js';
import type { Frequency } from '../syntax/ast.js';
import { countsWeekdays, isByMonths } from '../syntax/parts.js';
import { isVendorName } from '../syntax/read/read-parameters.js';
import { partOf, type RuleLine } from '../syntax/read/reading.js';
import type { Reporter } from '../syntax/read/reporter.js';
import type { Findings } from './findings.js';
import { reportOn } from './report-on.js';

function checkEnd(rule: RuleLine, reporter: Reporter): void {
  const { count, until } = rule.values;
  if (count === undefined || until === undefined) return;
  const isCountLater = (partOf(rule, 'count')?.start ?? 0) > (partOf(rule, 'until')?.start ?? 0);
  const message = 'RFC 5545 forbids COUNT together with UNTIL. Keep one; with both, the first to end wins.';
  reportOn(rule, isCountLater ? 'count' : 'until', 'part', 'count-with-until', message, reporter);
}

function checkFrequencyLimits(rule: RuleLine, freq: Frequency, reporter: Reporter): void {
  const { byWeekNo, byYearDay, byMonthDay, byDay } = rule.values;
  const forbid = (field: PartField): void => {
    const message = `RFC 5545 forbids ${field.toUpperCase()} with FREQ=${freq}. Where it is let through, it filters the days.`;
    reportOn(rule, field, 'part', 'part-not-allowed', message, reporter);
  };
  if (byWeekNo && freq !== 'YEARLY') forbid('byWeekNo');
  if (byYearDay && (freq === 'DAILY' || freq === 'WEEKLY' || freq === 'MONTHLY')) forbid('byYearDay');
  if (byMonthDay && freq === 'WEEKLY') forbid('byMonthDay');

  const numbered = !byDay || countsWeekdays(rule.values) ? -1 : byDay.findIndex(({ ordinal }) => ordinal !== undefined);
  if (numbered < 0) return;
  const message = `A weekday's number means nothing ${isByMonths(freq) ? 'beside BYWEEKNO' : `with FREQ=${freq}`}, and is ignored. Remove it.`;
  reportOn(rule, 'byDay', numbered, 'numbered-weekday', message, reporter);
}

function checkSetPosition(rule: RuleLine, reporter: Reporter): void {
  if (!rule.values.bySetPos || rule.values.ttWorkday) return;
  if (rule.parts.some(({ definition }) => definition.name.startsWith('BY') && definition.field !== 'bySetPos')) return;
  // A misspelt BY part has its own finding.
  if (rule.values.extraParts?.some(({ name }) => /^BY/i.test(name))) return;
  const message = 'BYSETPOS picks from the days that another BY part names. Add one, such as BYDAY.';
  reportOn(rule, 'bySetPos', 'part', 'lone-set-position', message, reporter);
}

/** Whether the rule's calendar is hidden by a mistake that has an error of its own. */
function hasBadScale(rule: RuleLine, { profile }: Findings): boolean {
  const { rscale, extraParts } = rule.values;
  if (partOf(rule, 'rscale')) return rscale === undefined;
  return (
    profile !== 'lenient' && extraParts?.some(({ name }) => nearMiss(name, ['RSCALE']) && !isVendorName(name)) === true
  );
}

function checkConflicts(rule: RuleLine, reporter: Findings): void {
  const { freq, prefix, rscale, skip, ttWorkday, ttSkip } = rule.values;
  const conflict = (field: PartField, message: string): void =>
    reportOn(rule, field, 'part', 'conflicting-parts', message, reporter);
  if (skip && !rscale && !hasBadScale(rule, reporter))
    conflict('skip', 'SKIP needs RSCALE. For ordinary dates, add RSCALE=GREGORIAN.');
  if (prefix && rscale)
    conflict('rscale', `${prefix}: names the calendar already. Remove RSCALE, or write RRULE: instead.`);
  if (prefix && freq && !isByMonths(freq)) {
    reportOn(
      rule,
      'freq',
      'values',
      'conflicting-parts',
      `A ${prefix}: rule is MONTHLY or YEARLY, not ${freq}.`,
      reporter,
    );
  }
  if (ttWorkday && freq && freq !== 'MONTHLY') {
    conflict('ttWorkday', 'TT_WORKDAY is the first or last workday of a month, so it needs FREQ=MONTHLY.');
  } else if (ttWorkday && (partOf(rule, 'byDay') ?? partOf(rule, 'bySetPos'))) {
    conflict('ttWorkday', 'TT_WORKDAY picks the day itself, so it cannot go with BYDAY or BYSETPOS.');
  }
  if (ttSkip?.includes('OFFICIAL_WORKDAY') && ttSkip.some((days) => days !== 'OFFICIAL_WORKDAY')) {
    const message = 'OFFICIAL_WORKDAY keeps only weekends and holidays, so it cannot go with another skip.';
    reportOn(rule, 'ttSkip', 'values', 'conflicting-parts', message, reporter);
  }
}

/** Numbers that some calendar has, but not this rule's. */
function checkRanges(rule: RuleLine, reporter: Reporter): void {
  const { values } = rule;
  const scale = scaleOf(values);
  const limit = (field: PartField, value: number, index: number, most: number): void => {
    if (Math.abs(value) <= most) return;
    const message = `${field.toUpperCase()} counts up to ${most} in this calendar, so it cannot be ${value}.`;
    reportOn(rule, field, index, 'out-of-range', message, reporter);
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
    reportOn(rule, 'byMonth', index, 'out-of-range', `This rule's calendar has no leap month ${month}.`, reporter);
  });
}

/** Checks that a rule's parts can stand together. */
export function checkParts(rule: RuleLine, reporter: Findings): void {
  const { freq } = rule.values;
  checkEnd(rule, reporter);
  if (freq) checkFrequencyLimits(rule, freq, reporter);
  checkSetPosition(rule, reporter);
  checkConflicts(rule, reporter);
  if (!hasBadScale(rule, reporter)) checkRanges(rule, reporter);
}
