import { anchorAt, type Anchor } from '../engine/anchor.js';
import { momentOf } from '../engine/moment-of.js';
import { endAsRead, ignoresEndZone, writtenLength } from '../engine/written-length.js';
import type { Recurrence, TimeValue } from '../syntax/ast.js';
import { isSubDaily, TIME_FIELDS } from '../syntax/parts.js';
import type { PartReporter, PlacedAst, PlacedDates, PlacedRule } from '../syntax/placed-ast.js';
import type { Reporter } from '../syntax/reporter.js';
import { isDateValue, isFloating } from '../syntax/time-value.js';
import { readDuration } from '../time/duration.js';
import { exactDays, lengthTo } from '../time/start-to-end.js';
import type { Findings } from './findings.js';

type TimeForm = 'a date' | 'a floating time' | 'a UTC or zoned time';

function formOf(time: TimeValue): TimeForm {
  if (isDateValue(time.value)) return 'a date';
  return isFloating(time) ? 'a floating time' : 'a UTC or zoned time';
}

/** Checks the times of day of a rule whose series is all-day. */
export function checkAllDayRule(rule: PlacedRule, report: PartReporter): void {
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
export function checkUntil(rule: PlacedRule, start: TimeValue, report: PartReporter): void {
  const { until } = rule.values;
  if (until === undefined || formOf({ value: until }) === formOf(start)) return;
  const wanted = formOf(start) === 'a UTC or zoned time' ? 'a UTC time that ends in Z' : formOf(start);
  const message = `DTSTART is ${formOf(start)}, so RFC 5545 wants UNTIL to be ${wanted}. Libraries differ on anything else.`;
  report('until', 'type-mismatch', message, 'values');
}

/** Whether a `DTEND` is before its `DTSTART`, even in a zone of its own that is set aside. */
function endsEarly(recurrence: Recurrence, start: TimeValue, end: TimeValue): boolean {
  const first = anchorAt(momentOf(start, recurrence), undefined);
  const isEarly = (value: TimeValue): boolean => !lengthTo(first, momentOf(value, recurrence));
  return isEarly(end) && isEarly(endAsRead({ ...recurrence, end }) ?? end);
}

/** How an end is read when only one of it and its start floats. */
function explainEndType(name: string, recurrence: Recurrence, anchor: Anchor | undefined): string {
  if (isFloating(recurrence.end)) return `${name} has no zone, so it is read in that of DTSTART.`;
  if (!ignoresEndZone(recurrence, anchor))
    return `${name} is in UTC, but DTSTART has no zone, so the length depends on the zone that the start is given.`;
  const text = `The start has no zone, so ${name} is read without its own.`;
  return writtenLength(recurrence, anchor) ? text : `${text} It is then before the start, and gives no length.`;
}

function checkEnd(read: PlacedDates, recurrence: Recurrence, anchor: Anchor | undefined, findings: Findings): void {
  const { name, dates } = read;
  const { start } = recurrence;
  const [end] = dates;
  if (!end) return;
  if (start && isDateValue(end.node.value) !== isDateValue(start.value)) {
    findings.report(
      'conflicting-parts',
      end.span,
      () => `DTSTART and ${name} must both be dates, or both have a time.`,
    );
  } else if (start && endsEarly(recurrence, start, end.node)) {
    findings.report('conflicting-parts', end.span, () => `${name} is before DTSTART.`);
  } else if (start ? formOf(end.node) !== formOf(start) : ignoresEndZone(recurrence, anchor)) {
    findings.warn('type-mismatch', end.span, () => explainEndType(name, recurrence, anchor));
  }
}

function checkListedDates({ role, name, dates }: PlacedDates, start: TimeValue, reporter: Reporter): void {
  const odd = dates.find(({ node }) => formOf(node) !== formOf(start));
  if (!odd) return;
  const code = role === 'exDates' ? 'type-mismatch' : 'added-date-type';
  reporter.report(
    code,
    odd.span,
    () => `This ${name} is ${formOf(odd.node)}, but DTSTART is ${formOf(start)}. Libraries differ on that.`,
  );
}

/** Checks the lines that give dates and lengths against each other. `anchor` is the start that `expand` was given. */
export function checkDateLines({ lines, recurrence }: PlacedAst, findings: Findings, anchor?: Anchor): void {
  const { start, end } = recurrence;
  for (const read of lines) {
    if (read.role === 'duration' && read.value) {
      const length = readDuration(read.value.text);
      if (!end && start && isDateValue(start.value) && length && !exactDays(length)) {
        findings.report('invalid-duration', read.value, () => 'An all-day series lasts whole days, such as P1D.');
      }
    } else if (read.role === 'end') {
      checkEnd(read, recurrence, anchor, findings);
    } else if (start && (read.role === 'dates' || read.role === 'exDates')) {
      checkListedDates(read, start, findings);
    }
  }
}
