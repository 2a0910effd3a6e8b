// The shapes that some days might have, before their intervals are known. The likelier ones come first.
import { WEEKDAYS, type Weekday } from '../../../grammar/keywords.js';
import { gregorian } from '../../calendars/gregorian.js';
import { dateFromDay, daysInMonth, weekdayOf } from '../../time/civil.js';
import { weekdaysIn } from '../plain-rule.js';
import { POSITIONS, type Position, type Shape } from './shape.js';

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
function positionsOf(day: number, weekdays: readonly Weekday[]): Position[] {
  const { start, length } = gregorian.monthAt(day);
  const month = Array.from({ length }, (_, index) => start + index);
  const named = month.filter((each) => weekdays.some((weekday) => WEEKDAYS[weekdayOf(each)] === weekday));
  return POSITIONS.filter((position) => named.at(position > 0 ? position - 1 : position) === day);
}

function monthGuesses(day: number, freq: 'MONTHLY' | 'YEARLY', sets: readonly (readonly Weekday[])[]): Shape[] {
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

/** The guesses of one frequency. `isRough` is for days of which some may be off the shape. */
export function guessesFor(
  days: readonly number[],
  freq: Shape['freq'],
  weekStart: Weekday,
  isRough: boolean,
): Shape[] {
  if (freq === 'DAILY') return [{ freq, interval: 1 }];
  // Among the odd week starts and sets of weekdays, one would fit roughly by chance.
  if (freq === 'WEEKLY') return weeklyGuesses(days, isRough ? [weekStart, 'MO', 'SU'] : [weekStart, ...WEEKDAYS]);
  const sets = isRough ? USUAL_WEEKDAYS : [...USUAL_WEEKDAYS, ...anyWeekdays()];
  return days.slice(0, isRough ? DAYS_TRIED : 1).flatMap((day) => monthGuesses(day, freq, sets));
}
