import { momentOf, type ZoneScope } from '../engine/zones/moment-of.js';
import type { TimeValue } from '../syntax/ast.js';
import { isSubDaily, TIME_FIELDS } from '../syntax/parts.js';
import type { DateLine, Reading, RuleLine } from '../syntax/read/reading.js';
import type { Reporter } from '../syntax/read/reporter.js';
import { isDateValue, isFloating } from '../syntax/time-value.js';
import { readDuration } from '../time/duration.js';
import { instantOf, ownZone } from '../time/moment.js';
import { UTC } from '../time/zone.js';
import type { PartReporter } from './report-on.js';

type Form = 'a date' | 'a floating time' | 'a UTC or zoned time';

function formOf(time: TimeValue): Form {
  if (isDateValue(time.value)) return 'a date';
  return isFloating(time) ? 'a floating time' : 'a UTC or zoned time';
}

/** Checks the times of day of a rule whose series is all-day. */
export function checkAllDayRule(rule: RuleLine, report: PartReporter): void {
  const { freq } = rule.values;
  if (isSubDaily(freq)) {
    return report('freq', 'conflicting-parts', `FREQ=${freq} needs a start with a time of day, not a date.`, 'values');
  }
  for (const field of TIME_FIELDS) {
    if (!rule.values[field]) continue;
    report(field, 'time-on-date', `${field.toUpperCase()} is ignored, because the start is a date with no time.`);
  }
}

/** Checks a rule's `UNTIL` against the `DTSTART`. */
export function checkUntil(rule: RuleLine, start: TimeValue, report: PartReporter): void {
  const { until } = rule.values;
  if (until === undefined || formOf({ value: until }) === formOf(start)) return;
  const wanted = formOf(start) === 'a UTC or zoned time' ? 'a UTC time that ends in Z' : formOf(start);
  const message = `DTSTART is ${formOf(start)}, so RFC 5545 wants UNTIL to be ${wanted}. Libraries differ on anything else.`;
  report('until', 'type-mismatch', message, 'values');
}

function checkEnd({ name, dates: [end] }: DateLine, start: TimeValue, scope: ZoneScope, reporter: Reporter): void {
  if (!end) return;
  const first = momentOf(start, scope);
  const zone = ownZone(first) ?? UTC;
  if (isDateValue(end.node.value) !== isDateValue(start.value)) {
    reporter.report(
      'conflicting-parts',
      end.span,
      () => `DTSTART and ${name} must both be dates, or both have a time.`,
    );
  } else if (instantOf(momentOf(end.node, scope), zone) < instantOf(first, zone)) {
    reporter.report('conflicting-parts', end.span, () => `${name} is before DTSTART.`);
  }
}

function checkListedDates({ role, name, dates }: DateLine, start: TimeValue, reporter: Reporter): void {
  const odd = dates.find(({ node }) => formOf(node) !== formOf(start));
  if (!odd) return;
  const code = role === 'exDates' ? 'type-mismatch' : 'added-date-type';
  reporter.report(
    code,
    odd.span,
    () => `This ${name} is ${formOf(odd.node)}, but DTSTART is ${formOf(start)}. Libraries differ on that.`,
  );
}

/** Checks the lines that give dates and lengths against each other. */
export function checkDateLines({ lines, recurrence }: Reading, reporter: Reporter): void {
  const { start, end } = recurrence;
  for (const read of lines) {
    if (read.role === 'duration' && read.value) {
      if (!end && start && isDateValue(start.value) && (readDuration(read.value.text)?.seconds ?? 0) % 86_400 !== 0) {
        reporter.report('invalid-duration', read.value, () => 'An all-day series lasts whole days, such as P1D.');
      }
    } else if (start && read.role === 'end') {
      checkEnd(read, start, recurrence, reporter);
    } else if (start && (read.role === 'dates' || read.role === 'exDates')) {
      checkListedDates(read, start, reporter);
    }
  }
}
