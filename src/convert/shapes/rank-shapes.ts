import { anchorAtWall } from '../../engine/anchor.js';
import { lowerRule, type RuleContext } from '../../engine/lower-rule.js';
import { periodIndex } from '../../engine/patterns/periods.js';
import { plainContext } from '../../engine/plain-context.js';
import { countBetween } from '../../engine/search/queries.js';
import type { Source } from '../../engine/source.js';
import { sourceOfRule } from '../../engine/sources/source-of-rule.js';
import type { RuleValues } from '../../syntax/ast.js';
import { DAY } from '../../time/civil.js';
import { guessesFor } from './guesses.js';
import { ruleOfShape, type Shape } from './shape.js';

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
  const periodsBack = (day: number): number => periodIndex(lowered, lastDay * DAY) - periodIndex(lowered, day * DAY);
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
