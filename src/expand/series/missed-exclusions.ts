import { countBelow } from '../../collections/count-below.js';
import { unlessStopped } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { hasInstant } from '../../engine/search/queries.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import { momentOf } from '../../engine/zones/moment-of.js';
import type { Recurrence, TimeValue } from '../../syntax/ast.js';
import { isDateValue } from '../../syntax/time-value.js';
import { instantOf } from '../../time/moment.js';
import type { Plan } from '../plan/plan.js';
import { Occurrence } from './occurrence.js';

const MOST_LISTED = 100;

/** The occurrence that is nearest to an instant, among those on its local day. */
function nearestOnDay(instant: number, { source, context }: Plan): number | undefined {
  const { zone } = context.anchor;
  const day = zone.dayAt(instant);
  const times = context.workspace.search(() => source.scan(day, day + 1).timesAt(0));
  const wanted = instant - zone.startOfDay(day);
  const index = countBelow(times, wanted);
  const [nearest] = times
    .slice(Math.max(index - 1, 0), index + 1)
    .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  return nearest === undefined ? undefined : zone.startOfDay(day) + nearest;
}

/** Warns of each `EXDATE` that removes nothing although its day has an occurrence. It was most likely meant for that one. */
export function missedExclusions(plan: Plan, recurrence: Recurrence): Finding[] {
  const { context, frame } = plan;
  const { anchor } = context;
  if (anchor.allDay || recurrence.exDates.length === 0) return [];
  const unexcluded = [plan.included];
  if (context.dialect === 'ticktick' && !plan.unrolled) {
    for (const rule of recurrence.rules) unexcluded.push(sourceOfRule(rule, context));
    unexcluded.push(ListSource.ofInstants([anchor.instant], anchor.zone));
  }
  const print = (instant: number): string => Occurrence.at(instant, frame).toString();
  const findings: Finding[] = [];
  function check(date: TimeValue): void {
    const instant = instantOf(momentOf(date, recurrence), anchor.zone);
    const meant = nearestOnDay(instant, plan);
    if (meant === undefined || unexcluded.some((source) => hasInstant(source, context, instant))) return;
    const text = `This EXDATE is ${print(instant)}, so it removes nothing. That day's occurrence is at ${print(meant)}.`;
    findings.push({ ...warning('no-such-occurrence', text), ...date.span });
  }
  function checkAll(): void {
    for (const date of recurrence.exDates) if (findings.length < MOST_LISTED && !isDateValue(date.value)) check(date);
  }
  // One allowance serves them all, so that a long list cannot hold up its series.
  unlessStopped(() => context.workspace.search(checkAll), undefined);
  return findings;
}
