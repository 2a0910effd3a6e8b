import type { Draft } from '../../syntax/ast.js';
import { isSubDaily } from '../../syntax/parts.js';
import type { ClockTime } from '../../time/civil.js';
import type { Wording } from './saying.js';

/** More times than this are said as hours and minutes. */
const MOST_CLOCKS = 8;
/** Fewer times than this are listed, even if they are evenly spaced. */
const FEWEST_STEPS = 5;

const minutesOf = ({ hour, minute }: ClockTime): number => hour * 60 + minute;

/** The minutes between some times, if they are evenly spaced. */
function evenStep(clocks: readonly ClockTime[]): number | undefined {
  const minutes = clocks.map(minutesOf);
  const [first = 0, second = 0] = minutes;
  return minutes.every((each, index) => each === first + index * (second - first)) ? second - first : undefined;
}

/** A rule that is finer than daily and keeps some hours in a row runs from the first of them to the end of the last. */
function joinHours(rule: Draft<Wording>): void {
  const { byHour = [] } = rule;
  const [first, last] = [byHour[0], byHour.at(-1)];
  if (first === undefined || last === undefined || last - first !== byHour.length - 1 || rule.ttTimes || rule.bySetPos)
    return;
  rule.window = { from: { hour: first, minute: 0, second: 0 }, to: { hour: last, minute: 59, second: 0 } };
  rule.byHour = undefined;
}

/** Joins the time parts into times of day, where that is shorter to say. `start` is the start's time, if it is known. */
export function joinTimes(rule: Draft<Wording>, start: ClockTime | undefined): void {
  if (isSubDaily(rule.freq)) return joinHours(rule);
  // Parts left unsaid come from the start.
  const byHour = rule.byHour ?? (rule.byMinute && start && [start.hour]);
  const byMinute = rule.byMinute ?? (start && [start.minute]);
  const { bySecond } = rule;
  if (
    !byHour ||
    !byMinute ||
    bySecond?.includes(60) ||
    byHour.length * byMinute.length * (bySecond?.length ?? 1) > 1440
  )
    return;
  const clocks = byHour.flatMap((hour) =>
    byMinute.flatMap((minute) => (bySecond ?? [0]).map((second) => ({ hour, minute, second }))),
  );
  const isWholeMinutes = clocks.every(({ second }) => second === 0);
  const [from, to] = [clocks[0], clocks.at(-1)];
  const step = isWholeMinutes && clocks.length >= FEWEST_STEPS && !rule.bySetPos ? evenStep(clocks) : undefined;
  // A window from 09:00 to 16:59 would be read as whole hours.
  if (step && from && to && to.minute !== 59) rule.window = { from, to, step };
  else if (clocks.length <= MOST_CLOCKS) rule.clocks = clocks;
  else return;
  rule.isSharp = bySecond !== undefined && isWholeMinutes && start?.second !== 0;
  rule.byHour = rule.byMinute = rule.bySecond = undefined;
}
