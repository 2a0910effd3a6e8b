// Lines that are valid, or nearly so, but that calendars mean otherwise than RFC 5545 reads them. Each becomes what was meant,
// so that an event's `recurrence` gives the dates that its `series` does.
import { GREGORIAN, scaleOf } from '../../calendars/scales.js';
import { momentOf } from '../../engine/moment-of.js';
import { ignoresEndZone } from '../../engine/written-length.js';
import type { TimeValue } from '../../syntax/ast.js';
import { removingParameter, type ProducerForm } from '../../syntax/forms/form.js';
import { picksDays } from '../../syntax/parts.js';
import { isRuleLine, partOf } from '../../syntax/placed-ast.js';
import { printDateLines } from '../../syntax/print/print-values.js';
import type { DateLine, Reading, ReadLine, RuleLine } from '../../syntax/read/reading.js';
import { replacing } from '../../syntax/reporter.js';
import { basicForm, isDateValue, valueTypeOf } from '../../syntax/time-value.js';
import { dateFromDay, dayOfWall } from '../../time/civil.js';
import { instantOf, isUtcTime, type Moment } from '../../time/moment.js';
import { printDay } from '../../time/time-text.js';
import { UTC } from '../../time/zone.js';
import { dayNamed, type ZoneSetting } from './named-dates.js';

/** Google and Windows write a birthday as `FREQ=YEARLY;BYMONTHDAY=9`, which RFC 5545 repeats in every month. */
function onceAYear(rule: RuleLine, start: Moment): ProducerForm | undefined {
  const { freq, byMonthDay } = rule.values;
  const { month, day } = dateFromDay(dayOfWall(start.wall));
  const part = partOf(rule, 'byMonthDay');
  const isOwnDay = byMonthDay?.length === 1 && byMonthDay[0] === day && scaleOf(rule.values) === GREGORIAN;
  if (!part || freq !== 'YEARLY' || !isOwnDay || picksDays(rule.values, 'byMonthDay')) return undefined;
  // A BYMONTH that cannot be read has an error of its own.
  if (partOf(rule, 'byMonth')) return undefined;
  const message = `This yearly rule names no month. It is read as once a year, in the month of its start: BYMONTH=${month}.`;
  return {
    covers: part,
    code: 'every-month',
    message,
    fix: replacing({ start: part.start, end: part.start }, `BYMONTH=${month};`),
  };
}

/** Takes out the `TZID` of an end that is read without it, which other libraries would heed. */
function floatingEnd({ name, line }: DateLine): ProducerForm | undefined {
  const fix = removingParameter(line, 'TZID');
  return (
    fix && {
      covers: line,
      code: 'type-mismatch',
      message: `DTSTART has no zone, so ${name} is read without its own.`,
      fix,
    }
  );
}

/** The date that a value stands for on an all-day series, if it is a UTC time. */
type DayOf = (time: TimeValue) => string | undefined;

function untilAsDay(rule: RuleLine, dayOf: DayOf): ProducerForm | undefined {
  const { until } = rule.values;
  const [piece] = partOf(rule, 'until')?.values ?? [];
  const day = until === undefined ? undefined : dayOf({ value: until });
  if (!piece || day === undefined) return undefined;
  const message = `The event is all-day, so this UNTIL in UTC is read as ${day}.`;
  return { covers: piece, code: 'type-mismatch', message, fix: replacing(piece, basicForm(day)) };
}

function listedAsDays({ role, name, line, dates }: DateLine, dayOf: DayOf): ProducerForm | undefined {
  const days = dates.map(({ node }) => (valueTypeOf(node) === 'PERIOD' ? undefined : dayOf(node)));
  const first = days.find((day) => day !== undefined);
  if (first === undefined) return undefined;
  const nodes = dates.map(({ node }, index) => (days[index] === undefined ? node : { value: days[index] }));
  const message = `The event is all-day, so each ${name} in UTC is read as a date, the first as ${first}.`;
  const fix = replacing(line, printDateLines(nodes, name).join('\n'));
  return { covers: line, code: role === 'exDates' ? 'type-mismatch' : 'added-date-type', message, fix };
}

/** The forms that write what an event's lines were meant to say. A line in `broken` is left for its error. */
export function intendedForms(
  reading: Reading,
  broken: ReadonlySet<ReadLine | undefined>,
  setting: ZoneSetting,
): ProducerForm[] {
  const { recurrence, lines } = reading;
  const { start } = recurrence;
  if (!start) return [];
  const isAllDay = isDateValue(start.value);
  const dayOf: DayOf = (time) => {
    const moment = momentOf(time, recurrence);
    return isAllDay && isUtcTime(moment) ? printDay(dayNamed(instantOf(moment, UTC), recurrence, setting)) : undefined;
  };
  return lines.flatMap((read) => {
    if (isRuleLine(read)) return onceAYear(read, momentOf(start, recurrence)) ?? untilAsDay(read, dayOf) ?? [];
    if (read.role === 'end' && !isAllDay && ignoresEndZone(recurrence)) return floatingEnd(read) ?? [];
    const isList = read.role === 'dates' || read.role === 'exDates';
    return isList && isAllDay && !broken.has(read) ? (listedAsDays(read, dayOf) ?? []) : [];
  });
}
