import { CALENDAR_PREFIX_NAMES } from '../../../grammar/keywords.js';
import { gregorian } from '../../calendars/gregorian.js';
import { CALENDAR_PREFIXES } from '../../calendars/scales.js';
import { exclusionsEnd, type Original } from '../../convert/original.js';
import { refuse } from '../../diagnostics/error.js';
import { untilEnd, type Anchor } from '../../engine/anchor.js';
import { lowerRule, type RuleContext } from '../../engine/lower-rule.js';
import { countBetween, instantsBefore } from '../../engine/queries.js';
import { keepPattern } from '../../engine/restart.js';
import { withoutDaysOf } from '../../engine/sources/set-sources.js';
import { countableSource } from '../../expand/plan/parts-of-set.js';
import type { Draft, FrequencyRule, Rule } from '../../syntax/ast.js';
import { foreignParts, isByMonths, isSubDaily, withoutTimes } from '../../syntax/parts.js';
import { printRecurrence } from '../../syntax/print/print.js';
import { recurrenceOf } from '../../syntax/recurrence.js';
import { ALL_MONTHS, DAY, dayOfWall, daysInMonth, timeOfDay } from '../../time/civil.js';
import { printDay } from '../../time/time-text.js';
import { validate } from '../../validate/validate.js';
import type { FirstDifference, TaskComparison } from './task-comparison.js';

/** An `UNTIL` as the app writes it: the last local day whose occurrence it lets through. */
function untilDate(end: number, { zone, wall }: Anchor): string {
  const day = dayOfWall(zone.toWall(end - 1));
  return printDay(zone.toInstant(day * DAY + timeOfDay(wall)) < end ? day : day - 1);
}

function frequencyRule(rule: FrequencyRule, context: RuleContext): FrequencyRule | undefined {
  const { system, months, monthDays, mendMonthEnd } = lowerRule(rule, context);
  const prefix = CALENDAR_PREFIX_NAMES.find((name) => CALENDAR_PREFIXES[name].system === system);
  if (isSubDaily(rule.freq) || foreignParts(rule, 'ticktick').length > 0) return undefined;
  if (system !== gregorian && !prefix) return undefined;
  const flag: Draft<FrequencyRule> = {
    ...withoutTimes(rule),
    interval: rule.interval ?? 1,
    prefix,
    rscale: undefined,
    skip: undefined,
  };
  // The app moves a missing day to the month's end, so the short months are left out by name.
  const [day = 0, other] = monthDays ?? [];
  if (system === gregorian && mendMonthEnd === 0 && day >= 30 && other === undefined && isByMonths(rule.freq)) {
    const long = (months ?? ALL_MONTHS).filter((month) => daysInMonth(1, month) >= day);
    if (long.length > 0 && long.length !== months?.length) [flag.byMonth, flag.byMonthDay] = [long, [day]];
  }
  return flag;
}

/** The flag that comes closest to a rule from another start, if there is one. `count` is the series' true length. */
function appRule(rule: Rule, context: RuleContext, start: Anchor, count: () => number): Rule | undefined {
  const restarted = keepPattern(rule, context, start);
  const flag = restarted?.kind === 'frequency' ? frequencyRule(restarted, { ...context, anchor: start }) : restarted;
  if (!flag) return undefined;
  const until =
    rule.until !== undefined && rule.count === undefined ? untilDate(untilEnd(rule, context.anchor), start) : undefined;
  return {
    ...flag,
    count: rule.count === undefined ? undefined : count(),
    until,
    spelling: undefined,
    extraParts: undefined,
  };
}

/** The app's limit is not known. This many dates make a flag of 9 kB. */
export const MOST_DATES = 1000;

/** A flag that was tried, with the days to exclude beside it. */
export interface Attempt {
  readonly flag: string;
  readonly exDays: readonly number[];
  /** Where the task's starts and the original's first differ. */
  readonly difference: FirstDifference;
  /** Whether the flag needs holidays that the task's zone does not bring. */
  readonly lacksCalendar: boolean;
}

