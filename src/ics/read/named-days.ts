// Exchange names a day of an all-day series by the UTC time of its owner's midnight: 20260225T230000Z for February 26 in Berlin.
import type { Recurrence, Rule, TimeValue } from '../../syntax/ast.js';
import { readMoment } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';

/** The day that begins at an instant in one of some zones. */
export function dayBeginningAt(instant: number, zones: readonly Zone[]): number | undefined {
  return zones.find((zone) => zone.startOfDay(zone.dayAt(instant)) === instant)?.dayAt(instant);
}

/** An all-day series with each such time as its day. The series names no zone, so `zones` are those that its file defines. */
export function withDaysNamed(recurrence: Recurrence, zones: readonly Zone[]): Recurrence {
  const named = (value: string): string => {
    const day = value.endsWith('Z') ? dayBeginningAt(readMoment(value, 'A date').wall, zones) : undefined;
    return day === undefined ? value : printDay(day);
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
