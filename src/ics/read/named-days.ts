// Exchange names a day of an all-day series by the UTC time of its owner's midnight: 20260225T230000Z for February 26 in Berlin.
import type { Recurrence, Rule, TimeValue } from '../../syntax/ast.js';
import { dayOfWall } from '../../time/civil.js';
import { readMoment } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';

/** The day that begins at an instant in one of some zones. */
export function dayBeginningAt(instant: number, zones: readonly Zone[]): number | undefined {
  return zones.find((zone) => zone.isMidnight(instant))?.dayAt(instant);
}

/**
 * An all-day series with each UTC time as its day: the one that it begins in one of `zones`, or else the one that is written.
 * The series names no zone, and its days must not depend on where it is viewed.
 */
export function withDaysNamed(recurrence: Recurrence, zones: readonly Zone[]): Recurrence {
  const named = (value: string): string => {
    if (!value.endsWith('Z')) return value;
    const { wall } = readMoment(value, 'A date');
    // An UNTIL may also be the last second of a day.
    const next = dayBeginningAt(wall + 1, zones);
    return printDay(dayBeginningAt(wall, zones) ?? (next === undefined ? dayOfWall(wall) : next - 1));
  };
  const ended = (rule: Rule): Rule => (rule.until === undefined ? rule : { ...rule, until: named(rule.until) });
  const dated = <Value extends TimeValue>(date: Value): Value =>
    'end' in date || 'duration' in date ? date : { ...date, value: named(date.value) };
  const { rules, exRules, dates, exDates } = recurrence;
  return {
    ...recurrence,
    rules: rules.map(ended),
    exRules: exRules.map(ended),
    dates: dates.map(dated),
    exDates: exDates.map(dated),
  };
}
