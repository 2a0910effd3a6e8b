import { instantValue } from '../../compose/time-values.js';
import { unlessStopped } from '../../diagnostics/error.js';
import { warning } from '../../diagnostics/finding.js';
import { anchorAt, type SeriesClock } from '../../engine/anchor.js';
import { momentOf } from '../../engine/moment-of.js';
import type { Plan } from '../../expand/plan/plan.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import { printDateLines } from '../../syntax/print/print-values.js';
import { isFloating } from '../../syntax/time-value.js';
import type { Instant } from '../../time/civil.js';
import type { Moment } from '../../time/moment.js';
import { propertyOf, type FileLine } from './file-lines.js';
import { instantNamed, membershipOf } from './named-dates.js';
import { renamed, type FileSetting } from './plan-event.js';
import { readDateLines } from './read-date-lines.js';
import type { Master } from './versions.js';
import type { WrittenEvent } from './written-event.js';

/** An event with a `RECURRENCE-ID`, and the occurrence that this names. */
export interface Override {
  readonly written: WrittenEvent;
  /** The one whose occurrence it names, if the file has it. */
  readonly master: Master | undefined;
  readonly instant: Instant;
  /** How that occurrence tells the time. */
  readonly clock: SeriesClock;
  /** Whether it has `RANGE=THISANDFUTURE`. */
  readonly takesLater: boolean;
}

/** Where a file gives all its events one `UID`, an override is tried on this many of them. */
const MOST_MASTERS_TRIED = 100;

/** The master that has the occurrence which a `RECURRENCE-ID` names, or else the first. */
function masterOf(id: Moment, masters: readonly Master[], setting: FileSetting): Master | undefined {
  if (masters.length < 2) return masters[0];
  const hasIt = ({ planned }: Master): boolean =>
    planned !== undefined && membershipOf(instantNamed(id, planned, setting), planned.plan) !== 'absent';
  return masters.slice(0, MOST_MASTERS_TRIED).find(hasIt) ?? masters[0];
}

/** Finds the occurrence that an event replaces. Gives `undefined`, and reports an error, if its `RECURRENCE-ID` cannot be read. */
export function readOverride(
  written: WrittenEvent,
  masters: readonly Master[],
  setting: FileSetting,
): Override | undefined {
  const line = written.recurrenceId;
  const recurrence = line && readDateLines([renamed(line, 'DTSTART')], written, setting)?.reading.recurrence;
  if (!line || !recurrence?.start) return undefined;
  const id = momentOf(recurrence.start, recurrence);
  const master = masterOf(id, masters, setting);
  const planned = master?.planned;
  const anchor = planned
    ? new SeriesFacts(planned.plan).anchor
    : anchorAt(id, isFloating(recurrence.start) ? setting.zone : undefined);
  const instant = planned ? instantNamed(id, planned, setting) : anchor.instant;

  const range = propertyOf(line)?.parameters.RANGE?.toUpperCase();
  const takesLater = range === 'THISANDFUTURE';
  if (range !== undefined && !takesLater)
    written.report(
      warning('unknown-value', 'Only RANGE=THISANDFUTURE is followed, so this replaces one occurrence.'),
      line.number,
    );
  if (!master && written.dateLines.some(({ name }) => name === 'RRULE' || name === 'RDATE')) {
    const text =
      'With a RECURRENCE-ID it is one occurrence, so its own rule is ignored. The file has no series for it.';
    written.report(warning('not-carried-over', text), line.number);
  }
  return { written, master, instant, clock: anchor, takesLater };
}

/** Whether an override is left from before its series was cut short: it is older than its master, and past its end. */
function isStale({ written, instant }: Override, master: WrittenEvent, plan: Plan): boolean {
  const isPastEnd = (): boolean => new SeriesFacts(plan).firstFrom(instant) === undefined;
  return written.sequence < master.sequence && unlessStopped(isPastEnd, false);
}

/** An override `applies`, unless the time that it names is `excluded`, or it is `stale`: left from an older version of its series. */
export type OverrideState = 'applies' | 'excluded' | 'stale';

/** Judges an override by its master's dates, and warns unless it simply replaces one of them. */
export function overrideStateOf(override: Override): OverrideState {
  const { written, master, instant } = override;
  const plan = master?.planned?.plan;
  const membership = plan && membershipOf(instant, plan);
  // A master whose dates cannot be known has an error of its own.
  if (master && (!plan || membership === 'occurs')) return 'applies';

  function warn(state: OverrideState, text: string): OverrideState {
    if (!written.isClosed) written.report(warning('no-such-occurrence', text), written.recurrenceId?.number);
    return state;
  }
  if (!master || !plan) return warn('applies', 'The file has no series for its RECURRENCE-ID, so it stands alone.');
  if (membership === 'excluded')
    return warn('excluded', 'Its series excludes the time that it replaces, so it is left out.');
  if (isStale(override, master.written, plan))
    return warn('stale', "It is older than its series, and past that one's end, so it is left out.");
  return warn('applies', 'Its RECURRENCE-ID names no occurrence of its series, so it stands beside them.');
}

/** The line that starts an override which has no `DTSTART`, when its occurrence did. With no master, its `RECURRENCE-ID` does. */
export function impliedStart({ written, master, instant, clock }: Override): FileLine | undefined {
  const line = written.recurrenceId && renamed(written.recurrenceId, 'DTSTART');
  if (!line || !master?.planned) return line;
  const start = instantValue(instant, { ...clock, hasZone: !isFloating(master.planned.recurrence.start) });
  return { ...line, text: printDateLines([start], 'DTSTART').join('') };
}
