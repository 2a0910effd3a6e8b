import { WEEKDAYS } from '../../grammar/keywords.js';
import type { Decider } from '../../grammar/parts.js';
import type { CalendarSystem } from '../calendars/calendar-system.js';
import { gregorian } from '../calendars/gregorian.js';
import { scaleOf } from '../calendars/scales.js';
import { weekendsOnly } from '../calendars/work-calendar.js';
import { WorkDays } from '../calendars/work-days.js';
import { refuse } from '../diagnostics/error.js';
import type { ByDay, Frequency, FrequencyRule } from '../syntax/ast.js';
import { countsWeekdays, deciderOf, isByMonths, namesDays, type DayField } from '../syntax/parts.js';
import { monthCode } from '../syntax/value-types.js';
import { dayOfWall, weekdayOf, type Day } from '../time/civil.js';
import type { Anchor } from './anchor.js';
import { ascending } from './times.js';
import { Workspace } from './workspace.js';

/** The dialects. */
export const DIALECTS = ['rfc5545', 'ticktick'] as const;

/** Whose reading of a rule applies where RFC 5545 and TickTick differ. */
export type Dialect = (typeof DIALECTS)[number];

/** What a rule needs to know besides itself. */
export interface RuleContext {
  readonly anchor: Anchor;
  readonly dialect: Dialect;
  /** A lunar rule fires in a leap month as well as in the month before it. */
  readonly alsoInLeapMonth: boolean;
  readonly workDays: WorkDays;
  readonly workspace: Workspace;
}

/** What to do about a day or a month that does not exist: move back one, omit it, or move forward one. */
export type Mend = -1 | 0 | 1;

/** The weekdays of a `BYDAY`. */
export interface Weekdays {
  /** A bit for each weekday that has no number. */
  readonly every: number;
  /** `ordinal * 7 + weekday` for each that has one. */
  readonly numbered: readonly number[];
  /** Whether the numbers count within the year, not the month. */
  readonly inYear: boolean;
}

/** The limits that a rule puts on a day. Each list is ascending. */
export interface DayLimits {
  readonly system: CalendarSystem;
  readonly weekStart: number;
  /** The most that the rule's parts must know of a day. It bounds what may be remembered from one period for another. */
  readonly decidedBy: Decider;
  readonly months: readonly number[] | undefined;
  readonly weeks: readonly number[] | undefined;
  readonly yearDays: readonly number[] | undefined;
  readonly easterOffsets: readonly number[] | undefined;
  readonly monthDays: readonly number[] | undefined;
  readonly weekdays: Weekdays | undefined;
  /** For a positive month day that its month lacks. */
  readonly mendMonthEnd: Mend;
}

/** The limit that each part is lowered to. */
interface LimitOfPart {
  byMonth: 'months';
  byWeekNo: 'weeks';
  byYearDay: 'yearDays';
  byEaster: 'easterOffsets';
  byMonthDay: 'monthDays';
  byDay: 'weekdays';
  ttWorkday: 'workday';
}

/** A new part that picks days fails to compile here until it has a limit, so that the engine cannot pass over it. */
type HasEveryLimit = Readonly<Record<LimitOfPart[DayField], unknown>>;

/** A frequency rule with its defaults filled in and its extensions put in standard terms. */
export interface LoweredRule extends DayLimits {
  readonly freq: Frequency;
  readonly interval: number;
  readonly startDay: Day;
  readonly positions: readonly number[] | undefined;
  /** For a missing year day, or a negative month day that its month lacks. */
  readonly mendDay: Mend;
  readonly mendMonth: Mend;
  readonly workday: 1 | -1 | undefined;
}

const MENDS = { BACKWARD: -1, OMIT: 0, FORWARD: 1 } as const;
/** No second period fits in 9,999 years at these intervals. Cutting larger ones keeps the arithmetic exact. */
const LONGEST_INTERVAL = {
  SECONDLY: 4e11,
  MINUTELY: 6e9,
  HOURLY: 1e8,
  DAILY: 4e6,
  WEEKLY: 6e5,
  MONTHLY: 2e5,
  YEARLY: 2e4,
};

