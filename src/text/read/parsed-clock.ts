import type { ClockTime } from '../../time/civil.js';

/** A time of day as it was said. */
export interface ParsedClock extends ClockTime {
  /** `'exact'` for "3pm", `'figures'` for "3:00", which is on the 24-hour clock unless more is said, and `'bare'` for "at 3". */
  readonly form: 'exact' | 'figures' | 'bare';
  /** It is exact only by its company, as the 3点 of 3点和下午5点 is. */
  readonly isInferred?: boolean;
}

/** The first and the last hour of each part of the day. The small hours of a night belong to the next day. */
const PARTS_OF_DAY = {
  dawn: [0, 7],
  morning: [0, 11],
  forenoon: [0, 12],
  midday: [10, 14],
  afternoon: [12, 23],
  evening: [17, 23],
  night: [17, 23],
} as const;

/** A part of the day that has a name. */
export type PartOfDay = keyof typeof PARTS_OF_DAY;

/** Why a time is refused that is not in the part of the day said with it. */
export const OUTSIDE_PART =
  'can fall on either of two days, or is not in that part of the day. Give the day and the time on the 24-hour clock, such as 00:00 or 23:59.';

/** A time of day, if there is such a one. */
export function clockOf(form: ParsedClock['form'], hour: number, minute = 0, second = 0): ParsedClock | undefined {
  return hour < 24 && minute < 60 && second < 60 ? { hour, minute, second, form } : undefined;
}

/** A time placed in a part of the day, if it can be there: 3 in the afternoon is 15:00. */
export function inPartOfDay(clock: ParsedClock, part: PartOfDay): ParsedClock | undefined {
  const [first, last] = PARTS_OF_DAY[part];
  const mayBeLater = clock.form !== 'exact' && clock.hour >= 1 && clock.hour <= 11;
  const hours = mayBeLater ? [clock.hour, clock.hour + 12] : [clock.hour];
  const hour = hours.find((each) => each >= first && each <= last);
  return hour === undefined ? undefined : { ...clock, hour, form: 'exact' };
}

/** A time with its AM or PM, if they agree. 12 AM is midnight, and 20:30 PM says the same thing twice. */
export function inHalfOfDay(clock: ParsedClock, half: 'morning' | 'afternoon'): ParsedClock | undefined {
  return inPartOfDay(clock.hour === 12 && half === 'morning' ? { ...clock, hour: 0 } : clock, half);
}

/** The seconds from midnight to a time of day. */
export function secondsOf({ hour, minute, second }: ClockTime): number {
  return hour * 3600 + minute * 60 + second;
}

/**
 * Whether any of some times might be in either half of the day. The first of "2:00 and 4:00 pm" might, and so might
 * "at 3", and the 5 of "at 9 and 5". "At 9" is taken as the morning, as on a timetable.
 */
export function lacksHalfOfDay(clocks: readonly ParsedClock[]): boolean {
  const open = clocks.filter(({ form, hour }) => form !== 'exact' && hour <= 12);
  if (open.length > 0 && clocks.some(({ form }) => form === 'exact')) return true;
  if (!open.some(({ form }) => form === 'bare')) return false;
  const isAscending = clocks.every(({ hour }, index) => hour >= (clocks[index - 1]?.hour ?? 0));
  const showsLongClock = clocks.some(({ hour }) => hour > 12 || hour === 0);
  return !showsLongClock && (!isAscending || open.some(({ hour }) => hour <= 6));
}
