import { WEEKDAYS, type Weekday } from '../../grammar/keywords.js';
import { gregorian } from '../calendars/gregorian.js';
import { anchorAtWall } from '../engine/anchor.js';
import { lowerRule, plainContext, type RuleContext } from '../engine/lower-rule.js';
import { periodIndex } from '../engine/patterns/periods.js';
import { countBetween } from '../engine/queries.js';
import type { Source } from '../engine/source.js';
import { sourceOfRule } from '../engine/sources/rule-source.js';
import type { RuleValues } from '../syntax/ast.js';
import { dateFromDay, DAY, daysInMonth, weekdayOf, type Day } from '../time/civil.js';
import { weekdaysIn } from './plain-rule.js';
import { POSITIONS, ruleOfShape, type Position, type Shape } from './shape.js';

/** A shape of a month is guessed from each of this many days, since the first few may be off it. */
const DAYS_TRIED = 6;

/** The sets of weekdays that Outlook offers besides a single one: its "weekday", "weekend day" and "day". */
export const USUAL_WEEKDAYS: readonly (readonly Weekday[])[] = [WEEKDAYS.slice(0, 5), WEEKDAYS.slice(5), WEEKDAYS];

/** Each of the 127 sets of weekdays, from its bits. */
function anyWeekdays(): Weekday[][] {
  return Array.from({ length: 127 }, (_, index) => weekdaysIn(index + 1).map(({ weekday }) => weekday));
}

function weeklyGuesses(days: readonly number[], weekStarts: readonly Weekday[]): Shape[] {
  const counts = WEEKDAYS.map((_, index) => days.filter((day) => weekdayOf(day) === index).length);
  const moreOftenThan = (least: number): Weekday[] => WEEKDAYS.filter((_, index) => (counts[index] ?? 0) > least);
  // The second set leaves out the odd Saturday that is worked.
  return [moreOftenThan(0), moreOftenThan(Math.max(...counts) / 2)].flatMap((weekdays) =>
    weekStarts.map((weekStart) => ({ freq: 'WEEKLY', interval: 1, weekdays, weekStart })),
  );
}

/** The positions that a day has among its month's days on some weekdays. */
function positionsOf(day: Day, weekdays: readonly Weekday[]): Position[] {
  const { start, length } = gregorian.monthAt(day);
  const month = Array.from({ length }, (_, index) => start + index);
  const named = month.filter((each) => weekdays.some((weekday) => WEEKDAYS[weekdayOf(each)] === weekday));
  return POSITIONS.filter((position) => named.at(position > 0 ? position - 1 : position) === day);
}

function monthGuesses(day: Day, freq: 'MONTHLY' | 'YEARLY', sets: readonly (readonly Weekday[])[]): Shape[] {
  const date = dateFromDay(day);
  const base = { freq, interval: 1, month: freq === 'YEARLY' ? date.month : undefined };
  // A month's last day also stands for the later days that it lacks.
  const isLast = date.day === daysInMonth(date.year, date.month);
  const monthDays = Array.from({ length: isLast ? 32 - date.day : 1 }, (_, index) => date.day + index);
  return [
    ...monthDays.map((monthDay) => ({ ...base, monthDay })),
    ...[[WEEKDAYS[weekdayOf(day)] ?? 'MO'], ...sets].flatMap((weekdays) =>
      positionsOf(day, weekdays).map((position) => ({ ...base, weekdays, position })),
    ),
  ];
}

/** The shapes of one frequency that some days might have, before their intervals are known, the likeliest first. `isRough` is for days of which some may be off the shape. */
function guessesFor(days: readonly number[], freq: Shape['freq'], weekStart: Weekday, isRough: boolean): Shape[] {
  if (freq === 'DAILY') return [{ freq, interval: 1 }];
  // Among the odd week starts and sets of weekdays, one would fit roughly by chance.
  if (freq === 'WEEKLY') return weeklyGuesses(days, isRough ? [weekStart, 'MO', 'SU'] : [weekStart, ...WEEKDAYS]);
  const sets = isRough ? USUAL_WEEKDAYS : [...USUAL_WEEKDAYS, ...anyWeekdays()];
  return days.slice(0, isRough ? DAYS_TRIED : 1).flatMap((day) => monthGuesses(day, freq, sets));
}

