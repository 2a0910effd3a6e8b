import { WEEKDAYS } from '../../../grammar/keywords.js';
import type { Month } from '../../calendars/calendar-system.js';
import { anchorOn, checkedWall, type AnchoredRule } from '../../engine/anchor.js';
import { lowerRule, type LoweredRule, type RuleContext } from '../../engine/lower-rule.js';
import { expandTimes } from '../../engine/patterns/time-parts.js';
import { instantsBefore } from '../../engine/queries.js';
import { sourceOfRule } from '../../engine/sources/rule-source.js';
import { ascending } from '../../engine/times.js';
import type { ByMonth, FrequencyRule } from '../../syntax/ast.js';
import { namesDays, picksDays, unended } from '../../syntax/parts.js';
import { monthValue } from '../../syntax/value-types.js';
import { DAY, dayOfWall, timeOfDay, weekdayOf, type Day } from '../../time/civil.js';
import { counted } from '../plan/parts-of-set.js';
import type { Drag } from './drag.js';
import { shiftRule } from './shift-rule.js';

// The ways in which a monthly or yearly rule can name one day of a month, and the same way of naming another.

/** The parts that name a day of a month. */
type DayParts = Pick<FrequencyRule, 'byMonthDay' | 'byDay' | 'bySetPos'>;

/** Every month has this day, apart from the short thirteenth month of calendars such as the Coptic. */
const SAFE_DAY = 28;

/** "The 30th, or the month's last day" as Outlook writes it: `BYMONTHDAY=28,29,30;BYSETPOS=-1`. */
function clamped(monthDay: number): DayParts {
  const byMonthDay = Array.from({ length: monthDay - SAFE_DAY + 1 }, (_, index) => SAFE_DAY + index);
  return { byMonthDay, bySetPos: [-1] };
}

/** Whether a rule takes the last day that its month has, of those from the 28th to some other. */
function isClamped({ byMonthDay = [], bySetPos }: DayParts): boolean {
  const lastDay = SAFE_DAY + byMonthDay.length - 1;
  const isRun = String(ascending(byMonthDay)) === String(clamped(lastDay).byMonthDay);
  return byMonthDay.length > 1 && isRun && String(bySetPos) === '-1';
}

function asMonthDay(rule: FrequencyRule, day: Day, month: Month): DayParts[] {
  const { byMonthDay = [], bySetPos } = rule;
  if (!isClamped(rule) && (byMonthDay.length > 1 || bySetPos)) return [];
  const fromEnd = day - month.start - month.length;
  if (byMonthDay[0] === fromEnd) return [{}];
  const monthDay = day - month.start + 1;
  const plain = { byMonthDay: [monthDay], bySetPos: undefined };
  const mendsItself = rule.skip ? rule.skip !== 'OMIT' : rule.prefix !== undefined;
  if (monthDay <= SAFE_DAY || mendsItself) return [plain];
  return [plain, { byMonthDay: [-1], bySetPos: undefined }, clamped(monthDay)];
}

function asWeekday({ byDay = [], byMonthDay, bySetPos }: FrequencyRule, day: Day, month: Month): DayParts[] {
  const numbers = [...byDay.flatMap(({ ordinal }) => ordinal ?? []), ...(bySetPos ?? [])];
  if (byDay.length > 1 || numbers.length !== 1 || byMonthDay) return [];
  const fromStart = Math.floor((day - month.start) / 7) + 1;
  const fromEnd = Math.floor((day - month.start - month.length) / 7);
  // Most months have no fifth.
  const ordinal = numbers[0] === fromEnd || fromStart === 5 ? fromEnd : fromStart;
  const weekday = WEEKDAYS[weekdayOf(day)] ?? 'MO';
  return [bySetPos ? { byDay: [{ weekday }], bySetPos: [ordinal] } : { byDay: [{ weekday, ordinal }] }];
}

/**
 * The ways to name a day in a rule's own style; none if the rule does not name one day of a month. The last is right in every
 * month. Those before it are plainer, but only right in months of some lengths.
 */
function waysToName(day: Day, month: Month, rule: FrequencyRule): DayParts[] {
  if (rule.ttSkip || picksDays(rule, 'byMonth', 'byMonthDay', 'byDay')) return [];
  const countsInYear = rule.freq === 'YEARLY' && !rule.byMonth && namesDays(rule);
  if (countsInYear) return [];
  return rule.byDay ? asWeekday(rule, day, month) : asMonthDay(rule, day, month);
}

