import type { Span } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/quote.js';
import { findZone, outranksDefinitions } from '../../time/find-zone.js';
import { missingZoneCode, missingZoneMessage } from '../../time/read-zone.js';
import type { Observance, Recurrence, Rule, ZoneDefinition } from '../ast.js';
import { picksDays, usesExtension } from '../parts.js';
import type { Reporter } from '../reporter.js';

/** A `TZID` in the form in which a definition and its uses are compared. Producers quote and escape the two differently. */
export function zoneKey(name: string): string {
  return name.replace(/["\\]/g, '').trim().toLowerCase();
}

/** The one of an AST's own zones that a `TZID` stands for, if any. */
export function definitionNamed(name: string, zones: Recurrence['zones']): ZoneDefinition | undefined {
  const definition = zones?.find((each) => each.name === name || zoneKey(each.name) === zoneKey(name));
  return definition && !outranksDefinitions(name) ? definition : undefined;
}

/** The longest history in the tz database takes about 40. */
const MOST_RULES = 100;

/** Whether a rule names one time in a year. One that names more is a mistake, and following it could take without end. */
export function isOnceAYear(rule: Rule): boolean {
  if (rule.kind !== 'frequency' || rule.freq !== 'YEARLY' || rule.rscale || usesExtension(rule)) return false;
  if (picksDays(rule, 'byMonth', 'byWeekNo', 'byYearDay', 'byMonthDay', 'byDay')) return false;
  const { byMonth, byMonthDay, byYearDay, byWeekNo, byDay, bySetPos, byHour, byMinute, bySecond } = rule;
  if ([byMonth, byWeekNo, byDay, bySetPos, byHour, byMinute, bySecond].some((list) => list && list.length > 1))
    return false;
  if (bySetPos || byWeekNo || byDay?.[0]?.ordinal) return true;
  if (byMonthDay && !byMonth) return false;
  // One weekday picks one day from a run of seven, as in BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14.
  const days = byMonthDay ?? byYearDay;
  return byDay ? days !== undefined && days.length <= 7 : (days?.length ?? 1) === 1;
}

/** A definition's observances, or a clause that says why they cannot be used. */
export function usableObservances(observances: Observance[]): Observance[] | string {
  if (observances.length === 0) return 'it has no STANDARD or DAYLIGHT';
  const ruleCount = observances.flatMap(({ rules }) => rules).length;
  return ruleCount > MOST_RULES ? `it has more than ${MOST_RULES} rules` : observances;
}

/** Whether the zone of this name will do for a broken definition. One like EST will not: it may have been given a summer time. */
export function nameStandsIn(name: string): boolean {
  return !/^[a-z]{3}$/i.test(name) && findZone(name) !== undefined;
}

/** Reports a `TZID` that names no zone. `defined` is its definition in the text or the AST, or why that cannot be used. */
export function checkZoneName(
  name: string,
  defined: ZoneDefinition | string | undefined,
  span: Span,
  reporter: Reporter,
): void {
  if (typeof defined === 'string')
    reporter.report('unknown-zone', span, () => `The VTIMEZONE of ${quote(name)} cannot be used: ${defined}.`);
  else if (!defined && !findZone(name)) reporter.report(missingZoneCode(), span, () => missingZoneMessage(name));
}

/** The warning for a zone that stands in. `fault` is the clause that says why the definition cannot be used. */
export function explainStandIn(name: string, fault: string): string {
  return `The VTIMEZONE of ${quote(name)} cannot be used: ${fault}. The zone of that name stands in for it.`;
}