/** A shape, and how it compares with some days. */
export interface RankedShape {
  readonly shape: Shape;
  /** The first of the days that it has. */
  readonly firstDay: number;
  /** The days that it lacks, and its own that are not among them, from the first day to the last. */
  readonly corrections: number;
}

/** What a shape may get wrong: nothing, only days that are not wanted, or days of both kinds. */
export type Tolerance = 'exact' | 'surplus' | 'rough';

const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** A shape's rule on bare days, from one of them. */
function onDays(shape: Shape, firstDay: number): { source: Source; context: RuleContext } {
  const context = plainContext(anchorAtWall(firstDay * DAY, true));
  return { source: sourceOfRule(ruleOfShape(shape), context), context };
}

/** The days that a guess has; `undefined` as soon as it lacks too many. */
function daysOn(guess: Shape, days: readonly number[], mostMissed: number): number[] | undefined {
  const { source } = onDays(guess, days[0] ?? 0);
  const found: number[] = [];
  for (const [index, day] of days.entries()) {
    if (source.scan(day, day + 1).total > 0) found.push(day);
    else if (index - found.length >= mostMissed) return undefined;
  }
  return found;
}

/** A guess with each interval that the days suggest: the longest that has them all, and that of the last two. */
function withIntervals(guess: Shape, days: readonly number[], isRough: boolean): RankedShape[] {
  const fitting = daysOn(guess, days, isRough ? days.length / 2 : 0) ?? [];
  const lastDay = fitting.at(-1);
  if (lastDay === undefined) return [];
  const lowered = lowerRule({ ...ruleOfShape(guess), wkst: guess.weekStart }, onDays(guess, lastDay).context);
  const periodsBack = (day: Day): number => periodIndex(lowered, lastDay * DAY) - periodIndex(lowered, day * DAY);
  const distances = fitting.map(periodsBack).filter((periods) => periods > 0);
  const ofAll = distances.reduce(greatestDivisor, 0) || 1;
  // A forgetting curve settles into its last interval.
  const intervals = new Set(isRough ? [ofAll, distances.at(-1) ?? 1] : [ofAll]);

  return [...intervals].flatMap((interval) => {
    const shape = { ...guess, interval };
    const inStep = fitting.filter((day) => periodsBack(day) % interval === 0);
    // Any two lunar birthdays are "every 354 days" or the like.
    if (inStep.length <= days.length / 2) return [];
    const [firstDay = lastDay] = inStep;
    const { source, context } = onDays(shape, firstDay);
    const surplus = countBetween(source, context, -Infinity, (lastDay + 1) * DAY) - inStep.length;
    return { shape, firstDay, corrections: days.length - inStep.length + surplus };
  });
}

/**
 * The shapes that are right about some days more often than wrong, the best first. Those that are as good come in the order of
 * the rule's own frequency and week start, so every seventh day is daily or weekly as it was written.
 */
export function* rankShapes(
  days: readonly number[],
  tolerance: Tolerance,
  rule: RuleValues | undefined,
): Generator<RankedShape> {
  const isRough = tolerance === 'rough';
  const frequencies = new Set([...FREQUENCIES.filter((freq) => freq === rule?.freq), ...FREQUENCIES]);
  const seen = new Set<string>();
  const inexact: RankedShape[] = [];
  for (const freq of frequencies) {
    for (const guess of guessesFor(days, freq, rule?.wkst ?? 'MO', isRough)) {
      for (const ranked of withIntervals(guess, days, isRough)) {
        const key = JSON.stringify(ruleOfShape(ranked.shape));
        if (seen.has(key)) continue;
        seen.add(key);
        // Nothing can beat it, and most callers want no other.
        if (ranked.corrections === 0) yield ranked;
        else if (tolerance !== 'exact' && ranked.corrections < days.length) inexact.push(ranked);
      }
    }
  }
  yield* inexact.sort((a, b) => a.corrections - b.corrections);
}
