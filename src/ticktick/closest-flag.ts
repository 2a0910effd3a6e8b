import { china, isMainlandChina } from '../calendars/china.js';
import { weekendsOnly } from '../calendars/work-calendar.js';
import { WorkDays } from '../calendars/work-days.js';
import { format } from '../compose/format.js';
import { appRule } from '../convert/app-rule.js';
import type { Original } from '../convert/original.js';
import { refuse } from '../diagnostics/error.js';
import type { Anchor } from '../engine/anchor.js';
import { without, withoutDaysOf } from '../engine/set-sources.js';
import type { Source } from '../engine/source.js';
import { instantsBefore } from '../expand/counting.js';
import { makePlan } from '../expand/plan.js';
import { Series } from '../expand/series.js';
import { recurrenceOf } from '../syntax/assemble.js';
import type { Rule } from '../syntax/ast.js';
import { END_DAY } from '../time/civil.js';
import { printDay } from '../time/time-text.js';
import { validate } from '../validate/validate.js';

/** The app's limit is not known. This many dates make a flag of 9 kB. */
const MOST_DATES = 1000;
/** Two series that agree for this long have met every kind of year, and a century that is no leap year. */
const DAYS_COMPARED = 130 * 366;

/** A flag that was tried, with the days to exclude beside it. */
export interface Attempt {
  readonly flag: string;
  readonly exDays: readonly number[];
  /** The first instant at which the task and the original differ. */
  readonly difference: number | undefined;
}

function sourceOf(rule: Rule | undefined, exDays: readonly number[], original: Original, start: Anchor): Source {
  const { resolved } = original;
  const recurrence = recurrenceOf(rule);
  // A task cannot name a calendar. The only holidays that the app is known to follow are China's.
  const workDays = WorkDays.of(
    original.options.calendar === china || isMainlandChina(start.zone) ? china : weekendsOnly,
  );
  const context = {
    ...resolved.context,
    anchor: start,
    dialect: 'ticktick' as const,
    alsoInLeapMonth: false,
    workDays,
  };
  return makePlan({ ...resolved, recurrence, context }, { includeStart: true, exDates: exDays.map(printDay) }).source;
}

/** Tries a flag: excludes the days that it has too many, and finds where it still differs. */
function attempt(rule: Rule | undefined, original: Original, start: Anchor): Attempt | undefined {
  const flag = format(recurrenceOf(rule));
  if (!validate(flag, { profile: 'ticktick' }).valid) return undefined;
  const { zone } = start;
  const { source, excluded, context } = original.plan;
  const only = (a: Source, b: Source, to: number, most: number): number[] => {
    context.workspace.restart();
    return instantsBefore(without(a, b, context.workspace), zone, to, most);
  };
  const listedTo = Math.max(
    original.horizon,
    excluded && excluded.endDay < END_DAY ? zone.startOfDay(excluded.endDay) : -Infinity,
  );
  const end = Math.min(
    listedTo,
    original.isEndless ? Infinity : (new Series(original.plan).at(-1)?.epochMilliseconds ?? 0) / 1000,
  );
  // A day on which the original occurs at another time stays: the task at a wrong hour is better than no task.
  const uncounted = sourceOf(rule && { ...rule, count: undefined }, [], original, start);
  context.workspace.restart();
  const surplus = instantsBefore(
    withoutDaysOf(uncounted, source, context.workspace),
    zone,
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
export function closestFlag(original: Original, start: Anchor): Attempt {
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
