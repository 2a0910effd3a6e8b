import { countBelow, groupBy } from '../../collections/lists.js';
import type { Advice } from '../../diagnostics/advice.js';
import type { Fix, Span } from '../../diagnostics/diagnostic.js';
import type { Finding } from '../../diagnostics/finding.js';
import { momentOf } from '../../engine/moment-of.js';
import type { Recurrence } from '../../syntax/ast.js';
import { nameOf, valueOf } from '../../syntax/content-lines.js';
import { mayHideLine, removingLine, removingParameter, type ProducerForm } from '../../syntax/forms/form.js';
import { printDateLines } from '../../syntax/print/print-values.js';
import type { Reading, ReadLine } from '../../syntax/read/reading.js';
import { replacing } from '../../syntax/reporter.js';
import { basicForm, isDateValue } from '../../syntax/time-value.js';
import { DAY } from '../../time/civil.js';
import { readDuration } from '../../time/duration.js';
import { findZone } from '../../time/find-zone.js';
import { missingZoneCode } from '../../time/read-zone.js';
import { exactDays, printLength, roundUpToDays } from '../../time/start-to-end.js';
import { printDay, printWall } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';
import { intendedForms } from './intended-forms.js';
import type { ZoneSetting } from './named-dates.js';

/** A change to a line, and a sentence that tells the user of it. */
interface Repair {
  readonly fix: Fix;
  readonly outcome: string;
  readonly advice?: Advice;
}

/** Removes a line's parameter, or that part of a rule, if it has one of that name. */
function withoutParameter(read: ReadLine, name: string, outcome: string): Repair | undefined {
  const fix = 'parameters' in read.line ? removingParameter(read.line, name) : undefined;
  return fix && { fix, outcome };
}

/** Removes the `TZID` of a line that has only dates. */
function withoutNeedlessZone(read: ReadLine): Repair | undefined {
  const hasDatesAlone = 'dates' in read && read.dates.every(({ node }) => isDateValue(node.value));
  return hasDatesAlone ? withoutParameter(read, 'TZID', 'A date needs none.') : undefined;
}

/** A `TZID` that nothing places is the caller's zone; else the offset, if that is all that it says; else the times float. */
function withOtherZone(read: ReadLine, span: Span, { input }: Reading, given: Zone | undefined): Repair | undefined {
  const [, inBrackets = ''] = /^"?\((.*)\)\s*"?$/.exec(input.slice(span)) ?? [];
  const zone = given ?? (/^(?:UTC|GMT|[+-])/i.test(inBrackets) ? findZone(inBrackets) : undefined);
  if (zone) return { fix: replacing(span, `"${zone.name}"`), outcome: `${zone.name} stands in for it.` };
  const needless = withoutNeedlessZone(read);
  if (needless) return needless;
  const floating = withoutParameter(read, 'TZID', 'The times are read without it.');
  return floating && { ...floating, advice: 'zoneStandIn' };
}

/** An end or a duration that is of the wrong type for the start, in the right one. */
function lengthOfStartsType(role: ReadLine['role'], recurrence: Recurrence): string | undefined {
  const { start, end, duration } = recurrence;
  if (!start) return undefined;
  const isAllDay = isDateValue(start.value);
  const length = role === 'duration' && isAllDay ? readDuration(duration ?? '') : undefined;
  if (length && !exactDays(length)) return `DURATION:${printLength(roundUpToDays(length), true)}`;
  if (role !== 'end' || !end || isDateValue(end.value) === isAllDay) return undefined;
  const { wall } = momentOf(end, recurrence);
  if (isAllDay) return `DTEND;VALUE=DATE:${basicForm(printDay(Math.ceil(wall / DAY)))}`;
  const value = printWall(wall) + (start.value.endsWith('Z') && start.zone === undefined ? 'Z' : '');
  return printDateLines([{ value, zone: start.zone }], 'DTEND').join('');
}

function repairOf(read: ReadLine, error: Finding, reading: Reading, zone: Zone | undefined): Repair | undefined {
  if (error.code === 'unknown-zone') return withOtherZone(read, error, reading, zone);
  // The name may well be right, so no other zone stands in for it.
  if (error.code === 'unsupported-runtime') return withoutNeedlessZone(read);
  if (error.reason === 'wrong-value-type')
    return withoutParameter(read, 'VALUE', 'The value is read as it is written.');

  const givesLength = ['DTEND', 'DURATION'].includes(nameOf(reading.input.slice(read.line)));
  if (!givesLength || mayHideLine(read.line, reading.input)) return undefined;
  const retyped = error.code === 'duplicate' ? undefined : lengthOfStartsType(read.role, reading.recurrence);
  if (!retyped) return { fix: removingLine(read.line, reading.input), outcome: 'The event is read without this line.' };
  return { fix: replacing(read.line, retyped), outcome: `It is read as ${valueOf(retyped)}.` };
}

/** A form that mends a line, and what it is about. An event is told of each topic once. */
export interface LineRepair {
  readonly form: ProducerForm;
  readonly topic: string;
}

/** Each line's errors. */
function byLineOf(errors: readonly Finding[], { lines }: Reading): Map<ReadLine | undefined, Finding[]> {
  const starts = lines.map(({ line }) => line.start);
  return groupBy(errors, (error) => lines[countBelow(starts, error.start + 1) - 1]);
}

/** The repair of the first of a line's errors that has one. */
function repairOfLine(
  read: ReadLine,
  errors: readonly Finding[],
  reading: Reading,
  zone: Zone | undefined,
): LineRepair[] {
  for (const error of errors) {
    const repair = repairOf(read, error, reading, zone);
    if (!repair) continue;
    const { fix, outcome, advice } = repair;
    const form = { covers: error, at: error, code: error.code, message: `${error.text} ${outcome}`, fix, advice };
    // An unknown zone is on every line of its event.
    return [{ form, topic: error.reason ?? `${error.code} ${reading.input.slice(error)}` }];
  }
  return [];
}

/** The next repairs of an event's lines: of the errors that need not lose it, and of what its producer meant otherwise. */
export function repairLines(errors: readonly Finding[], reading: Reading, setting: ZoneSetting): LineRepair[] {
  const repairsOf = (some: readonly Finding[]): LineRepair[] =>
    [...byLineOf(some, reading)].flatMap(([read, own]) => (read ? repairOfLine(read, own, reading, setting.zone) : []));

  // Zones go first and lengths last, since an end can seem to be before its start until both are in the right zone.
  const ofZones = repairsOf(errors.filter(({ code }) => code === missingZoneCode()));
  if (ofZones.length > 0) return ofZones;
  const intended = intendedForms(reading, new Set(byLineOf(errors, reading).keys()), setting);
  if (intended.length > 0)
    return intended.map((form) => ({ form, topic: `${form.code} ${reading.input.slice(form.covers)}` }));
  return repairsOf(errors);
}
