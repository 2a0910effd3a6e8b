import { WEEKDAYS } from '../../../../grammar/keywords.js';
import { isBlank, type Fields } from '../../../diagnostics/arguments.js';
import { refuse } from '../../../diagnostics/error.js';
import { quote } from '../../../diagnostics/quote.js';
import { expand } from '../../../expand/expand.js';
import { DAY, dayOfWall, END_DAY, FIRST_DAY, mod } from '../../../time/civil.js';
import { printWall } from '../../../time/time-text.js';
import { withWallReader } from '../times/calendar-clock.js';
import { drawSeries } from '../times/draw-series.js';
import type { Timetable } from '../times/timetable.js';
import {
  readEventDuration,
  readWallLength,
  roughSeconds,
  type EventLength,
  type WallLength,
} from '../times/wall-length.js';
import { readAllDay, readDate, readEventZone } from './event-fields.js';

/** The fields of FullCalendar's own kind of recurrence, which needs no plugin. */
export const WEEKLY_FIELDS = ['daysOfWeek', 'startTime', 'endTime', 'startRecur', 'endRecur'];

/** Whether an event repeats by those fields. Any one of them is enough. */
export function isWeeklyEvent(event: Fields): boolean {
  return WEEKLY_FIELDS.some((field) => !isBlank(event[field]) && event[field] !== false);
}

/** The days of the week, from 0 for Sunday. FullCalendar also finds them in a string, such as `'[1,3]'` from a database. */
function readDaysOfWeek(value: unknown): number[] {
  if (isBlank(value) || value === false) return [0, 1, 2, 3, 4, 5, 6];
  const days = typeof value === 'string' ? (value.match(/[^\s,[\]"']/g) ?? []) : value;
  if (!Array.isArray(days) && !(days instanceof Set))
    refuse('invalid-argument', `daysOfWeek must be a list, not ${quote(value)}.`);
  return [...days].map((day: unknown) =>
    /^[0-6]$/.test(String(day))
      ? Number(day)
      : refuse(
          'invalid-argument',
          `daysOfWeek has ${quote(day)}, but its days are from 0 for Sunday to 6 for Saturday.`,
        ),
  );
}

function readTimeOfDay(value: unknown, name: string): WallLength | undefined {
  const time = value === false ? undefined : readWallLength(value, name);
  if (time?.months) refuse('invalid-duration', `${name} is a time of day, so it cannot have months or years.`);
  return time;
}

function lengthBetween(startTime: WallLength | undefined, endTime: WallLength | undefined): EventLength {
  if (!startTime || !endTime) return {};
  const seconds = roughSeconds(endTime) - roughSeconds(startTime);
  if (seconds < 0)
    refuse('conflicting-parts', "endTime is before startTime. Write 2 o'clock on the next day as '26:00'.");
  return { wall: { months: 0, days: 0, seconds } };
}

/** An event on some days of every week, from the day of `startRecur` to the last day that begins before `endRecur`. */
export function weeklyEvent(event: Fields): Timetable {
  const [startTime, endTime] = [readTimeOfDay(event.startTime, 'startTime'), readTimeOfDay(event.endTime, 'endTime')];
  const [from, to] = [readDate(event.startRecur, 'startRecur'), readDate(event.endRecur, 'endRecur')];
  const length = readEventDuration(event) ?? lengthBetween(startTime, endTime);
  const allDay = readAllDay(event) ?? (!startTime && !endTime);
  const zone = readEventZone(event);
  // A time such as 25:00 or -01:00 is on another day than the one that is named.
  const time = startTime ? roughSeconds(startTime) : 0;
  const weekdays = readDaysOfWeek(event.daysOfWeek).map((day) => WEEKDAYS[mod(day - 1 + dayOfWall(time), 7)]);
  // For such a time FullCalendar also takes the named day that is just outside the bounds.
  const clockSeconds = startTime?.seconds ?? 0;
  const [daysBefore, daysAfter] = [clockSeconds >= DAY ? 1 : 0, clockSeconds < 0 ? 1 : 0];

  return withWallReader(zone, (readWall) => {
    const [firstWall, endWall] = [from ? readWall(from.moment) : -Infinity, to ? readWall(to.moment) : Infinity];
    const firstDay = Math.max(Math.floor(firstWall / DAY) - daysBefore, FIRST_DAY - dayOfWall(time));
    const lastDay = Math.min(Math.ceil(endWall / DAY) + daysAfter, END_DAY - dayOfWall(time)) - 1;
    if (weekdays.length === 0 || endWall <= firstWall || lastDay < firstDay) return () => [];
    const until = printWall(lastDay * DAY + time).replace(/[-:]/g, '');
    const series = expand(`RRULE:FREQ=WEEKLY;BYDAY=${[...new Set(weekdays)].join()};UNTIL=${until}`, {
      start: printWall(firstDay * DAY + time),
      zone: zone?.name,
      duration: length.iso,
      profile: 'lenient',
    });
    return drawSeries({ series, length: length.wall, daysBy: allDay ? 'series' : undefined });
  });
}
