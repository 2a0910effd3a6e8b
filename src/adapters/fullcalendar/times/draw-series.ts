import { refuse } from '../../../diagnostics/error.js';
import type { BaseSeries } from '../../../expand/series/base-series.js';
import { Occurrence } from '../../../expand/series/occurrence.js';
import { factsOf } from '../../../expand/series/series-facts.js';
import type { Series } from '../../../expand/series/series.js';
import { DAY, dayOfWall } from '../../../time/civil.js';
import { readMoment } from '../../../time/moment.js';
import { dateInView, wallInView } from './calendar-clock.js';
import { dateAt, isInView, occurrencesNear, timeAt, type EventTimes, type Timetable } from './timetable.js';
import { HOUR, type View } from './view.js';
import { addToWall, roughSeconds, type WallLength } from './wall-length.js';

/** A series, and what FullCalendar's form of an event says about it that a series cannot. */
export interface DrawnSeries {
  readonly series: BaseSeries;
  /** It overrides the series' own length, but not that of an `RDATE` period. */
  readonly length?: WallLength | undefined;
  /** For a timed series that is drawn as all-day: whose clock says which day a time is on. */
  readonly daysBy?: 'series' | 'calendar' | undefined;
  /** The excluding rules that have starts of their own. */
  readonly exclusions?: readonly Series[];
  /** The days to leave out, where the calendar's clock gives the days. */
  readonly excludedDays?: readonly number[];
}

/** Occurrences that are left out do not count towards the limit on results, so they need a limit of their own. */
const MOST_READ = 1_000_000;

function isExcluded(occurrence: Occurrence, { exclusions = [], excludedDays = [] }: DrawnSeries, view: View): boolean {
  const shownDay = (): number => dayOfWall(wallInView(readMoment(occurrence, 'The start'), view));
  if (excludedDays.length > 0 && excludedDays.includes(shownDay())) return true;
  return exclusions.some((rule) =>
    rule.includes(factsOf(rule).anchor.hasZone ? occurrence.epochMilliseconds : occurrence.wall * 1000),
  );
}

/** The drawn's length, unless the occurrence is a period. */
function givenLength(occurrence: Occurrence, { series, length }: DrawnSeries): WallLength | undefined {
  return factsOf(series).periods?.has(occurrence.epochMilliseconds / 1000) ? undefined : length;
}

/** The length that an occurrence has on a clock with no DST. */
function steadyLength(occurrence: Occurrence, drawn: DrawnSeries): WallLength | undefined {
  const own = occurrence.frame.length;
  return givenLength(occurrence, drawn) ?? (own && { months: 0, ...own });
}

/** An occurrence as whole days. A length that ends within a day covers that day. */
function allDayTimes(occurrence: Occurrence, drawn: DrawnSeries, view: View): EventTimes {
  const start =
    drawn.daysBy === 'calendar'
      ? dateInView(readMoment(occurrence, 'The start'), view)
      : dateAt(dayOfWall(occurrence.wall));
  const times = { start, end: undefined, allDay: true, provisional: occurrence.provisional };
  const length = steadyLength(occurrence, drawn);
  if (!length) return times;
  const wall = start.wall;
  const days = Math.ceil((addToWall(wall, length) - wall) / DAY);
  return { ...times, end: Occurrence.at(wall + days * DAY, start.frame) };
}

/** FullCalendar adds a length on the calendar's wall clock, so 8 hours from 22:00 end at 06:00 on the night of a DST change too. */
function zonedEnd(start: Occurrence, length: WallLength, view: View): Occurrence {
  const instant = start.epochMilliseconds / 1000;
  const zone = view.zone ?? start.frame.zone;
  const end = zone.toInstant(addToWall(zone.toWall(instant), length));
  // After a start in the second pass of a repeated hour, the wall clock would find an end in the first.
  return timeAt(end > instant ? end : instant + roughSeconds(length), start.frame.zone);
}

function timedTimes(occurrence: Occurrence, drawn: DrawnSeries, view: View): EventTimes {
  const marks = { allDay: false, provisional: occurrence.provisional };
  if (occurrence.frame.hasZone) {
    const given = givenLength(occurrence, drawn);
    return { ...marks, start: occurrence, end: given ? zonedEnd(occurrence, given, view) : occurrence.end };
  }
  // A floating time that the calendar's zone skips moves forward, and takes its end along.
  const asked = occurrence.wall;
  const wall = view.zone ? view.zone.toWall(view.zone.toInstant(asked)) : asked;
  const length = steadyLength(occurrence, drawn);
  return { ...marks, start: timeAt(wall, undefined), end: length && timeAt(addToWall(wall, length), undefined) };
}

/** The timetable of a series, with its ends and its days worked out as FullCalendar works them out. */
export function drawSeries(drawn: DrawnSeries): Timetable {
  const { series, length, daysBy } = drawn;
  const isAllDay = factsOf(series).anchor.allDay || daysBy !== undefined;
  // How far an occurrence can be drawn from its own time: by its day in another zone, or by a DST change and the default hour.
  const slack = isAllDay ? 3 * DAY : 2 * HOUR;
  return function* (view) {
    let read = 0;
    let lastDay: number | undefined;
    for (const occurrence of occurrencesNear(series, view, slack + (length ? roughSeconds(length) : 0), slack)) {
      if (++read > MOST_READ)
        refuse('too-many-occurrences', `More than ${MOST_READ} occurrences would be read. Ask for a shorter range.`);
      if (isExcluded(occurrence, drawn, view)) continue;
      const times = isAllDay ? allDayTimes(occurrence, drawn, view) : timedTimes(occurrence, drawn, view);
      if (isAllDay && times.start.wall === lastDay) continue;
      lastDay = times.start.wall;
      if (isInView(times, view)) yield times;
    }
  };
}
