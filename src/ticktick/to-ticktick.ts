import { format } from '../compose/format.js';
import { appRule } from '../convert/app-rule.js';
import { Original, type ConversionOptions } from '../convert/original.js';
import { ignoredParts, withIanaZone } from '../convert/to-rfc5545.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { refuse, warning } from '../diagnostics/error.js';
import type { Anchor } from '../engine/anchor.js';
import { without } from '../engine/set-sources.js';
import type { Source } from '../engine/source.js';
import { instantsBefore } from '../expand/counting.js';
import { makePlan } from '../expand/plan.js';
import { Occurrence } from '../expand/occurrence.js';
import { Series } from '../expand/series.js';
import type { Rule, RuleInput } from '../syntax/ast.js';
import { basicForm } from '../syntax/time-value.js';
import { END_DAY } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import { validate } from '../validate/validate.js';
import { apiTime } from './task.js';

/** A series as a task's fields, and what was lost on the way. */
export interface TickTickFields {
  readonly repeatFlag: string;
  readonly startDate: string;
  readonly dueDate: string;
  readonly timeZone: string;
  readonly isAllDay: boolean;
  readonly isFloating: boolean;
  /** Only the v2 API takes this field. */
  readonly exDate: string[];
  /** Whether the task gives the same dates. If not, a finding names the first difference. */
  readonly exact: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** The app's limit is not known. This many dates make a flag of 9 kB. */
const MOST_DATES = 1000;
/** Two series that agree for this long have met every kind of year, and a century that is no leap year. */
const DAYS_COMPARED = 130 * 366;

interface Attempt {
  readonly flag: string;
  readonly exDays: readonly number[];
  /** The first instant at which the task and the original differ. */
  readonly difference: number | undefined;
}

function sourceOf(rule: Rule | undefined, exDays: readonly number[], original: Original, start: Anchor): Source {
  const { resolved } = original;
  const recurrence = { rules: rule ? [rule] : [], exRules: [], dates: [], exDates: [] };
  const context = { ...resolved.context, anchor: start, dialect: 'ticktick' as const, alsoInLeapMonth: false };
  return makePlan({ ...resolved, recurrence, context }, { includeStart: true, exDates: exDays.map(printDay) }).source;
}

/** Tries a flag: excludes the days that it has too many, and finds where it still differs. */
function attempt(rule: Rule | undefined, original: Original, start: Anchor): Attempt | undefined {
  const flag = format({ rules: rule ? [rule] : [], exRules: [], dates: [], exDates: [] });
  if (!validate(flag, { profile: 'ticktick' }).valid) return undefined;
  const { zone } = start;
  const { source, context } = original.plan;
  const only = (a: Source, b: Source, to: number, most: number): number[] => {
    context.workspace.restart();
    return instantsBefore(without(a, b, context.workspace), zone, to, most);
  };
  const listedTo = Math.max(
    original.horizon,
    original.excluded && original.excluded.endDay < END_DAY ? zone.startOfDay(original.excluded.endDay) : 0,
  );
  const end = Math.min(
    listedTo,
    original.isEndless ? Infinity : (new Series(original.plan).at(-1)?.epochMilliseconds ?? 0) / 1000,
  );
  const surplus = only(
    sourceOf(rule && { ...rule, count: undefined }, [], original, start),
    source,
    rule?.until ? listedTo : end,
    MOST_DATES,
  );
  const exDays = [...new Set(surplus.map((instant) => zone.dayAt(instant)))];
  const task = sourceOf(rule, exDays, original, start);
  const far = original.isEndless
    ? zone.startOfDay(Math.min(zone.dayAt(start.instant) + DAYS_COMPARED, END_DAY))
    : Infinity;
  const [difference] = [...only(task, source, far, 1), ...only(source, task, far, 1)].sort((a, b) => a - b);
  return { flag, exDays, difference };
}

/** The better of the rule's own flag and a list of its dates: the first that is exact, or else stays right longer. */
function bestAttempt(original: Original, start: Anchor): Attempt {
  const { recurrence, context } = original.resolved;
  const [rule] = recurrence.rules;
  const count = (): number => Math.min(new Series(original.plan).count(), 1e9);
  const flagRule = rule && appRule(rule, context, start, count);
  const own = flagRule || !rule ? attempt(flagRule, original, start) : undefined;
  if (own && own.difference === undefined) return own;
  const instants = instantsBefore(
    original.plan.source,
    start.zone,
    Math.max(original.horizon, start.instant + 1),
    MOST_DATES,
  );
  const byDate = [...new Set(instants.map((instant) => printDay(start.zone.dayAt(instant))))];
  const listed =
    attempt({ kind: 'dates', byDate }, original, start) ?? refuse('cannot-convert', 'The dates make no valid flag.');
  return own && (own.difference ?? Infinity) >= (listed.difference ?? Infinity) ? own : listed;
}

/** Says in plain words what a task has no place for. */
function obstacles({ resolved: { recurrence }, plan }: Original): string[] {
  const flags = recurrence.rules.map((rule) => format({ rules: [rule], exRules: [], dates: [], exDates: [] }));
  return [
    ...(flags.length > 1 ? ['A task has only one rule.'] : []),
    ...(recurrence.exRules.length > 0 ? ['A task has no EXRULE.'] : []),
    ...(recurrence.dates.length > 0 ? ['A task has no RDATE.'] : []),
    ...(plan.context.alsoInLeapMonth ? ['A task has no choice about leap months.'] : []),
    ...new Set(
      flags
        .flatMap((flag) => validate(flag, { profile: 'ticktick' }).diagnostics)
        .filter(({ code }) => code === 'not-in-ticktick' || code === 'dialects-differ')
        .map(({ message }) => message),
    ),
  ];
}

/** A rule as the `repeatFlag` and date fields of a task. It names whatever the app cannot hold. */
export function toTickTick(rule: RuleInput, options: ConversionOptions = {}): TickTickFields {
  const original = new Original(rule, options);
  const first = original.first ?? refuse('cannot-convert', 'The series has no dates, and a task always has one.');
  const { frame, periods } = original.plan;
  const { zone, allDay, hasZone } = withIanaZone(original.anchor);
  // A task stores an instant, so it cannot remember a wall time that a gap moved.
  const start = { ...original.startAt(first), ...(!allDay && { wall: zone.toWall(first) }), instant: first };
  const { flag, exDays, difference } = bestAttempt(original, start);

  const diagnostics = [
    ...ignoredParts(original),
    ...validate(flag, { profile: 'ticktick' }).diagnostics.filter(({ code }) => code === 'mislabelled-in-app'),
  ];
  const lose = (message: string): number => diagnostics.push(warning('not-carried-over', message));
  if (difference !== undefined)
    lose([`The task's dates differ from ${original.print(difference)} on.`, ...obstacles(original)].join(' '));
  if (periods) lose('A task has one length for all its occurrences, so the lengths of periods are lost.');
  if (options.calendar && original.plan.usesForecasts)
    lose('A task cannot name a work calendar. The app uses its own holidays.');
  const end = Occurrence.at(first, frame).end?.epochMilliseconds;
  const isOneDay = allDay && frame.length?.days === 1;
  return {
    repeatFlag: flag,
    startDate: apiTime(first),
    dueDate: apiTime(end === undefined || isOneDay ? first : end / 1000),
    timeZone: zone.name,
    isAllDay: allDay,
    isFloating: !hasZone,
    exDate: exDays.map((day) => basicForm(printDay(day))),
    exact: difference === undefined && !periods,
    diagnostics,
  };
}