/** Four years of months, so that every length of every month is among them. */
const DATES_COMPARED = 48;

/** Takes a monthly or yearly rule to the day that one of its dates is dragged to. The rule starts on its first date. */
export class NewDay {
  private readonly lowered: LoweredRule;
  private readonly fromMonth: Month;
  private readonly toMonth: Month;

  constructor(
    private readonly rule: FrequencyRule,
    private readonly context: RuleContext,
    private readonly drag: Drag,
  ) {
    this.lowered = lowerRule(rule, context);
    this.fromMonth = this.lowered.system.monthAt(dayOfWall(drag.fromWall));
    this.toMonth = this.lowered.system.monthAt(dayOfWall(drag.toWall));
  }

  /** The new rule and its start; `undefined` if the rule has no style in which to name the day. */
  find(): AnchoredRule | undefined {
    const { rule, context, drag } = this;
    const timed = shiftRule(rule, timeOfDay(drag.toWall) - timeOfDay(drag.fromWall), context);
    const [byMonth, firstMonth] = [this.newMonths(), this.firstMonth()];
    const hasOneTime = expandTimes(rule, context).length === 1;
    if (timed?.kind !== 'frequency' || byMonth?.length === 0 || !firstMonth || !hasOneTime) return undefined;

    const ways = waysToName(dayOfWall(drag.toWall), this.toMonth, rule).map((parts) => ({
      ...timed,
      byMonth,
      ...parts,
    }));
    const oldDates = instantsBefore(counted(sourceOfRule(rule, context), rule), context, Infinity, DATES_COMPARED);
    const inFirstMonth = this.contextOn(firstMonth.start);
    const dates = ways.map((way) =>
      instantsBefore(sourceOfRule(unended(way), inFirstMonth), inFirstMonth, Infinity, oldDates.length),
    );
    const plainest = ways.find((_, index) => String(dates[index]) === String(dates.at(-1)));
    const first = dates.at(-1)?.[0];
    if (!plainest || first === undefined) return undefined;

    const firstDay = drag.clock.zone.dayAt(first);
    // `SKIP=FORWARD` can put it into the next month, from which the interval would count.
    if (firstDay >= firstMonth.start + firstMonth.length) return undefined;
    const after = this.contextOn(firstDay);
    return { rule: this.withoutImpliedParts(plainest, after), anchor: after.anchor };
  }

  private contextOn(day: Day): RuleContext {
    const { toWall, clock } = this.drag;
    return { ...this.context, anchor: anchorOn(clock, checkedWall(day * DAY + timeOfDay(toWall))) };
  }

  /** The new `BYMONTH`. It is empty if the rule cannot take the target's month. */
  private newMonths(): readonly ByMonth[] | undefined {
    const { rule, fromMonth, toMonth } = this;
    const months = rule.byMonth ?? this.lowered.months?.slice(0, 1).map(monthValue);
    if (!months || fromMonth.code === toMonth.code) return months;
    // Most years have no leap month.
    return months.length === 1 && Number.isInteger(toMonth.code) ? [toMonth.code] : [];
  }

  /** The start's month, moved as far as the dragged date's. */
  private firstMonth(): Month | undefined {
    const { fromMonth, toMonth } = this;
    const { system, startDay, freq } = this.lowered;
    const old = system.monthAt(startDay);
    if (freq === 'YEARLY') {
      // Lunar years differ in their numbers of months.
      const years = system.yearAt(toMonth.start).index - system.yearAt(fromMonth.start).index;
      const code = fromMonth.code === toMonth.code ? old.code : toMonth.code;
      return system.year(system.yearAt(startDay).index + years).months.find((month) => month.code === code);
    }
    let month = toMonth;
    for (let index = fromMonth.index; index > old.index; index--) month = system.monthAt(month.start - 1);
    return month;
  }

  /** A rule without the parts that the old one left to its start, if the new start gives them too. */
  private withoutImpliedParts(pinned: FrequencyRule, after: RuleContext): FrequencyRule {
    const { byMonth, byMonthDay } = this.rule;
    const bare = { ...pinned, byMonth: byMonth && pinned.byMonth, byMonthDay: byMonthDay && pinned.byMonthDay };
    const daysOf = (rule: FrequencyRule): string => {
      const { months, monthDays } = lowerRule(rule, after);
      return `${months} ${monthDays}`;
    };
    return daysOf(bare) === daysOf(pinned) ? bare : pinned;
  }
}
