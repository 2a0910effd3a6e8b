import { WEEKDAYS } from '../../grammar/keywords.js';
import { gregorian } from '../calendars/gregorian.js';
import { lowerRule, type LoweredRule, type RuleContext } from '../engine/lower-rule.js';
import { CurvePattern } from '../engine/patterns/erule-patterns.js';
import { needsHolidays } from '../engine/patterns/skip-pattern.js';
import { expandTimes } from '../engine/patterns/time-parts.js';
import type { Draft, FrequencyRule, Rule, SkippedDays } from '../syntax/ast.js';
import { isSubDaily, picksDays, withoutTimes } from '../syntax/parts.js';
import { recurrenceOf } from '../syntax/recurrence.js';
import { monthValue } from '../syntax/value-types.js';
import { ALL_MONTHS, dayOfWall, monthLengths } from '../time/civil.js';
import { validate } from '../validate/validate.js';

/** A rule that stands in for another, with nothing of TickTick's or of RFC 7529, and no `COUNT` or `UNTIL`. */
export interface PlainRule {
  readonly rule: FrequencyRule;
  /** Whether the two give the same dates once the start is some weeks past. If not, it differs on holidays. */
  readonly isFaithful: boolean;
}

const EVERY_DAY = 127;
const DROPPED_FIELDS = [
  'count',
  'until',
  'prefix',
  'rscale',
  'skip',
  'ttSkip',
  'ttWorkday',
  'extraParts',
  'spelling',
] as const;

/** The `BYDAY` that has a bit for each weekday, from Monday. */
export function weekdaysIn(mask: number): NonNullable<FrequencyRule['byDay']> {
  return WEEKDAYS.filter((_, index) => (mask >> index) & 1).map((weekday) => ({ weekday }));
}

/** The weekdays that a `TT_SKIP` keeps in a year with no holidays. */
function keptWeekdays(skipped: readonly SkippedDays[] | undefined, weekend: number): number {
  if (skipped?.includes('OFFICIAL_WORKDAY')) return weekend;
  return skipped?.includes('WEEKEND') ? EVERY_DAY & ~weekend : EVERY_DAY;
}

/** Writes out the day that the rule takes from its start. */
function spellDay(plain: Draft<FrequencyRule>, { months, monthDays, weekdays }: LoweredRule): void {
  plain.byMonth ??= months?.map(monthValue);
  plain.byMonthDay ??= monthDays;
  plain.byDay ??= weekdays && weekdaysIn(weekdays.every);
}

/** Says "this day, or the month's last" without `SKIP`. False if that cannot be done. */
function spellMonthEnd(plain: Draft<FrequencyRule>, lowered: LoweredRule, isOncePerDay: boolean): boolean {
  const { monthDays = [], yearDays = [], mendMonthEnd, mendDay } = lowered;
  const lengths = monthLengths(lowered.months);
  const [earliest = 0, latest = 0] = [monthDays[0], monthDays.at(-1)];
  if (mendDay !== 0 && (-earliest > Math.min(...lengths) || yearDays.some((day) => Math.abs(day) > 365))) return false;
  if (mendMonthEnd === 0 || latest <= Math.min(...lengths)) return true;
  if (mendMonthEnd > 0) return false;

  spellDay(plain, lowered);
  const longest = Math.max(...lengths);
  if (latest >= longest || monthDays.includes(-1)) {
    plain.byMonthDay = [...new Set(monthDays.map((day) => (day >= longest ? -1 : day)))];
    return true;
  }
  if (!isOncePerDay || earliest < 0 || plain.bySetPos || picksDays(plain, 'byMonth', 'byMonthDay')) return false;
  if (plain.freq === 'YEARLY' && plain.byMonth?.length !== 1) {
    if (lowered.interval > 1) return false;
    plain.freq = 'MONTHLY';
  }
  // The last of the 28th up to the day is that day, or the end of a shorter month.
  const days = [...new Set([...monthDays, 28, 29, latest])].sort((a, b) => a - b);
  plain.byMonthDay = days;
  plain.bySetPos = monthDays.map((day) => (day === latest ? -1 : days.indexOf(day) + 1));
  return true;
}

function limitWeekdays(plain: Draft<FrequencyRule>, lowered: LoweredRule, kept: number): boolean {
  if (kept === EVERY_DAY) return true;
  spellDay(plain, lowered);
  const before = plain.byDay ?? weekdaysIn(EVERY_DAY);
  plain.byDay = before.filter(({ weekday }) => (kept >> WEEKDAYS.indexOf(weekday)) & 1);
  // A skip comes after BYSETPOS, but BYDAY before it.
  const shiftsPositions =
    plain.bySetPos && plain.freq !== 'DAILY' && !isSubDaily(plain.freq) && plain.byDay.length < before.length;
  return plain.byDay.length > 0 && !shiftsPositions;
}

function fromFrequency(rule: FrequencyRule, context: RuleContext): FrequencyRule | undefined {
  const lowered = lowerRule(rule, context);
  if (lowered.system !== gregorian) return undefined;
  const plain: Draft<FrequencyRule> = context.anchor.allDay ? withoutTimes(rule) : { ...rule };
  for (const field of DROPPED_FIELDS) plain[field] = undefined;
  const isInEveryMonth = rule.freq === 'YEARLY' && rule.byMonthDay && !picksDays(rule, 'byMonthDay', 'byDay');
  // Libraries differ on what these two leave unsaid.
  if (rule.byWeekNo) spellDay(plain, lowered);
  else if (isInEveryMonth && !lowered.weekdays?.numbered.length) plain.byMonth = ALL_MONTHS;

  const isOncePerDay = expandTimes(rule, context).length === 1;
  const { weekend } = context.workDays;
  if (rule.ttWorkday) {
    if (!isOncePerDay || weekend === EVERY_DAY) return undefined;
    Object.assign(plain, {
      byMonthDay: undefined,
      byDay: weekdaysIn(EVERY_DAY & ~weekend),
      bySetPos: [rule.ttWorkday],
    });
  }
  const isSpelt =
    spellMonthEnd(plain, lowered, isOncePerDay) && limitWeekdays(plain, lowered, keptWeekdays(rule.ttSkip, weekend));
  return isSpelt ? plain : undefined;
}

/** The plain rule that follows a rule best from the same start, if any does. */
export function plainRule(rule: Rule, context: RuleContext): PlainRule | undefined {
  let plain: FrequencyRule | undefined;
  if (rule.kind === 'frequency') {
    plain = fromFrequency(rule, context);
  } else if (rule.kind === 'forgettingCurve') {
    const day = dayOfWall(context.anchor.wall);
    const kept = keptWeekdays(rule.ttSkip, context.workDays.weekend);
    const isInStep = new CurvePattern(day, rule.cycle ?? 0, [0]).scan(day + 30, day + 31).total > 0;
    const byDay = kept === EVERY_DAY ? undefined : weekdaysIn(kept);
    plain = isInStep && kept !== 0 ? { kind: 'frequency', freq: 'DAILY', interval: 15, byDay } : undefined;
  }
  // What only the lenient profile lets through cannot be passed on.
  if (!plain || !validate(recurrenceOf(plain), { profile: 'standard' }).valid) return undefined;
  const usesHolidays = needsHolidays(rule.ttSkip) || (rule.kind === 'frequency' && rule.ttWorkday !== undefined);
  return { rule: plain, isFaithful: !usesHolidays || !context.workDays.traits.hasSpecialDays };
}
