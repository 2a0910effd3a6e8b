import { placeValue, untilBefore } from '../../compose/time-values.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { hasInstant } from '../../engine/queries.js';
import { occurrenceAt } from '../../expand/move/drag.js';
import { countableSource, counted, excludedSource } from '../../expand/plan/parts-of-set.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import type { Rule } from '../../syntax/ast.js';
import type { Override } from '../read/overrides.js';
import type { Family } from '../read/read-series.js';
import { IN_FILES, masterOf } from './dated-event.js';
import { editCalendar, outcomeOf, type EditedCalendar } from './edited-calendar.js';
import { findOccurrence, isAlone, isFirst, orphansOf, type FoundOccurrence } from './find-occurrence.js';
import { endBefore } from './halves.js';
import type { OpenSeries } from './open-series.js';
import { readTarget, type CheckedTarget, type EditTarget } from './target.js';
import { datesOf, writeDates } from './write-dates.js';

function removeOverrides(series: OpenSeries, overrides: readonly Override[]): void {
  for (const { written } of overrides) series.blockOf(written).delete();
}

/** In TickTick's dialect an excluded date does not count, so the series would gain one at its end. */
function withOneLess(rule: Rule, id: number, resolved: Resolved): Rule {
  const { context } = resolved;
  if (rule.count === undefined || context.dialect !== 'ticktick') return rule;
  const source = counted(countableSource(rule, excludedSource(resolved, IN_FILES), context, IN_FILES), rule);
  if (!hasInstant(source, context, id)) return rule;
  return rule.count > 1
    ? { ...rule, count: rule.count - 1 }
    : { ...rule, count: undefined, until: untilBefore(id + 1, context.anchor) };
}

function removeOne(series: OpenSeries, { family, activeEvent, id }: FoundOccurrence): void {
  const own = activeEvent.override?.instant === id ? activeEvent.override : undefined;
  // An override with RANGE=THISANDFUTURE stays, since it changes the later occurrences too.
  if (!own?.takesLater)
    removeOverrides(
      series,
      family.overrides.filter(({ instant }) => instant === id),
    );
  if (own && !own.takesLater && (!family.master || (family.master.planned && orphansOf(family).includes(own)))) return;

  const master = masterOf(family, series);
  const { resolved } = master;
  const { recurrence } = resolved;
  const rules = recurrence.rules.map((rule) => withOneLess(rule, id, resolved));
  const exDates = [...recurrence.exDates, placeValue(occurrenceAt(id, resolved))];
  const dates = { ...datesOf(master), lists: { ...recurrence, rules, exDates } };
  writeDates(series.blockOf(master.written), master, dates, series.setting);
}

function removeFollowing(series: OpenSeries, { family, id }: FoundOccurrence): void {
  if (family.master) endBefore(series, masterOf(family, series), id);
  removeOverrides(
    series,
    family.overrides.filter(({ instant }) => instant >= id),
  );
}

/** Removes every component with the `UID`, apart from those of other events that a program gave the same one. */
function removeAll(series: OpenSeries, family: Family | undefined): Finding[] {
  const others = family ? series.families.filter((other) => other !== family) : [];
  const kept = new Set(others.flatMap(({ master, overrides }) => [master, ...overrides].map((each) => each?.written)));
  for (const written of series.components) if (!kept.has(written)) series.blockOf(written).delete();
  return others.length > 0
    ? [warning('duplicate', 'Other events have the same UID. They are not of this series, so they stay.')]
    : [];
}

function remove(series: OpenSeries, { at, scope }: CheckedTarget): Finding[] {
  // A series that is cancelled or cannot be read has no occurrence to name it by.
  const showsNothing =
    series.components.length > 0 && series.families.every(({ activeEvents }) => activeEvents.length === 0);
  if (!at && showsNothing) return removeAll(series, undefined);
  const found = findOccurrence(series, at);
  if (scope === 'all' || isAlone(found) || (scope === 'following' && isFirst(found)))
    return removeAll(series, found.family);
  if (scope === 'this') removeOne(series, found);
  else removeFollowing(series, found);
  return [];
}

/**
 * Removes one occurrence of an event from an iCalendar file, that one and the following ones, or all. Every line that need not
 * change keeps its bytes, and each component that does gets a higher `SEQUENCE`.
 *
 * @example
 * const file = ['BEGIN:VEVENT', 'UID:gym', 'DTSTART:20270301T180000Z', 'RRULE:FREQ=WEEKLY', 'END:VEVENT'].join('\r\n');
 * const { text } = removeEvent(file, { uid: 'gym', at: '2027-03-08T18:00Z', scope: 'this' });
 * readIcs(text).events[0].series.take(2); // => ['2027-03-01T18:00:00Z', '2027-03-15T18:00:00Z']
 * removeEvent(file, { uid: 'pool', scope: 'all' }); // throws no-such-occurrence
 *
 * @throws {RepeatFlagError} `no-such-occurrence` or `duplicate` if the target names nothing or two things, or as readIcs does.
 */
export function removeEvent(content: string | Uint8Array | ArrayBuffer, target: EditTarget): EditedCalendar {
  const checked = readTarget(target);
  return editCalendar(content, checked, (series) => outcomeOf(series, checked, remove(series, checked)));
}
