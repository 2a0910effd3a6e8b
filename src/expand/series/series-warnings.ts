import { countBelow } from '../../collections/lists.js';
import { unlessStopped } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { momentOf } from '../../engine/moment-of.js';
import { hasInstant } from '../../engine/queries.js';
import { ListSource } from '../../engine/sources/list-source.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import type { Recurrence, TimeValue } from '../../syntax/ast.js';
import type { PlacedAst } from '../../syntax/placed-ast.js';
import { isDateValue } from '../../syntax/time-value.js';
import type { Instant } from '../../time/civil.js';
import { instantOf } from '../../time/moment.js';
import { printWall, readTime } from '../../time/time-text.js';
import { checkTraps } from '../../validate/check-ast.js';
import type { Findings } from '../../validate/findings.js';
import type { Plan } from '../plan/plan.js';
import { LiteOccurrence, makeOccurrence } from './lite-occurrence.js';

const MOST_LISTED = 100;

/** The occurrence that is nearest to an instant, among those on its local day. */
function nearestOnDay(instant: Instant, { source, context }: Plan): number | undefined {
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
function missedExclusions(plan: Plan, recurrence: Recurrence): Finding[] {
  const { context, frame } = plan;
  const { anchor } = context;
  if (anchor.allDay || recurrence.exDates.length === 0) return [];
  const unexcluded = [plan.included];
  if (context.dialect === 'ticktick' && !plan.unrolled) {
    for (const rule of recurrence.rules) unexcluded.push(sourceOfRule(rule, context));
    unexcluded.push(ListSource.ofInstants([anchor.instant], anchor.zone));
  }
  const print = (instant: Instant): string => makeOccurrence(LiteOccurrence, instant, frame).toString();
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

/** As milliseconds these are in the first months of 1970. As seconds they reach to the year 2286. */
const LARGEST_SECONDS = 1e10;

/** Warns of a number that was probably meant as a date's digits, or as seconds. */
function checkNumber(start: number): Finding[] {
  const digits = String(start).replace(/^(\d{8})(\d{4}|\d{6})$/, '$1T$2');
  const isDate = /^(?:19|20)/.test(digits) && readTime(digits) !== undefined;
  if (!isDate && !(start >= 1e8 && start < LARGEST_SECONDS)) return [];
  const advice = isDate ? `If it is a date, pass the string '${digits}'.` : 'If it is in seconds, multiply it by 1000.';
  const read = printWall(Math.floor(start / 1000));
  return [warning('suspect-start', `The start ${start} is read as epoch milliseconds, which is ${read}Z. ${advice}`)];
}

/** Warns of a `DTSTART` that is no occurrence, since most calendars show it all the same. */
function checkPattern({ source, unrolled = source, excluded, context }: Plan, { start }: Recurrence): Finding[] {
  const { instant } = context.anchor;
  const isOnPattern = (): boolean => [unrolled, excluded].some((each) => each && hasInstant(each, context, instant));
  if (!start || unlessStopped(isOnPattern, true)) return [];
  const text = 'DTSTART is off the pattern, so it is not an occurrence. Calendars count it as the first.';
  return [{ ...warning('start-off-pattern', { text, advice: 'includeStart' }), ...start.span }];
}

/** The warnings that a rule gets only once its start and its dates are known, after those that are in `findings` already. */
export function trapsOf(plan: Plan, ast: PlacedAst, findings: Findings): Finding[] {
  checkTraps(ast, findings, plan.context);
  return [...findings.list(ast.input), ...missedExclusions(plan, ast.recurrence)];
}

/** All the warnings about a series and its start. `findings` has those that reading its `ast` gave. */
export function warningsOf(plan: Plan, ast: PlacedAst, findings: Findings): Finding[] {
  const { givenStart } = plan;
  const listed = trapsOf(plan, ast, findings);
  if (typeof givenStart === 'number') return [...checkNumber(givenStart), ...listed];
  // A rule with no dates at all has a warning of its own.
  const isEmpty = listed.some(({ code }) => code === 'never-occurs' || code === 'ends-before-start');
  return givenStart !== undefined || isEmpty ? listed : [...checkPattern(plan, ast.recurrence), ...listed];
}
