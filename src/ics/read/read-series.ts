import { warning } from '../../diagnostics/finding.js';
import { anchorAt } from '../../engine/anchor.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import { endedAt, withNoDates, withoutInstants } from '../../expand/plan/change-plan.js';
import { withLaterOccurrences } from '../../expand/plan/later-occurrences.js';
import type { Planned } from '../../expand/plan/plan.js';
import { frameOf } from '../../expand/series/frame.js';
import { Occurrence } from '../../expand/series/occurrence.js';
import { eventOf, type IcsEvent } from './event.js';
import { propertyOf } from './file-lines.js';
import { holds, instantNamed } from './named-occurrence.js';
import { planEvent, renamed, type FileSetting } from './plan-event.js';
import { readDateLines } from './read-date-lines.js';
import type { WrittenEvent } from './written-event.js';

/** An entry with a `RECURRENCE-ID`, and the occurrence that this names. */
interface Override {
  readonly written: WrittenEvent;
  readonly instant: number;
  readonly named: Occurrence;
  /** Whether it has `RANGE=THISANDFUTURE`. */
  readonly takesLater: boolean;
}

/** Of two versions of one thing, the higher `SEQUENCE` wins, and then the later in the file. */
function newer(earlier: WrittenEvent | undefined, later: WrittenEvent): WrittenEvent {
  if (!earlier) return later;
  if (earlier.sequence === later.sequence) {
    const message = `The one at line ${later.line} has the same UID and SEQUENCE, and replaces this one.`;
    earlier.report(warning('duplicate', message));
  }
  return earlier.sequence > later.sequence ? earlier : later;
}

function readOverride(written: WrittenEvent, master: Planned | undefined, setting: FileSetting): Override | undefined {
  const line = written.recurrenceId;
  const recurrence = line && readDateLines([renamed(line, 'DTSTART')], written, setting)?.reading.recurrence;
  if (!line || !recurrence?.start) return undefined;
  const id = momentOf(recurrence.start, recurrence);
  const clock = master?.plan.context.anchor ?? anchorAt(id, id.zone || id.offset === 0 ? undefined : setting.zone);
  const instant = master ? instantNamed(id, master, setting) : clock.instant;
  const range = propertyOf(line)?.parameters.RANGE?.toUpperCase();
  const takesLater = range === 'THISANDFUTURE';
  if (range !== undefined && !takesLater)
    written.report(
      warning('unknown-value', 'Only RANGE=THISANDFUTURE is followed, so this replaces one occurrence.'),
      line.number,
    );
  if (!master && written.dateLines.some(({ name }) => name === 'RRULE' || name === 'RDATE')) {
    const message =
      'With a RECURRENCE-ID it is one occurrence, so its own rule is ignored. The file has no series for it.';
    written.report(warning('not-carried-over', message), line.number);
  }
  return { written, instant, named: Occurrence.at(instant, frameOf(clock)), takesLater };
}

/** The newest override of each occurrence, in the order of those. */
function readOverrides(
  writtenEvents: readonly WrittenEvent[],
  master: Planned | undefined,
  setting: FileSetting,
): Override[] {
  const byInstant = new Map<number, Override>();
  for (const written of writtenEvents) {
    const override = readOverride(written, master, setting);
    if (override && newer(byInstant.get(override.instant)?.written, written) === written)
      byInstant.set(override.instant, override);
  }
  return [...byInstant.values()].sort((a, b) => a.instant - b.instant);
}

/** The events of the entries that share a `UID`: the master, and one for each override. */
export function readSeries(writtenEvents: readonly WrittenEvent[], setting: FileSetting): IcsEvent[] {
  let newest: WrittenEvent | undefined;
  for (const written of writtenEvents) if (!written.recurrenceId) newest = newer(newest, written);
  if (newest?.isClosed) return [];
  const master = newest && planEvent(newest, setting);
  const overrides = writtenEvents.length === 1 && newest ? [] : readOverrides(writtenEvents, master, setting);
  if (overrides.length === 0) return newest && master ? [eventOf(newest, master.plan)] : [];

  const rest =
    master &&
    withoutInstants(
      master.plan,
      overrides.map(({ instant }) => instant),
    );
  const events: IcsEvent[] = [];
  // From the last, so that each override of the later occurrences knows where the next takes over.
  let end = Infinity;
  for (const { written, instant, named, takesLater } of overrides.toReversed()) {
    const isExcluded = rest !== undefined && holds(rest.excluded, rest, instant);
    const plan = written.isClosed || (isExcluded && !takesLater) ? undefined : planEvent(written, setting)?.plan;
    if (plan) {
      const own = isExcluded ? withNoDates(plan) : plan;
      events.push(
        eventOf(
          written,
          takesLater && master && rest ? withLaterOccurrences(own, { ...master, plan: rest }, instant, end) : own,
          named,
        ),
      );
    }
    if (takesLater) end = instant;
  }
  if (newest && rest) events.push(eventOf(newest, end === Infinity ? rest : endedAt(rest, end)));
  return events;
}
