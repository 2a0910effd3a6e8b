import { refuse, refuseErrors } from '../../diagnostics/error.js';
import { isError } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import type { ExpandOptions } from '../../expand/plan/options.js';
import type { Planned } from '../../expand/plan/plan.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import { isFloating } from '../../syntax/time-value.js';
import type { Family } from '../read/read-series.js';
import type { WrittenEvent } from '../read/written-event.js';
import type { OpenSeries } from './open-series.js';

/** An event whose dates are known. */
export interface DatedEvent {
  readonly written: WrittenEvent;
  readonly resolved: Resolved;
}

/** In a file, `DTSTART` is always an occurrence. */
export const IN_FILES: ExpandOptions = { includeStart: true };

/** An event in the form that `move` and `split` work on. */
export function datedEvent(written: WrittenEvent, { plan, recurrence }: Planned): DatedEvent {
  const series = new SeriesFacts(plan);
  const { anchor, length } = series;
  // The `zone` option places a floating event while it is read, but must not be written into it.
  const floats = !anchor.allDay && isFloating(recurrence.start);
  const context = floats ? { ...series.context, anchor: { ...anchor, hasZone: false } } : series.context;
  return {
    written,
    resolved: { recurrence, reading: undefined, profile: 'lenient', context, length },
  };
}

/** Refuses a change that an override of the later occurrences would undo or pass on. */
export function refuseRange(): never {
  return refuse(
    'cannot-convert',
    'The series has an override with RANGE=THISANDFUTURE, which cannot take this change along.',
  );
}

/** A family's master. Refuses a family that has none whose dates are known. */
export function masterOf({ master }: Family, { findings, uid }: OpenSeries): DatedEvent {
  if (master?.planned) return datedEvent(master.written, master.planned);
  if (master) refuseErrors(findings.filter(isError));
  return refuse(
    'cannot-convert',
    `The calendar has only overrides of ${quote(uid)}, and not its series. Change them one by one.`,
  );
}