/** Whether a task is known to start whenever the original does, and at no other time. */
function hasSameStarts({ difference, lacksCalendar }: Attempt): boolean {
  return difference === Infinity && !lacksCalendar;
}

/** Searches for the flag that comes closest to a series. */
class FlagSearch {
  constructor(
    private readonly original: Original,
    private readonly start: Anchor,
    private readonly comparison: TaskComparison,
  ) {}

  /** The flag of the series' first rule, if the app has one like it. */
  ownFlag(): Attempt | undefined {
    const { recurrence, context } = this.original.resolved;
    const [rule] = recurrence.rules;
    if (!rule) return this.attempt(undefined);
    const flagRule = appRule(rule, context, this.start, () => this.countFor(rule));
    return flagRule && this.attempt(flagRule);
  }

  /** A flag that lists the series' days. */
  listedFlag(): Attempt | undefined {
    const { original } = this;
    const { zone, instant: first } = this.start;
    const instants = original.listBefore(Math.max(original.horizon, first + 1), MOST_DATES);
    const days = new Set(instants.map((instant) => zone.dayAt(instant)));
    return this.attempt({ kind: 'dates', byDate: [...days].map(printDay) });
  }

  private attempt(rule: Rule | undefined): Attempt | undefined {
    const { comparison } = this;
    const flag = printRecurrence(recurrenceOf(rule));
    if (!validate(flag, { profile: 'ticktick' }).valid) return undefined;
    const exDays = rule ? this.surplusDays(rule) : [];
    const difference = comparison.firstOtherStart(rule, exDays);
    return { flag, exDays, difference, lacksCalendar: comparison.lacksCalendar(rule) };
  }

  /**
   * The days on which a flag occurs and the original does not. A day on which the original occurs at another time stays,
   * since the task at a wrong hour is better than no task.
   */
  private surplusDays(rule: Rule): number[] {
    const { original, comparison } = this;
    const { source, context } = original;
    const { zone } = this.start;
    const listedTo = Math.min(Math.max(original.horizon, exclusionsEnd(original)), comparison.reach);
    // Past the original's last date, COUNT ends the flag, but UNTIL may let some more days through.
    const goesOn = rule.until !== undefined || original.firstFrom(listedTo) !== undefined;
    const to = goesOn ? listedTo : (original.lastBefore(listedTo) ?? -Infinity);
    const uncounted = comparison.sourceOf({ ...rule, count: undefined }, []);
    const surplus = instantsBefore(withoutDaysOf(uncounted, source, context.workspace), context, to, MOST_DATES);
    return surplus.map((instant) => zone.dayAt(instant));
  }

  /** The flag's `COUNT`: the series' dates that are within reach, and what is then left of the rule's own `COUNT`. */
  private countFor(rule: Rule): number {
    const { original } = this;
    const { excluded, context } = original;
    const { reach } = this.comparison;
    const goesOn = original.firstFrom(reach) !== undefined;
    const within = original.countBefore(reach);
    if (!goesOn) return Math.min(within, 1e9);
    const usedUp = countBetween(countableSource(rule, excluded, context, original.options), context, -Infinity, reach);
    return within + Math.max((rule.count ?? 0) - usedUp, 0);
  }
}

/** The better of the rule's own flag and a list of its dates: the first that is exact, or else stays right longer. */
export function closestFlag(original: Original, start: Anchor, comparison: TaskComparison): Attempt {
  const search = new FlagSearch(original, start, comparison);
  const own = original.isRolled ? undefined : search.ownFlag();
  if (own && hasSameStarts(own)) return own;
  const listed = search.listedFlag() ?? refuse('cannot-convert', 'The dates make no valid flag.');
  if (!own || hasSameStarts(listed)) return listed;
  const rightUntil = ({ difference }: Attempt): number => (difference === 'unknown' ? Infinity : difference);
  return rightUntil(own) >= rightUntil(listed) ? own : listed;
}