function lowerWeekdays(byDay: readonly ByDay[], rule: FrequencyRule): Weekdays {
  const takesNumbers = countsWeekdays(rule);
  const numbered: number[] = [];
  let every = 0;
  for (const { weekday, ordinal } of byDay) {
    if (ordinal !== undefined && takesNumbers) numbered.push(ordinal * 7 + WEEKDAYS.indexOf(weekday));
    else every |= 1 << WEEKDAYS.indexOf(weekday);
  }
  return { every, numbered: ascending(numbered), inYear: rule.freq === 'YEARLY' && !rule.byMonth };
}

/** Lowers a rule onto the standard engine. */
export function lowerRule(rule: FrequencyRule, { anchor, dialect, alsoInLeapMonth }: RuleContext): LoweredRule {
  const { freq, prefix, byMonth, byWeekNo, byYearDay, byEaster, byMonthDay, byDay, bySetPos, ttWorkday } = rule;
  const scale = scaleOf(rule);
  const system =
    scale.system ??
    refuse(
      'unsupported-calendar',
      `${prefix}: rules cannot be expanded: which variant of the calendar the app uses is not known.`,
    );
  const startDay = dayOfWall(anchor.wall);
  const hasMonths = isByMonths(freq);
  const takesStartsDay = !namesDays(rule);
  const decidedBy = deciderOf(rule);
  let months = byMonth?.map(monthCode);
  let monthDays = ttWorkday ? undefined : byMonthDay;
  let weekdays = byDay && lowerWeekdays(byDay, rule);

  if (takesStartsDay && (freq === 'WEEKLY' || (hasMonths && byWeekNo))) {
    weekdays = { every: 1 << weekdayOf(startDay), numbered: [], inYear: false };
  } else if (takesStartsDay && hasMonths) {
    const month = system.monthAt(startDay);
    monthDays = [startDay - month.start + 1];
    if (freq === 'YEARLY') months ??= [prefix ? Math.floor(month.code) : month.code];
  }
  if (alsoInLeapMonth && scale.leapMonths.length > 1)
    months = months?.flatMap((code) => [code, Math.floor(code) + 0.5]);

  const skip = hasMonths && rule.skip ? MENDS[rule.skip] : undefined;
  const mendDay = skip ?? (prefix ? -1 : 0);
  return {
    freq,
    interval: Math.min(rule.interval ?? 1, LONGEST_INTERVAL[freq]),
    startDay,
    // Days and weeks are the same in every calendar, and Gregorian years are the cheapest to count.
    system: hasMonths || decidedBy !== 'week' ? system : gregorian,
    decidedBy,
    weekStart: rule.wkst ? WEEKDAYS.indexOf(rule.wkst) : 0,
    months: months && ascending(months),
    weeks: byWeekNo && ascending(byWeekNo),
    yearDays: byYearDay && ascending(byYearDay),
    easterOffsets: byEaster && ascending(byEaster),
    monthDays: monthDays && ascending(monthDays),
    weekdays,
    positions: bySetPos && ascending(bySetPos),
    mendMonthEnd: skip ?? (hasMonths && dialect === 'ticktick' ? -1 : mendDay),
    mendDay,
    mendMonth: skip ?? 0,
    workday: ttWorkday,
  } satisfies HasEveryLimit & LoweredRule;
}

/** Whether a rule names only days that its calendar's months never have, and mends none of them. */
export function namesNoRealDay(rule: FrequencyRule, dialect: Dialect): boolean {
  const { byMonthDay, byMonth = [0], skip, prefix, ttWorkday } = rule;
  if (!byMonthDay || ttWorkday || (skip ? skip !== 'OMIT' : prefix || dialect === 'ticktick')) return false;
  const { monthDays, shortMonths } = scaleOf(rule);
  const nearest = byMonthDay.reduce((least, day) => Math.min(least, Math.abs(day)), Infinity);
  return byMonth.every((month) => nearest > (shortMonths?.[monthCode(month)] ?? monthDays));
}

/** The context for a rule of pure RFC 5545 that is known to be quick to follow, and so needs no limit. */
export function plainContext(anchor: Anchor): RuleContext {
  const workDays = WorkDays.of(weekendsOnly);
  return { anchor, dialect: 'rfc5545', alsoInLeapMonth: false, workDays, workspace: new Workspace(Infinity) };
}
