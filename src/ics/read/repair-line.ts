import type { Finding } from '../../diagnostics/finding.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import type { Recurrence } from '../../syntax/ast.js';
import { basicForm, isDateValue } from '../../syntax/time-value.js';
import { DAY } from '../../time/civil.js';
import { readDuration } from '../../time/duration.js';
import { printDay, printWall } from '../../time/time-text.js';
import type { Zone } from '../../time/zone.js';
import type { FileLine } from './file-lines.js';

/** A line's new text, or none if it is left out, and a sentence that tells the user so. */
export interface Repair {
  readonly text: string | undefined;
  readonly outcome: string;
}

const VALUE_PARAMETER = /;VALUE=[\w-]*(?=[;:])/i;

/** An end or a duration that is of the wrong type for the start, in the right one. */
function lengthOfStartsType(line: FileLine, recurrence: Recurrence): string | undefined {
  const { start, end, duration } = recurrence;
  if (!start) return undefined;
  const isAllDay = isDateValue(start.value);
  const length = line.name === 'DURATION' && isAllDay ? readDuration(duration ?? '') : undefined;
  if (length && length.seconds % DAY !== 0) return `DURATION:P${length.days + Math.ceil(length.seconds / DAY)}D`;
  if (line.name !== 'DTEND' || !end || isDateValue(end.value) === isAllDay) return undefined;
  const { wall } = momentOf(end, recurrence);
  return isAllDay
    ? `DTEND;VALUE=DATE:${basicForm(printDay(Math.ceil(wall / DAY)))}`
    : `DTEND:${basicForm(printWall(wall))}`;
}

/** What a line with an error can become, where the event's starts can be known all the same. The error's offsets are in the line. */
export function repairLine(
  line: FileLine,
  error: Finding,
  recurrence: Recurrence,
  zone: Zone | undefined,
): Repair | undefined {
  const { name, text } = line;
  if (error.code === 'unknown-zone') {
    const [head, tail] = [text.slice(0, error.start), text.slice(error.end)];
    if (zone) return { text: `${head}"${zone.name}"${tail}`, outcome: `${zone.name} stands in for it.` };
    return /:[\d,]+$/.test(tail)
      ? { text: head.replace(/;TZID=$/i, '') + tail, outcome: 'A date needs none.' }
      : undefined;
  }
  const isMistyped = error.reason === 'wrong-value-type' && VALUE_PARAMETER.test(text);
  if (isMistyped) return { text: text.replace(VALUE_PARAMETER, ''), outcome: 'The value is read as it is written.' };
  // What is out of place in such a line may be a rule.
  if ((name !== 'DTEND' && name !== 'DURATION') || /FREQ=|DATE[:;]/i.test(text.slice(text.indexOf(':'))))
    return undefined;
  const retyped = error.code === 'duplicate' ? undefined : lengthOfStartsType(line, recurrence);
  return {
    text: retyped,
    outcome: retyped
      ? `It is read as ${retyped.slice(retyped.indexOf(':') + 1)}.`
      : 'The event is read without this line.',
  };
}
