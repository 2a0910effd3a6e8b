import { groupBy } from '../../collections/lists.js';
import { withFittingUntil } from '../../compose/rfc-forms.js';
import { placeValue } from '../../compose/time-values.js';
import { findingsOf, refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { placeExcludedDate } from '../../engine/listed-dates.js';
import type { RuleContext } from '../../engine/lower-rule.js';
import { hasInstant } from '../../engine/queries.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import { dragOf, landingAt, occurrenceAt } from '../../expand/move/drag.js';
import { MovedSeries } from '../../expand/move/move.js';
import { makePlan } from '../../expand/plan/plan.js';
import type { Resolved } from '../../expand/plan/resolve.js';
import { SeriesFacts } from '../../expand/series/series-facts.js';
import type { Rule, SeriesLists, TimeValue } from '../../syntax/ast.js';
import { printParts } from '../../syntax/print/print-rule.js';
import type { Instant } from '../../time/civil.js';
import type { Moment } from '../../time/moment.js';
import type { Override } from '../read/overrides.js';
import type { Family } from '../read/read-series.js';
import { lengthFor, lengthToNewEnd, type Changes } from './changes.js';
import { datedEvent, IN_FILES, masterOf, refuseRange, type DatedEvent } from './dated-event.js';
import { orphansOf, type FoundOccurrence } from './find-occurrence.js';
import type { OpenSeries } from './open-series.js';
import { writeTexts } from './text-lines.js';
import { timeLine } from './time-lines.js';
import { writeDates } from './write-dates.js';

/** A series' start, rules and listed dates, and the place that each override names. */
interface SeriesDates {
  readonly anchor: Anchor;
  readonly lists: SeriesLists;
  readonly places: ReadonlyMap<Override, Anchor>;
}

function droppedWarnings(noun: string, values: readonly TimeValue[]): Finding[] {
  const [first] = values;
  if (!first) return [];
  const others = values.length > 1 ? `, with ${values.length - 1} more` : '';
  return [
    warning(
      'not-carried-over',
      `The new rule has no date for the ${noun} of ${first.value}, so that is dropped${others}.`,
    ),
  ];
}

/** A series with new rules. Exclusions and overrides that they have no date for are dropped. */
function withNewRules(
  old: SeriesDates,
  given: readonly Rule[],
  family: Family,
  resolved: Resolved,
): [SeriesDates, Finding[]] {
  const { anchor } = old;
  const rules = given.map((rule) => withFittingUntil(rule, anchor));
  const print = (list: readonly Rule[]): string => String(list.map((rule) => printParts(rule, true)));
  if (print(rules) === print(old.lists.rules)) return [old, []];
  if (rules.some((rule) => untilEnd(rule, anchor) <= anchor.instant))
    refuse('ends-before-start', `The new rule's UNTIL is before the event's start, ${placeValue(anchor).value}.`);

  const context: RuleContext = { ...resolved.context, anchor, dialect: 'rfc5545' };
  const recurrence = { ...resolved.recurrence, rules, dates: old.lists.dates, exRules: [], exDates: [] };
  const { source } = new SeriesFacts(makePlan({ ...resolved, recurrence, context }, IN_FILES));
  const isDate = (instant: Instant): boolean => hasInstant(source, context, instant);
  const namesDate = (date: TimeValue): boolean => {
    const { days, instants } = placeExcludedDate(date, anchor, recurrence);
    return instants.some(isDate) || days.some((day) => source.scan(day, day + 1).total > 0);
  };
  const orphans = orphansOf(family);
  const stays = ([override, { instant }]: [Override, Anchor]): boolean =>
    orphans.includes(override) || (isDate(instant) && family.overrideStates.get(override) !== 'stale');

  const exclusions = groupBy(old.lists.exDates, namesDate);
  const exDates = exclusions.get(true) ?? [];
  const places = new Map([...old.places].filter(stays));
  const lost = [...old.places].filter(([override]) => !places.has(override) && family.overrideStates.has(override));
  const warnings = [
    ...droppedWarnings('exclusion', exclusions.get(false) ?? []),
    ...droppedWarnings(
      'override',
      lost.map(([, place]) => placeValue(place)),
    ),
  ];
  if (rules.length > 0 && !rules.some((rule) => hasInstant(sourceOfRule(rule, context), context, anchor.instant))) {
    const text = `The event starts on ${placeValue(anchor).value}, which is not a date of the new rule, but stays its first occurrence. Give it a start too.`;
    warnings.push(warning('start-off-pattern', text));
  }
  return [{ anchor, lists: { ...old.lists, rules, exDates }, places }, warnings];
}

function movedSeries(resolved: Resolved, id: number, start: Moment, hasNewRule: boolean): MovedSeries {
  const drag = dragOf(resolved, id, start);
  try {
    return new MovedSeries(resolved, drag, IN_FILES);
  } catch (error) {
    if (!hasNewRule || findingsOf(error)[0]?.code !== 'cannot-convert') throw error;
    // A rule that is about to be replaced need not follow.
    return new MovedSeries({ ...resolved, recurrence: { ...resolved.recurrence, rules: [] } }, drag, IN_FILES);
  }
}

/** A series' dates after any new start. */
function draggedDates(
  { resolved }: DatedEvent,
  { family, id }: FoundOccurrence,
  { start, rules }: Changes,
): SeriesDates {
  const moved = start && movedSeries(resolved, id, start, rules !== undefined);
  const placeOf = (instant: Instant): Anchor => moved?.placeOf(instant) ?? occurrenceAt(instant, resolved);
  return {
    anchor: moved?.anchor ?? resolved.context.anchor,
    lists: moved?.lists() ?? resolved.recurrence,
    places: new Map(family.overrides.map((override) => [override, placeOf(override.instant)])),
  };
}

function writePlaces(series: OpenSeries, master: DatedEvent, { overrides }: Family, { places }: SeriesDates): void {
  for (const override of overrides) {
    const [block, place] = [series.blockOf(override.written), places.get(override)];
    if (!place) block.delete();
    else if (place.instant !== override.instant || place.allDay !== override.clock.allDay)
      block.set(timeLine('RECURRENCE-ID', placeValue(place), master, place, override.written.recurrenceId));
  }
}

/** Changes a whole series. Its overrides keep their own times and texts. */
export function changeAll(series: OpenSeries, found: FoundOccurrence, changes: Changes): Finding[] {
  const { family, activeEvent, at } = found;
  const master = masterOf(family, series);
  const { resolved } = master;
  if ((changes.start ?? changes.rules) && family.overrides.some(({ takesLater }) => takesLater)) refuseRange();

  const dragged = draggedDates(master, found, changes);
  const [dates, ofRule] = changes.rules ? withNewRules(dragged, changes.rules, family, resolved) : [dragged, []];
  const { anchor } = dates;
  const start = changes.start
    ? landingAt(changes.start, resolved.context.anchor)
    : occurrenceAt(at, datedEvent(activeEvent.written, activeEvent).resolved);
  const [length, ofLength] = lengthFor(anchor, changes.end ? lengthToNewEnd(changes.end, start) : resolved.length);

  const block = series.blockOf(master.written);
  const ofTexts = writeTexts(block, changes.texts);
  writeDates(block, master, { anchor, length, lists: dates.lists }, series.setting);
  writePlaces(series, master, family, dates);

  const warnings = [...ofRule, ...ofLength, ...ofTexts];
  if (activeEvent.override && block.isChanged) {
    const text =
      "The target has an override, which keeps its own times and texts. Use the scope 'this' to change it too.";
    warnings.push(warning('not-carried-over', text));
  }
  return warnings;
}
