// The lengths that an AST gives, by its `DURATION`, its `DTEND` or a period.
import type { AddedDate, Recurrence, TimeValue } from '../syntax/ast.js';
import { isFloating } from '../syntax/time-value.js';
import { NO_LENGTH, readLength, type Length } from '../time/duration.js';
import { ownZone } from '../time/moment.js';
import { lengthTo } from '../time/start-to-end.js';
import type { Zone } from '../time/zone.js';
import { anchorAt, type Anchor } from './anchor.js';
import { momentOf, type ZoneScope } from './moment-of.js';

/** A value, placed in the zone that it names, or else in `fallback`. */
function placed(value: TimeValue, scope: ZoneScope, fallback: Zone | undefined): Anchor {
  const moment = momentOf(value, scope);
  return anchorAt(moment, ownZone(moment) ?? fallback);
}

/**
 * Whether the `TZID` of a `DTEND` is set aside. Beside a floating start the end is its wall time, or the length would depend on
 * who looks. `anchor` is the series' start, for a text that has no `DTSTART`.
 */
export function ignoresEndZone({ start, end }: Recurrence, anchor?: Anchor): boolean {
  const startFloats = start ? isFloating(start) : anchor?.hasZone === false;
  return startFloats && end?.zone !== undefined;
}

/** A text's `DTEND`, without any `TZID` that is set aside. */
export function endAsRead(recurrence: Recurrence, anchor?: Anchor): TimeValue | undefined {
  const { end } = recurrence;
  return end && ignoresEndZone(recurrence, anchor) ? { value: end.value } : end;
}

/**
 * The length that a text gives. It is `undefined` if there is none, or if the end is before the start. `anchor` is the series'
 * start: it places a floating `DTSTART`, and stands in for a missing one.
 */
export function writtenLength(recurrence: Recurrence, anchor?: Anchor): Length | undefined {
  const { start, duration } = recurrence;
  if (duration !== undefined) return readLength(duration, 'DURATION');
  const end = endAsRead(recurrence, anchor);
  if (!end) return undefined;
  const first = start ? placed(start, recurrence, anchor?.zone) : anchor;
  return first && lengthTo(first, momentOf(end, recurrence));
}

/** The length of an `RDATE`, if it is a period. One that names no zone is in that of its series. */
export function periodLength(date: AddedDate, seriesZone: Zone | undefined, scope: ZoneScope): Length | undefined {
  const { end, duration, zone } = date;
  if (duration !== undefined) return readLength(duration, 'A period');
  if (end === undefined) return undefined;
  // A DST gap can carry a start at 02:30 past an end at 03:00.
  return lengthTo(placed(date, scope, seriesZone), momentOf({ value: end, zone }, scope)) ?? NO_LENGTH;
}
